package org.proofload.monitor.internal.steps;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.rules.ModelRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;

/** Follows the risk along a ramp, from the highest load so far and the indicators' running maxima. */
public final class LiveRisk implements Part {
    /**
     * The risk of going on from a load that has been carried to the next step.
     *
     * @param section the one that governs
     */
    public record Ahead(String section, double load, double nextLoad, double beta) {}

    private final Plan plan;
    private final Rig rig;
    private final LoadSchedule schedule;
    private final List<SectionIndicator> sections;
    private final StepAssessor assessor;
    private long nextNanos = Nanos.NEVER;
    private double carried;
    private double askedAtLoad;
    private double askedForLoad;
    private double[] askedAtResistance;
    private @Nullable Ahead ahead;
    private @Nullable String shortOfTarget;

    LiveRisk(Plan plan, Rig rig, LoadSchedule schedule, List<SectionIndicator> sections, StepAssessor assessor) {
        this.plan = plan;
        this.rig = rig;
        this.schedule = schedule;
        this.sections = sections;
        this.assessor = assessor;
        askedAtResistance = new double[sections.size()];
    }

    /** A step has been assessed, or readings have been set aside, so what was worked out on the ramp no longer holds. */
    void restart() {
        ahead = null;
        shortOfTarget = null;
        askedAtLoad = 0;
        nextNanos = Nanos.NEVER;
    }

    void review(List<PendingStep> steps, boolean targetReached) {
        long now = rig.load.seenNanos();
        if (now < nextNanos && now > nextNanos - 2 * DistressRules.POINT_NANOS) {
            return;
        }
        nextNanos = now + DistressRules.POINT_NANOS;
        // The indicator is read a moment back, so that a gauge that leads the load does not look like a weak bridge.
        long then = now - (rig.load.isSlow() ? 0 : DistressRules.SAME_MOMENT_NANOS);
        Slot loads = rig.load.slots().within(then, now);
        if (loads == null || plan.load().passes()) {
            return;
        }
        carried = Math.max(carried, loads.mean());
        PendingStep latest = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (carried
                <= (latest == null
                        ? ModelRules.FIRST_RAMP_FROM * schedule.first()
                        : LoadRules.topOf(latest.load, plan.load()))) {
            return;
        }
        if (latest != null) {
            latest.growth.heavierAt(then);
        }
        if (latest == null || latest.settled) {
            follow(steps, then, targetReached);
        }
    }

    private void follow(List<PendingStep> steps, long timeNanos, boolean targetReached) {
        Double planned = schedule.nextAbove(schedule.highest());
        double next = planned == null ? 0 : planned;
        @Nullable Double[] values = new Double[sections.size()];
        double[] resistances = new double[values.length];
        boolean due = askedAtLoad == 0
                || next != askedForLoad
                || (next > askedAtLoad
                        && carried - askedAtLoad > ModelRules.PART_OF_RAMP * (next - schedule.highest()));
        for (int i = 0; i < values.length; i++) {
            Double value = indicator(i, steps, timeNanos);
            values[i] = value;
            resistances[i] =
                    value == null ? 0 : StepAssessor.impliedResistance(sections.get(i).section, carried, value);
            due |= resistances[i] < (1 - ModelRules.LEAST_FALL_OF_RESISTANCE) * askedAtResistance[i];
        }
        if (due) {
            askedAtLoad = carried;
            askedForLoad = next;
            askedAtResistance = resistances;
            ahead = null;
            shortOfTarget = null;
            for (int i = 0; i < values.length; i++) {
                ask(i, values[i], next, targetReached);
            }
        }
    }

    /** Null where it says nothing: off its curve, or on the first ramp below the curve's bottom. */
    private @Nullable Double indicator(int index, List<PendingStep> steps, long timeNanos) {
        SectionIndicator section = sections.get(index);
        Section.Indicator indicator = section.section.indicator();
        if (indicator == null) {
            return null;
        }
        double read = section.upTo(timeNanos);
        Double value = section.isBelieved()
                ? Double.valueOf(read + section.offset())
                : section.assumed(carried, read, 0, GaugeDoubts.trusted(index, steps));
        boolean telling = value != null
                && value <= indicator.ratio().top()
                && (!steps.isEmpty()
                        || (value > indicator.ratio().bottom()
                                && indicator.ratio().specimens() == 0));
        return telling ? value : null;
    }

    private void ask(int index, @Nullable Double value, double next, boolean targetReached) {
        SectionIndicator section = sections.get(index);
        if (targetReached
                && value != null
                && section.isBelieved()
                && assessor.betaAfter(index, carried, value)
                        < Objects.requireNonNull(plan.goal()).targetBeta() - ModelRules.BETA_ALLOWANCE_ON_A_RAMP) {
            shortOfTarget = "Under the heavier load since that step, the indicator of " + section.section.name()
                    + " has grown too far for the proof to stand. Hold a higher step to assess it again.";
        }
        if (next <= carried) {
            return;
        }
        // Where the load cells disagree, the highest load that they imply is the one that could break the structure.
        double spread = rig.cells.spread();
        double byPrior = value != null && section.isBelieved()
                ? Double.NaN
                : assessor.betaBetween(index, carried, null, next * spread);
        double read = value == null ? Double.NaN : assessor.betaBetween(index, carried * spread, value, next * spread);
        double beta = Double.isNaN(read) || byPrior < read ? byPrior : read;
        if (!Double.isNaN(beta) && (ahead == null || beta < ahead.beta)) {
            ahead = new Ahead(section.section.name(), carried, next, beta);
        }
    }

    /** Null unless the load has gone beyond the latest step, and something is known of the risk. */
    public @Nullable Ahead ahead() {
        return ahead;
    }

    /** Why a heavier loading has put a reached target in question, if it has. */
    public @Nullable String shortOfTarget() {
        return shortOfTarget;
    }

    /** The highest load that has been on for more than a moment. */
    public double carried() {
        return carried;
    }
}
