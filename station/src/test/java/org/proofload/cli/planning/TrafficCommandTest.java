package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proofload.cli.planning.Tools.EXAMPLES;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.pasted;
import static org.proofload.cli.planning.Tools.read;
import static org.proofload.cli.planning.Tools.refusal;
import static org.proofload.cli.planning.Tools.run;
import static org.proofload.cli.planning.Tools.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.plan.Section;
import org.proofload.reliability.Distribution;

class TrafficCommandTest {
    private static final int[] WEEKLY = {
        812, 835, 798, 861, 844, 903, 826, 879, 851, 940, 817, 868, 889, 832, 857, 915, 808, 872, 846, 986, 823, 895,
        839, 864
    };
    private static final String SPAN = "unit: kNm\nperiod: week\ninfluence: {spans: [10 m], at: 5 m}\n";
    private static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);

    @TempDir
    Path folder;

    /** From scipy, maximising the censored likelihood of the six largest of WEEKLY directly. */
    private static void assertFitOfWeekly(JsonNode answer) {
        assertThat(number(answer, "/traffic/blocks")).isEqualTo(24);
        assertThat(number(answer, "/traffic/mean/value")).isCloseTo(1007.92, within(0.01));
        assertThat(number(answer, "/traffic/cov/value")).isCloseTo(0.04983, within(1e-5));
        assertThat(number(answer, "/traffic/characteristic/value")).isCloseTo(1255.81, within(0.01));
    }

    private Path vehicles(String table, String keys) {
        write(folder, "wim.csv", table);
        return write(folder, "traffic.yaml", SPAN + "vehicles: {file: wim.csv" + keys + "}");
    }

    @Test
    void blockMaximaGiveTheAnnualGumbel() {
        String listed = IntStream.of(WEEKLY).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        assertFitOfWeekly(answer(
                "plan traffic", write(folder, "listed.yaml", "unit: kNm\nperiod: week\nmaxima: [" + listed + "]")));
        write(folder, "maxima.csv", "M [Nm]\n" + listed.replace(", ", "000\n") + "000\n");
        assertFitOfWeekly(
                answer("plan traffic", write(folder, "file.yaml", SPAN + "maxima: {file: maxima.csv, column: M}")));
    }

    @Test
    void deBeeksTrafficHasItsPublishedCharacteristicValue() {
        Distribution annual = Distribution.gumbel(1301, 0.058 * 1301);
        String weekly = IntStream.range(0, 2000)
                .mapToObj(n -> String.valueOf(annual.quantile(Math.pow((n + 0.5) / 2000, 52))))
                .collect(Collectors.joining(", "));
        JsonNode answer = answer(
                "plan traffic", write(folder, "weeks.yaml", "unit: kNm\nperiod: week\nmaxima: [" + weekly + "]"));
        assertThat(number(answer, "/traffic/characteristic/value")).isCloseTo(1673, within(2.0));
        // Two standard errors of a scale from 500 excesses are 9 %.
        assertThat(number(answer, "/traffic/cov/error")).isCloseTo(0.058 * 0.075, withinPercentage(30));
    }

    /** An axle A at midspan with 50 kN two metres away gives 2.5 A + 75. */
    @Test
    void rowsOfVehiclesAndRowsOfAxlesGiveEachWeeksHeaviestCrossing() {
        StringBuilder byVehicle =
                new StringBuilder("time,load1 [kN],load2 [kN],load3 [kN],spacing1 [m],spacing2 [m]\n");
        StringBuilder byAxle = new StringBuilder("Date;No;W;S\n");
        for (int week = WEEKLY.length - 1; week >= 0; week--) {
            double axle = (WEEKLY[week] - 75) / 2.5;
            LocalDate day = MONDAY.plusWeeks(week);
            // 6 January 2025 is day 45663 in a spreadsheet.
            String spelt = week % 2 == 0
                    ? (45_663 + 7 * week) + ".33"
                    : day.format(DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH));
            byVehicle.append(spelt + ",100,100,100,1.3,1.3\n" + day.plusDays(5) + "T23:10:00Z,50," + axle + ",,2,\n");
            String later =
                    day.plusDays(5).getDayOfMonth() + "/" + day.plusDays(5).getMonthValue() + "/2025";
            byAxle.append(day + ";a;9;\n" + later + ";b;" + axle / 9.80665 + ";0\n" + later + ";b;" + 50 / 9.80665
                    + ";200\n");
        }
        assertFitOfWeekly(answer("plan traffic", vehicles(byVehicle.toString(), "")));
        String keys = ", time: date, vehicle: 'no', load: W, spacing: S, loadUnit: t, spacingUnit: cm";
        assertFitOfWeekly(answer("plan traffic", vehicles(byAxle.toString(), keys + ", dates: day-first")));
        assertThat(refusal("plan traffic", vehicles(byAxle.toString(), keys))).contains("line 3", "day-first");
    }

    @Test
    void theExamplesBlockLoadsInAPlan() {
        Path plot = folder.resolve("traffic.svg");
        JsonNode answer = answer("plan traffic", EXAMPLES.resolve("traffic.yaml"), "--plot", plot);
        Section section = pasted("de-beek", answer).sections().get(0);
        assertThat(section.effectPerLoad()).isEqualTo((2.25 + 1.65) / 2, within(1e-9));
        assertThat(section.model().traffic().family()).isEqualTo("gumbel");
        assertThat(section.model().traffic().mean()).isCloseTo(number(answer, "/traffic/mean/value"), within(0.5));
        assertThat(read(plot)).contains("Gumbel plot", "Influence line at 4.5 m");
    }

    @Test
    void effectPerLoadIsInThePlansUnits() {
        String span = "unit: kip-ft\ninfluence: {spans: [40 ft], at: 20 ft}\ntestLoad: ";
        assertThat(number(
                        answer(
                                "plan traffic",
                                write(folder, "a.yaml", span + "{unit: kip, at: [10 ft, 20 ft], shares: [1, 3]}")),
                        "/effectPerLoad"))
                .isCloseTo(0.25 * 5 + 0.75 * 10, within(1e-9));
        assertThat(number(answer("plan traffic", write(folder, "b.yaml", span + "{unit: kip/ft}")), "/effectPerLoad"))
                .isCloseTo(40 * 40 / 8.0, within(1e-6));
    }

    @Test
    void aFaultyRecordIsRefusedWithItsLine() {
        String header = "time,load1 [kN],load2 [kN],spacing1 [m]\n2025-01-06,80,80,3\n";
        assertThat(refusal("plan traffic", vehicles(header + "2025-01-07,8000,80,3\n", "")))
                .contains("line 3", "8000 kN");
        assertThat(refusal("plan traffic", vehicles(header + "2025-01-07,,80,3\n", "")))
                .contains("line 3", "no load");
        assertThat(refusal("plan traffic", vehicles(header + "2025-01-07,80,80,\n", "")))
                .contains("line 3", "no spacing");
        assertThat(refusal("plan traffic", vehicles(header + "2025-02-30,80,80,3\n", "")))
                .contains("line 3", "no date");
        assertThat(refusal("plan traffic", vehicles(header.replace(" [m]", ""), "")))
                .contains("states no unit");
        assertThat(refusal("plan traffic", vehicles(header, ""))).contains("at least 5");
        assertThat(refusal(
                        "plan traffic", write(folder, "many.yaml", SPAN + "maxima: [" + "1, ".repeat(20_000) + "2]")))
                .contains("1 to 20000");
    }

    @Test
    void outputNeverOverwritesTheUsersOwnFile() {
        Path input = write(
                folder, "span.yaml", "unit: kNm\ninfluence: {spans: [8 m], at: 4 m}\ntestLoad: {unit: kN, at: 4 m}");
        Path block = folder.resolve("block.yaml");
        assertThat(run("plan traffic", input, "--block", block).status()).isZero();
        assertThat(run("plan traffic", input, "--block", block).out()).contains("For the plan:");
        assertThat(read(block)).contains("effectPerLoad: 2 ");
        assertThat(refusal("plan traffic", input, "--block", input)).contains("would be overwritten");
        assertThat(refusal("plan traffic", input, "--plot", input)).contains(".svg");
        assertThat(read(input)).startsWith("unit: kNm");
    }
}
