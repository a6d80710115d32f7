package org.proofload.monitor.internal.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** Asks of each step's readings whether a sound gauge could have given them. */
final class GaugeDoubts {
    private final Plan plan;
    private final Rig rig;
    private final Criteria criteria;
    private final List<SectionIndicator> sections;

    GaugeDoubts(Plan plan, Rig rig, Criteria criteria, List<SectionIndicator> sections) {
        this.plan = plan;
        this.rig = rig;
        this.criteria = criteria;
        this.sections = sections;
    }

    /** @param before the latest trusted step below it; null if there is none */
    void examine(PendingStep pending, @Nullable PendingStep before, boolean first) {
        pending.windows.keySet().forEach(id -> doubtIfFrozen(rig.signal(id), pending));
        for (SectionIndicator section : sections) {
            boolean whole = section.gauges().stream().allMatch(gauge -> pending.doubt(gauge.signal) == null);
            RiseRule.Reading reading = section.reading(pending.load, pending.windows);
            if (whole && reading != null && section.hasIndicator()) {
                section.checkRise(
                        reading, before == null ? null : before.readings.get(section.section.name()), pending.windows);
                pending.readings.put(section.section.name(), reading);
            }
        }
        if (first) {
            criteria.gauges().forEach(gauge -> doubtIfDead(gauge, pending));
        }
    }

    private void doubtIfFrozen(Signal gauge, PendingStep pending) {
        Sensor lead = gauge.parts().get(0).sensor();
        // Not one digit changed while the load rose: a gauge frozen from the start never showed its noise.
        boolean still = lead.isUnchangedSince(pending.risingFromNanos) && !gauge.isVouchedAt(pending.load);
        if (!gauge.dropped()
                && (still
                        || gauge.parts().stream().anyMatch(part -> part.sensor().isFrozen()))) {
            gauge.suspect(Fault.Kind.FROZEN, "was frozen at " + load(pending.load));
        }
    }

    /** A crack may rightly stay shut, but a strain or a deflection that ignores the first step guards nothing. */
    private void doubtIfDead(Signal gauge, PendingStep pending) {
        Slot window = pending.windows.get(gauge.id);
        if (window == null
                || gauge.dropped()
                || gauge.isVouchedAt(pending.load)
                || !criteria.expectsResponse(gauge)
                || gauge.id.channel(plan).kind() == Channel.Kind.CRACK_WIDTH) {
            return;
        }
        double response =
                plan.load().passes() ? GaugeRules.passResponse(window.min(), window.max()) : Math.abs(window.mean());
        if (response <= GaugeRules.leastResponse(gauge.noise())) {
            gauge.suspect(ResponseCheck.kind(gauge, false), "did not respond to " + load(pending.load));
        }
    }

    private String load(double load) {
        return Words.quantity(load, plan.load().unit());
    }
}
