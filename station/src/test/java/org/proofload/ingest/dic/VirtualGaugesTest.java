package org.proofload.ingest.dic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Notice;
import org.proofload.plan.Channel;
import org.proofload.plan.DicLine;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;

class VirtualGaugesTest {
    private static final double[] CRACK_OF_0_3 = {0, 0, 0.3, 0.3, 0.3, 0, 0};

    private static Plan plan(String dic) {
        return Plan.parse("plan.yaml", """
                format: 1
                name: Simulated shear span
                channels: {F: {kind: load, unit: kN}}
                load: {channels: [F], unit: kN, steps: [100], hold: 10 s, tolerance: 2 %}
                """ + dic);
    }

    private static VirtualGauges gauges(String dic, List<double[]> points, Predicate<double[]> tracked) {
        Field field = new Field();
        points.forEach(p -> field.add(p[0], p[1], p[2], p[3], tracked.test(p)));
        return new VirtualGauges(plan(dic).dic(), field);
    }

    private static double[] widths(String dic, List<double[]> points) {
        return gauges(dic, points, point -> true).widths();
    }

    @Test
    void theGaugesThatSpanACrackReadItsOpeningAndTheOthersNothing() {
        assertThat(widths(CrackedBeam.DIC, CrackedBeam.points(0.3, 0))).containsExactly(CRACK_OF_0_3, within(0.003));
    }

