package org.proofload.report;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.proofload.monitor.Event;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.Listener;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordedTest;

/** Runs a recording's events through a monitor with some of them replaced, in every recomputation too. */
final class RewrittenEvents {
    final AmendableMonitor monitor;
    private final UnaryOperator<Event> rewrite;

    /** @param rewriter gives a rewriting that starts at the recording's first event */
    RewrittenEvents(Path recording, Plan first, Listener listener, Supplier<UnaryOperator<Event>> rewriter) {
        rewrite = rewriter.get();
        monitor = new AmendableMonitor(first, first, listener, (events, to) -> {
            UnaryOperator<Event> again = rewriter.get();
            RecordedTest.replay(recording, events, event -> to.accept(again.apply(event)));
        });
    }

    void apply(Event event) {
        monitor.apply(rewrite.apply(event));
    }
}
