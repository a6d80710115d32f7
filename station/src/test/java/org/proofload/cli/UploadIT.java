package org.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.influx.Server;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

/** The jar holds only part of the client's libraries, so it is tried too. */
class UploadIT {
    @Test
    void theJarCopiesARecording(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("test.proofload");
        Recordings.write(Plans.example("de-beek"), file, Recordings.deBeek(600));
        try (Server.Influx server = new Server.Influx(folder);
                JarProcess upload = new JarProcess(
                        folder, Map.of(), "upload", file + "", "--influx", server.url(), "--influx-database", "site")) {
            assertThat(upload.status()).as(upload.output()).isZero();
            assertThat(server.query("SELECT * FROM proofload_step"))
                    .singleElement()
                    .matches(step -> step.get("verdict").asText().equals("CONTINUE"));
        }
    }
}
