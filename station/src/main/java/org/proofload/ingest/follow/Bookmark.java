package org.proofload.ingest.follow;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.monitor.Notice;

/**
 * How far one file has been recorded. It goes into the recording together with the readings that it covers, so the two
 * agree however the station ends.
 *
 * @param id stays the same through the file's changes of name
 * @param backlogBytes what the file held before the test began, until that has been passed over
 * @param closedAt the size at which nothing more was expected of it; −1 while it is being read
 * @param shiftNanos what is added to times without a date; null if they have one, or none has been recorded yet
 */
record Bookmark(
        String id,
        String name,
        FilePrint print,
        long backlogBytes,
        long closedAt,
        @Nullable Long shiftNanos,
        List<Place> places) {

    /** The subject of its notices. Their text is the source's path, and their detail the bookmark. */
    static final String SUBJECT = "file bookmark";

    static final long NO_TIME = -1;

    /**
     * The latest row that has been dealt with for some channels.
     *
     * @param firstNanos with lastNanos, the times of the first and the latest of their rows, or {@link #NO_TIME}
     */
    record Place(List<String> channels, long position, long firstNanos, long lastNanos) {}

    static Bookmark read(String json) {
        JsonNode tree = Json.read(json);
        List<Place> places = new ArrayList<>();
        for (JsonNode place : tree.path("places")) {
            List<String> channels = new ArrayList<>();
            place.path("channels").forEach(name -> channels.add(name.asText()));
            places.add(new Place(
                    channels,
                    place.path("row").asLong(),
                    place.path("first").asLong(),
                    place.path("last").asLong()));
        }
        return new Bookmark(
                tree.path("id").asText(),
                tree.path("name").asText(),
                new FilePrint(tree.path("length").asLong(), tree.path("hash").asText()),
                tree.path("backlog").asLong(0),
                tree.path("closedAt").asLong(-1),
                tree.has("shift") ? tree.path("shift").asLong() : null,
                places);
    }

    /** The keys are spelt out, so no renaming changes what a recording holds. */
    Notice asNotice(long now, String source) {
        Map<String, Object> json =
                new TreeMap<>(Map.of("id", id, "name", name, "length", print.length(), "hash", print.hash()));
        if (backlogBytes > 0) {
            json.put("backlog", backlogBytes);
        }
        if (isClosed()) {
            json.put("closedAt", closedAt);
        }
        if (shiftNanos != null) {
            json.put("shift", shiftNanos);
        }
        json.put(
                "places",
                places.stream()
                        .map(place -> new TreeMap<>(Map.of(
                                "channels",
                                place.channels,
                                "row",
                                place.position,
                                "first",
                                place.firstNanos,
                                "last",
                                place.lastNanos)))
                        .toList());
        return new Notice(now, Notice.Kind.EVIDENCE, SUBJECT, source, List.of(), Json.write(json));
    }

    boolean isClosed() {
        return closedAt >= 0;
    }

    Bookmark closed(long size) {
        return new Bookmark(id, name, print, backlogBytes, size, shiftNanos, places);
    }

    Bookmark printed(FilePrint longer) {
        return new Bookmark(id, name, longer, backlogBytes, closedAt, shiftNanos, places);
    }

    /** The furthest place of any of these channels. */
    Optional<Place> placeOf(Collection<String> channels) {
        return places.stream()
                .filter(place -> !Collections.disjoint(place.channels, channels))
                .max(Comparator.comparingLong(Place::position));
    }

    long lastNanos() {
        return places.stream().mapToLong(Place::lastNanos).max().orElse(NO_TIME);
    }
}
