package org.proofload.workbench;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Json;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;
import org.proofload.web.Refusal;

/** Gives a job's sources what a terminal would have set: passwords, the endpoint's address and a place for keys. */
final class SourceAccess {
    private static final String FILE = "passwords.json";

    /** A broker or an OPC UA server. */
    record Remote(
            String url,
            Source.@Nullable Login login,
            @Nullable String trust) {}

    private final Workspace workspace;
    private final OwnFiles files;
    private final SiteNetwork network;

    /** By user and server, so that no plan can have a password sent to a server that it was not typed for. */
    private final Map<String, String> passwords = new ConcurrentHashMap<>();

    SourceAccess(Workspace workspace, OwnFiles files, SiteNetwork network) {
        this.workspace = workspace;
        this.files = files;
        this.network = network;
        try {
            Json.read(files.read(FILE).orElse("{}"))
                    .properties()
                    .forEach(
                            each -> passwords.put(each.getKey(), each.getValue().asText()));
        } catch (UncheckedIOException damaged) {
            // The Sensors page asks for them again.
        }
    }

    synchronized void remember(String url, String username, String password) {
        passwords.put(account(url, username), password);
        files.write(FILE, Json.write(passwords));
    }

    /** The name that a plan gives to the password of this server. */
    static String variableFor(SourceUrl url) {
        return "PASSWORD_"
                + (url.host() + "_" + url.port()).toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_");
    }

    private static String account(String url, String username) {
        return username + " at " + SourceUrl.parse(url);
    }

    Sources.Options forTest(JobFolder job, Plan plan, Path recording) {
        List<Remote> remotes = plan.sources().stream()
                .<Remote>mapMulti((source, found) -> {
                    if (source instanceof Source.OpcUa server) {
                        found.accept(new Remote(server.url(), server.login(), server.trust()));
                    } else if (source instanceof Source.Mqtt mqtt && mqtt.broker() != null) {
                        Source.Broker broker = mqtt.broker();
                        found.accept(new Remote(broker.url(), broker.login(), broker.trust()));
                    }
                })
                .toList();
        return options(job, remotes, recording);
    }

    /** @param session a file that tells this connection from others on a broker */
    Sources.Options options(JobFolder job, List<Remote> remotes, Path session) {
        Map<String, String> variables = new HashMap<>();
        variables.put("PROOFLOAD_KEYS", files.path("keys").toString());
        // The process's own login must not stand in for the one that the page shows.
        variables.put("PROOFLOAD_MQTT_USER", "");
        variables.put("PROOFLOAD_MQTT_PASSWORD", "");
        String mqttPassword = network.mqttPassword();
        if (mqttPassword != null) {
            variables.put("PROOFLOAD_MQTT_PASSWORD", mqttPassword);
        }
        for (Remote remote : remotes) {
            if (remote.trust() != null) {
                job.file(remote.trust());
            }
            Source.Login login = remote.login();
            if (login != null) {
                String password = password(remote.url(), login);
                if (!password.equals(variables.computeIfAbsent(login.passwordEnv(), name -> password))) {
                    throw new Refusal(
                            409,
                            "Two passwords go by the name " + login.passwordEnv()
                                    + ". Give each source of the plan its own passwordEnv.");
                }
            }
        }
        return new Sources.Options(
                        network.mqttHost(),
                        network.choices().mqttPort(),
                        name -> variables.getOrDefault(name, System.getenv(name)))
                .forTest(job.file(JobFolder.PLAN), session)
                .confinedTo(workspace.root());
    }

    private String password(String url, Source.Login login) {
        String password = passwords.get(account(url, login.username()));
        if (password == null) {
            throw new Refusal(
                    409,
                    "This computer does not know the password of " + account(url, login.username())
                            + ". Connect to it once on the Sensors page.");
        }
        return password;
    }
}
