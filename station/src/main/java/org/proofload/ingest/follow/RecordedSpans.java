package org.proofload.ingest.follow;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The stretches of time that each file has given for each channel, to know readings that another file repeats. */
final class RecordedSpans {
    /** Files seldom lie within one another, so a time is looked for only in those that began just before it. */
    private static final int SPANS_SEARCHED = 4;

    private record Span(String file, long lastNanos) {}

    private final Map<String, NavigableMap<Long, Span>> byChannel = new HashMap<>();
    private final Map<String, Bookmark> latest = new HashMap<>();

    void add(Bookmark bookmark) {
        for (Bookmark.Place place : bookmark.places()) {
            for (String channel : place.firstNanos() == Bookmark.NO_TIME ? List.<String>of() : place.channels()) {
                byChannel
                        .computeIfAbsent(channel, absent -> new TreeMap<>())
                        .put(place.firstNanos(), new Span(bookmark.id(), place.lastNanos()));
                latest.merge(channel, bookmark, (was, now) -> now.lastNanos() >= was.lastNanos() ? now : was);
            }
        }
    }

    boolean isInAnother(String file, String channel, long nanos) {
        NavigableMap<Long, Span> spans = byChannel.get(channel);
        Map.Entry<Long, Span> span = spans == null ? null : spans.floorEntry(nanos);
        for (int i = 0; spans != null && span != null && i < SPANS_SEARCHED; i++) {
            if (nanos <= span.getValue().lastNanos && !span.getValue().file.equals(file)) {
                return true;
            }
            span = spans.lowerEntry(span.getKey());
        }
        return false;
    }

    /** Of the file that has come furthest with any of these channels. */
    Optional<Bookmark> latestOf(Collection<String> channels) {
        return channels.stream()
                .flatMap(channel -> Stream.ofNullable(latest.get(channel)))
                .max(Comparator.comparingLong(Bookmark::lastNanos));
    }
}
