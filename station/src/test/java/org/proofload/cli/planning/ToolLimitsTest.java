package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.cli.planning.Tools.EXAMPLES;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.changed;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.read;
import static org.proofload.cli.planning.Tools.refusal;
import static org.proofload.cli.planning.Tools.write;
import static org.proofload.testing.Texts.numbered;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolLimitsTest {
    private static final String SPAN = "unit: kNm\nperiod: week\ninfluence: {spans: [10 m], at: 5 m}\n";

    @TempDir
    Path folder;

    /** Lengthens one of an example's lists, whose length is checked before its entries are. */
    @ParameterizedTest(name = "{0}: {3} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            plan system       | two-span.yaml         | sections  | 60
            plan system       | two-span.yaml         | tests     | 8
            plan system       | two-span.yaml         | loadings  | 40
            plan system       | transfer-factors.yaml | cases     | 40
            plan life         | service-life.yaml     | tests     | 10
            calibrate section | de-beek-section.yaml  | bars      | 12
            calibrate lab     | lab.yaml              | specimens | 200
            """)
    void aListIsRefusedForItsLengthOnlyBeyondItsLimit(String command, String example, String key, int most) {
        String text = read(EXAMPLES.resolve(example));
        IntFunction<String> message = entries -> refusal(
                command,
                write(
                        folder,
                        example,
                        text.replaceFirst(
                                "(?m)^( *)" + key + ":\n(\\1 .*\n)+",
                                "$1" + key + ": [" + "{}, ".repeat(entries) + "]\n")));
        assertThat(message.apply(most + 1)).contains(key + " has " + (most + 1) + " entries", "from 1 to " + most);
        assertThat(message.apply(most)).contains("has no").doesNotContain("entries");
    }

    @Test
    void aBeamHasAtMost60Families() {
        IntFunction<String> message = families -> refusal(
                "plan system",
                changed(folder, "two-span.yaml", "  M1:\n", numbered(families - 5, "  X#: {}\n", "") + "  M1:\n"));
        assertThat(message.apply(61)).contains("too many families", "at most 60");
        assertThat(message.apply(60)).contains("has no 'unit'");
    }

    @Test
    void aBeamHasAtMost20Spans() {
        IntFunction<Path> beam = spans -> write(
                folder,
                "beam.yaml",
                "unit: kNm\ntestLoad: {unit: kN, at: 4 m}\ninfluence: {at: 4 m, spans: [" + "8 m, ".repeat(spans)
                        + "]}");
        assertThat(number(answer("plan traffic", beam.apply(20)), "/effectPerLoad"))
                .isPositive();
        assertThat(refusal("plan traffic", beam.apply(21))).contains("spans has 21 entries", "1 to 20");
    }

    @Test
    void aTableHoldsAtMost20000MaximaBesidesItsEmptyRows() {
        Path file = write(folder, "traffic.yaml", SPAN + "fitUpper: 5 %\nmaxima: {file: maxima.csv, column: M}");
        String table = "week,M [kNm]\n" + numbered(20_000, "#,800.#1\n", "");
        write(folder, "maxima.csv", table + "20001,\n");
        assertThat(number(answer("plan traffic", file), "/traffic/blocks")).isEqualTo(20_000);
        write(folder, "maxima.csv", table + "20001,900\n");
        assertThat(refusal("plan traffic", file)).contains("line 20002", "too many maxima", "at most 20000");
    }

    @Test
    void vehiclesGiveAtMost20000Maxima() {
        String days = IntStream.rangeClosed(0, 20_000)
                .mapToObj(day -> LocalDate.of(1971, 1, 1).plusDays(day) + ",100\n")
                .collect(Collectors.joining());
        write(folder, "wim.csv", "time,load1 [kN]\n" + days);
        assertThat(refusal(
                        "plan traffic",
                        write(folder, "traffic.yaml", SPAN.replace("week", "day") + "vehicles: {file: wim.csv}")))
                .contains("20001", "at most 20000");
    }

    @Test
    void aRowOfAVehicleHasAtMost40Axles() {
        IntFunction<String> table = axles -> "time," + numbered(axles, "load# [kN],spacing# [m]", ",") + "\n2025-01-06"
                + ",80,1".repeat(axles) + "\n";
        assertThat(refusalOf(table.apply(41))).contains("too many axles", "at most 40");
        assertThat(refusalOf(table.apply(40))).contains("Fit at least 5");
    }

    @Test
    void aVehicleHasAtMost40RowsOfAxles() {
        String first = "time,vehicle,load [kN],spacing [m]\n2025-01-06,a,80,0\n";
        assertThat(refusalOf(first + "2025-01-06,a,80,1\n".repeat(40)))
                .contains("line 42", "too many axles", "at most 40");
        assertThat(refusalOf(first + "2025-01-06,a,80,1\n".repeat(39))).contains("Fit at least 5");
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.1, Fit at least 5", "600, 50, Fit at least 5",
        "0.49, 1, from 0.5 to 600 kN", "601, 1, from 0.5 to 600 kN",
        "80, 0.09, from 0.1 to 50 m", "80, 51, from 0.1 to 50 m"
    })
    void anAxleWeighsFromHalfTo600KnAndFollowsWithin50Metres(String load, String spacing, String message) {
        assertThat(refusalOf("time,load1 [kN],load2 [kN],spacing1 [m]\n2025-01-06," + load + ",80," + spacing + "\n"))
                .contains(message);
    }

    /** One vehicle that is read well is still too few for a fit. */
    private String refusalOf(String vehicles) {
        write(folder, "wim.csv", vehicles);
        return refusal("plan traffic", write(folder, "traffic.yaml", SPAN + "vehicles: {file: wim.csv}"));
    }

    @Test
    void the200SpecimensAreCountedOverAllFiles() {
        for (String name : List.of("A", "B")) {
            String specimen = "S#,0,0\nS#,100,0.2\nS#,200,0.5\nS#,300,0.9\n".replace("S", name);
            write(
                    folder,
                    name + ".csv",
                    "specimen,load,indicator\n" + numbered(name.equals("A") ? 200 : 1, specimen, ""));
        }
        Path file = write(folder, "lab.yaml", """
                unit: mm
                noiseFloor: 0.08
                specimens:
                  - {file: A.csv, permanent: 30, effectPerLoad: 0.5}
                  - {file: B.csv, permanent: 30, effectPerLoad: 0.5}
                """);
        assertThat(refusal("calibrate lab", file)).contains("hold 201 specimens", "from 2 to 200");
    }
}
