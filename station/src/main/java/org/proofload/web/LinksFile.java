package org.proofload.web;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.monitor.Nanos;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;
import org.proofload.recording.Item;
import org.proofload.recording.RecordingReader;

/** The hashes of one test's tokens. They lie beside the recording, never in it, as that is handed to others. */
final class LinksFile {
    private static final int MOST_BYTES = 1 << 20;

    record Holder(String id, String name, String issued, String sha256) {}

    /**
     * Every link of a test.
     *
     * @param operators the hashes of the tokens that the station made up since it last ended in good order
     * @param readers kept apart, so that a release that knows no readers does not take them for supervisors
     */
    record Contents(List<String> operators, List<Holder> supervisors, List<Holder> readers, List<Holder> crew) {
        static final Contents NONE = new Contents(List.of(), List.of(), List.of(), List.of());
    }

    private final Path file;

    /** The hash of the recording's first entry, which covers the plan and the moment of creation; empty if unknown. */
    private final String test;

    private final Instant created;

    private LinksFile(Path file, String test, Instant created) {
        this.file = file;
        this.test = test;
        this.created = created;
    }

    static LinksFile of(Path file, @Nullable Path recording) {
        if (recording == null) {
            return new LinksFile(file, "", Instant.MIN);
        }
        try (RecordingReader reader = RecordingReader.open(recording)) {
            String test = reader.hash();
            Instant created =
                    reader.next() instanceof Item.Opened first ? Nanos.instant(first.timeNanos()) : Instant.MAX;
            return new LinksFile(file, test, created);
        }
    }

    /** Leaves out whatever an earlier test under the same file name left behind. */
    Contents read() {
        if (!Files.exists(file)) {
            return Contents.NONE;
        }
        try {
            JsonNode stored = Json.read(TextFile.read(file, MOST_BYTES));
            List<Holder> supervisors = holders(stored.path("links"));
            String owner = stored.path("recording").asText();
            if (owner.isEmpty()) {
                // Release 1.0.0 did not name the recording, but no link is older than its test.
                supervisors.removeIf(link -> Instant.parse(link.issued()).isBefore(created));
                return new Contents(List.of(), supervisors, List.of(), List.of());
            }
            List<String> operators =
                    stored.path("operators").valueStream().map(JsonNode::asText).toList();
            List<Holder> readers = stored.has("readers") ? holders(stored.path("readers")) : List.of();
            List<Holder> crew = stored.has("crew") ? holders(stored.path("crew")) : List.of();
            return owner.equals(test) ? new Contents(operators, supervisors, readers, crew) : Contents.NONE;
        } catch (UncheckedIOException | DateTimeParseException e) {
            throw damaged();
        }
    }

    private List<Holder> holders(JsonNode links) {
        if (!links.isArray()) {
            throw damaged();
        }
        List<Holder> found = new ArrayList<>();
        for (JsonNode link : links) {
            if (!Stream.of("id", "name", "issued", "sha256")
                    .allMatch(key -> link.path(key).isTextual())) {
                throw damaged();
            }
            found.add(Json.value(link, Holder.class));
        }
        return found;
    }

    private InputException damaged() {
        return InputException.in(
                file.toString(), "this list of links is damaged", "Delete it and issue the links again");
    }

    /** Blocks until it is on disk. With no links there is no file. */
    void write(Contents contents) throws IOException {
        if (contents.equals(Contents.NONE)) {
            Files.deleteIfExists(file);
            return;
        }
        String text = Json.write(Map.of(
                "format",
                1,
                "recording",
                test,
                "operators",
                contents.operators(),
                "links",
                contents.supervisors(),
                "readers",
                contents.readers(),
                "crew",
                contents.crew()));
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".links", ".tmp");
        try {
            Files.writeString(draft, text, WRITE, SYNC);
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
