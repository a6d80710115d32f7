package org.proofload.campaign;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Spelling;
import org.proofload.recording.Verification;

/**
 * One recording after its replay, with what a conclusion needs of it.
 *
 * @param plan the last one in force; null if not even the first can be read
 * @param failed whether the structure's own response ended it with STOP, and not an operator or the end of the steps
 * @param residuals what it left in each channel; null if it ended with load on the structure
 * @param dated false for imported files that give no date
 */
public record CheckedTest(
        Campaign.Recorded recorded,
        Verification verification,
        @Nullable Plan plan,
        boolean failed,
        @Nullable Map<String, Double> residuals,
        boolean dated,
        Conduct conduct) {

    /**
     * What the crew did, and left undone.
     *
     * @param inspectionDue whether it ended before an inspection that the station had asked for
     * @param inspected whether any inspection is recorded in it
     */
    public record Conduct(boolean inspectionDue, boolean inspected, boolean stopLifted) {}

    /** Replays the recording. One that is missing or is no recording throws InputException. */
    public static CheckedTest of(Campaign.Recorded recorded, DoubleConsumer progress) {
        List<TestEnding> endings = new ArrayList<>();
        Verification verification = Verification.of(
                recorded.file(),
                recorded.seal(),
                plan -> {
                    endings.add(new TestEnding(plan));
                    return endings.get(0).asObserver(plan);
                },
                progress);
        State state = verification.state();
        if (state == null) {
            return new CheckedTest(recorded, verification, null, false, null, false, new Conduct(false, false, false));
        }
        TestEnding ending = endings.get(0);
        return new CheckedTest(
                recorded,
                verification,
                ending.plan(),
                hasFailed(state),
                ending.residuals(state),
                ending.isDated(),
                ending.conduct(state));
    }

    /** A test that was merely finished short of its goal ends with STOP too, but with no alarm. */
    private static boolean hasFailed(State state) {
        return state.verdict() == Verdict.STOP
                && state.alarms().stream()
                        .filter(alarm -> alarm.level() == Alarm.Level.STOP && alarm.active())
                        .anyMatch(alarm -> alarm.stop() != Alarm.Stop.OPERATOR && alarm.stop() != Alarm.Stop.PLAN);
    }

    /** Replays each in turn, with one progress for all. */
    public static Function<Campaign.Recorded, CheckedTest> all(
            List<Campaign.Recorded> recordings, DoubleConsumer progress) {
        Map<Campaign.Recorded, CheckedTest> checked = new HashMap<>();
        for (Campaign.Recorded recorded : recordings) {
            int before = checked.size();
            checked.put(recorded, of(recorded, done -> progress.accept((before + done) / recordings.size())));
        }
        return recorded -> Objects.requireNonNull(checked.get(recorded));
    }

    public Path file() {
        return recorded.file();
    }

    public String name() {
        return String.valueOf(file().getFileName());
    }

    public boolean isVerified() {
        return verification.outcome() == Verification.Outcome.VERIFIED;
    }

    /** The position's sections that this verified test's plan does not have. */
    List<String> lacking(List<String> sections) {
        List<String> recorded =
                verifiedPlan().sections().stream().map(Section::name).toList();
        return sections.stream().filter(section -> !recorded.contains(section)).toList();
    }

    /** The campaign's other position for which this verified test's plan was made, going by its name; null if none. */
    @Nullable
    String madeForAnother(Campaign campaign, Campaign.Position position) {
        return campaign.positions().stream()
                .map(Campaign.Position::name)
                .filter(name -> verifiedPlan().name().endsWith(": " + name))
                .max(Comparator.comparingInt(String::length))
                .filter(name -> !name.equals(position.name()))
                .orElse(null);
    }

    /** Throws InputException if this verified test is not one of the position. */
    public void requirePosition(Campaign campaign, Campaign.Position position) {
        if (!lacking(position.sections()).isEmpty()) {
            throw InputException.in(
                    file().toString(),
                    "its plan has no section "
                            + Spelling.quote(lacking(position.sections()).get(0)),
                    "Give the recording of the position " + Spelling.quote(position.name()));
        }
        String other = madeForAnother(campaign, position);
        if (other != null) {
            throw InputException.in(
                    file().toString(),
                    "its plan is that of the position " + Spelling.quote(other),
                    "Give the recording of the position " + Spelling.quote(position.name()));
        }
    }

    /** Only for a recording that is verified. */
    State state() {
        return Objects.requireNonNull(verification.state());
    }

    Plan verifiedPlan() {
        return Objects.requireNonNull(plan);
    }

    /** A test that was opened and never started says nothing of the structure. */
    boolean isEmpty() {
        return isVerified() && state().phase() == State.Phase.SETUP && state().verdict() != Verdict.STOP;
    }

    /** Whether it is known to have ended after the other. */
    boolean isAfter(CheckedTest other) {
        return dated && other.dated && end().isAfter(other.end());
    }

    private Instant end() {
        return Objects.requireNonNullElse(state().testTime(), state().time());
    }
}
