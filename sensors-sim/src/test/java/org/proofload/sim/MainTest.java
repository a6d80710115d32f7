package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void theCsvFileHoldsTheSamplesThatWouldBePublished() throws IOException {
        Path file = folder.resolve("slab.csv");
        Run run = Run.of("shear-slab", "--csv=" + file, "--steps=457", "--hold=5", "--start-time=2026-05-06T10:00:00Z");
        assertThat(run.status()).isZero();
        List<String> lines = Files.readAllLines(file);
        assertThat(lines.get(0)).isEqualTo("time,F,DIC1,DIC2");
        assertThat(lines.get(2)).startsWith("2026-05-06T10:00:00.100Z,").endsWith(",,");
        assertThat(lines.subList(1, lines.size())).isSorted();

        List<Message> sent = Schedule.steps(5, 457).play(new Rig(Bridge.shearSlab(), List.of(), 1, Rates.DEFAULT));
        assertThat(lines.stream()
                        .skip(1)
                        .limit(1000)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                        .toArray())
                .isEqualTo(Arrays.copyOf(Readings.of(sent, "F"), 1000));
        assertThat(lines.get(41)).endsWith("," + Readings.of(sent, "DIC2")[2]);
    }

    @Test
    void anExistingFileIsNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("measured.csv"), "kept");
        assertThat(Run.of("--csv=" + file).err()).contains("exists already");
        assertThat(file).hasContent("kept");
    }

    @Test
    void everyScenarioCanBeSetUpAndHasItsPlan() throws IOException {
        for (Scenario scenario : Scenario.all()) {
            Setup setup = new Setup().over(scenario);
            Rig rig = new Rig(setup.bridge(1), setup.faults(), 1, new Rates(1, 5, 2, 0));
            assertThat(setup.schedule().play(rig)).isNotEmpty();
            assertThat(rig.faultBegun())
                    .as(scenario.name())
                    .isEqualTo(!setup.faults().isEmpty());
            assertThat(Path.of("../config", scenario.plan())).exists();
        }
    }

    @Test
    void everyFaultAndWeaknessHasAScenario() throws IOException {
        String arguments =
                Scenario.all().stream().map(Scenario::arguments).toList().toString();
        for (Fault.Kind kind : Fault.Kind.values()) {
            assertThat(arguments).contains("--fault=" + Words.spelling(kind));
        }
        for (Weakness weakness : Weakness.values()) {
            assertThat(arguments).contains("--weak=" + Words.spelling(weakness));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "de-bek,There is no scenario 'de-bek'",
        "--speed=0,--speed is a number above 0",
        "--rate=1e9,The sample rate must be between",
        "--broker=tcp://user:secret@127.0.0.1,not in --broker",
        "--broker=not a url,A broker is written like",
        "--weak=yielding,as in yielding:800",
        "--start-time=noon,is written like 2026",
        "--steps=-5,A load must be zero or more",
        "--opcua-wait,need --opcua-port"
    })
    void aBadOptionGetsOneLineAndStatusTwo(String option, String explanation) {
        Run run = Run.of(option);
        assertThat(run.err()).contains(explanation).hasLineCount(1).doesNotContain("secret");
        assertThat(run.status()).isEqualTo(2);
    }
}
