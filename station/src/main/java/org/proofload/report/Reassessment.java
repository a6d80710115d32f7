package org.proofload.report;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.recording.Verification;
import org.proofload.recording.Versions;
import org.proofload.reliability.Prior;
import org.proofload.report.chapter.Logbook;
import org.proofload.report.chapter.ReassessmentFindings;

/** A recording's raw readings and commands, replayed under a changed plan. The recording is only read. */
public final class Reassessment {
    private static final Duration LEAST_STEP_DISTANCE = Duration.ofSeconds(5);

    /** A value of the plan; null where one of the two does not give it. */
    public record Change(
            String key, @Nullable String from, @Nullable String to) {}

    /** The same hold under both plans; null where one of them did not count it as a step. */
    public record Pair(@Nullable Step original, @Nullable Step reassessed) {}

    private final Verification verification;
    private final Plan plan;
    private final Plan changed;
    private final State original;
    private final State reassessed;
    private final List<Change> changes;
    private final Logbook log = new Logbook();

    Reassessment(Path recording, Verification verification, Plan plan, Plan changed, DoubleConsumer progress) {
        this.verification = verification;
        this.plan = plan;
        this.changed = changed;
        original = IntactRecording.requireIntact(recording, verification);
        PlanChanges.requireFit(plan, changed);
        changes = PlanChanges.between(plan, changed);
        reassessed = replay(recording, progress);
    }

    /**
     * Throws InputException if the changed plan does not fit the recorded channels.
     *
     * @param progress is given the part done, from 0 to 1
     * @throws UnverifiedException if the recording fails verification
     */
    public static Reassessment of(Path recording, Plan changed, DoubleConsumer progress) {
        Plan plan = IntactRecording.plan(recording);
        PlanChanges.requireFit(plan, changed);
        Verification verification =
                Verification.of(recording, null, same -> Observer.NONE, done -> progress.accept(done / 2));
        return new Reassessment(recording, verification, plan, changed, done -> progress.accept((1 + done) / 2));
    }

    private State replay(Path recording, DoubleConsumer progress) {
        Listener listener = new Listener() {
            @Override
            public void logged(LogEntry entry, LogEvent event) {
                log.add(entry, event);
            }
        };
        // Read afresh, so that the amendments after it take the present presets too.
        Plan first = Plan.parse(
                "the plan in " + recording, IntactRecording.firstPlan(recording).text());
        // The changed plan takes the place of the final one, so that an added sensor still counts from when it came.
        UnaryOperator<Event> rewrite =
                event -> event instanceof Command given && given.plan().equals(plan.text())
                        ? Command.amendPlan(given.arrivalNanos(), given.by(), given.reason(), changed.text())
                        : event;
        RewrittenEvents test = new RewrittenEvents(
                recording, first.text().equals(plan.text()) ? changed : first, listener, () -> rewrite);
        Set<String> unseen = new HashSet<>();
        changed.channels().all().stream()
                .filter(channel -> !channel.derived()
                        && plan.channels()
                                .find(channel.name())
                                .map(Channel::derived)
                                .orElse(true))
                .forEach(channel -> unseen.add(channel.name()));
        // Only as far as was verified: a running test has grown since.
        IntactRecording.events(recording, verification.entries(), progress, event -> {
            test.apply(event);
            if (!unseen.isEmpty() && event instanceof Frame frame) {
                frame.series()
                        .forEach(series -> changed.channels()
                                .find(series.channel())
                                .ifPresent(channel -> unseen.remove(channel.name())));
            }
        });
        if (!unseen.isEmpty()) {
            throw PlanChanges.refusal(
                    "has a channel " + unseen.stream().sorted().findFirst().orElseThrow()
                            + ", which was never recorded",
                    "Remove it, or give it the recorded name");
        }
        if (!test.monitor
                .plan()
                .text()
                .lines()
                .toList()
                .equals(changed.text().lines().toList())) {
            throw PlanChanges.refusal(
                    "could not have been an amendment of this test",
                    "Keep each channel's unit, and the load's channels");
        }
        return test.monitor.pipeline().state();
    }

