package org.proofload.cli;

import java.nio.file.Path;
import org.proofload.ingest.Sources;
import picocli.CommandLine.Option;

/** The flags of the station's own MQTT endpoint. */
final class MqttOptions {
    @Option(names = "--mqtt-port", paramLabel = "N", description = "The MQTT port; 0 for any. Default: 1883.")
    int port = 1883;

    @Option(
            names = "--mqtt-host",
            paramLabel = "ADDRESS",
            description = "Where MQTT listens; beyond loopback it needs a password. Default: 127.0.0.1.")
    String host = Sources.Options.LOOPBACK;

    Sources.Options options() {
        return new Sources.Options(host, port, System::getenv);
    }

    Sources.Options forTest(Path planFile, Path recording) {
        return options().forTest(planFile, recording);
    }
}
