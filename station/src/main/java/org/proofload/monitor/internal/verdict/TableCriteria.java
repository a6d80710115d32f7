package org.proofload.monitor.internal.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.steps.StepReadings;
import org.proofload.plan.Channel;
import org.proofload.plan.Criterion;
import org.proofload.plan.Plan;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;

/** The plan's criteria, as far as one row of readings a step can judge them. */
final class TableCriteria {
    private final Plan plan;
    private @Nullable StepReadings first;

    TableCriteria(Plan plan) {
        this.plan = plan;
    }

    /**
     * Judges a row.
     *
     * @param atTop whether no earlier row has a higher load
     */
    void judge(StepReadings row, boolean atTop, List<String> stops, List<String> doubts) {
        first = first == null ? row : first;
        for (Criterion criterion : plan.criteria()) {
            if (!canJudge(criterion) || !(atTop || criterion.kind().isDirect())) {
                continue;
            }
            double value = value(criterion, row, first);
            Channel channel = plan.channels().get(criterion.channels().get(0));
            if (Double.isNaN(value)) {
                doubts.add(String.join(" or ", criterion.channels()) + " has no valid reading, so " + criterion.name()
                        + " cannot be checked.");
            } else if (value > criterion.limit() && stops.isEmpty()) {
                stops.add("Criterion " + criterion.name() + " reached " + words(criterion, channel, value)
                        + ", beyond its limit of " + words(criterion, channel, criterion.limit()) + ".");
            }
        }
    }

    /** One sentence for each criterion that needs readings over time. */
    List<String> unjudged() {
        return plan.criteria().stream()
                .filter(criterion -> !canJudge(criterion))
                .map(criterion -> "A table of steps cannot judge the criterion " + criterion.name()
                        + ". Import the logger's files to have it judged.")
                .toList();
    }

    private static boolean canJudge(Criterion criterion) {
        return !criterion.kind().isResidual() && criterion.kind() != Criterion.Kind.CREEP;
    }

    private double value(Criterion criterion, StepReadings row, StepReadings reference) {
        double[] now = readings(criterion, row);
        double[] then = readings(criterion, reference);
        return switch (criterion.kind()) {
            case STIFFNESS_LOSS ->
                LimitRules.stiffnessLoss(row.load() / Math.abs(now[0]), reference.load() / Math.abs(then[0]));
            case DEFLECTION_PROFILE -> LimitRules.changeOfShape(LimitRules.shape(now), LimitRules.shape(then));
            default -> Math.abs(now[0]);
        };
    }

    private double[] readings(Criterion criterion, StepReadings row) {
        Unit unit = plan.channels().get(criterion.channels().get(0)).unit();
        return criterion.channels().stream()
                .mapToDouble(name -> {
                    StepReadings.Reading reading = row.of(name);
                    return reading == null
                            ? Double.NaN
                            : plan.channels().get(name).unit().convert(reading.value(), unit);
                })
                .toArray();
    }

    private static String words(Criterion criterion, Channel channel, double value) {
        return criterion.relative() ? Words.percent(value) : Words.quantity(value, channel.unit());
    }
}
