package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FidelityTest {
    private static final Rates RATES = new Rates(2, 10, 2, 0);

    private static Rig rig(Bridge bridge, long seed) {
        return new Rig(bridge, List.of(), seed, RATES);
    }

    private static List<double[]> published(String name) throws IOException {
        return Files.readAllLines(Path.of("../config", name + "-steps.csv")).stream()
                .skip(1)
                .map(row -> Arrays.stream(row.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static Bridge bridge(String name) {
        return name.equals("de-beek") ? Bridge.deBeek() : Bridge.shearSlab();
    }

    private static List<Message> rampTo(Rig rig, double load) {
        List<Message> messages = rig.advance(10, Order.goTo(load));
        while (rig.moving()) {
            messages.addAll(rig.advance(10, Order.goTo(load)));
        }
        return messages;
    }

    @ParameterizedTest
    @CsvSource({"de-beek,SG1,1,2", "shear-slab,DIC1,1,0.002", "shear-slab,DIC2,2,0.002"})
    void runningMaximumIsNeverBelowThePublishedReadingNorFarAbove(
            String name, String channel, int column, double allowed) throws IOException {
        List<double[]> steps = published(name);
        for (long seed = 0; seed < 30; seed++) {
            Rig rig = rig(bridge(name), seed);
            // Zeroing on a single sample is the worst case.
            double zero = Readings.of(rig.advance(10, Order.keep()), channel)[0];
            for (double[] step : steps) {
                List<Message> messages = rampTo(rig, step[0]);
                messages.addAll(rig.advance(seed % 2 == 0 ? 110 : 400, Order.keep()));
                assertThat(Readings.max(Readings.of(messages, channel)) - zero)
                        .isBetween(step[column], step[column] + allowed);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"de-beek,F1 F2", "shear-slab,F"})
    void heldLoadIsWithinOneKilonewtonOfTheStepAndNeverAbove(String name, String cells) throws IOException {
        List<double[]> steps = published(name);
        for (long seed = 0; seed < 30; seed++) {
            Rig rig = rig(bridge(name), seed);
            List<Message> unloaded = rig.advance(10, Order.keep());
            for (double[] step : steps) {
                rampTo(rig, step[0]);
                List<Message> hold = rig.advance(120, Order.keep());
                double held = Arrays.stream(cells.split(" "))
                        .mapToDouble(cell -> Readings.median(Readings.of(hold, cell)) - Readings.of(unloaded, cell)[0])
                        .sum();
                assertThat(held).isBetween(step[0] - 1, step[0]);
                assertThat(rig.peakLoad()).isBetween(held + 0.1, step[0] * 1.01);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"de-beek", "shear-slab"})
    void everyGaugeRisesByMoreThanAThirdOfItsSecantSlopeAllAlongARamp(String name) throws IOException {
        for (Gauge gauge : bridge(name).gauges()) {
            Rig rig = rig(bridge(name), 1);
            for (double[] step : published(name)) {
                do {
                    double load = rig.load();
                    double reading = rig.truth(gauge.name());
                    rig.advance(0.5, Order.goTo(step[0]));
                    double secant = load == 0 ? 0 : reading / load;
                    assertThat(rig.truth(gauge.name()) - reading).isGreaterThan(secant * (rig.load() - load) / 3);
                } while (rig.moving());
                rig.advance(120, Order.keep());
            }
        }
    }

    @Test
    void aSoundBridgeCreepsToRestAndRecoversAlmostWholly() {
        Rig rig = rig(Bridge.deBeek(), 1);
        rampTo(rig, 1000);
        double early = rig.truth("LVDT1");
        rig.advance(120, Order.keep());
        double peak = rig.truth("LVDT1");
        rig.advance(600, Order.keep());
        assertThat(peak).isGreaterThan(early).isCloseTo(rig.truth("LVDT1"), within(0.001));
        rig.advance(300, Order.goTo(0));
        assertThat(rig.truth("LVDT1") / peak).isBetween(0.01, 0.05);
    }

    @ParameterizedTest
    @CsvSource({"YIELDING,SG1", "SHEAR_CRACK,CW1", "RUNAWAY_CREEP,LVDT1"})
    void aWeakBridgeLooksSoundBelowItsOnsetAndKeepsItsDamage(Weakness weakness, String channel) {
        Rig sound = rig(Bridge.deBeek(), 1);
        Rig weak = rig(Bridge.deBeek().withWeakness(weakness, 800), 1);
        List.of(sound, weak).forEach(rig -> rig.advance(200, Order.goTo(600)));
        assertThat(weak.truth(channel)).isEqualTo(sound.truth(channel));
        List.of(sound, weak).forEach(rig -> rig.advance(200, Order.goTo(1000)));
        assertThat(weak.truth(channel)).isGreaterThan(1.5 * sound.truth(channel));
        List.of(sound, weak).forEach(rig -> rig.advance(200, Order.goTo(0)));
        assertThat(weak.truth(channel)).isGreaterThan(10 * sound.truth(channel));
    }

    @Test
    void aVehiclePeaksAtItsWeightAndLeaves() {
        Rig rig = rig(Bridge.deBeek(), 1);
        rig.advance(15, Order.pass(1000));
        assertThat(rig.truth("SG1")).isBetween(340.0, 342.0);
        rig.advance(30, Order.keep());
        assertThat(rig.peakLoad()).isBetween(999.0, 1000.0);
        assertThat(rig.load()).isZero();
    }
}
