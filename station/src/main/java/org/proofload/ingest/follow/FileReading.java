package org.proofload.ingest.follow;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.binary.ChannelsAdded;
import org.proofload.ingest.binary.FileBytes;
import org.proofload.ingest.file.GrowingFile;
import org.proofload.ingest.file.RowCursor;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** One opening of a followed file: it returns to the bookmark, and gives the rows after it their time in the test. */
final class FileReading implements AutoCloseable {
    final List<String> channels;
    private final Plan plan;
    private final Source.File source;
    private final RecordedSpans spans;
    private final Bookmark from;
    private final FileBytes bytes;
    private final GrowingFile file;
    private final LeftOut leftOut = new LeftOut();
    private final List<RowLane> lanes;
    private final List<Notice> notices = new ArrayList<>();
    private @Nullable Long shiftNanos;
    private boolean placed;
    private @Nullable RuntimeException failure;

    /** Throws {@link InputException} if the file cannot be read, or has no rows as yet. */
    FileReading(Path path, long size, Bookmark from, Plan plan, Source.File source, RecordedSpans spans) {
        this.plan = plan;
        this.source = source;
        this.spans = spans;
        this.from = from;
        bytes = FileBytes.growing(path, size);
        file = new GrowingFile(bytes, plan, source);
        lanes = file.cursors().stream()
                .map(cursor -> new RowLane(cursor, leftOut))
                .toList();
        channels = lanes.stream().flatMap(lane -> lane.channels.stream()).toList();
        try {
            if (from.backlogBytes() > 0) {
                passBacklog(size);
            } else {
                returnToBookmark();
            }
            requireRows();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void passBacklog(long size) {
        bytes.update(bytes.path(), Math.min(size, from.backlogBytes()), true);
        long readings = lanes.stream().mapToLong(RowLane::passAll).sum();
        bytes.update(bytes.path(), size, true);
        if (readings > 0) {
            tell(Notice.Kind.INFO, name() + ": readings from before the test began are left out (" + readings + ").");
        }
    }

    private void returnToBookmark() {
        shiftNanos = from.shiftNanos();
        for (RowLane lane : lanes) {
            Bookmark.Place place = from.placeOf(lane.channels).orElse(null);
            OptionalLong own = place == null ? OptionalLong.empty() : lane.returnTo(place);
            // NI-DAQmx dates a file only as it closes it, and the test's times must not leap then.
            if (shiftNanos != null
                    && place != null
                    && own.isPresent()
                    && place.lastNanos() != Bookmark.NO_TIME
                    && lane.dated()) {
                shiftNanos = place.lastNanos() - own.getAsLong();
            }
        }
        placed = shiftNanos != null;
    }

    private void requireRows() {
        List<RowLane> withRows = lanes.stream()
                .filter(lane -> lane.peek() != null || lane.place().position() > 0)
                .toList();
        if (withRows.isEmpty()) {
            throw Objects.requireNonNullElseGet(
                    leftOut.firstUnreadable(),
                    () -> InputException.in(
                            bytes.path().toString(),
                            "it has no whole row of readings yet",
                            "Check that the logger is running, and ends its lines"));
        }
        if (withRows.stream().map(RowLane::dated).distinct().count() > 1) {
            throw InputException.in(
                    bytes.path().toString(),
                    "some of its channels have a date and others have none",
                    "Give them all one clock");
        }
    }

    private String name() {
        return String.valueOf(bytes.path().getFileName());
    }

    private void tell(Notice.Kind kind, String text) {
        notices.add(new Notice(0, kind, source.path(), text, kind == Notice.Kind.INFO ? List.of() : channels, ""));
    }

    boolean dated() {
        return lanes.stream().anyMatch(RowLane::dated);
    }

    /** The file's own time of its next row. */
    OptionalLong nextOwnNanos() {
        return lanes.stream()
                .map(this::peek)
                .filter(Objects::nonNull)
                .mapToLong(RowCursor.TimedRow::nanos)
                .min();
    }

    /** Call before its rows are taken, once those of earlier files have been. */
    void placeInTime(long now) {
        OptionalLong first = nextOwnNanos();
        if (placed || first.isEmpty()) {
            return;
        }
        placed = true;
        String timing = "";
        if (!dated()) {
            timing = anchor(first.getAsLong(), now);
        }
        if (from.places().isEmpty()) {
            tell(
                    Notice.Kind.INFO,
                    "Reading " + (channels.size() > 12 ? channels.size() + " channels" : String.join(", ", channels))
                            + " from " + name() + ": "
                            + lanes.stream().map(RowLane::account).distinct().collect(Collectors.joining("; ")) + timing
                            + ".");
        }
    }

    /** A running time goes on from the file before if it can. Otherwise its latest row is taken to be of now. */
    private String anchor(long first, long now) {
        Instant start = source.settings().start();
        Bookmark before = spans.latestOf(channels).orElse(null);
        Long shiftBefore = before == null ? null : before.shiftNanos();
        if (before != null && shiftBefore != null && first + shiftBefore > before.lastNanos()) {
            shiftNanos = shiftBefore;
            return "; its running time goes on from that of " + before.name();
        }
        if (before == null && start != null) {
            shiftNanos = Nanos.of(start);
            return "; its times count from " + start;
        }
        long latestIsNow = now - latestOwnNanos(first);
        shiftNanos = before == null ? latestIsNow : Math.max(latestIsNow, before.lastNanos() + Nanos.SECOND - first);
        if (before != null) {
            tell(
                    Notice.Kind.DATA_LOST,
                    "The times of " + name() + " start again and have no date, so the pause before it is not known.");
        }
        return "; its times have no date, and are counted from " + Nanos.instant(shiftNanos);
    }

    private long latestOwnNanos(long first) {
        long latest = first;
        try (GrowingFile again = new GrowingFile(FileBytes.growing(bytes.path(), bytes.size()), plan, source)) {
            for (RowCursor cursor : again.cursors()) {
                RowLane lane = new RowLane(cursor, new LeftOut());
                for (RowCursor.TimedRow row = lane.peek(); row != null; row = lane.peek()) {
                    latest = Math.max(latest, row.nanos());
                    lane.pass();
                }
            }
        } catch (InputException later) {
            // The reading itself reports this when it gets there.
        }
        return latest;
    }

    private long shift() {
        return shiftNanos == null ? 0 : shiftNanos;
    }

    /** The time in the test of its next row. */
    OptionalLong nextNanos() {
        OptionalLong own = nextOwnNanos();
        return own.isPresent() ? OptionalLong.of(own.getAsLong() + shift()) : own;
    }

    /** A failure waits until the rows before it have been recorded. */
    private RowCursor.@Nullable TimedRow peek(RowLane lane) {
        try {
            RowCursor.TimedRow row = failure == null ? lane.peek() : null;
            while (row != null && passes(lane, row)) {
                row = lane.peek();
            }
            return row;
        } catch (InputException | ChannelsAdded e) {
            failure = e;
            return null;
        }
    }

    /** Moves past a row of which nothing is to be recorded. */
    private boolean passes(RowLane lane, RowCursor.TimedRow row) {
        if (!placed && !lane.dated()) {
            return false;
        }
        long nanos = row.nanos() + shift();
        if (nanos < 0 || nanos > Frame.LATEST_NANOS) {
            leftOut.unreadable(
                    InputException.in(name(), "a time is not between 1970 and 2200", "Check 'timeUnit' in the plan"));
        } else if (!isCovered(lane, row, nanos)) {
            return false;
        }
        lane.pass();
        return true;
    }

    private boolean isCovered(RowLane lane, RowCursor.TimedRow row, long nanos) {
        for (int i = 0; i < lane.channels.size(); i++) {
            if (row.has(i) && !spans.isInAnother(from.id(), lane.channels.get(i), nanos)) {
                return false;
            }
        }
        IntStream.range(0, lane.channels.size()).filter(row::has).forEach(any -> leftOut.inAnotherFile());
        return true;
    }

    /** Gives the window its rows up to a time. */
    void fill(FrameWindow window, long untilNanos) {
        int mostRows = Math.max(1, FrameWindow.MOST_VALUES / channels.size());
        for (RowLane lane : lanes) {
            for (int rows = 0; rows < mostRows; rows++) {
                RowCursor.TimedRow row = peek(lane);
                long nanos = row == null ? untilNanos : row.nanos() + shift();
                if (row == null || nanos >= untilNanos || !add(window, lane, row, nanos)) {
                    break;
                }
                lane.take(nanos);
            }
        }
    }

    private boolean add(FrameWindow window, RowLane lane, RowCursor.TimedRow row, long nanos) {
        for (int i = 0; i < lane.channels.size(); i++) {
            if (row.has(i) && !window.takes(lane.channels.get(i), nanos)) {
                return false;
            }
        }
        for (int i = 0; i < lane.channels.size(); i++) {
            if (row.has(i) && spans.isInAnother(from.id(), lane.channels.get(i), nanos)) {
                leftOut.inAnotherFile();
            } else if (row.has(i)) {
                window.add(lane.channels.get(i), nanos, row.values()[i]);
            }
        }
        return true;
    }

    List<Notice> takeNotices(long now) {
        List<Notice> all = new ArrayList<>();
        notices.forEach(
                each -> all.add(new Notice(now, each.kind(), each.subject(), each.text(), each.channels(), "")));
        notices.clear();
        all.addAll(leftOut.take(now, source.path(), name(), channels));
        return all;
    }

    /** For the rows that have been taken. Channels that have come equally far share a place. */
    Bookmark bookmark(FilePrint print) {
        Map<List<Long>, List<String>> alike = new LinkedHashMap<>();
        Stream<Bookmark.Place> notRead = from.places().stream()
                .map(place -> new Bookmark.Place(
                        place.channels().stream()
                                .filter(name -> !channels.contains(name))
                                .toList(),
                        place.position(),
                        place.firstNanos(),
                        place.lastNanos()));
        Stream.concat(lanes.stream().map(RowLane::place), notRead)
                .filter(place -> place.position() > 0 && !place.channels().isEmpty())
                .forEach(place -> alike.computeIfAbsent(
                                List.of(place.position(), place.firstNanos(), place.lastNanos()),
                                absent -> new ArrayList<>())
                        .addAll(place.channels()));
        List<Bookmark.Place> places = new ArrayList<>();
        alike.forEach((at, names) -> places.add(new Bookmark.Place(names, at.get(0), at.get(1), at.get(2))));
        return new Bookmark(from.id(), name(), print, 0, -1, shiftNanos, places);
    }

    /** What has ended the reading; null if nothing has. */
    @Nullable
    RuntimeException failure() {
        return failure;
    }

    FileBytes bytes() {
        return bytes;
    }

    long unfinishedBytes() {
        return file.unfinishedBytes();
    }

    void release() {
        file.release();
    }

    @Override
    public void close() {
        file.close();
    }
}
