package org.proofload.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Goal;

/**
 * Finds values that are valid but implausible: slips that could flatter a weak bridge. Each caution names the key, the
 * cause and the remedy. The bounds are wide, because a needless caution teaches people to skip them all.
 */
final class PlanCautions {
    /** CC1b, the lowest class that a plan can name. */
    private static final double LEAST_ANNUAL_TARGET = 2.3;

    private static final double LEAST_LIFETIME_TARGET = 1.5;

    /** One step in six would break the bridge. */
    private static final double LEAST_MIN_BETA = 1;

    private static final Duration SHORTEST_HOLD = Duration.ofSeconds(30);
    private static final double WIDEST_TOLERANCE = 0.05;
    private static final double WIDEST_AGREEMENT = 0.3;
    private static final double WIDEST_BAND = 0.5;
    private static final int MOST_LISTED = 40;

    private final Plan plan;
    private final Loading load;
    private final double lastStep;
    private final List<String> found = new ArrayList<>();

    private PlanCautions(Plan plan) {
        this.plan = plan;
        this.load = plan.load();
        this.lastStep = load.steps().get(load.steps().size() - 1);
    }

    static List<String> of(Plan plan) {
        PlanCautions cautions = new PlanCautions(plan);
        Goal goal = plan.goal();
        if (goal != null) {
            cautions.checkGoal(goal);
            cautions.checkServiceLoad();
        }
        cautions.checkLoading();
        plan.channels().all().forEach(cautions::checkExpected);
        plan.channels().all().forEach(channel -> SensorCheck.caution(channel).ifPresent(cautions.found::add));
        for (Section section : plan.sections()) {
            List<String> own = new ArrayList<>(ModelCautions.of(section, plan.load()));
            own.addAll(IndicatorCautions.of(section, plan.channels()));
            own.forEach(caution -> cautions.found.add("Section " + section.name() + ": " + caution));
        }
        for (Criterion criterion : plan.criteria()) {
            CriterionCautions.of(criterion, plan.channels(), cautions.lastStep)
                    .forEach(caution -> cautions.found.add("Criterion " + criterion.name() + ": " + caution));
        }
        return cautions.listed();
    }

    private List<String> listed() {
        if (found.size() <= MOST_LISTED) {
            return found;
        }
        List<String> first = new ArrayList<>(found.subList(0, MOST_LISTED));
        first.add(
                "More values are implausible: " + (found.size() - MOST_LISTED) + ". Correct those above to see them.");
        return first;
    }

    private void checkGoal(Goal goal) {
        Section section = plan.sections().get(0);
        double least = section.referenceYears() == 1 ? LEAST_ANNUAL_TARGET : LEAST_LIFETIME_TARGET;
        if (goal.targetBeta() < least) {
            found.add("'target' is β = " + Words.beta(goal.targetBeta()) + ", so PROVEN would leave a risk of "
                    + risk(goal.targetBeta()) + " (" + section.period() + "). Give a class, or a β of at least "
                    + Words.number(least) + ".");
        }
        if (goal.minBeta() < LEAST_MIN_BETA) {
            found.add("'minBeta' is " + Words.number(goal.minBeta()) + ", which allows a step with a risk of "
                    + risk(goal.minBeta()) + ". Check its sign, and give a β, not a probability: 1.5 allows "
                    + risk(1.5) + ".");
        }
    }

    private void checkServiceLoad() {
        double usualTraffic = plan.sections().stream()
                .mapToDouble(section -> ModelCautions.traffic(section.model()) / section.effectPerLoad())
                .min()
                .orElseThrow();
        String start = "'serviceLoad' is " + inLoadUnit(plan.serviceLoad()) + ", ";
        String remedy = " Give a load that the structure is known to carry, or leave it out.";
        if (plan.serviceLoad() >= lastStep) {
            found.add(start + "so no step is risk-checked." + remedy);
        } else if (plan.serviceLoad() > 1.25 * usualTraffic) {
            found.add(start + "but the model's largest load in service acts like " + inLoadUnit(usualTraffic) + "."
                    + remedy);
        }
    }

    private void checkLoading() {
        if (!load.passes() && load.hold().compareTo(SHORTEST_HOLD) < 0) {
            found.add("'hold' is " + Words.duration(load.hold().toMillis() / 1e3)
                    + ", too short for creep to show. Check its unit; 2 min is usual.");
        }
        if (load.tolerance() > WIDEST_TOLERANCE) {
            found.add("'tolerance' is " + Words.percent(load.tolerance())
                    + ", so a load that sags by that much still counts as held. Give "
                    + Words.percent(WIDEST_TOLERANCE) + " or less.");
        }
        if (load.cells().size() > 1 && load.agreement() > WIDEST_AGREEMENT) {
            found.add("'agreement' is " + Words.percent(load.agreement())
                    + ", so a load cell that misreads by that much is believed. Narrow it, and give 'shares' if the"
                    + " cells carry unequal parts.");
        }
    }

    private void checkExpected(Channel channel) {
        ExpectedResponse expected = channel.expected();
        if (expected == null) {
            return;
        }
        String start = "Channel " + channel.name() + ": ";
        if (expected.within() >= WIDEST_BAND) {
            found.add(start + "'within' is " + Words.percent(expected.within())
                    + ", so a gauge that reads half of what is expected passes. Give the model's real accuracy.");
        }
        if (Loading.isAbove(lastStep, expected.lastLoad(), load.tolerance())) {
            found.add(start + "'expected' ends at " + inLoadUnit(expected.lastLoad())
                    + ", and nothing is compared above that. Add a point at " + inLoadUnit(lastStep) + ".");
        }
    }

    private String inLoadUnit(double value) {
        return Words.quantity(value, load.unit());
    }

    private static String risk(double beta) {
        return Words.risk(new Beta(beta, 0, Beta.Bound.NONE).probability());
    }
}
