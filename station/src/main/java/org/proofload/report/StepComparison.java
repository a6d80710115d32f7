package org.proofload.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.report.chapter.Phrases;
import org.proofload.report.chapter.TrustPhrases;
import org.proofload.report.document.Document;

/** The steps of a re-assessment side by side, for the terminal and the report alike. */
final class StepComparison {
    private final Reassessment reassessment;
    private final List<String> sections;

    StepComparison(Reassessment reassessment) {
        this.reassessment = reassessment;
        sections = Stream.of(reassessment.recordedPlan(), reassessment.changedPlan())
                .flatMap(plan -> plan.sections().stream())
                .map(Section::name)
                .distinct()
                .toList();
    }

    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        String load = "Load (" + reassessment.recordedPlan().load().unit() + ")";
        rows.add(
                sections.isEmpty()
                        ? List.of("Step", load, "Verdict")
                        : List.of(
                                "Step", load, "Section", "Indicator", "β after", "β lower bound", "β next", "Verdict"));
        int number = 0;
        for (Reassessment.Pair pair : reassessment.steps()) {
            String step = pair.original() == null ? "new" : String.valueOf(++number);
            String loads = both(pair, each -> Words.number(each.load()));
            String verdicts = both(pair, each -> each.verdict().name());
            if (sections.isEmpty()) {
                rows.add(List.of(step, loads, verdicts));
            }
            for (String section : sections) {
                rows.add(List.of(
                        step,
                        loads,
                        section,
                        both(pair, section, TrustPhrases::indicator),
                        both(pair, section, result -> Phrases.beta(result, "betaAfter", result.betaAfter())),
                        both(pair, section, result -> Phrases.beta(result, "betaLowerBound", result.betaLowerBound())),
                        both(pair, section, result -> Phrases.beta(result, "betaNext", result.betaNext())),
                        verdicts));
            }
        }
        return rows;
    }

    private static String both(Reassessment.Pair pair, String section, Function<Step.Result, String> value) {
        return both(
                pair,
                step -> step.sections().stream()
                        .filter(result -> result.name().equals(section))
                        .map(value)
                        .findFirst()
                        .orElse(""));
    }

    private static String both(Reassessment.Pair pair, Function<Step, String> value) {
        return change(one(pair.original(), value), one(pair.reassessed(), value));
    }

    private static String one(@Nullable Step step, Function<Step, String> value) {
        return step == null ? "" : value.apply(step);
    }

    /** "3.98 → 3.71", or one value if it has not changed. */
    private static String change(String from, String to) {
        return from.equals(to) ? shown(from) : shown(from) + " → " + shown(to);
    }

    private static String shown(String value) {
        return value.isEmpty() ? Document.NONE : value;
    }
}
