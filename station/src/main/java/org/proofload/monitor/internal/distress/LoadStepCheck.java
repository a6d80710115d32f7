package org.proofload.monitor.internal.distress;

import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.signal.Edge;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Words;

/** A load that steps up while no gauge moves is a load cell whose zero has jumped. */
final class LoadStepCheck implements Part {
    private final Signal total;
    private final LoadSchedule schedule;
    private final Witnesses witnesses;
    private long checkedNanos = Nanos.NEVER;

    LoadStepCheck(Signal total, LoadSchedule schedule, Witnesses witnesses) {
        this.total = total;
        this.schedule = schedule;
        this.witnesses = witnesses;
    }

    void review() {
        long now = total.seenNanos();
        Edge edge = total.edgeWithin(
                now - DistressRules.GRACE_NANOS - 2 * total.intervalNanos(),
                now - DistressRules.LAG_NANOS - DistressRules.STAYED_NANOS);
        if (edge.timeNanos() <= checkedNanos) {
            return;
        }
        checkedNanos = edge.timeNanos();
        Slot before = total.slots()
                .within(
                        edge.timeNanos() - Math.max(DistressRules.SAME_MOMENT_NANOS, 2 * total.intervalNanos()),
                        edge.timeNanos() - 1);
        if (before != null
                && edge.height() > DistressRules.PARTLY_LOST * before.mean()
                && total.value() > before.mean() + edge.height() / 2
                && !schedule.isSeating(before.mean())
                && witnesses.allIgnored(edge.timeNanos() - DistressRules.POINT_NANOS, before.mean())) {
            total.parts()
                    .get(0)
                    .sensor()
                    .signal
                    .trust
                    .doubtTheLoad("The load stepped up by " + Words.quantity(edge.height(), total.unit)
                            + ", and no gauge followed");
        }
    }
}
