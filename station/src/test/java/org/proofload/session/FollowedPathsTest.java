package org.proofload.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.FakeIntake.until;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Command;
import org.proofload.monitor.Json;
import org.proofload.plan.Plan;
import org.proofload.station.Station;
import org.proofload.web.WebServer;

/** Which files a plan that is amended in mid-test may follow. */
class FollowedPathsTest {
    private static final String PLAN = """
            format: 1
            name: Simulated beam
            channels: {F: {kind: load, unit: kN}}
            load: {channels: [F], unit: kN, steps: [100, 200], hold: 10 s, tolerance: 2 %}
            sources: [{type: file, path: log.csv, backlog: read}]
            """;

    @TempDir
    Path folder;

    private Path job;

    @BeforeEach
    void writeFiles() throws IOException {
        job = Files.createDirectory(folder.resolve("job"));
        Files.writeString(job.resolve("log.csv"), "time,F\n1778061600,0\n");
        Files.writeString(job.resolve("other.csv"), "time,F\n1778061601,0\n");
        Files.writeString(folder.resolve("private.csv"), "time,F\n1778061602,0\n");
    }

    private Session open(UnaryOperator<Sources.Options> bounds) {
        Path recording = job.resolve("test.db");
        Sources.Options sources = bounds.apply(new Sources.Options(0).forTest(job.resolve("plan.yaml"), recording));
        Session session = Session.open(
                Plan.parse("plan.yaml", PLAN),
                recording,
                new Session.Options(WebServer.Options.loopback(0, Wire.TOKEN), sources, null, null));
        until(() -> session.station().state().samples() == 1);
        return session;
    }

    private static void amend(Session session, String path) {
        Station station = session.station();
        station.command(Command.amendPlan(station.now(), "A. Smit", "the logger's file", PLAN.replace("log.csv", path)))
                .join();
    }

    private static void awaitRefusal(Session session, String words) {
        until(() -> Json.write(session.station().state().conditions()).contains(words));
    }

    @Test
    void aTestFromTheCommandLineFollowsOnlyThePathsOfItsPlansFile() {
        try (Session session = open(UnaryOperator.identity())) {
            amend(session, "other.csv");

            awaitRefusal(session, "An amendment cannot name other files");
            assertThat(session.station().state().samples()).isEqualTo(1);
        }
    }

    @Test
    void aConfinedTestFollowsAnyFileInsideItsFolderButItsRecording() {
        try (Session session = open(options -> options.confinedTo(job))) {
            amend(session, "../private.csv");
            awaitRefusal(session, "this lies outside");

            amend(session, "\"*\"");
            until(() -> session.station().state().samples() == 2);

            until(() -> !Json.write(session.station().state().conditions()).contains("this lies outside"));
            assertThat(Json.write(session.station().state().conditions())).doesNotContain("test.db");
        }
    }
}
