package org.proofload.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.RevisionEffects;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordedTest;
import org.proofload.recording.Verification;
import org.proofload.testing.Plans;

/** Amendments and corrections through a real station and its recording. β values are the recomputed ones of De Beek. */
class AmendmentTest {
    private static final String GAIN = "SG1:   {kind: strain, unit: microstrain";
    private static final String CRACK = "  CW2: {kind: crack-width, unit: mm}\n  CW1:";

    @TempDir
    Path folder;

    private final List<LogEntry> log = new ArrayList<>();
    private final Observer observer = new Observer() {
        @Override
        public void logged(LogEntry entry) {
            log.add(entry);
        }
    };
    private Station station;
    private long now = Nanos.of(Instant.parse("2026-05-06T10:00:00Z"));
    private double load;
    private double crack = Double.NaN;

    private Path file() {
        return folder.resolve("test.proofload");
    }

    private void begin(String text) throws Exception {
        station = Station.openOffline(Plans.parse(text), file(), observer);
        give(new Command(now, Command.Kind.ZERO_ON_NEXT_DATA, "engineer", ""));
        give(new Command(now, Command.Kind.START, "engineer", ""));
        go(0, 5);
    }

    @AfterEach
    void closeAndVerify() {
        station.close();
        Verification found = Verification.of(file(), station.seal());
        assertThat(found.outcome()).as(found.message()).isEqualTo(Verification.Outcome.VERIFIED);
        assertThat(found.state().steps()).isEqualTo(station.state().steps());
        assertThat(log).extracting(LogEntry::id).isSorted().doesNotHaveDuplicates();
    }

    private State give(Command command) {
        station.command(command).join();
        return state();
    }

    /** Once all that was given is on disk, and so on show. */
    private State state() {
        CompletableFuture<Void> recorded = new CompletableFuture<>();
        station.offer(List.of(new Event.Tick(now)), () -> recorded.complete(null));
        recorded.join();
        return station.state();
    }

    private void go(double to, int seconds) throws InterruptedException {
        double from = load;
        for (int second = 1; second <= seconds; second++) {
            now += Nanos.SECOND;
            load = from + (to - from) * second / seconds;
            Map<String, Double> values = new TreeMap<>(Map.of(
                    "F1",
                    load / 2,
                    "F2",
                    load / 2,
                    "SG1",
                    load <= 600 ? 0.275 * load : 165 + 0.4375 * (load - 600),
                    "LVDT1",
                    load / 100,
                    "CW1",
                    0.0,
                    "CW2",
                    crack));
            values.values().removeIf(value -> value.isNaN());
            station.put(
                    List.of(new Frame(
                            now,
                            "all",
                            Frame.NO_SEQ,
                            Frame.Origin.SOURCE,
                            new long[] {now},
                            values.entrySet().stream()
                                    .map(each -> new Frame.Series(each.getKey(), new double[] {each.getValue()}))
                                    .toList())),
                    () -> {});
        }
    }

    private State steps(double... loads) throws InterruptedException {
        for (double each : loads) {
            go(each, 40);
            go(each, 125);
        }
        return state();
    }

    private Command amendment(String... oldAndNew) {
        return Command.amendPlan(now, "engineer", "the certificate", Plans.deBeekWith(oldAndNew));
    }

