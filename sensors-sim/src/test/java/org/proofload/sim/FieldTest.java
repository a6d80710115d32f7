package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.sim.FieldCondition.CARS;
import static org.proofload.sim.FieldCondition.CRACKING;
import static org.proofload.sim.FieldCondition.CRACK_SHUT;
import static org.proofload.sim.FieldCondition.CRACK_STOPS;
import static org.proofload.sim.FieldCondition.CREEP;
import static org.proofload.sim.FieldCondition.FILTERED;
import static org.proofload.sim.FieldCondition.HAND_PUMP;
import static org.proofload.sim.FieldCondition.HUM;
import static org.proofload.sim.FieldCondition.LAG;
import static org.proofload.sim.FieldCondition.LORRIES;
import static org.proofload.sim.FieldCondition.NOISE;
import static org.proofload.sim.FieldCondition.QUANTISED;
import static org.proofload.sim.FieldCondition.SEATING;
import static org.proofload.sim.FieldCondition.SLOW_RAMP;
import static org.proofload.sim.FieldCondition.STICK_SLIP;
import static org.proofload.sim.FieldCondition.SUN;
import static org.proofload.sim.FieldCondition.TOPPING_UP;
import static org.proofload.sim.FieldCondition.UNEVEN_CELLS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each field condition to the range that docs/simulator.md gives for it. */
class FieldTest {
    private static Rig rig(FieldCondition... conditions) {
        return new Rig(Bridge.deBeek(), List.of(), Set.of(conditions), 3, Rates.DEFAULT, Rig.START);
    }

    /** Five minutes at 1400 kN, and the ramp up to them. */
    private static double[] readings(String channel, FieldCondition... conditions) {
        return Readings.of(rig(conditions).advance(440, Order.goTo(1400)), channel);
    }

    /** What a condition adds to each sample, as the logger's own noise stays the same. */
    private static double[] added(String channel, FieldCondition condition) {
        double[] with = readings(channel, condition);
        double[] without = readings(channel);
        return IntStream.range(0, with.length)
                .mapToDouble(i -> with[i] - without[i])
                .toArray();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }

    private static double[] loadEachSecond(Rig rig, double order, int seconds) {
        double[] loads = new double[seconds];
        for (int i = 0; i < seconds; i++) {
            rig.advance(1, Order.goTo(order));
            loads[i] = rig.load();
        }
        return loads;
    }

    private static long secondsStillBetween(double[] loads, double least, double most) {
        return IntStream.range(1, loads.length)
                .filter(i -> loads[i] == loads[i - 1] && loads[i] > least && loads[i] < most)
                .count();
    }

    @ParameterizedTest
    @EnumSource(FieldCondition.class)
    void aConditionShowsRepeatsWithItsSeedAndLeavesTheBridgeSound(FieldCondition condition) {
        Rig rig = rig(condition);
        List<String> sent = texts(rig);
        assertThat(sent.equals(texts(rig(condition)))).isTrue();
        assertThat(sent.equals(texts(rig()))).isFalse();
        assertThat(rig.failedAt()).isEmpty();
        assertThat(rig.peakLoad()).isBetween(1390.0, 1440.0);
        assertThat(rig.load()).isZero();
    }

    private static List<String> texts(Rig rig) {
        return Schedule.steps(30, 600, 1000, 1400).play(rig).stream()
                .map(message -> Arrays.toString(message.payload()))
                .toList();
    }

    @Test
    void aHandPumpRestsBetweenStrokesAndASlowRampTakesItsTime() {
        double[] pumped = loadEachSecond(rig(HAND_PUMP), 1400, 200);
        assertThat(last(pumped) / 200).isBetween(4.0, 6.1);
        assertThat(secondsStillBetween(pumped, 0, 1400)).isGreaterThan(10);
        assertThat(last(loadEachSecond(rig(SLOW_RAMP), 1400, 200)) / 200).isBetween(1.0, 2.5);
    }

