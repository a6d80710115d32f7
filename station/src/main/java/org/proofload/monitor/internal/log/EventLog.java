package org.proofload.monitor.internal.log;

import java.time.Instant;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.state.Part;

/** Numbers and stamps the log's events, and keeps the station's clock. */
public final class EventLog implements Part {
    private final BiConsumer<LogEntry, LogEvent> listener;
    private final LongSupplier testNanos;
    private long now;
    private long size;
    private boolean verdictsMuted;

    public EventLog(BiConsumer<LogEntry, LogEvent> listener, LongSupplier testNanos) {
        this.listener = listener;
        this.testNanos = testNanos;
    }

    /** Moves the station's clock on, never back. */
    public void advance(long arrivalNanos) {
        now = Math.max(now, arrivalNanos);
    }

    public long now() {
        return now;
    }

    public @Nullable Instant testTime() {
        long time = testNanos.getAsLong();
        return time == Nanos.NEVER ? null : Nanos.instant(time);
    }

    /** While another method's verdicts are on show, the log holds those, and none that its crew never saw. */
    public void muteVerdicts(boolean muted) {
        verdictsMuted = muted;
    }

    public void add(LogEvent event) {
        if (!verdictsMuted || !(event instanceof LogEvent.VerdictChanged || event instanceof LogEvent.StepJudged)) {
            addRecorded(event);
        }
    }

    /** Adds an event even while verdicts are muted. */
    public void addRecorded(LogEvent event) {
        listener.accept(
                new LogEntry(
                        ++size, Nanos.instant(now), testTime(), event.kind(), event.text(), event.by(), event.reason()),
                event);
    }

    /** Goes on from the log that the crew saw before the test was worked out again. */
    public void takeOver(EventLog seen) {
        size = seen.size;
        verdictsMuted = seen.verdictsMuted;
    }

    /** The id of the latest entry. */
    public long size() {
        return size;
    }
}
