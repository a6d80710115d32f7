package org.proofload.card;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.proofload.monitor.internal.rules.CodeRules;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;

/** The criteria as sums that a crew can do by hand. Every limit is rounded down. */
final class CriterionWords {
    private CriterionWords() {}

    /** Channels with the same limit share a clause. */
    static String of(Plan plan) {
        Map<String, List<String>> channels = new LinkedHashMap<>();
        List<String> profiles = new ArrayList<>();
        for (Criterion criterion : plan.criteria()) {
            String clause = clause(
                    criterion, plan.channels().get(criterion.channels().get(0)).unit(), plan.load());
            if (criterion.kind() == Criterion.Kind.DEFLECTION_PROFILE) {
                profiles.add("any of " + String.join(", ", criterion.channels()) + clause);
            } else {
                channels.computeIfAbsent(clause, same -> new ArrayList<>()).addAll(criterion.channels());
            }
        }
        List<String> clauses = channels.entrySet().stream()
                .map(each -> (each.getValue().size() > 1 ? "any of " : "")
                        + String.join(", ", each.getValue())
                        + each.getKey())
                .collect(Collectors.toCollection(ArrayList::new));
        clauses.addAll(profiles);
        return String.join("; ", clauses) + "." + firstRamp(plan);
    }

    /** Until a level has been held, the station compares with the reading halfway up, and so must the crew. */
    private static String firstRamp(Plan plan) {
        Loading loading = plan.load();
        boolean compares = plan.criteria().stream()
                .anyMatch(each -> each.kind() == Criterion.Kind.STIFFNESS_LOSS
                        || each.kind() == Criterion.Kind.DEFLECTION_PROFILE);
        if (!compares || loading.passes()) {
            return "";
        }
        return " Up to the end of the first hold, compare with the readings at "
                + Words.quantity(LimitRules.firstReferenceLoad(loading), loading.unit()) + " on the way up"
                + (loading.steps().size() == 1
                        ? "."
                        : ", with " + percent(LimitRules.LOSS_ON_THE_FIRST_RAMP) + " as the limit.");
    }

    /** The elastic part of a baseline load would otherwise flatter a residual, or the ratio of two. */
    static String residuals(Plan plan) {
        boolean judged = plan.code() != null
                || plan.criteria().stream().anyMatch(each -> each.kind().isResidual());
        return judged
                ? "Correct a residual for any load other than that at its start: take off peak × (load now − load at start) ÷ (top load − load at start)."
                : "";
    }

    private static String clause(Criterion criterion, Unit unit, Loading loading) {
        String first = loading.passes() ? "the first pass" : "the first hold";
        String limit = criterion.relative() ? percent(criterion.limit()) : length(criterion.limit(), unit);
        return switch (criterion.kind()) {
            case STRAIN, DEFLECTION, CRACK_WIDTH -> " is beyond ±" + limit;
            case RESIDUAL_DEFLECTION, RESIDUAL_CRACK_WIDTH ->
                " keeps over " + limit + (criterion.relative() ? " of a cycle's peak" : " from a cycle")
                        + ", counted from the cycle's start, "
                        + time(criterion.period()) + " after unloading"
                        + (criterion.ignoreBelow() > 0
                                ? " (for peaks from " + length(criterion.ignoreBelow(), unit) + ")"
                                : "");
            case STIFFNESS_LOSS ->
                " has a load ÷ reading, both counted from the cycle's start, over " + limit + " below that of " + first;
            case CREEP ->
                " grows by over " + limit + " in " + time(criterion.period()) + ", once the load has stood for "
                        + time(criterion.settle())
                        + " (if the load sags, lower the earlier reading in proportion)";
            case DEFLECTION_PROFILE ->
                ", divided by the largest of them, is over " + atMost(criterion.limit()) + " from its value at "
                        + first;
        };
    }

    static String of(Plan plan, CodeTest code) {
        Unit unit = plan.channels().get(code.deflection()).unit();
        double waived = CodeRules.residualWaivedUpTo(code, unit);
        String residual = "at most " + percent(CodeRules.residual(code)) + " of the largest deflection is left "
                + time(code.recovery()) + " after unloading"
                + (waived > 0 ? " (waived if that deflection is under " + length(waived, unit) + ")" : "");
        String limits = switch (code.standard()) {
            case ACI_437_CYCLIC ->
                "load ÷ deflection at each peak is less than " + percent(CodeRules.LINEARITY)
                        + " below that of the first cycle; "
                        + "residual ÷ peak in the second cycle of a pair is at most " + percent(CodeRules.PERMANENCY)
                        + " of that in the first, each from its own start and read "
                        + time(plan.load().hold()) + " after unloading (waived if both are under "
                        + percent(LimitRules.LEAST_RESIDUAL_FOR_A_RATIO) + "); "
                        + (code.repeatability()
                                ? "the second cycle of a pair recovers within " + percent(CodeRules.REPEATABILITY)
                                        + " of what the first did"
                                : residual);
            case ACI_437_MONOTONIC ->
                "the deflection is at most " + length(CodeRules.largestDeflection(code), unit) + "; " + residual;
            case ACI_318, CSA_A23_3 -> residual;
        };
        return code.standard().label() + ", on " + code.deflection() + ". STOP unless: " + limits + ".";
    }

    /** The nudge keeps a limit of 0.3, stored as 0.2999…, from reading 0.2999. */
    static String atMost(double limit) {
        return Words.atMost(limit * (1 + 1e-12));
    }

    static String percent(double fraction) {
        return atMost(100 * fraction) + " %";
    }

    private static String length(double limit, Unit unit) {
        return atMost(limit) + " " + CardWords.unit(unit.symbol());
    }

    static String time(Duration duration) {
        return Words.duration(duration.toMillis() / 1000.0);
    }
}
