package org.proofload.ingest.mqtt;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Action;
import org.proofload.monitor.Json;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.recording.Receipt;

/** Decides what is said on the verdict topic, and when. */
public final class VerdictTopic {
    public static final long BEAT_MILLIS = 1000;
    private static final long PATIENCE_NANOS = 3 * SourceTimes.SECOND;

    /** The message. Other programs depend on these names. */
    record Said(
            Verdict verdict,
            List<String> reasons,
            @Nullable Instant time,
            @Nullable Instant testTime,
            @Nullable Long heartbeat,
            @Nullable Integer steps,
            Action action,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean simulated,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Receipt receipt) {

        byte[] bytes() {
            return Json.write(this).getBytes(StandardCharsets.UTF_8);
        }
    }

    private static final Action WAIT = new Action(Action.Kind.CHECK, null, null, "Do not raise the load");

    private final LongSupplier clock;
    private final List<Consumer<byte[]>> outlets = new ArrayList<>();
    private @Nullable State state;
    private @Nullable Receipt receipt;
    private @Nullable Said said;
    private long stateNanos;
    private long heartbeat;
    private boolean closed;

    public VerdictTopic(LongSupplier clock) {
        this.clock = clock;
    }

    /** What a broker says for a station that has vanished. It is written beforehand, so it has no time. */
    static byte[] will() {
        return new Said(
                        Verdict.HOLD,
                        List.of("The station is not connected"),
                        null,
                        null,
                        null,
                        null,
                        WAIT,
                        false,
                        null)
                .bytes();
    }

    /** An outlet must not block. */
    public synchronized void add(Consumer<byte[]> outlet) {
        outlets.add(outlet);
    }

    public synchronized void publish(State latest) {
        publish(latest, receipt);
    }

    public synchronized void publish(State latest, @Nullable Receipt latestReceipt) {
        receipt = latestReceipt;
        state = latest;
        stateNanos = clock.getAsLong();
        if (said == null
                || differs(said, latest)
                || hasMovedOn(said, latest)
                || !Objects.equals(said.receipt, receipt)) {
            say(latest, "");
        }
    }

    private static boolean differs(Said said, State latest) {
        Action action = latest.action();
        // The level being held moves with every sample.
        boolean newLoad = action.kind() != Action.Kind.HOLD && !Objects.equals(said.action.load(), action.load());
        return said.verdict != latest.verdict()
                || said.simulated != latest.simulated()
                || said.action.kind() != action.kind()
                || !Objects.equals(said.steps, latest.steps().size())
                || newLoad;
    }

    /** A test that runs faster than the clock, as a simulated one may, needs its heartbeats sooner. */
    private static boolean hasMovedOn(Said said, State latest) {
        Instant testTime = latest.testTime();
        return said.testTime != null && testTime != null && !testTime.isBefore(said.testTime.plusSeconds(2));
    }

    public synchronized void beat() {
        if (state != null && clock.getAsLong() - stateNanos >= PATIENCE_NANOS) {
            say(state.withheld("The station's monitor has stalled"), "");
        } else {
            say(state, "The station is starting");
        }
    }

    public synchronized void close() {
        String reason = "The station has shut down";
        say(state == null ? null : state.withheld(reason), reason);
        closed = true;
    }

    private void say(@Nullable State shown, String reasonIfNone) {
        if (closed) {
            return;
        }
        Instant now = Instant.ofEpochSecond(0, clock.getAsLong());
        heartbeat++;
        said = shown == null
                ? new Said(Verdict.HOLD, List.of(reasonIfNone), now, null, heartbeat, 0, WAIT, false, receipt)
                : new Said(
                        shown.verdict(),
                        shown.reasons(),
                        now,
                        shown.testTime(),
                        heartbeat,
                        shown.steps().size(),
                        shown.action(),
                        shown.simulated(),
                        receipt);
        byte[] bytes = said.bytes();
        outlets.forEach(outlet -> outlet.accept(bytes));
    }
}
