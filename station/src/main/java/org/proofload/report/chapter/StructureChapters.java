package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.brief;
import static org.proofload.report.chapter.Phrases.some;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.ConclusionWords;
import org.proofload.campaign.StructureConclusion;
import org.proofload.campaign.StructureConclusion.Ending;
import org.proofload.campaign.StructureConclusion.Finding;
import org.proofload.campaign.StructureConclusion.PositionResult;
import org.proofload.campaign.StructureConclusion.SectionResult;
import org.proofload.campaign.StructureConclusion.TestResult;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.SimulatedMark;
import org.proofload.monitor.Step;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.rating.OwnerTerms;
import org.proofload.recording.Verification;
import org.proofload.recording.Versions;
import org.proofload.report.details.Details;
import org.proofload.report.document.Block;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** The chapters of a campaign's report that speak of the whole structure. The tests' own parts follow them. */
public final class StructureChapters {
    private static final int MOST_LISTED = 6;

    /** One recording, under the key of its part of the report. */
    public record TestPart(String key, PositionResult position, TestResult test, Evidence evidence) {
        /** The position, and the file too if the position has several. */
        public String title() {
            return position.name() + (position.recordings().size() > 1 ? " (" + evidence.fileName() + ")" : "");
        }
    }

    private final StructureConclusion conclusion;
    private final List<TestPart> parts;
    private final Document document;

    public StructureChapters(StructureConclusion conclusion, List<TestPart> parts, Document document) {
        this.conclusion = conclusion;
        this.parts = parts;
        this.document = document;
    }

    public void write(Details details, Instant now) {
        document.add(new Block.Title(
                conclusion.simulated() ? "Report of simulated tests" : "Proof load test report",
                brief(conclusion.name(), 160)));
        document.chapter("conclusion", "Conclusion for the structure");
        OwnerTerms owner = conclusion.owner();
        List<Fact> facts = new ArrayList<>(owner == null ? List.of() : OwnerChapter.summary(owner));
        if (owner != null
                && owner.rating() == null
                && conclusion.verdict() == Finding.PROVEN
                && conclusion.target() != null) {
            facts.add(0, unrated(owner));
        }
        facts.addAll(facts());
        ObservationsChapter.fact(parts).ifPresent(facts::add);
        FirstPage.write(document, banner(), facts, StructureQualifications.of(conclusion, parts));
        if (owner != null) {
            new OwnerChapter(owner, document).write();
        }
        sections();
        details.writeOpening(document);
        details.writeClosing(document);
        records(details, now);
    }

    /** The owner asks this first, also of a plan that has no rating. */
    private Fact unrated(OwnerTerms owner) {
        return new Fact(
                "What may cross",
                (conclusion.simulated() ? "Simulated: " : "")
                        + "The traffic that the plan assumes. No vehicle is rated"
                        + (owner.life() == null ? ", and no year has been worked out until which this holds." : "."));
    }

    private Block.Banner banner() {
        List<String> lines = new ArrayList<>();
        if (conclusion.simulated()) {
            lines.add("This was no test. " + SimulatedMark.WARNING);
        }
        if (conclusion.verdict() == Finding.NOT_VERIFIED) {
            lines.add("A recording fails verification, so this report proves nothing about the structure.");
        }
        lines.add(some(
                conclusion.reasons().stream().map(reason -> brief(reason, 400)).toList(), 3, "\n"));
        boolean failed = conclusion.positions().stream()
                .anyMatch(position -> position.result() == Ending.FAILED || position.result() == Ending.NOT_VERIFIED);
        boolean good = conclusion.verdict() == Finding.PROVEN && conclusion.wholeStructure() && !conclusion.simulated();
        return new Block.Banner(failed ? Tone.BAD : good ? Tone.GOOD : Tone.CAUTION, conclusion.headline(), lines);
    }

