package org.proofload.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Json;
import org.proofload.rehearsal.Rehearsal;
import org.proofload.web.Refusal;
import org.proofload.web.WebServer;

/** Who may reach this computer's tests. It is kept, so that loggers and supervisors come back after a crash. */
final class SiteNetwork {
    static final String MQTT_USER = "proofload";

    private static final String FILE = "network.json";
    private static final String EVERYWHERE = "0.0.0.0";
    private static final int USUAL_MQTT_PORT = 1883;
    private static final int SHORTEST_PASSWORD = 12;

    /** The password is copied by eye into a logger, so it has no signs that look alike. 16 of these are 79 bits. */
    private static final String LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

    /**
     * The operator's choices.
     *
     * @param loggers whether loggers on other computers may connect; all loggers then need the password
     * @param supervisors whether a test's dashboard can be reached from other computers
     * @param address the one of this computer's addresses that others are given; empty for the first
     */
    record Choices(boolean loggers, int mqttPort, String password, boolean supervisors, String address) {}

    private final OwnFiles files;
    private final int dashboardPort;
    private volatile Choices choices;

    /** @param dashboardPort for a test's dashboard, if it is free */
    SiteNetwork(OwnFiles files, int dashboardPort) {
        this.files = files;
        this.dashboardPort = dashboardPort;
        Choices closed = new Choices(false, USUAL_MQTT_PORT, newPassword(), false, "");
        try {
            choices = files.read(FILE).map(text -> read(Json.read(text))).orElse(closed);
        } catch (UncheckedIOException | Refusal damaged) {
            choices = closed;
        }
    }

    Choices choices() {
        return choices;
    }

    void choose(JsonNode given) {
        Choices next = read(given);
        files.write(FILE, Json.write(next));
        choices = next;
    }

    private static Choices read(JsonNode given) {
        JsonNode port = given.path("mqttPort");
        if (!port.isInt() || port.asInt() < 0 || port.asInt() > 65_535) {
            throw Refusal.badRequest("The MQTT port is a whole number up to 65535. It is usually 1883.");
        }
        String password = given.path("password").asText("");
        if (!password.matches("[!-~]{" + SHORTEST_PASSWORD + ",128}")) {
            throw Refusal.badRequest("The loggers' password needs at least " + SHORTEST_PASSWORD
                    + " letters, digits or signs, with no spaces or accents. Whoever knows it can forge a verdict.");
        }
        return new Choices(
                given.path("loggers").booleanValue(),
                port.asInt(),
                password,
                given.path("supervisors").booleanValue(),
                given.path("address").asText(""));
    }

    private static String newPassword() {
        return new SecureRandom()
                .ints(16, 0, LETTERS.length())
                .mapToObj(index -> LETTERS.substring(index, index + 1))
                .collect(Collectors.joining())
                .replaceAll("(.{4})(?!$)", "$1-");
    }

    static List<String> addresses() {
        try {
            return NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(each -> each instanceof Inet4Address && !each.isLoopbackAddress())
                    .map(InetAddress::getHostAddress)
                    .toList();
        } catch (SocketException e) {
            return List.of();
        }
    }

    /** The address that others are given. A laptop has another on every site. */
    String address() {
        List<String> all = addresses();
        return all.contains(choices.address())
                ? choices.address()
                : all.stream().findFirst().orElse(Sources.Options.LOOPBACK);
    }

    String mqttHost() {
        return choices.loggers() ? EVERYWHERE : Sources.Options.LOOPBACK;
    }

    @Nullable
    String mqttPassword() {
        return choices.loggers() ? choices.password() : null;
    }

    /** @param links where the hashes of the test's tokens are kept; null to forget them on closing */
    WebServer.Options forDashboard(@Nullable Path links) {
        String host = choices.supervisors() ? EVERYWHERE : Sources.Options.LOOPBACK;
        List<String> names = choices.supervisors() ? List.of(address()) : List.of();
        return new WebServer.Options(host, Rehearsal.freePort(host, dashboardPort), null, null, null, names, links);
    }
}
