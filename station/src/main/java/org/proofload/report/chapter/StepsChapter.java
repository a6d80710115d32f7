package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.betaWithError;
import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.Step;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** Each step's verdict and, for each section, its β values. */
final class StepsChapter {
    private static final int MOST_CYCLES = 100;

    private final Evidence evidence;
    private final Document document;
    private final List<Step> steps;
    private final String loadUnit;

    StepsChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
        steps = evidence.state().steps();
        loadUnit = " (" + evidence.plan().load().unit() + ")";
    }

    void write() {
        document.chapter("steps", "Load steps");
        if (steps.isEmpty()) {
            document.paragraph("No step was completed.");
            return;
        }
        verdicts();
        List<String> cycles = evidence.state().cycles().stream()
                .map(cycle -> Words.number(cycle.load()))
                .toList();
        if (cycles.size() > steps.size()) {
            document.paragraph((evidence.plan().load().passes() ? "Passes" : "Holds") + " completed, with repeats"
                    + loadUnit + ": " + Phrases.some(cycles, MOST_CYCLES, ", ") + ".");
        }
        List<Section> sections = evidence.plan().sections();
        for (int i = 0; i < sections.size(); i++) {
            section(sections.get(i), i);
        }
        if (!sections.isEmpty()) {
            document.note(
                    "β after is the " + evidence.period() + " reliability index once the step was survived, which is"
                            + " compared with the target. β lower bound uses no indicator. β during is the risk of the step itself, in"
                            + " hindsight, and β next that of the next planned step. To target is the least load whose survival would"
                            + " reach the target, and risk limit the highest next load that the plan's risk allows. Each β is rounded"
                            + " down. The ± below it is the error of the calculation, at least 0.001, and not the uncertainty of the"
                            + " model. A step whose indicator is not trusted, or lies off its curve, has the lower bound only.");
        }
        if (TrustPhrases.hasGuess(steps)) {
            document.note(TrustPhrases.GUESS_NOTE);
        }
    }

    private void verdicts() {
        List<Row> rows = new ArrayList<>();
        for (Step step : steps) {
            Instant time = step.time();
            rows.add(Row.of(
                    evidence.tone(step.verdict()),
                    String.valueOf(rows.size() + 1),
                    Words.number(step.load()),
                    time == null ? "" : evidence.time(time),
                    evidence.elapsed(time),
                    evidence.verdict(step.verdict()),
                    evidence.shows(step.verdict()) ? String.join(" ", step.reasons()) : ""));
        }
        document.table(
                "Steps and their verdicts",
                rows,
                number("Step"),
                number("Load" + loadUnit),
                text("Completed"),
                number("Elapsed"),
                text("Verdict"),
                text("Reason"));
        document.note(
                "Only a level above all earlier ones is a step, and each stands as it was last assessed. Elapsed time"
                        + " counts from the first reading. A STOP between steps is in the conclusion and the log.");
    }

    private void section(Section section, int index) {
        List<Row> rows = new ArrayList<>();
        for (Step step : steps) {
            Step.Result result = step.sections().get(index);
            rows.add(Row.of(
                    result.basis() == Step.Basis.UNTRUSTED ? Tone.CAUTION : Tone.PLAIN,
                    String.valueOf(rows.size() + 1),
                    Words.number(step.load()),
                    Words.number(result.effect()),
                    TrustPhrases.indicator(result),
                    betaWithError(result, "betaAfter", result.betaAfter()),
                    betaWithError(result, "betaLowerBound", result.betaLowerBound()),
                    betaWithError(result, "betaDuring", result.betaDuring()),
                    betaWithError(result, "betaNext", result.betaNext()),
                    result.loadToTarget() == null ? "" : Words.atLeast(result.loadToTarget()),
                    result.loadAtRiskLimit() == null ? "" : Words.atMost(result.loadAtRiskLimit()),
                    Phrases.label(result.basis())));
        }
        Section.Indicator indicator = section.indicator();
        document.table(
                "Reliability of " + section.name(),
                rows,
                number("Step"),
                number("Load" + loadUnit),
                number("Effect (" + section.unit() + ")"),
                number("Indicator" + (indicator == null ? "" : " (" + Phrases.unit(indicator.unit()) + ")")),
                number("β after"),
                number("β lower bound"),
                number("β during"),
                number("β next"),
                number("To target" + loadUnit),
                number("Risk limit" + loadUnit),
                text("Basis"));
    }
}
