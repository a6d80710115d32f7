package org.proofload.planning.beam;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;

/** Against the closed forms of beam tables. */
class InfluenceLineTest {
    private static InfluenceLine line(String unit, String keys) {
        return Beam.influence(YamlNode.parse("beam.yaml", "{" + keys + "}"), Unit.of(unit));
    }

    @Test
    void theMomentOverTheSupportOfTwoSpansIsCubicAndCountsAsHogging() {
        InfluenceLine line = line("kNm", "spans: [10 m, 10 m], at: 10 m");
        for (double a = 0; a <= 10; a += 0.5) {
            assertThat(line.at(a))
                    .isCloseTo(a * (100 - a * a) / 400, within(1e-12))
                    .isCloseTo(line.at(20 - a), within(1e-12));
        }
        assertThat(line.wholeArea()).isCloseTo(12.5, within(1e-5));
        assertThat(line.largest(Vehicle.spaced(new double[] {1}))).isCloseTo(10 / (6 * Math.sqrt(3)), within(1e-5));
    }

    @Test
    void noVehicleIsRuledOutBelowItsLargestEffect() {
        Random random = new Random(7);
        for (int beam = 0; beam < 200; beam++) {
            int[] spans = random.ints(2 + random.nextInt(3), 2, 40).toArray();
            int length = Arrays.stream(spans).sum();
            double at = beam % 10 == 0 ? length : random.nextInt(length) + 0.5;
            String keys = "spans: ["
                    + Arrays.stream(spans).mapToObj(span -> span + " m").collect(joining(", ")) + "], at: " + at + " m";
            InfluenceLine line = beam % 10 == 0
                    ? line("kN", keys)
                    : line(
                            beam % 2 == 0 ? "kN" : "kNm",
                            keys + ", sign: " + (random.nextBoolean() ? "positive" : "negative"));
            Ceiling ceiling = new Ceiling(line);
            for (int i = 0; i < 30; i++) {
                int axles = 2 + random.nextInt(7);
                Vehicle vehicle = Vehicle.spaced(
                        random.doubles(axles, 10, 150).toArray(),
                        random.doubles(axles - 1, 0.5, 7).toArray());
                assertThat(ceiling.couldExceed(vehicle, line.largest(vehicle) - 1e-9))
                        .as(keys)
                        .isTrue();
            }
        }
    }

    @Test
    void aLongLorryIsRuledOutThoughItsWholeWeightOnTheSectionWouldCount() {
        InfluenceLine line = line("kNm", "spans: [9 m, 12 m, 9 m], at: 4.5 m");
        Vehicle lorry = Vehicle.spaced(new double[] {80, 80, 80, 80, 80}, 3.2, 5.5, 1.3, 1.3);
        double record = 1.2 * line.largest(lorry);
        assertThat(lorry.weight() * line.peak()).isGreaterThan(record);
        assertThat(new Ceiling(line).couldExceed(lorry, record)).isFalse();
    }

    @Test
    void threeSpansGiveTheTabulatedCoefficients() {
        String spans = "spans: [10 m, 10 m, 10 m], at: ";
        assertThat(line("kNm", spans + "10 m").wholeArea()).isCloseTo(10, within(1e-5));
        assertThat(line("kNm", spans + "20 m").adverseArea()).isCloseTo(700 / 60.0, within(1e-5));
        assertThat(line("kNm", spans + "15 m").wholeArea()).isCloseTo(2.5, within(1e-5));
        assertThat(line("kNm", spans + "15 m").adverseArea()).isCloseTo(7.5, within(1e-5));
        assertThat(line("kN", spans + "0 m").wholeArea()).isCloseTo(4, within(1e-5));
        assertThat(line("kN", spans + "9 m").wholeArea()).isCloseTo(5, within(1e-5));
    }

    @Test
    void unequalSpansShareTheMomentByTheirFlexibility() {
        // M = (L1³/I1 + L2³/I2) ÷ 8(L1/I1 + L2/I2).
        assertThat(line("kNm", "spans: [6 m, 12 m], stiffness: [1, 4], at: 6 m").wholeArea())
                .isCloseTo((216 + 432) / 72.0, within(1e-5));
    }

    @Test
    void aVehicleCrossesBothWaysAndAnAxleOnAShearSectionCounts() {
        Vehicle lopsided = Vehicle.spaced(new double[] {50, 100}, 2);
        assertThat(line("kN", "spans: [10 m], at: 1 m").largest(lopsided)).isCloseTo(90 + 35, within(1e-9));
        assertThat(line("kN", "spans: [10 m], at: 9 m").largest(lopsided)).isCloseTo(90 + 35, within(1e-9));
        assertThat(line("kN", "spans: [10 m], at: 10 m, share: 50 %").largest(lopsided))
                .isCloseTo(70, within(1e-9));
        assertThat(line("kN", "spans: [10 m], at: 9 m, sign: positive").largest(lopsided))
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void onALongSpanTheTruckOfHl93Governs() {
        LoadModels loads = LoadModels.on(line("kNm", "spans: [30 m], at: 15 m"));
        assertThat(loads.hl93()).isCloseTo(145 * 7.5 + 180 * 5.35 + 9.3 * 112.5, within(0.01));
        assertThat(loads.lm1()).isCloseTo(300 * (7.5 + 6.9) + 27 * 112.5, within(0.01));
    }

    @Test
    void overASupportTwoTrucksGovern() {
        InfluenceLine line = line("kNm", "spans: [30 m, 30 m], at: 30 m");
        double oneTruck = line.largest(Vehicle.spaced(new double[] {35, 145, 145}, 4.3, 4.3));
        assertThat(LoadModels.on(line).hl93()).isCloseTo(0.9 * (2 * oneTruck + 9.3 * 112.5), withinPercentage(0.5));
    }
}
