package org.proofload.station;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.MonitorFactory;
import org.proofload.monitor.internal.Pipeline;
import org.proofload.monitor.internal.log.RecordCut;

/**
 * Judges the readings that can be neither written nor kept in memory. It is a twin of the monitor, because the monitor
 * itself must take only what the recording will hold.
 */
final class UnrecordedWatch {
    private final Pipeline twin;
    private long samples;

    UnrecordedWatch(AmendableMonitor monitor) {
        twin = MonitorFactory.restore(
                monitor.plan(), Listener.NONE, monitor.pipeline().save());
    }

    /** Returns the reasons if this event brings a STOP. */
    @Nullable
    String take(Event event) {
        Verdict before = twin.verdict();
        samples += event instanceof Frame frame ? frame.samples() : 0;
        twin.apply(event);
        return before != Verdict.STOP && twin.verdict() == Verdict.STOP
                ? String.join(" ", twin.state().reasons())
                : null;
    }

    State state() {
        return twin.state();
    }

    /** For the recording, once it is written again. */
    Notice cut(long nowNanos) {
        return RecordCut.notice(
                nowNanos,
                samples
                        + " readings came while the disk was failing and the memory was full. They were judged, but are not in the recording.");
    }
}
