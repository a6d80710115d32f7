package org.proofload.monitor.internal.steps;

import java.util.List;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/** What depends on a gauge, and what the other deflections say beside it. It only asks, and changes nothing. */
final class GaugeStakes {
    final boolean ofIndicator;
    private final Signal gauge;
    private final Signal total;
    private final LoadSchedule schedule;
    private final Criteria criteria;
    private final List<SectionIndicator> sections;
    private final Deflections deflections;
    private final boolean isDeflection;

    GaugeStakes(
            Signal gauge,
            Plan plan,
            Rig rig,
            LoadSchedule schedule,
            Criteria criteria,
            List<SectionIndicator> sections,
            Deflections deflections) {
        this.gauge = gauge;
        this.total = rig.load;
        this.schedule = schedule;
        this.criteria = criteria;
        this.sections = sections;
        ofIndicator = sections.stream().anyMatch(section -> section.uses(gauge));
        isDeflection = gauge.id.channel(plan).kind() == Channel.Kind.DISPLACEMENT;
        this.deflections = deflections;
    }

    /** Whether a stall could change the verdict, for a gauge that reads this much for each unit of load. */
    boolean matters(double secant) {
        Double next = schedule.nextAbove(schedule.highest());
        double load = Double.isNaN(total.value()) ? schedule.highest() : total.value();
        return sections.stream().anyMatch(section -> section.matters(gauge, secant * load))
                || criteria.couldMatter(gauge, secant * Math.max(load, next == null ? 0 : next));
    }

    /** Whether a few per cent of its reading could. */
    boolean isCritical() {
        return ofIndicator || criteria.isNearLimit(gauge);
    }

    /** A change under this may be something else than the gauge's own response. */
    double leastChange() {
        Signal largest = isDeflection && !ofIndicator ? deflections.largestBeside(gauge, false) : null;
        return largest == null
                ? 0
                : GaugeRules.leastChangeBeside(largest.unit.convert(Math.abs(largest.value()), gauge.unit));
    }

    /** By what part the largest other deflection has fallen for its load in a stretch; 0 if there is none. */
    double fallOfTheStructure(long fromNanos, long toNanos) {
        Signal largest = deflections.largestBeside(gauge, true);
        double fall = largest == null ? 0 : 1 - perLoad(largest, toNanos) / perLoad(largest, fromNanos);
        return Double.isFinite(fall) ? fall : 0;
    }

    private double perLoad(Signal deflection, long timeNanos) {
        return deflection.slots().at(timeNanos, deflection.maxGapNanos())
                / total.slots().at(timeNanos, total.maxGapNanos());
    }
}