    @Test
    void turningIsNoCrackWhicheverPointsAreLost() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            assertThat(gauges(CrackedBeam.DIC, CrackedBeam.points(0, 0.03), point -> random.nextDouble() > 0.3)
                            .widths())
                    .containsExactly(new double[7], within(1e-9));
        }
    }

    @Test
    void noiseAndAStrayPointHardlyMoveAReading() {
        Random random = new Random(2);
        List<double[]> points = CrackedBeam.points(0.3, 0.01);
        for (double[] point : points) {
            point[2] += 0.02 * random.nextGaussian() + (point[0] == 1500 && point[1] == 780 ? 40 : 0);
        }
        assertThat(widths(CrackedBeam.DIC, points)).containsExactly(CRACK_OF_0_3, within(0.015));
    }

    @Test
    void aUniformStrainReadsAsStrainTimesFourFifthsOfTheDepth() {
        List<double[]> points = CrackedBeam.points(0, 0);
        points.forEach(point -> point[2] = 0.001 * point[0]);
        assertThat(widths(CrackedBeam.DIC, points)[0]).isCloseTo(0.001 * 400, within(0.002));
    }

    @Test
    void aGaugeWithoutEnoughPointsAtOneEndIsMissingAndNeverZero() {
        // The left end of the gauge at 0.9 m is at 700 mm, which is pixel 1500.
        double[] widths = gauges(CrackedBeam.DIC, CrackedBeam.points(0.3, 0), point -> Math.abs(point[0] - 1500) > 100)
                .widths();
        assertThat(widths[2]).isNaN();
        assertThat(widths[3]).isCloseTo(0.3, within(0.003));
    }

    @Test
    void theAxesOfTheImageDecideWhereTheGaugesLie() {
        List<double[]> points = CrackedBeam.points(0.3, 0);
        assertThat(widths(CrackedBeam.DIC.replace("yAxis: down", "yAxis: up").replace("60 mm", "110 mm"), points))
                .containsOnly(Double.NaN);
        List<double[]> mirrored = points.stream()
                .map(p -> new double[] {(100 - p[0]) / 2000, (900 - p[1]) / 2000, -p[2] / 2000, -p[3] / 2000})
                .toList();
        String inMetres = CrackedBeam.DIC
                .replace("pixel: 0.5 mm", "unit: m")
                .replace("[100, 900]", "[0, 0]")
                .replace("yAxis: down", "yAxis: up\n    xAxis: against");
        assertThat(widths(inMetres, mirrored)).containsExactly(CRACK_OF_0_3, within(0.003));
    }

    @Test
    void twoMarkersMakeAGaugeWhenThePlanAllowsIt() {
        List<double[]> markers = List.of(new double[] {900, 780, 1, 0}, new double[] {1700, 780, 1.5, 0});
        assertThat(widths(CrackedBeam.DIC, markers)[0]).isNaN();
        assertThat(widths(CrackedBeam.DIC + "    minPoints: 1\n", markers)[0]).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void eachGaugeIsACrackWidthChannelWeightedByDepthOverDistanceFromTheSupport() {
        Plan plan = plan(CrackedBeam.DIC);
        Channel third = plan.channels().get("north-3");
        assertThat(third.kind()).isEqualTo(Channel.Kind.CRACK_WIDTH);
        assertThat(third.position()).isEqualTo(0.9);
        assertThat(plan.dic().get(0).gauges().get(2).weight()).isCloseTo(0.5 / 0.9, within(1e-12));
    }

    @Test
    void weightsFollowATableOfForces() {
        DicLine line = plan(CrackedBeam.DIC.replace(
                        "support: 0 m",
                        "forces: [{at: 0.5 m, shear: 300 kN, moment: 160 kNm}, {at: 1.5 m, shear: 280 kN, moment: 450 kNm}]"))
                .dic()
                .get(0);
        // At 0.9 m: V = 292 kN and M = 276 kNm.
        assertThat(line.gauges().get(2).weight()).isCloseTo(292 * 0.5 / 276, within(1e-12));
    }

    @Test
    void ofALargeFieldTheRecordingKeepsThePointsThatGiveTheSameReadings() {
        List<double[]> points = CrackedBeam.points(0.3, 0.01);
        assertThat(gauges(CrackedBeam.DIC, points, point -> true)
                        .evidence(0, "f")
                        .detail())
                .hasLineCount(points.size() + 1);
        for (int i = 0; i < VirtualGauges.MOST_POINTS_KEPT; i++) {
            points.add(new double[] {i, 100, 0, 0});
        }
        VirtualGauges whole = gauges(CrackedBeam.DIC, points, point -> true);
        Notice evidence = whole.evidence(0, "f");
        List<double[]> kept = evidence.detail()
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",")).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(kept).hasSizeLessThan(14 * 16 + 1);
        assertThat(widths(CrackedBeam.DIC, kept)).containsExactly(whole.widths());
    }

    @Test
    void whenTheGaugesUseMoreThan5000PointsNoneAreKeptAndTheRecordingSaysSo() {
        List<double[]> points = new ArrayList<>();
        for (int x = 300; x <= 31_000; x += 20) {
            for (int y = 20; y <= 100; y += 20) {
                points.add(new double[] {100 + 2 * x, 900 - 2 * y, 0, 0});
            }
        }
        VirtualGauges gauges = gauges(
                CrackedBeam.DIC.replace("to: 1.5 m", "to: 30 m").replace("150 mm", "60 mm"), points, point -> true);
        assertThat(gauges.widths()).containsOnly(0);
        assertThat(gauges.evidence(0, "f").text()).contains("too many to keep");
        assertThat(gauges.evidence(0, "f").detail()).hasLineCount(1);
    }

    @Test
    void aFieldBeyondTheLimitIsRefused() {
        Field field = new Field();
        for (int i = 0; i < Field.MOST_POINTS; i++) {
            field.add(0, 0, 0, 0, false);
        }
        assertThatThrownBy(() -> field.add(0, 0, 0, 0, true)).hasMessageContaining("more than 1000000 points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pixel: 0.5 mm   | pixel: 0.5       | pixel has no unit
            pixel: 0.5 mm   | zero: false      | north needs one scale
            yAxis: down     | zero: false      | north has no 'yAxis'
            [100, 900]      | [100]            | origin is not an x and a y
            spacing: 150 mm | spacing: 350 mm  | a crack between two gauges this far apart would not be seen
            spacing: 150 mm | spacing: 1 mm    | more than 500 gauges
            spacing: 150 mm | radius: 150 mm   | the radius is over a quarter of the gauge length
            to: 1.5 m       | to: 0.5 m        | 'to' is before 'from'
            support: 0 m    | support: 0.9 m   | the gauge at 0.9 m has next to no moment
            support: 0 m    | forces: [{at: 1 m, shear: 1 kN, moment: 1 kNm}] | do not cover the gauge at 0.6 m
            """)
    void aLineThatCouldMissACrackIsRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> plan(CrackedBeam.DIC.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void moreLinesThanTheLimitAreRefused() {
        StringBuilder dic = new StringBuilder("dic:\n");
        for (int i = 0; i < 33; i++) {
            dic.append("  line").append(i).append(": {}\n");
        }
        assertThatThrownBy(() -> plan(dic.toString())).hasMessageContaining("more than 32 lines");
    }
}
