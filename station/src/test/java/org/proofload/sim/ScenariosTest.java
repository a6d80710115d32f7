package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
import org.proofload.testing.Cli;

/** Runs the simulator's scenarios through the station's monitor, to hold them to what the list of demos promises. */
class ScenariosTest {
    private static final int PATIENCE_SECONDS = 200;
    private static final int LONGEST_SECONDS = 4000;

    @ParameterizedTest
    @CsvSource({
        "de-beek,        PROVEN, 1400, 3,",
        "shear-slab,     PROVEN,  640, 3,",
        "dutch-cycles,   PROVEN, 1400, 7,",
        "aci-cyclic,     PROVEN,  400, 6,",
        "vehicle-passes, PROVEN, 1200,  ,",
        "yielding,       STOP,       ,  , shedding load",
        "shear-crack,    STOP,       ,  , The structure is",
        "runaway-creep,  STOP,   1000,  , Creep LVDT1",
        "shedding,       STOP,   1200,  ,",
        "snap-through,   STOP,       ,  ,",
        "frozen,         HOLD,       ,  , frozen",
        "loose,          HOLD,       ,  , loose",
        "slipping,       HOLD,       ,  , loose",
        "reversed,       HOLD,       ,  , reversed",
        "misreading,     HOLD,       ,  , load-cells-disagree",
        "silent,         PROVEN, 1400,  , stale",
        "nulls,          PROVEN, 1400,  , missing",
        "out-of-range,   PROVEN, 1400,  , out-of-range",
        "spikes,         PROVEN, 1400, 3, LVDT1 has lone spikes",
        "duplicates,     PROVEN, 1400, 3, duplicate",
        "late,           PROVEN, 1400,  , stale",
        "reordered,      PROVEN, 1400, 3, late",
        "lost,           PROVEN, 1400, 3, sequence-gap",
        "outage,         PROVEN, 1400,  , stale",
        "retained,       PROVEN, 1400, 3, retained",
        "malformed,      PROVEN, 1400, 3, malformed",
        "clock-forward,  PROVEN, 1400, 3, clock-jump",
        "clock-back,     HOLD,       ,  , clock-jump",
        "clock-offset,   HOLD,       ,  , delayed"
    })
    void aScenarioShowsWhatItIsNamedFor(String name, Verdict verdict, Double peak, Integer holds, String sign)
            throws IOException {
        Scenario scenario = Scenario.named(name);
        Setup setup = new Setup().over(scenario);
        Rig rig = new Rig(setup.bridge(1), setup.faults(), 1, new Rates(4, 1, 2, 1.5));
        Plan plan = Plan.read(Cli.CONFIG.resolve(scenario.plan()));
        Monitor monitor = new Monitor(plan, Observer.NONE);
        NativeFrames frames = new NativeFrames(plan);
        for (Command.Kind kind : List.of(Command.Kind.ZERO_ON_NEXT_DATA, Command.Kind.START)) {
            monitor.apply(new Command(Nanos.of(rig.now()), kind, "crew", ""));
        }
        Crew crew = new Crew(PATIENCE_SECONDS);
        Set<String> shown = new HashSet<>();
        State state = monitor.state();
        while (!crew.finished() && !crew.gaveUp() && rig.seconds() < LONGEST_SECONDS) {
            Double load = state.action().load();
            Advice advice =
                    new Advice(state.verdict().name(), state.action().kind().name(), load == null ? 0 : load);
            for (Message each : rig.advance(2, crew.order(advice, rig))) {
                monitor.apply(frames.decode(Nanos.of(each.arrival()), each.topic(), each.payload(), each.retained()));
            }
            monitor.apply(new Event.Tick(Nanos.of(rig.now())));
            state = monitor.state();
            state.conditions().forEach(condition -> shown.add("[" + condition.name() + "] " + condition.text()));
        }
        shown.addAll(state.reasons());

        assertThat(state.verdict()).as("%s after %s", state.reasons(), shown).isEqualTo(verdict);
        assertThat(scenario.shows()).contains(verdict.name());
        if (peak != null) {
            assertThat(rig.peakLoad()).isCloseTo(peak, within(0.01 * peak));
        }
        if (holds != null) {
            assertThat(state.cycles()).hasSize(holds);
        }
        if (sign != null) {
            assertThat(shown).anyMatch(text -> text.contains(sign.matches("[a-z-]+") ? "[" + sign + "]" : sign));
        }
    }
}
