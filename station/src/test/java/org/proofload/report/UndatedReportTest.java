package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;

class UndatedReportTest {
    @TempDir
    Path folder;

    private String report(String settings) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), """
                format: 1
                name: Simulated beam
                channels: {F: {kind: load, unit: kN}}
                load: {channels: [F], unit: kN, steps: [100, 200], hold: 10 s, tolerance: 2 %}
                """ + settings);
        String rows = IntStream.range(-2, 40)
                .mapToObj(second ->
                        second + "," + (Math.min(100, Math.max(0, 10 * (second - 5))) + second % 3 / 100.0) + "\n")
                .collect(Collectors.joining());
        Path recording = folder.resolve("test.proofload");
        Path html = folder.resolve("report.html");
        Cli.run("import", plan, Files.writeString(folder.resolve("log.csv"), "time,F\n" + rows), "--record", recording);
        assertThat(Cli.run("report", recording, "-o", html, "--zone", "America/New_York")
                        .status())
                .isZero();
        return Files.readString(html);
    }

    private List<String> exported(String... flags) throws IOException {
        Path csv = folder.resolve("table.csv");
        Cli.run(Stream.concat(Stream.of("export", folder.resolve("test.proofload"), "-o", csv), Stream.of(flags))
                .toArray());
        return Files.readAllLines(csv);
    }

    @Test
    void aTestWithoutADateIsGivenNone() throws IOException {
        assertThat(report(""))
                .contains("The files give no date. By their own clock, from -0:00:01 to 0:00:39.")
                .doesNotContain("1999-12-31 ", "2000-01-01 ");
        for (List<String> table : List.of(exported(), exported("--steps"), exported("--log"))) {
            assertThat(table.get(0)).endsWith(",undated");
            assertThat(table.subList(1, table.size()))
                    .isNotEmpty()
                    .allMatch(row ->
                            row.endsWith(",the files give no date; their zero is written as 2000-01-01T00:00:00Z"));
        }
    }

    @Test
    void thePlansStartDatesIt() throws IOException {
        assertThat(report("import: {start: 2026-05-06 14:00:00}")).contains("2026-05-06 10:00:39 -04:00");
        assertThat(exported().get(0)).doesNotContain("undated");
    }
}
