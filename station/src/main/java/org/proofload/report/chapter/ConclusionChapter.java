package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.brief;
import static org.proofload.report.chapter.Phrases.bullets;
import static org.proofload.report.chapter.Phrases.some;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.SimulatedMark;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.recording.Verification;
import org.proofload.reliability.Goal;
import org.proofload.report.document.Block;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** The first page: the conclusion, and all that qualifies it. */
final class ConclusionChapter {
    static final int MOST_LISTED = 4;
    static final int LONGEST_ITEM = 180;

    private final Evidence evidence;
    private final Document document;
    private final State state;
    private final Plan plan;

    ConclusionChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
        state = evidence.state();
        plan = evidence.plan();
    }

    void write(@Nullable ReassessmentFindings reassessment, List<Fact> forTheOwner) {
        document.add(new Block.Title(
                state.simulated() ? "Report of a simulated test" : "Proof load test report", brief(plan.name(), 160)));
        document.chapter("conclusion", "Conclusion");
        List<Qualification> limits = new ArrayList<>(Qualifications.of(evidence));
        if (reassessment != null) {
            Verdict verdict = reassessment.reassessed().verdict();
            Tone tone = verdict == state.verdict() ? Tone.PLAIN : Tone.CAUTION;
            limits.add(
                    (int) limits.stream()
                            .filter(each -> each.tone() == Tone.BAD)
                            .count(),
                    new Qualification(
                            "Re-assessment",
                            "Under the changed plan, the verdict is " + verdict + ".",
                            brief(reassessment.summary(), 2 * LONGEST_ITEM),
                            tone,
                            "reassessment"));
        }
        FirstPage.write(document, banner(reassessment), facts(forTheOwner), limits);
    }

    private Block.Banner banner(@Nullable ReassessmentFindings reassessment) {
        List<String> lines = new ArrayList<>();
        String finding = brief(evidence.verification().message(), 2 * LONGEST_ITEM);
        List<String> reasons =
                state.reasons().stream().map(reason -> brief(reason, 260)).toList();
        Tone tone = Tone.BAD;
        if (evidence.isCutShort()) {
            lines.add("The recording is "
                    + (evidence.verification().outcome() == Verification.Outcome.DAMAGED ? "damaged" : "incomplete")
                    + ", so this report proves nothing about the structure.");
            lines.add(finding);
            lines.add("What follows is all that is sound"
                    + (state.time() == null || state.logSize() == 0 ? "" : ", up to " + evidence.time(state.time()))
                    + ". The test may have gone on after that."
                    + (state.verdict() == Verdict.STOP
                            ? " By then the verdict was STOP: " + some(reasons, 2, " ")
                            : ""));
        } else if (!evidence.isIntact()) {
            lines.add("The recording fails verification, so this report proves nothing about the structure.");
            lines.add(finding);
            lines.add("What follows is only what the file now holds. All verdicts are withheld.");
        } else if (evidence.isJudgedOtherwiseNow()) {
            tone = Tone.CAUTION;
            lines.add("That is the recorded result, which this report shows. The present method does not confirm it.");
            lines.add(brief(evidence.verification().message(), 3 * LONGEST_ITEM));
        } else if (state.verdict() == Verdict.PROVEN) {
            tone = Tone.GOOD;
            lines.add(some(reasons, MOST_LISTED, " "));
        } else {
            tone = state.verdict() == Verdict.STOP ? Tone.BAD : Tone.CAUTION;
            lines.add(
                    switch (state.verdict()) {
                        case STOP -> "The test ended with STOP.";
                        case HOLD -> "The recording ends at HOLD: the station could not vouch for going on.";
                        default -> "The recording ends before the test had reached its goal.";
                    });
            lines.add(some(reasons, 3, " "));
        }
        if (reassessment != null && reassessment.reassessed().verdict() != state.verdict()) {
            tone = tone == Tone.GOOD ? Tone.CAUTION : tone;
            lines.add("That is by the recorded plan. The re-assessment comes to "
                    + reassessment.reassessed().verdict() + ".");
        }
        if (state.simulated()) {
            tone = tone == Tone.GOOD ? Tone.CAUTION : tone;
            lines.add(0, "This was no test. " + SimulatedMark.WARNING);
        }
        if (document.isInPart() && state.verdict() == Verdict.PROVEN) {
            tone = tone == Tone.GOOD ? Tone.PLAIN : tone;
            lines.add("That is one load position. The conclusion for the structure is on page 1.");
        }
        return new Block.Banner(
                tone,
                (document.isInPart() ? "This test alone: " : "")
                        + evidence.conclusion()
                        + (evidence.isJudgedOtherwiseNow() ? " as recorded" : ""),
                lines);
    }

    private String whenTested() {
        EvidenceCollector collected = evidence.collected();
        if (!collected.hasReadings()) {
            return "The recording holds no zeroed readings.";
        }
        String span = evidence.time(Nanos.instant(collected.firstNanos())) + " to "
                + evidence.time(Nanos.instant(collected.lastNanos()));
        return evidence.isUndated() ? "The files give no date. By their own clock, from " + span + "." : span;
    }

    private List<Fact> facts(List<Fact> forTheOwner) {
        List<Fact> facts = new ArrayList<>(forTheOwner);
        facts.add(new Fact("Tested", whenTested()));
        facts.add(new Fact("Requirement", requirement()));
        if (state.steps().isEmpty()) {
            facts.add(new Fact(
                    "Load carried",
                    "No step was completed. The peak was "
                            + evidence.load(state.load().peak()) + "."));
        } else {
            Step last = state.steps().get(state.steps().size() - 1);
            facts.add(new Fact(
                    "Load carried",
                    evidence.load(last.load()) + " in step " + state.steps().size()
                            + ", the highest that was completed. The peak was "
                            + evidence.load(state.load().peak()) + "."));
            if (evidence.isIntact() && !last.sections().isEmpty()) {
                facts.add(new Fact("Reliability", reliability(last)));
            }
        }
        if (evidence.isIntact()) {
            facts.addAll(new CourseSections(evidence).targets());
        }
        List<String> firmness = TrustPhrases.firmness(state.trust());
        // A proof that the present method does not confirm has no firmness.
        if (evidence.isVerified() && state.verdict() == Verdict.PROVEN && !firmness.isEmpty()) {
            facts.add(new Fact("Firmness", bullets(firmness, 3, 2 * LONGEST_ITEM)));
        }
        if (evidence.isIntact() && !plan.sections().isEmpty()) {
            facts.add(new Fact("Risk taken", TrustPhrases.riskTaken(state)));
        }
        if (evidence.isIntact() && !state.criteria().isEmpty()) {
            facts.add(new Fact(
                    "Criteria",
                    CriteriaChapter.summary(
                                    state, !evidence.collected().log.voided().isEmpty()) + " See "
                            + Document.ref("criteria") + "."));
        }
        new ObservationsChapter(evidence).fact().ifPresent(facts::add);
        facts.add(RecordChapter.summary(evidence));
        return facts;
    }

    private String requirement() {
        List<String> parts = new ArrayList<>();
        Goal goal = plan.goal();
        CodeTest code = plan.code();
        if (goal != null) {
            parts.add(Phrases.capital(evidence.period()) + " reliability index β ≥ " + Words.beta(goal.targetBeta())
                    + (plan.sections().size() > 1 ? " in every section." : "."));
        }
        if (code != null) {
            parts.add("The acceptance criteria of " + code.standard().label() + ", at a test load of "
                    + evidence.load(code.testLoad()) + ".");
        }
        return parts.isEmpty() ? "To carry the planned loads within the plan's criteria." : String.join(" ", parts);
    }

    private String reliability(Step step) {
        List<String> sections = step.sections().stream()
                .sorted(Comparator.comparing(Step.Result::betaAfter, Comparator.nullsFirst(Comparator.naturalOrder())))
                .map(result -> brief(result.name(), 40) + ": "
                        + (result.betaAfter() == null
                                ? "no β, as its indicator could not be used"
                                : evidence.period() + " β " + Phrases.beta(result, "betaAfter", result.betaAfter()))
                        + " (lower bound " + Phrases.beta(result, "betaLowerBound", result.betaLowerBound()) + ")")
                .toList();
        return some(sections, 3, "; ") + ", at " + evidence.load(step.load()) + "."
                + (state.verdict() == Verdict.PROVEN
                        ? ""
                        : isShort(step) ? " That is short of the target." : " The conclusion stands all the same.");
    }

    private boolean isShort(Step step) {
        double target = Objects.requireNonNull(plan.goal()).targetBeta();
        return step.sections().stream().map(Step.Result::betaAfter).anyMatch(beta -> beta != null && beta < target);
    }
}
