package org.proofload.report.chapter;

import static org.proofload.report.chapter.ConclusionChapter.LONGEST_ITEM;
import static org.proofload.report.chapter.ConclusionChapter.MOST_LISTED;
import static org.proofload.report.chapter.Phrases.brief;
import static org.proofload.report.chapter.Phrases.bullets;
import static org.proofload.report.chapter.Phrases.count;
import static org.proofload.report.chapter.Phrases.some;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanSummary;
import org.proofload.recording.Observation;
import org.proofload.report.document.Block.Tone;

/** All that qualifies the conclusion of one test, with one item for each kind. */
public final class Qualifications {
    private static final List<Tone> GRAVEST_FIRST = List.of(Tone.BAD, Tone.CAUTION, Tone.PLAIN);
    private static final int MOST_WAIVERS = 50;

    private final Evidence evidence;
    private final Logbook log;
    private final List<Qualification> all = new ArrayList<>();

    private Qualifications(Evidence evidence) {
        this.evidence = evidence;
        log = evidence.collected().log;
    }

    /** The gravest come first. Those of the plain tone cast no doubt on the conclusion. */
    public static List<Qualification> of(Evidence evidence) {
        return new Qualifications(evidence).gather();
    }

    private List<Qualification> gather() {
        new StopStories(evidence).addTo(all);
        new LoadingStories(evidence).addTo(all);
        notRecorded();
        waivers();
        unfinished();
        new PlanShortfall(evidence).qualification().ifPresent(all::add);
        overrides();
        refusals();
        all.addAll(new CourseSections(evidence).qualifications());
        unexpected();
        notes();
        all.add(DataSummary.of(evidence));
        all.add(new ReadingCountsTable(evidence).summary());
        assumptions();
        all.sort(Comparator.comparingInt(each -> GRAVEST_FIRST.indexOf(each.tone())));
        return List.copyOf(all);
    }

    private void notRecorded() {
        if (!log.cuts().isEmpty()) {
            all.add(new Qualification(
                    "Not recorded",
                    "A part of the test is missing from the recording.",
                    bullets(log.cuts(), 2, 2 * LONGEST_ITEM),
                    Tone.CAUTION));
        }
    }

    private void waivers() {
        List<Logbook.Waiver> waivers = log.waivers();
        if (!waivers.isEmpty()) {
            List<String> lines = waivers.stream()
                    .map(waiver -> brief(waiver.criterion(), 80) + ". By "
                            + waiver.entry().by() + ": "
                            + brief(String.valueOf(waiver.entry().reason()), LONGEST_ITEM))
                    .toList();
            List<String> names = waivers.stream()
                    .map(waiver -> brief(waiver.criterion(), 40))
                    .distinct()
                    .toList();
            all.add(new Qualification(
                    names.size() == 1 ? "Criterion waived" : names.size() + " criteria waived",
                    some(names, MOST_LISTED, ", ") + ".",
                    some(lines, MOST_WAIVERS, "\n"),
                    Tone.CAUTION));
        }
    }

    private void unfinished() {
        if (evidence.state().phase() != State.Phase.FINISHED && evidence.isIntact()) {
            all.add(new Qualification(
                    "Not finished",
                    "No operator finished this test. Later readings could change the conclusion.",
                    "No operator finished this test: it is still running, was broken off, or was imported from files."
                            + " Later readings could change the conclusion.",
                    Tone.CAUTION));
        }
    }

    private void overrides() {
        List<LogEntry> overrides = log.overrides();
        if (overrides.isEmpty()) {
            all.add(new Qualification(
                    "No overrides", "No one set the plan or the station's judgement aside.", Tone.PLAIN));
            return;
        }
        List<LogEntry> waivers =
                log.waivers().stream().map(Logbook.Waiver::entry).toList();
        List<String> lines =
                Logbook.joined(overrides.stream()
                                .filter(entry -> !waivers.contains(entry))
                                .toList())
                        .stream()
                        .map(entry ->
                                brief(entry.text(), 2 * LONGEST_ITEM) + " By " + entry.by() + ": " + entry.reason())
                        .toList();
        // The list may be cut short, and must not hide a kind of override.
        String kinds = "Commands: "
                + String.join(
                        ", ",
                        log.deeds().stream()
                                .filter(deed -> deed.entry().kind() == LogEntry.Kind.OVERRIDE)
                                .map(deed -> deed.kind().label().replace('-', ' '))
                                .distinct()
                                .toList())
                + ".";
        all.add(new Qualification(
                        count(overrides.size(), "override"),
                        kinds,
                        lines.isEmpty()
                                ? "Only what was waived."
                                : bullets(lines, MOST_LISTED, 700) + (lines.size() > MOST_LISTED ? ". " + kinds : ""),
                        Tone.CAUTION)
                .in("overrides"));
    }

    private void refusals() {
        List<String> lines = log.refusals().stream().map(LogEntry::text).toList();
        if (!lines.isEmpty()) {
            all.add(new Qualification(
                    "Commands refused",
                    count(lines.size(), "recorded command") + " had no effect.",
                    bullets(lines, 2, 2 * LONGEST_ITEM),
                    Tone.CAUTION));
        }
    }

    private void unexpected() {
        List<String> outside = new ExpectedReadings(evidence).outside();
        if (!outside.isEmpty()) {
            String names = brief(some(outside, 6, ", "), LONGEST_ITEM);
            all.add(new Qualification(
                            "Not as expected", "Outside the band of the engineer's model: " + names + ".", Tone.CAUTION)
                    .in("response"));
        }
    }

    private void notes() {
        List<String> lines = evidence.collected().observations.all().stream()
                .filter(note -> note.kind() == Observation.Kind.NOTE)
                .map(note -> brief(note.by(), 40) + ": " + note.text())
                .toList();
        if (!lines.isEmpty()) {
            all.add(new Qualification(
                            count(lines.size(), "note"),
                            brief(lines.get(0), 90),
                            bullets(lines, MOST_LISTED, 500),
                            Tone.PLAIN)
                    .in("observations"));
        }
    }

    private void assumptions() {
        Plan plan = evidence.plan();
        List<String> lines = new ArrayList<>(plan.assumptions());
        if (plan.sections().isEmpty()) {
            lines.addAll(PlanSummary.cautions(plan));
        } else {
            lines.add("β holds for the plan's sections and its model of the loads, and for nothing else.");
        }
        all.add(
                lines.isEmpty()
                        ? new Qualification("Assumptions", "The plan states none.", Tone.PLAIN)
                        : new Qualification(
                                        "Assumptions",
                                        brief(lines.get(0), 75)
                                                + (lines.size() == 1 ? "" : " And " + (lines.size() - 1) + " more."),
                                        bullets(lines, MOST_LISTED + 1, 800),
                                        Tone.PLAIN)
                                .in("model"));
    }
}
