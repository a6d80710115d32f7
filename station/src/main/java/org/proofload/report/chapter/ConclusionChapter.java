package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.brief;
import static org.proofload.report.chapter.Phrases.bullets;
import static org.proofload.report.chapter.Phrases.count;
import static org.proofload.report.chapter.Phrases.some;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.SimulatedMark;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanSummary;
import org.proofload.plan.Words;
import org.proofload.recording.Verification;
import org.proofload.reliability.Goal;
import org.proofload.report.document.Block;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** The first page: the conclusion, and all that qualifies it. Long lists are cut so that every kind stays on it. */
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

    void write(@Nullable ReassessmentFindings reassessment) {
        document.add(new Block.Title(
                state.simulated() ? "Report of a simulated test" : "Proof load test report", brief(plan.name(), 160)));
        document.chapter("conclusion", "Conclusion");
        document.add(banner(reassessment));
        document.facts(facts());
        document.heading("What qualifies this conclusion");
        List<Fact> limits = new ArrayList<>();
        if (reassessment != null) {
            boolean same = reassessment.reassessed().verdict() == state.verdict();
            limits.add(new Fact(
                    "Re-assessment",
                    brief(reassessment.summary(), 2 * LONGEST_ITEM) + " See " + Document.ref("reassessment") + ".",
                    same ? Tone.PLAIN : Tone.CAUTION));
        }
        waivers(limits);
        unfinished(limits);
        if (!evidence.collected().log.cuts().isEmpty()) {
            limits.add(new Fact(
                    "Not recorded", bullets(evidence.collected().log.cuts(), 2, 2 * LONGEST_ITEM), Tone.CAUTION));
        }
        liftedStops(limits);
        limits.add(overrides());
        limits.addAll(new CourseSections(evidence).qualifications());
        unexpected(limits);
        limits.add(DataSummary.of(evidence));
        limits.add(assumptions());
        document.add(new Block.Facts(limits, true));
        document.add(new Block.Contents());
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
        return new Block.Banner(
                tone, evidence.conclusion() + (evidence.isJudgedOtherwiseNow() ? " as recorded" : ""), lines);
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

    private List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Tested", whenTested()));
        facts.add(new Fact("Requirement", requirement()));
        if (state.steps().isEmpty()) {
            facts.add(new Fact(
                    "Load carried",
                    "No step was completed. The peak was " + load(state.load().peak()) + "."));
        } else {
            Step last = state.steps().get(state.steps().size() - 1);
            facts.add(new Fact(
                    "Load carried",
                    load(last.load()) + " in step " + state.steps().size()
                            + ", the highest that was completed. The peak was "
                            + load(state.load().peak()) + "."));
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
                    + load(code.testLoad()) + ".");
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
        return some(sections, 3, "; ") + ", at " + load(step.load()) + "."
                + (state.verdict() == Verdict.PROVEN
                        ? ""
                        : isShort(step) ? " That is short of the target." : " The conclusion stands all the same.");
    }

    private boolean isShort(Step step) {
        double target = Objects.requireNonNull(plan.goal()).targetBeta();
        return step.sections().stream().map(Step.Result::betaAfter).anyMatch(beta -> beta != null && beta < target);
    }

    /** Every one is listed, however many there are. */
    private void waivers(List<Fact> limits) {
        for (Logbook.Waiver waiver : evidence.collected().log.waivers()) {
            limits.add(new Fact(
                    "Waived",
                    brief(waiver.criterion(), 80) + ". By " + waiver.entry().by() + ": "
                            + brief(String.valueOf(waiver.entry().reason()), LONGEST_ITEM),
                    Tone.CAUTION));
        }
    }

    private void unexpected(List<Fact> limits) {
        List<String> outside = new ExpectedReadings(evidence).outside();
        if (!outside.isEmpty()) {
            limits.add(new Fact(
                    "Not as expected\n(" + Document.ref("steps") + ")",
                    "Outside the band of the engineer's model: " + brief(some(outside, 6, ", "), LONGEST_ITEM) + ".",
                    Tone.CAUTION));
        }
    }

    private void unfinished(List<Fact> limits) {
        if (state.phase() != State.Phase.FINISHED && evidence.isIntact()) {
            limits.add(new Fact(
                    "Not finished",
                    "No operator finished this test: it is still running, was broken off, or was imported from files."
                            + " Later readings could change the conclusion.",
                    Tone.CAUTION));
        }
    }

    private void liftedStops(List<Fact> limits) {
        List<LogEntry> stops = evidence.collected().log.stops();
        int lifted = stops.size() - (state.verdict() == Verdict.STOP ? 1 : 0);
        if (lifted > 0 && evidence.isIntact()) {
            limits.add(new Fact(
                    "STOP lifted",
                    (lifted == 1 ? "A STOP was" : lifted + " STOPs were") + " lifted by an operator. At "
                            + evidence.time(stops.get(0).time()) + ": "
                            + brief(stops.get(0).text(), LONGEST_ITEM),
                    Tone.CAUTION));
        }
    }

    private Fact overrides() {
        List<LogEntry> all = evidence.collected().log.overrides();
        List<LogEntry> waivers = evidence.collected().log.waivers().stream()
                .map(Logbook.Waiver::entry)
                .toList();
        List<String> lines = Logbook.joined(
                        all.stream().filter(entry -> !waivers.contains(entry)).toList())
                .stream()
                .map(entry -> brief(entry.text(), 2 * LONGEST_ITEM) + " By " + entry.by() + ": " + entry.reason())
                .toList();
        return all.isEmpty()
                ? new Fact("Overrides", "None.")
                : new Fact(
                        count(all.size(), "override") + "\n(" + Document.ref("overrides") + ")",
                        lines.isEmpty() ? "Only what was waived." : bullets(lines, MOST_LISTED, 700),
                        Tone.CAUTION);
    }

    private Fact assumptions() {
        List<String> lines = new ArrayList<>(plan.assumptions());
        if (plan.sections().isEmpty()) {
            lines.addAll(PlanSummary.cautions(plan));
        } else {
            lines.add("β holds for the plan's sections and its model of the loads, and for nothing else.");
        }
        return lines.isEmpty()
                ? new Fact("Assumptions", "The plan states none.")
                : new Fact("Assumptions\n(" + Document.ref("model") + ")", bullets(lines, MOST_LISTED + 1, 800));
    }

    private String load(double load) {
        return Words.quantity(load, plan.load().unit());
    }
}
