package org.proofload.sim;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where readings go and how fast. */
final class Publishing {
    @Option(
            names = "--broker",
            paramLabel = "URL",
            description = "The station or a broker (default tcp://127.0.0.1:1883). A login comes from"
                    + " PROOFLOAD_MQTT_USER and PROOFLOAD_MQTT_PASSWORD.")
    private @Nullable String broker;

    @Option(names = "--mqtt-port", paramLabel = "N", description = "Short for --broker tcp://127.0.0.1:N.")
    private int port = 1883;

    @Option(names = "--topic", paramLabel = "PREFIX", description = "What topics start with (default proofload/data).")
    private String prefix = "proofload/data";

    @Option(names = "--speed", paramLabel = "X", description = "Times real time, or max (default 1).")
    private String speed = "1";

    @Option(names = "--start-time", paramLabel = "TIME", description = "The first sample's time (default now).")
    private @Nullable String startTime;

    @Option(names = "--wait", paramLabel = "S", description = "How long the broker may be away (default 60).")
    private double patienceSeconds = 60;

    double speed() {
        return speed(speed);
    }

    /** For a station that has found its port only after this program began. */
    void usePort(int stationPort) {
        broker = null;
        port = stationPort;
    }

    static double speed(String speed) {
        if (speed.equalsIgnoreCase("max")) {
            return Double.POSITIVE_INFINITY;
        }
        if (!speed.matches("\\d*\\.?\\d+") || Double.parseDouble(speed) == 0) {
            throw new IllegalArgumentException("--speed is a number above 0 or max, not '" + speed + "'.");
        }
        return Double.parseDouble(speed);
    }

    Instant start() {
        try {
            return startTime == null
                    ? Instant.now().truncatedTo(ChronoUnit.MILLIS)
                    : OffsetDateTime.parse(startTime).toInstant();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "--start-time is written like 2026-05-06T10:00:00Z, not '" + startTime + "'.", e);
        }
    }

    String topic(String stream) {
        return prefix.endsWith("/") ? prefix + stream : prefix + "/" + stream;
    }

    MqttLink link(PrintWriter progress) throws IOException {
        MqttTopic.validate(topic("load"), false);
        return new MqttLink(url(), Login.fromEnvironment("MQTT"), patienceSeconds, progress);
    }

    private String url() {
        String typed = broker == null ? "127.0.0.1:" + port : broker;
        String url = (typed.contains("://") ? typed : "tcp://" + typed)
                .replaceFirst("^mqtt://", "tcp://")
                .replaceFirst("^mqtts://", "ssl://");
        if (url.contains("@")) {
            throw new IllegalArgumentException(
                    "Put the login in PROOFLOAD_MQTT_USER and PROOFLOAD_MQTT_PASSWORD, not in --broker.");
        }
        if (!url.matches("(tcp|ssl|wss?)://[-\\w.:\\[\\]/]+")
                || URI.create(url).getHost() == null
                || URI.create(url).getPort() > 65_535) {
            throw new IllegalArgumentException("A broker is written like tcp://127.0.0.1:1883, not '" + typed + "'.");
        }
        return url;
    }
}
