package org.proofload.ingest.file;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Frame;
import org.proofload.plan.InputException;

/** Puts the files of one test on one time axis. */
final class ImportTimeAxis {
    /** For a test without a date. Not 1970, since a running time may begin below zero. */
    static final Instant NO_DATE = Instant.parse("2000-01-01T00:00:00Z");
    /** Recordings hold these words, and a report knows by them that the test has no date. */
    static final String NO_DATE_NOTE = "The times have no date, and are counted from ";
    /** Between files whose clocks start again: nothing is known about the time in between. */
    private static final long PAUSE = 60 * Stamps.SECOND;

    /** A channel's two spans that share more than an instant. */
    private record Overlap(TrackSpan earlier, TrackSpan later, String channel) {}

    private ImportTimeAxis() {}

    /** The spans in test time, earliest first. */
    static List<TrackSpan> place(List<TrackSpan> given, @Nullable Instant start, Consumer<String> notes) {
        List<TrackSpan> undated = given.stream().filter(span -> !span.dated()).toList();
        List<TrackSpan> placed =
                new ArrayList<>(given.stream().filter(TrackSpan::dated).toList());
        if (!undated.isEmpty() && start == null) {
            if (!placed.isEmpty()) {
                throw InputException.in(
                        undated.get(0).file(),
                        "its times have no date, so they cannot be set beside those of "
                                + placed.get(0).file(),
                        "Give the moment at which they read zero as 'start' under 'import' in the plan");
            }
            notes.accept(NO_DATE_NOTE + NO_DATE + "; 'start' under 'import' in the plan sets another moment.");
        }
        Instant zero = start == null ? NO_DATE : start;
        long origin = zero.getEpochSecond() * Stamps.SECOND + zero.getNano();
        List<TrackSpan> counted =
                undated.stream().map(span -> span.shifted(origin)).toList();
        counted.forEach(ImportTimeAxis::checkYears);
        placed.addAll(overlap(counted).isPresent() ? inSequence(counted, given, notes) : inOrder(counted));
        placed.forEach(ImportTimeAxis::checkYears);
        overlap(placed).ifPresent(found -> {
            throw InputException.in(
                    found.later().file(),
                    "it has " + found.channel() + " from "
                            + instant(found.later().from()) + ", but "
                            + found.earlier().file() + " has it until "
                            + instant(found.earlier().to()),
                    "Leave out one of the two, or the rows that they share");
        });
        placed.sort(Comparator.comparingLong(TrackSpan::from));
        return placed;
    }

    static Instant instant(long nanos) {
        return Instant.EPOCH.plusNanos(nanos);
    }

    private static void checkYears(TrackSpan span) {
        if (span.from() < 0 || span.to() < span.from() || span.to() > Frame.LATEST_NANOS) {
            throw InputException.in(
                    span.file(), "its times are not between 1970 and 2200", "Check 'timeUnit' and 'start' in the plan");
        }
    }

    private static Optional<Overlap> overlap(List<TrackSpan> spans) {
        Map<String, TrackSpan> latest = new HashMap<>();
        for (TrackSpan span :
                spans.stream().sorted(Comparator.comparingLong(TrackSpan::from)).toList()) {
            for (String channel : span.track().channels()) {
                TrackSpan earlier = latest.put(channel, span);
                if (earlier != null && (span.from() < earlier.to() || span.from() == earlier.from())) {
                    return Optional.of(new Overlap(earlier, span, channel));
                }
            }
        }
        return Optional.empty();
    }

    /** Without dates, an earlier time in a later file may as well be the next day, or a clock that started again. */
    private static List<TrackSpan> inOrder(List<TrackSpan> undated) {
        Map<String, TrackSpan> latest = new HashMap<>();
        for (TrackSpan span : undated) {
            for (String channel : span.track().channels()) {
                TrackSpan before = latest.put(channel, span);
                if (before != null && span.from() < before.from()) {
                    throw InputException.in(
                            span.file(),
                            "it is given after " + before.file() + ", but its times are earlier and have no date",
                            "Give the files in the order of their times, or export them with dates");
                }
            }
        }
        return undated;
    }

    /** Files that each count from their own zero can only follow one another, in the order given. */
    private static List<TrackSpan> inSequence(List<TrackSpan> undated, List<TrackSpan> all, Consumer<String> notes) {
        Map<Path, List<TrackSpan>> byFile = new LinkedHashMap<>();
        undated.forEach(span -> byFile.computeIfAbsent(span.track().file(), absent -> new ArrayList<>())
                .add(span));
        Set<String> shared = new HashSet<>();
        all.forEach(span -> shared.addAll(span.track().channels()));
        byFile.values()
                .forEach(spans -> shared.retainAll(spans.stream()
                        .flatMap(span -> span.track().channels().stream())
                        .toList()));
        if (shared.isEmpty() || undated.size() < all.size()) {
            throw InputException.in(
                    overlap(undated).orElseThrow().later().file(),
                    "its times start again, so it cannot be set beside the files of other channels",
                    "Export the files with dates, or with one running time");
        }
        List<TrackSpan> placed = new ArrayList<>();
        long end = Long.MIN_VALUE;
        for (List<TrackSpan> spans : byFile.values()) {
            long from = spans.stream().mapToLong(TrackSpan::from).min().orElseThrow();
            long later = from > end ? 0 : (end + PAUSE - from) / Stamps.SECOND * Stamps.SECOND;
            for (TrackSpan span : spans) {
                TrackSpan moved = span.shifted(span.shift() + later);
                checkYears(moved);
                placed.add(moved);
                end = Math.max(end, moved.to());
            }
        }
        notes.accept("The files' times start again, so they are taken in the order given, a minute apart.");
        return placed;
    }
}