    private List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        if (!conclusion.notTested().isEmpty()) {
            facts.add(new Fact(
                    "Not tested",
                    some(conclusion.notTested(), MOST_LISTED, "; ") + ". The conclusion says nothing of "
                            + (conclusion.notTested().size() == 1 ? "this." : "these."),
                    Tone.CAUTION));
        }
        Double target = conclusion.target();
        if (target != null) {
            facts.add(new Fact(
                    "Requirement",
                    Phrases.capital(conclusion.period()) + " reliability index β ≥ " + Words.beta(target)
                            + (conclusion.decides() == Campaign.Decides.SYSTEM
                                    ? " for all sections together"
                                    : " in each section")
                            + ", and every position PROVEN."));
        }
        facts.add(new Fact(
                "Positions",
                some(conclusion.positions().stream().map(this::position).toList(), MOST_LISTED, "\n")));
        List<String> sections = conclusion.sections().stream()
                .filter(SectionResult::counted)
                .sorted(Comparator.comparing(SectionResult::beta, Comparator.nullsFirst(Comparator.naturalOrder())))
                .map(section -> brief(section.name(), 60) + ": "
                        + (section.beta() == null ? "no β" : "β " + ConclusionWords.beta(section))
                        + (section.basis() == StructureConclusion.Ground.PRIOR_ALONE
                                ? " (untested, by its prior)"
                                : ""))
                .toList();
        if (!sections.isEmpty()) {
            facts.add(new Fact(
                    "Sections", some(sections, MOST_LISTED, "; ") + ". See " + Document.ref("sections") + "."));
        }
        return facts;
    }

    private String position(PositionResult position) {
        String result = brief(position.name(), 60) + ": " + position.result().words();
        TestPart part = position.recordings().stream()
                .filter(TestResult::counts)
                .flatMap(test -> Stream.ofNullable(part(test)))
                .findFirst()
                .orElse(null);
        if (part == null) {
            return result + ".";
        }
        Evidence evidence = part.evidence();
        List<Step> steps = evidence.state().steps();
        return result
                + (steps.isEmpty() || !evidence.isIntact() || position.result() == Ending.FAILED
                        ? ""
                        : ". It carried "
                                + Words.quantity(
                                        steps.get(steps.size() - 1).load(),
                                        evidence.plan().load().unit()))
                + (evidence.collected().hasReadings() && !evidence.isUndated()
                        ? ", on "
                                + Nanos.instant(evidence.collected().firstNanos())
                                        .atZone(evidence.zone())
                                        .toLocalDate()
                        : "")
                + " (" + Document.ref(part.key()) + ").";
    }

    private @Nullable TestPart part(TestResult test) {
        return parts.stream()
                .filter(part -> part.test().equals(test))
                .findFirst()
                .orElse(null);
    }

    private void sections() {
        document.chapter("sections", "Sections and positions");
        List<Row> rows = new ArrayList<>();
        for (SectionResult section : conclusion.sections()) {
            rows.add(Row.of(
                    tone(section.beta(), section.counted()),
                    section.name() + (section.name().equals(conclusion.governing()) ? " (governs)" : ""),
                    ConclusionWords.beta(section),
                    error(section.betaError()),
                    Objects.requireNonNullElse(section.position(), ""),
                    ConclusionWords.load(section),
                    Phrases.capital(ConclusionWords.ground(section))));
        }
        Double system = conclusion.betaSystem();
        if (system != null) {
            rows.add(Row.of(
                    tone(system, true),
                    "The system",
                    Words.beta(system),
                    error(conclusion.betaSystemError()),
                    "",
                    "",
                    "The sum of the risks"));
        }
        document.table(
                "The " + conclusion.period() + " β of each section, rounded down, and the test that it rests on.",
                rows,
                Column.text("Section"),
                Column.number("β"),
                Column.number("Numerical error"),
                Column.text("Position"),
                Column.number("Load"),
                Column.text("Rests on"));
        if (system != null) {
            document.note(
                    "The structure fails if any section does, so the sections' probabilities of failure are added up. That"
                            + " is on the safe side however they are correlated. A β of 4 is a chance of 1 in 32,000.");
        }
        document.table(
                "How each load position ended.",
                conclusion.positions().stream()
                        .map(position -> Row.of(
                                tone(position.result()),
                                position.name(),
                                position.result().words(),
                                position.reason()))
                        .toList(),
                Column.text("Position"),
                Column.text("Result"),
                Column.text("Why"));
        if (!conclusion.notTested().isEmpty()) {
            document.heading("Not tested, and not covered");
            document.add(new Block.Items(conclusion.notTested().stream()
                    .map(part -> new Block.Item(0, part))
                    .toList()));
        }
    }

    private static String error(@Nullable Double error) {
        return error == null ? "" : "± " + Figures.error(error);
    }

    private Tone tone(@Nullable Double beta, boolean counted) {
        Double target = conclusion.target();
        return counted && (beta == null || (target != null && beta < target)) ? Tone.CAUTION : Tone.PLAIN;
    }

    private static Tone tone(Ending ending) {
        return switch (ending) {
            case PROVEN -> Tone.PLAIN;
            case UNDECIDED, NOT_TESTED -> Tone.CAUTION;
            case FAILED, NOT_VERIFIED -> Tone.BAD;
        };
    }

    private void records(Details details, Instant now) {
        document.chapter("record", "Recordings, seals and signatures");
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Conclusion",
                conclusion.headline() + ", as set out and qualified in " + Document.ref("conclusion") + "."));
        facts.add(new Fact(
                "Reported by",
                "Proofload " + Versions.PROGRAM + ", method " + Versions.METHOD + ", on "
                        + now.atZone(details.zone()).toLocalDate() + "."));
        for (PositionResult position : conclusion.positions()) {
            for (TestResult test : position.recordings()) {
                TestPart part = part(test);
                boolean verified = test.verification() == Verification.Outcome.VERIFIED;
                facts.add(new Fact(
                        brief(position.name(), 60),
                        test.file() + (part == null ? "" : ", in " + Document.ref(part.key())) + "."
                                + (verified
                                        ? (test.counts() ? "" : " It does not count.") + "\nSeal " + test.seal()
                                        : " It does not verify."),
                        verified ? Tone.PLAIN : Tone.BAD));
            }
        }
        document.facts(facts);
        document.paragraph(
                "The seals cover the recordings. They do not cover the campaign file, which names the target, the sections and"
                        + " what was not tested. Keep this report apart from both. This command works the conclusion out again, and prints"
                        + " each seal to compare with those above:");
        document.add(new Block.Listing("proofload conclude campaign.yaml"));
        RecordChapter.signatures(document);
    }
}
