package org.proofload.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofload.plan.Plan;
import org.proofload.testing.Cli;

/** The example campaign in a folder, with logs that follow the published readings of its two sections. */
final class Site {
    /** Load in kN, and then strain, deflection and crack width: de Vries 2026, Table 5.2, less the offset. */
    static final double[][] BENDING = {{600, 165, 4, 0}, {1000, 340, 7, 0}, {1400, 570, 10.5, 0}};
    /** Table 5.1, with the shear force as 0.8 of the load and the crack's weight of 0.5. */
    static final double[][] SHEAR = {{571.25, 60, 2, 0.060}, {686.25, 72, 2.4, 0.068}, {800, 84, 2.8, 0.088}};

    static final double[] NO_RESIDUAL = {0, 0, 0, 0};

    /** Each position ends at the structure's own target, and nothing else is claimed. */
    static final String CAMPAIGN = """
            format: 1
            plan: plan.yaml
            positions:
              - name: Bending
                sections: [midspan]
                load: {steps: [600, 1000, 1400]}
              - name: Shear
                sections: [support]
                load: {steps: [571.25, 686.25, 800]}
            """;

    final Path campaign;
    private final Path folder;
    private Instant day = Instant.parse("2026-05-06T08:00:00Z");

    Site(Path folder, String text) throws IOException {
        this.folder = folder;
        // Without the owner's terms, as the years ahead would slow down every conclusion.
        String plan = Files.readString(Cli.CONFIG.resolve("campaign/plan.yaml"));
        Files.writeString(folder.resolve("plan.yaml"), plan.substring(0, plan.indexOf("# For the owner")));
        campaign = Files.writeString(folder.resolve("campaign.yaml"), text);
    }

    Site edit(String file, String old, String changed) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(old);
        Files.writeString(folder.resolve(file), text.replace(old, changed));
        return this;
    }

    /** Tests a position on the day after the last test, and enters the recording. Commands are "second,command,by,reason". */
    Path test(String position, double[][] steps, double[] residual, String... commands) throws IOException {
        Path recording = record(position, steps, residual, commands);
        succeed("campaign", "add", campaign, position, recording);
        return recording;
    }

    Path record(String position, double[][] steps, double[] residual, String... commands) throws IOException {
        day = day.plus(Duration.ofDays(1));
        String name = position + "-" + day.toString().substring(5, 10);
        Path plan = folder.resolve(name + ".yaml");
        succeed("campaign", "plan", campaign, position, "-o", plan);
        List<String> rows = log(steps, residual);
        Path log = Files.write(folder.resolve(name + ".csv"), rows, UTF_8);
        Path given = Files.writeString(
                folder.resolve(name + "-commands.csv"),
                "time,command,by,reason\n"
                        + Stream.of(commands).map(line -> line + "\n").collect(Collectors.joining()) + (rows.size() - 2)
                        + ",finish,site engineer,\n");
        Path recording = folder.resolve(name + ".proofload");
        succeed("import", plan, log, "--commands", given, "--record", recording);
        return recording;
    }

    /** One row a second: at rest, then a ramp and a hold for each step, and unloading unless the residual is null. */
    private List<String> log(double[][] steps, double[] residual) {
        List<double[]> readings = new ArrayList<>(Collections.nCopies(10, NO_RESIDUAL));
        for (double[] step :
                Stream.concat(Stream.of(steps), Stream.ofNullable(residual)).toList()) {
            double[] from = readings.get(readings.size() - 1);
            for (int second = 1; second <= 110; second++) {
                double part = Math.min(1, second / 30.0);
                readings.add(IntStream.range(0, 4)
                        .mapToDouble(i -> from[i] + part * (step[i] - from[i]))
                        .toArray());
            }
        }
        Random noise = new Random(1);
        List<String> rows = new ArrayList<>(List.of("time,F1,F2,SG1,LVDT1,CW1"));
        for (double[] at : readings) {
            rows.add(String.format(
                    Locale.ROOT,
                    "%s,%.4f,%.4f,%.4f,%.6f,%.7f",
                    day.plusSeconds(rows.size() - 1),
                    at[0] / 2 + 0.02 * noise.nextGaussian(),
                    at[0] / 2 + 0.02 * noise.nextGaussian(),
                    at[1] + 0.05 * noise.nextGaussian(),
                    at[2] + 0.001 * noise.nextGaussian(),
                    at[3] + 0.00002 * noise.nextGaussian()));
        }
        return rows;
    }

    JsonNode conclude() {
        return succeed("conclude", campaign, "--json").json();
    }

    Plan plan(String position) {
        Campaign read = Campaign.read(campaign);
        return PositionPlan.of(read, read.position(position), CheckedTest.all(read.recordings(), done -> {}))
                .plan();
    }

    static Cli succeed(Object... arguments) {
        Cli run = Cli.run(arguments);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run;
    }
}
