package org.proofload.workbench;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Sources;
import org.proofload.ingest.Survey;
import org.proofload.ingest.file.LoggerSurvey;
import org.proofload.ingest.support.FoundChannel;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;
import org.proofload.plan.Spelling;
import org.proofload.plan.Words;
import org.proofload.web.Refusal;

/** What the loggers offer, before a test is open. */
final class SurveyRoutes {
    private final Vertx vertx;
    private final Workspace workspace;
    private final Listening listening;
    private final SourceAccess access;
    private final TestDesk desk;
    private final JobRecordings recordings;

    SurveyRoutes(
            Vertx vertx,
            Workspace workspace,
            Listening listening,
            SourceAccess access,
            TestDesk desk,
            JobRecordings recordings) {
        this.vertx = vertx;
        this.workspace = workspace;
        this.listening = listening;
        this.access = access;
        this.desk = desk;
        this.recordings = recordings;
    }

    void addTo(Routes routes) {
        routes.post("jobs/:job/surveys", call -> Map.of("id", start(call)));
        routes.get("jobs/:job/surveys/:id", call -> {
            Listening.Heard heard = listening.heard(call.parameter("id"));
            if (heard == null) {
                throw new Refusal(410, "This page has stopped listening.");
            }
            return heard;
        });
        routes.delete("jobs/:job/surveys/:id", call -> {
            listening.stop(call.parameter("id"));
            return null;
        });
        routes.get("jobs/:job/logger-file", this::loggerFile);
        routes.put("jobs/:job/certificates/:name", call -> {
            String path = "certificates/" + FileNames.checked(call.parameter("name"));
            call.job().write(path, call.bytes());
            return Map.of("path", path);
        });
    }

    private String start(Call call) {
        return switch (call.text("type")) {
            case "endpoint" -> endpoint(call.job());
            case "mqtt" -> remote(call, false);
            case "opcua" -> remote(call, true);
            default -> throw Refusal.badRequest("\"type\" is endpoint, mqtt or opcua.");
        };
    }

    private String endpoint(JobFolder job) {
        return desk.withoutTest("Opening the endpoint", progress -> {
            requireNoInterruptedTest();
            desk.closeFinishedTest();
            Sources.Options options = access.options(job, List.of(), job.file(JobFolder.PLAN));
            return listening.start(() -> Survey.ofEndpoint(vertx, options));
        });
    }

    /** A logger sends what it kept during a crash to whoever answers first, and a survey records nothing. */
    private void requireNoInterruptedTest() {
        for (JobFolder job : workspace.jobs()) {
            if (recordings.of(job).stream().anyMatch(JobRecordings.Listed::interrupted)) {
                throw new Refusal(
                        409,
                        "The test of " + job.name() + " was interrupted, and its loggers may hold readings for it."
                                + " Resume it or set it aside first, on the list of jobs.");
            }
        }
    }

    private String remote(Call call, boolean opcUa) {
        JobFolder job = call.job();
        SourceUrl url = url(call.text("url"), opcUa);
        String trust = call.text("trust").isEmpty() ? null : call.text("trust");
        Source.Login login = login(call, url);
        Sources.Options options = access.options(
                job, List.of(new SourceAccess.Remote(url.toString(), login, trust)), job.file(JobFolder.PLAN));
        List<String> topics = List.of((call.text("topics").isEmpty() ? "#" : call.text("topics")).split("\\s*,\\s*"));
        return listening.start(() -> opcUa
                ? Survey.ofServer(url, login, trust, options)
                : Survey.ofBroker(url, login, trust, topics, options));
    }

    /** People type a bare address, as it stands on the logger's display. */
    private static SourceUrl url(String typed, boolean opcUa) {
        String example = opcUa ? "opc.tcp://192.168.1.20:4840" : "mqtt://192.168.1.20:1883";
        SourceUrl url;
        try {
            url = SourceUrl.parse(typed.contains("://") ? typed : (opcUa ? "opc.tcp://" : "mqtt://") + typed);
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest("The address will not do: " + e.getMessage() + ". Write it like " + example + ".");
        }
        if (url.opcUa() != opcUa) {
            throw Refusal.badRequest(
                    Spelling.quote(typed) + " belongs to another kind of source. Write it like " + example + ".");
        }
        return url;
    }

    private Source.@Nullable Login login(Call call, SourceUrl url) {
        String username = call.text("username");
        // A password may begin or end with a space.
        String password = call.json().path("password").asText("");
        if (username.isEmpty()) {
            if (!password.isEmpty()) {
                throw Refusal.badRequest("Give the user name that goes with the password.");
            }
            return null;
        }
        if (!password.isEmpty()) {
            access.remember(url.toString(), username, password);
        }
        return new Source.Login(username, SourceAccess.variableFor(url));
    }

    /** The columns of a file, in the form of a survey's channels. */
    private Listening.Heard loggerFile(Call call) throws IOException {
        JobFolder job = call.job();
        String path = call.parameter("path");
        Files.createDirectories(job.file(JobCopy.LOGS));
        LoggerSurvey file = LoggerSurvey.of(job.folder(), path, workspace.root());
        double age =
                Math.max(0, Duration.between(file.modified(), Instant.now()).toMillis() / 1000.0);
        List<FoundChannel> channels = file.columns().stream()
                .filter(column -> !column.time())
                .map(column -> found(column, path, age))
                .toList();
        return new Listening.Heard(0, channels, List.of("Reading " + file.file() + " (" + file.format() + ")."));
    }

    private static FoundChannel found(LoggerSurvey.Column column, String path, double ageSeconds) {
        String refusal = column.refusal();
        return new FoundChannel(
                column.name(),
                column.name(),
                column.unit(),
                Double.isFinite(column.latest()) ? column.latest() : null,
                refusal == null ? Words.number(column.latest()) : refusal,
                null,
                ageSeconds,
                false,
                SensorKinds.guessFrom(column.unit()),
                Map.of("type", "file", "path", path),
                Map.of("from", column.name()));
    }
}