    public State original() {
        return original;
    }

    public State reassessed() {
        return reassessed;
    }

    public Verification verification() {
        return verification;
    }

    public List<Change> changes() {
        return changes;
    }

    Plan recordedPlan() {
        return plan;
    }

    Plan changedPlan() {
        return changed;
    }

    ReassessmentFindings findings() {
        List<List<String>> changedValues = changes.stream()
                .map(change -> List.of(
                        change.key(),
                        Objects.toString(change.from(), "not given"),
                        Objects.toString(change.to(), "not given")))
                .toList();
        return new ReassessmentFindings(changed, original, reassessed, summary(), cautions(), changedValues, table());
    }

    /** The outcome in a sentence or two. */
    public String summary() {
        Verdict verdict = reassessed.verdict();
        return (verdict == original.verdict()
                        ? "Under the changed plan the verdict is still " + verdict + ". "
                        : "Under the changed plan the verdict is " + verdict + ", not " + original.verdict() + ". ")
                + String.join(" ", reassessed.reasons());
    }

    private boolean hasCorrectedPrior() {
        return plan.uncorrectedPresets()
                && !priors(plan.amendedTo("the changed plan", changed.text())).equals(priors(changed));
    }

    private static List<@Nullable Prior> priors(Plan plan) {
        return plan.sections().stream().map(Section::prior).toList();
    }

    /** What the reader must know to trust the comparison. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (Versions.otherMethod(verification.versions()).isPresent()) {
            cautions.add("The original outcome is the recorded one, and the re-assessment is by the present method. "
                    + verification.message());
        }
        if (hasCorrectedPrior()) {
            cautions.add(
                    "The test was recorded with an as-designed strength from 1.2 D + 1.6 L. The re-assessment takes"
                            + " the preset's own load factors and φ.");
        } else if (changes.isEmpty()) {
            cautions.add("The changed plan has the same values as the recorded one.");
        }
        if (changes.stream().anyMatch(PlanChanges::isUpstream)) {
            cautions.add("Changes under sources, import and dic do not alter the readings, which had been mapped and"
                    + " converted before they were recorded. Import the files again for that.");
        }
        long overrides = log.overrides().size();
        if (overrides > 0) {
            cautions.add("The operators' overrides (" + overrides + ") were applied as they were given on the day.");
        }
        log.refusals().stream()
                .map(LogEntry::text)
                .distinct()
                .forEach(text -> cautions.add("A recorded command fails under the changed plan. " + text));
        return cautions;
    }

    /** Steps are paired by their time, as a changed calibration moves their loads. */
    public List<Pair> steps() {
        List<Pair> pairs = new ArrayList<>();
        List<Step> unpaired = new ArrayList<>(reassessed.steps());
        Duration reach = List.of(plan.load().hold(), changed.load().hold(), LEAST_STEP_DISTANCE).stream()
                .max(Comparator.naturalOrder())
                .orElseThrow();
        for (Step step : original.steps()) {
            Step twin = nearest(step, reassessed.steps());
            boolean mutual = twin != null
                    && step.equals(nearest(twin, original.steps()))
                    && distance(step, twin).compareTo(reach) < 0;
            pairs.add(new Pair(step, mutual ? twin : null));
            if (mutual) {
                unpaired.remove(twin);
            }
        }
        unpaired.forEach(step -> pairs.add(new Pair(null, step)));
        pairs.sort(Comparator.comparing(pair -> time(pair.original != null ? pair.original : pair.reassessed)));
        return pairs;
    }

    private static @Nullable Step nearest(Step step, List<Step> others) {
        return others.stream()
                .min(Comparator.comparing(other -> distance(step, other)))
                .orElse(null);
    }

    private static Duration distance(Step one, Step other) {
        return Duration.between(time(one), time(other)).abs();
    }

    private static Instant time(@Nullable Step step) {
        return Objects.requireNonNull(Objects.requireNonNull(step).time());
    }

    /** Both outcomes as rows of text under a head: one row for each step and section, with β rounded down. */
    public List<List<String>> table() {
        return new StepComparison(this).rows();
    }
}
