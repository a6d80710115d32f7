package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.ingest.NativeFrames;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Monitor;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.rehearsal.RehearsedPlans;

/** Plays the rigs that the station describes through its monitor, without sockets or clocks. */
class PlannedRigsTest {
    private static final int LONGEST_SECONDS = 8000;

    private final Set<String> conditions = new TreeSet<>();
    private final List<Map<String, Double>> readingsAtSteps = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "aci-cyclic,          PROVEN, 6",
        "de-beek,             PROVEN, 2",
        "de-beek-criteria,    PROVEN, 2",
        "de-beek-full-curve,  PROVEN, 3",
        "dutch-cycles,        PROVEN, 6",
        "shear-slab,          PROVEN, 3",
        "vehicle-passes,      PROVEN, 6",
        "dic-line,            PROVEN, 3",
        "wired-oddly,         PROVEN, 3",
        "typed-floor,         PROVEN, 4",
        "typed-trucks,        PROVEN, 6",
        // Its prior reaches the target at 445 kN, and its last step is 420 kN.
        "openlab,             STOP,  10"
    })
    void aSoundStructureGoesThroughItsPlanWithoutADoubt(String name, Verdict verdict, int holds) throws IOException {
        State end = rehearse(RehearsedPlans.named(name), rig -> {});

        assertThat(end.verdict()).as("%s", end.reasons()).isEqualTo(verdict);
        assertThat(end.cycles()).hasSize(holds);
        assertThat(conditions).isEmpty();
        assertThat(end.criteria()).allMatch(each -> each.worst() == null || each.worst() < each.warn());
    }

    @Test
    void everyCalibrationUnitAndSumComesBackAsThePlanExpects() throws IOException {
        rehearse(RehearsedPlans.named("wired-oddly"), rig -> {});

        Map<String, Double> top = readingsAtSteps.get(2);
        // 70 and 30 kip, with 4.4482 kN to the kip.
        assertThat(top.get("CELL_A")).isCloseTo(70_000, within(200.0));
        assertThat(top.get("CELL_B")).isCloseTo(0.13345, within(0.0004));
        assertThat(readingsAtSteps.get(0).get("NET")).isCloseTo(3, within(0.05));
        assertThat(readingsAtSteps.get(1).get("NET")).isCloseTo(5.5, within(0.05));
        assertThat(top.get("NET")).isCloseTo(8, within(0.05));
        assertThat(top.get("S2")).as("a support").isBetween(0.05, 0.4);
        assertThat(top.get("TOP")).isCloseTo(-420, within(3.0));
        assertThat(top.get("EPS")).as("60 % of its limit").isCloseTo(300, within(8.0));
        assertThat(top.get("DIAL")).as("60 % of 0.3 mm, in mil").isCloseTo(7.087, within(0.15));
        assertThat(top.get("AIR")).as("15 °C").isCloseTo(59, within(0.2));
    }

    /** De Vries 2026, 5.4.2, measured 165 and 340 microstrain. The curve alone knows nothing of those. */
    @Test
    void theRatioCurveOfDeBeekGivesNearlyTheStrainsThatWereMeasured() throws IOException {
        rehearse(RehearsedPlans.named("de-beek"), rig -> {});

        assertThat(readingsAtSteps.get(0).get("SG1")).isCloseTo(165, within(16.5));
        assertThat(readingsAtSteps.get(1).get("SG1")).isCloseTo(340, within(34.0));
    }

    @ParameterizedTest
    @CsvSource({"yielding", "shedding", "snap-through"})
    void aFailureThatATrainerInjectsOnTheWayGivesStop(String kind) throws IOException {
        State end = rehearse(RehearsedPlans.named("wired-oddly"), at(55, "{'action': 'fail', 'kind': '" + kind + "'}"));

        assertThat(end.verdict()).isEqualTo(Verdict.STOP);
        assertThat(end.steps()).hasSizeLessThan(3);
    }

    @Test
    void aTrainersFaultHoldsTheTestUntilItIsMended() throws IOException {
        Consumer<Rig> fault = at(20, "{'action': 'fault', 'kind': 'silent', 'channel': 'REF'}");
        State end = rehearse(RehearsedPlans.named("wired-oddly"), fault.andThen(rig -> {
            if (rig.seconds() == 100) {
                assertThat(rig.load()).as("the crew has halted").isLessThan(30);
                new TrainerDesk(rig, "kip", 1).answer("{\"action\": \"mend\"}");
            }
        }));

        assertThat(conditions).containsExactly("stale");
        assertThat(end.verdict()).isEqualTo(Verdict.PROVEN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'action': 'fault', 'kind': 'frozen'}                   | needs a channel",
                "{'action': 'fault', 'kind': 'frozen', 'channel': 'SG9'} | has no channel SG9",
                "{'action': 'fault', 'kind': 'melted'}                   | There is no fault 'melted'",
                "{'action': 'fail', 'kind': 'yielding'}                  | fails under load",
                "{'action': 'speed', 'speed': '0'}                       | above 0 or max",
                "{'action': 'dance'}                                     | is one of"
            })
    void aTrainersSlipIsExplainedAndChangesNothing(String request, String why) {
        Rig rig = new Rig(Bridge.deBeek(), List.of(), 1, Rates.DEFAULT);
        TrainerDesk desk = new TrainerDesk(rig, "kN", 5);
        String before = desk.answer("{\"action\": \"status\"}");

        assertThat(desk.answer(request.replace('\'', '"')))
                .startsWith("{\"error\"")
                .contains(why);
        assertThat(desk.answer("{\"action\": \"status\"}")).isEqualTo(before);
    }

    private static Consumer<Rig> at(double load, String request) {
        boolean[] asked = {false};
        return rig -> {
            if (!asked[0] && rig.load() >= load) {
                asked[0] = true;
                assertThat(new TrainerDesk(rig, "", 1).answer(request.replace('\'', '"')))
                        .doesNotContain("error");
            }
        };
    }

    private State rehearse(Plan plan, Consumer<Rig> trainer) {
        PlannedRig planned = PlannedRig.parse(RehearsedPlans.rigOf(plan));
        Rig rig = new Rig(planned.bridge(), List.of(), 1, new Rates(Math.min(4, planned.sampleHz()), 1, 2, 1.5));
        Monitor monitor = new Monitor(plan, Observer.NONE);
        NativeFrames frames = new NativeFrames(plan);
        monitor.apply(new Command(Nanos.of(rig.now()), Command.Kind.ZERO_ON_NEXT_DATA, "crew", ""));
        monitor.apply(new Command(Nanos.of(rig.now()), Command.Kind.START, "crew", ""));
        Crew crew = new Crew();
        Typist typist = new Typist(rig, planned.holdSeconds());
        State state = monitor.state();
        while (state.verdict() != Verdict.PROVEN
                && state.verdict() != Verdict.STOP
                && rig.seconds() < LONGEST_SECONDS) {
            trainer.accept(rig);
            double load = Objects.requireNonNullElse(state.action().load(), 0.0);
            Order order = crew.order(
                    new Advice(state.verdict().name(), state.action().kind().name(), load), rig);
            for (Message each : rig.advance(1, order)) {
                monitor.apply(frames.decode(Nanos.of(each.arrival()), each.topic(), Mark.on(each), false));
            }
            Map<String, Double> entry = typist.entry(
                    order, Objects.requireNonNullElse(state.action().seconds(), 0.0));
            long now = Nanos.of(rig.now());
            monitor.apply(entry.isEmpty() ? new Event.Tick(now) : Command.enter(now, "crew", "", entry));
            state = monitor.state();
            note(state, rig);
        }
        return state;
    }

    private void note(State state, Rig rig) {
        if (rig.seconds() > Crew.REST_SECONDS) {
            state.conditions().forEach(condition -> conditions.add(condition.name()));
        }
        if (state.steps().size() > readingsAtSteps.size()) {
            Map<String, Double> readings = new HashMap<>();
            state.channels().forEach(channel -> readings.put(channel.name(), channel.value()));
            readingsAtSteps.add(readings);
        }
    }
}