    private LogEntry amendmentInTheLog() {
        return log.stream()
                .filter(entry -> entry.text().startsWith("Amended the plan"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aCorrectedGainIsPreviewedAndThenRecomputesEveryStep() throws Exception {
        begin(Plans.deBeekWith(GAIN, GAIN + ", calibration: {gain: 1.1}"));
        State before = steps(600, 1000);
        RevisionEffects effects = RecordedTest.preview(file(), amendment());
        assertThat(state().steps()).isEqualTo(before.steps());

        State after = give(amendment());
        assertThat(after.steps()).isEqualTo(effects.after().steps());
        assertThat(after.steps().get(0).sections().get(0).betaAfter()).isCloseTo(3.580, within(0.01));
        assertThat(after.steps().get(1).sections().get(0).betaAfter()).isCloseTo(3.988, within(0.01));
        assertThat(amendmentInTheLog().kind()).isEqualTo(LogEntry.Kind.OVERRIDE);
    }

    @Test
    void aCrackGaugeIsAddedUnderLoadAndLeavesTheEarlierStepsAlone() throws Exception {
        begin(Plans.deBeekText());
        State before = steps(600);
        State after = give(amendment(
                "  CW1:",
                CRACK,
                "sections:",
                "criteria: [{kind: crack-width, channel: CW2, limit: 0.2 mm}]\nsections:"));
        assertThat(after.steps()).isEqualTo(before.steps());
        assertThat(after.reasons()).containsExactly("CW2 has sent no data.");
        assertThat(amendmentInTheLog().kind()).isEqualTo(LogEntry.Kind.COMMAND);
        crack = 3;
        go(600, 10);
        assertThat(steps(1000).verdict()).isEqualTo(Verdict.CONTINUE);
        crack = 3.25;
        go(1000, 5);
        assertThat(state().reasons().get(0)).contains("CW2 reached 0.25 mm");
    }

    @Test
    void aLoosenedLimitDoesNotLiftItsStopSilently() throws Exception {
        String limit = "criteria: [{kind: deflection, channel: LVDT1, limit: %s mm}]\nsections:";
        begin(Plans.deBeekWith("sections:", limit.formatted(5)));
        steps(600);
        assertThat(give(amendment("sections:", limit.formatted(15))).verdict()).isEqualTo(Verdict.STOP);
        assertThat(amendmentInTheLog().text()).contains("loosened", "no longer give the STOP");
        assertThat(give(amendment("sections:", limit.formatted(16))).verdict()).isEqualTo(Verdict.STOP);
        assertThat(give(new Command(now, Command.Kind.LIFT_STOP, "engineer", "the limit was a typing error"))
                        .verdict())
                .isEqualTo(Verdict.CONTINUE);
        assertThat(give(amendment("sections:", limit.formatted(17))).verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @Test
    void aTighterLimitStopsOnTheReadingsSoFar() throws Exception {
        begin(Plans.deBeekText());
        steps(600);
        State after =
                give(amendment("sections:", "criteria: [{kind: deflection, channel: LVDT1, limit: 5 mm}]\nsections:"));
        assertThat(after.alarms()).extracting(Alarm::level).contains(Alarm.Level.STOP);
    }

    @Test
    void aFaultyOrUnfitPlanIsRefusedAndNothingChanges() throws Exception {
        begin(Plans.deBeekText());
        assertThatThrownBy(() -> give(amendment("hold: 2 min", "hold: soon")))
                .hasMessageContaining("the amended plan, line");
        assertThatThrownBy(() -> give(amendment("displacement, unit: mm", "displacement, unit: in")))
                .hasMessageContaining("LVDT1 was recorded in mm");
        assertThat(state().course().revision()).isZero();
    }

    @Test
    void aTestIsResumedUnderAChangedPlanOnlyWithAReason() throws Exception {
        begin(Plans.deBeekText());
        steps(600);
        station.close();
        log.clear();
        Plan changed = Plans.parse(Plans.deBeekWith("  CW1:", CRACK));
        assertThatThrownBy(() -> Station.open(changed, file(), Observer.NONE)).hasMessageContaining("--amend");
        Station.openAmended(changed, file(), Observer.NONE, "engineer", "a new crack")
                .close();
        station = Station.openOffline(changed, file(), observer);
        assertThat(state().course().revision()).isOne();
        assertThat(station.plan().channels().names()).contains("CW2");
    }

    @Test
    void aCorrectedEntryKeepsItsFirstValue() throws Exception {
        begin(Plans.deBeekWith(
                "CW1:   {kind: crack-width, unit: mm}",
                "CW1: {kind: crack-width, unit: mm}\n  G: {kind: displacement, unit: mm, entry: manual}",
                "sections:",
                "criteria: [{kind: deflection, channel: G, limit: 8 mm}]\nsections:"));
        state();
        give(Command.enter(now, "engineer", "", Map.of("G", 0.0)));
        steps(600);
        assertThat(give(Command.enter(now, "engineer", "", Map.of("G", 9.6))).verdict())
                .isEqualTo(Verdict.STOP);
        State after = give(Command.correct(now, "engineer", "two digits swapped", 0, Map.of("g", 6.9)));
        assertThat(after.course().entries().get(1).values()).containsEntry("G", 6.9);
        assertThat(after.course().entries().get(1).firstValues()).containsEntry("G", 9.6);
        assertThat(after.verdict()).isEqualTo(Verdict.STOP);
        assertThat(give(new Command(now, Command.Kind.LIFT_STOP, "engineer", "corrected"))
                        .verdict())
                .isEqualTo(Verdict.CONTINUE);
    }
}