    @Test
    void aSeatingLoadComesOffAgainBeforeTheRamp() {
        double[] loads = loadEachSecond(rig(SEATING), 600, 300);
        assertThat(secondsStillBetween(loads, 40, 123)).isBetween(19L, 100L);
        assertThat(secondsStillBetween(loads, -1, 1)).isBetween(28L, 30L);
        assertThat(last(loads)).isCloseTo(600, within(1.0));
    }

    @Test
    void aHeldLoadSagsAndIsToppedUp() {
        double[] held = Arrays.copyOfRange(loadEachSecond(rig(TOPPING_UP), 1000, 400), 200, 400);
        assertThat(Arrays.stream(held).min().orElseThrow()).isBetween(984.0, 995.0);
        assertThat(Readings.max(held)).isBetween(995.0, 1000.0);
    }

    @Test
    void unevenCellsStillAddUpToTheLoad() {
        assertThat(Math.abs(last(added("F1", UNEVEN_CELLS)))).isBetween(0.1, 0.04 * 1400 + 6.2);
        assertThat(last(added("F1", UNEVEN_CELLS)) + last(added("F2", UNEVEN_CELLS)))
                .isCloseTo(0, within(0.03));
    }

    @Test
    void trafficMovesTheGaugesAndNotTheCells() {
        // De Beek's secant lies between 165/600 and 570/1400 microstrain for each kN.
        assertThat(largest(added("SG1", LORRIES))).isBetween(15 * 0.27, 62 * 0.41);
        assertThat(largest(added("SG1", CARS))).isBetween(1.7 * 0.27, 6.2 * 0.41);
        assertThat(largest(added("F1", LORRIES))).isZero();
    }

    @Test
    void creepCracksAndSunChangeAStrainByAFewPerCentAndItsTruthByNothing() {
        assertThat(last(added("SG1", CREEP)) / 570).isBetween(0.006, 0.04);
        assertThat(largest(added("SG1", CRACKING)) / 570).isBetween(0.002, 0.125);
        assertThat(largest(added("SG1", SUN))).isBetween(0.05, 7.0);
        Rig rig = rig(CREEP, CRACKING, SUN, LORRIES);
        rig.advance(440, Order.goTo(1400));
        assertThat(rig.truth("SG1")).isCloseTo(571, within(1.0));
    }

    @Test
    void aCrackStaysShutOrStops() {
        assertThat(0.1 + last(added("CW1", CRACK_SHUT))).isCloseTo(0, within(0.003));
        assertThat(0.1 + last(added("CW1", CRACK_STOPS))).isBetween(0.02, 0.09);
    }

    @Test
    void aStickingLaggingOrFilteredGaugeTrailsTheRamp() {
        assertThat(largest(added("LVDT1", STICK_SLIP))).isBetween(0.001, 0.031);
        // At 30 s the load is 300 kN and rises by 10 kN, or about 2.7 microstrain, a second.
        assertThat(added("SG1", LAG)[300] / -2.7).isBetween(0.25, 2.1);
        assertThat(added("F1", LAG)[300]).isZero();
        assertThat(added("F1", FILTERED)[300] / -5).isBetween(0.07, 1.6);
    }

    @Test
    void noiseHumAndDigitsHaveTheirSizes() {
        double variance = Arrays.stream(added("SG1", NOISE))
                .map(each -> each * each)
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance)).isBetween(0.11, 1.25);
        assertThat(largest(added("SG1", HUM))).isBetween(0.39, 2.01);
        assertThat(Arrays.stream(readings("F1", QUANTISED))).allMatch(each -> Math.round(100 * each) % 5 == 0);
    }

    @Test
    void theCommandLineTakesConditions(@TempDir Path folder) throws IOException {
        for (String field : List.of("Sun,stick-slip", "random", "all")) {
            Path file = folder.resolve(field.replace(',', '-') + ".csv");
            assertThat(Run.of("--csv=" + file, "--steps=600", "--hold=5", "--rate=1", "--field=" + field)
                            .status())
                    .isZero();
            assertThat(Files.readString(file)).doesNotContain("NaN");
        }
        assertThat(Run.of("--field=rain").err()).contains("no field condition 'rain'", "hand-pump");
    }
}
