package org.proofload.report.chapter;

import static org.proofload.report.document.Block.Column.text;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.proofload.monitor.Course;
import org.proofload.monitor.Nanos;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** What the chapters say of targets, typed entries, breaks and amendments. */
final class CourseSections {
    private static final int MOST_ENTRIES = 2000;
    private static final int MOST_CHANGES = 60;

    private final Evidence evidence;
    private final Course course;
    private final Logbook log;

    CourseSections(Evidence evidence) {
        this.evidence = evidence;
        course = evidence.state().course();
        log = evidence.collected().log;
    }

    List<Fact> targets() {
        List<Fact> facts = new ArrayList<>();
        if (!course.targets().isEmpty()) {
            List<String> lines = course.targets().stream()
                    .map(target -> TrustPhrases.target(target, evidence.state()))
                    .toList();
            facts.add(new Fact("Targets", Phrases.bullets(lines, ConclusionChapter.MOST_LISTED, 400)));
        }
        Double further = course.goingOnTo();
        if (further != null) {
            facts.add(new Fact(
                    "Going on",
                    "Past the target, the loading was to go on to " + evidence.load(further)
                            + ". The highest step held was "
                            + evidence.load(evidence.state().load().highest()) + "."));
        }
        return facts;
    }

    List<Qualification> qualifications() {
        List<Qualification> all = new ArrayList<>();
        List<String> typed = evidence.plan().channels().all().stream()
                .filter(Channel::manual)
                .map(Channel::name)
                .toList();
        if (!typed.isEmpty()) {
            long corrected = log.typed.all().stream()
                    .filter(each -> !each.firstValues().isEmpty())
                    .count();
            all.add(new Qualification(
                            "Typed values",
                            Phrases.brief(Phrases.some(typed, 6, ", "), ConclusionChapter.LONGEST_ITEM)
                                    + ": typed in by hand, not logged. Entries: "
                                    + log.typed.all().size()
                                    + (corrected == 0 ? "." : ", of which corrected later: " + corrected + "."),
                            Tone.PLAIN)
                    .in("sensors"));
        }
        int amendments = evidence.collected().amendments.size();
        if (amendments > 0) {
            all.add(new Qualification(
                            "Plan amended",
                            Phrases.count(amendments, "amendment")
                                    + " during the test. All steps are given under the final plan.",
                            Tone.CAUTION)
                    .in("overrides"));
        }
        if (!course.breaks().isEmpty()) {
            all.add(new Qualification(
                            Phrases.count(course.breaks().size(), "break"),
                            "The test was suspended without load, and the structure was not watched meanwhile.",
                            Tone.PLAIN)
                    .in("gaps"));
        }
        return all;
    }

    void entries(Document document) {
        Set<Instant> queried = course.entries().stream()
                .filter(Course.Entry::queried)
                .map(Course.Entry::time)
                .collect(Collectors.toSet());
        List<Row> rows = new ArrayList<>();
        List<EntryBook.Typed> all = log.typed.all();
        for (EntryBook.Typed entry : all.subList(0, Math.min(all.size(), MOST_ENTRIES))) {
            Instant time = Nanos.instant(entry.command().arrivalNanos());
            rows.add(Row.of(
                    entry.firstValues().isEmpty() && !queried.contains(time) ? Tone.PLAIN : Tone.CAUTION,
                    evidence.time(time),
                    values(entry.values()) + (queried.contains(time) ? " (queried, and held back)" : ""),
                    values(entry.firstValues()),
                    entry.command().reason(),
                    entry.command().by()));
        }
        document.table(
                "Typed entries, before calibration and zeroing",
                rows,
                text("Station's clock"),
                text("Values"),
                text("First typed as"),
                text("Label"),
                text("Who"));
        if (all.size() > MOST_ENTRIES) {
            document.note(
                    "There were " + Phrases.grouped(all.size() - MOST_ENTRIES) + " more. The export has them all.");
        }
    }

    private static String values(Map<String, Double> values) {
        return values.entrySet().stream()
                .map(each -> each.getKey() + " " + Phrases.exact(each.getValue()))
                .collect(Collectors.joining(", "));
    }

    void breaks(Document document) {
        List<Row> rows = new ArrayList<>();
        for (Course.Break each : course.breaks()) {
            Instant to = each.to();
            rows.add(Row.of(
                    evidence.time(each.from()),
                    to == null ? "not resumed" : evidence.time(to),
                    to == null
                            ? ""
                            : Words.duration(Duration.between(each.from(), to).toMillis() / 1e3)));
        }
        document.table("Breaks, which are no gaps", rows, text("Suspended"), text("Resumed"), text("Lasted"));
    }

    void amendments(Document document, BiFunction<Plan, Plan, List<String>> changes) {
        int number = 0;
        for (EvidenceCollector.Amended each : evidence.collected().amendments) {
            document.heading("Amendment " + ++number + " of the plan");
            List<String> changed = changes.apply(each.before(), each.after());
            document.facts(List.of(
                    new Fact(
                            "Given",
                            evidence.time(each.entry().time()) + " by "
                                    + each.entry().by()),
                    new Fact("Why", Objects.toString(each.entry().reason(), "")),
                    new Fact(
                            "Changes",
                            changed.isEmpty() ? "No value changes." : Phrases.some(changed, MOST_CHANGES, "\n")),
                    new Fact("Effects", evidence.isIntact() ? each.effects() : "withheld")));
        }
    }
}
