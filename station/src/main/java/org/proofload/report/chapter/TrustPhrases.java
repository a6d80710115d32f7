package org.proofload.report.chapter;

import java.util.Comparator;
import java.util.List;
import org.proofload.Internal;
import org.proofload.monitor.Course;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Trust;
import org.proofload.plan.Words;

/** How far a result can be relied on, in the same words for the report and the terminal. */
@Internal
public final class TrustPhrases {
    public static final String GUESS_NOTE =
            "An indicator marked as a guess is a cautious value and no measurement. It is used only for the risk of the"
                    + " next step.";

    private TrustPhrases() {}

    /** A sentence for each section, the weakest first. */
    public static List<String> firmness(Trust trust) {
        return trust.firmness().stream()
                .sorted(Comparator.comparing(Trust.Firmness::lowBy, Comparator.nullsLast(Comparator.naturalOrder())))
                .map(Trust.Firmness::text)
                .toList();
    }

    public static String riskTaken(State state) {
        Double risk = state.trust().riskTaken();
        Double from = state.trust().riskKnownFrom();
        if (risk == null) {
            return "Not known, as there was neither a prior nor a trusted reading to work it out from.";
        }
        String chance = "chance that the loading would break the structure was " + Words.risk(risk) + ".";
        return from == null || from == 0
                ? "The " + chance
                : "From " + Words.number(from) + " " + state.load().unit() + " on, the " + chance
                        + " The risk below that load is not known.";
    }

    public static boolean isGuess(Step.Result result) {
        return result.indicator() != null
                && (result.basis() == Step.Basis.PRIOR || result.basis() == Step.Basis.LOWER_BOUND);
    }

    public static boolean hasGuess(List<Step> steps) {
        return steps.stream().flatMap(step -> step.sections().stream()).anyMatch(TrustPhrases::isGuess);
    }

    /** Empty if the step has none. */
    public static String indicator(Step.Result result) {
        return Phrases.number(result.indicator()) + (isGuess(result) ? " (guess)" : "");
    }

    public static String target(Course.Target target, State state) {
        Double load = target.reachedAt();
        return target.name() + ", β ≥ " + Words.beta(target.beta()) + ": "
                + (load == null
                        ? "not met."
                        : "met from " + Words.number(load) + " " + state.load().unit() + " on.");
    }
}
