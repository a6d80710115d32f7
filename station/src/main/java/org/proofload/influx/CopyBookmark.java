package org.proofload.influx;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;

/**
 * How far a recording has been copied, kept in a file beside it. Losing it only means that points are sent again.
 *
 * @param hash that of the entry, which ties the bookmark to one recording
 */
record CopyBookmark(
        String destination,
        long entry,
        String hash,
        long rejected,
        @Nullable String rejection) {
    private static final int MOST_BYTES = 1 << 16;

    /** Null unless the file holds a bookmark for this destination. */
    static @Nullable CopyBookmark read(Path recording, Destination destination) {
        try {
            Path file = beside(recording, "-influx");
            JsonNode saved = Json.read(Files.size(file) > MOST_BYTES ? "{}" : Files.readString(file));
            return saved.path("destination").asText().equals(destination.toString())
                    ? new CopyBookmark(
                            destination.toString(),
                            saved.path("entry").asLong(),
                            saved.path("hash").asText(),
                            saved.path("rejected").asLong(),
                            saved.path("rejection").textValue())
                    : null;
        } catch (IOException | UncheckedIOException absentOrTorn) {
            return null;
        }
    }

    void save(Path recording) {
        Path draft = beside(recording, "-influx.new");
        try {
            Files.writeString(draft, Json.write(this) + "\n");
            Files.move(draft, beside(recording, "-influx"), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException ignored) {
            // The copy goes on; the next start only repeats more of it.
        }
    }

    private static Path beside(Path recording, String suffix) {
        return recording.resolveSibling(recording.getFileName() + suffix);
    }
}
