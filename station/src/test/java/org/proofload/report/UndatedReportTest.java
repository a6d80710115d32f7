package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    @Test
    void aTestWithoutADateIsGivenNone() throws IOException {
        assertThat(report(""))
                .contains("The files give no date. By their own clock, from -0:00:01 to 0:00:39.")
                .doesNotContain("1999-12-31 ", "2000-01-01 ");
    }

    @Test
    void thePlansStartDatesIt() throws IOException {
        assertThat(report("import: {start: 2026-05-06 14:00:00}")).contains("2026-05-06 10:00:39 -04:00");
    }
}
