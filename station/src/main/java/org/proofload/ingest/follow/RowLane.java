package org.proofload.ingest.follow;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.RowCursor;
import org.proofload.plan.InputException;

/** Channels of one file that share their times, with the next of their rows that has yet to be recorded. */
final class RowLane implements RowCursor.Omissions {
    final List<String> channels;
    private final RowCursor cursor;
    private final LeftOut leftOut;
    private RowCursor.@Nullable TimedRow head;
    private long quietTo;
    private long position;
    private long firstNanos = Bookmark.NO_TIME;
    private long lastNanos = Bookmark.NO_TIME;

    RowLane(RowCursor cursor, LeftOut leftOut) {
        this.cursor = cursor;
        this.leftOut = leftOut;
        channels = cursor.channels();
    }

    /** The next row, with the file's own time; null if there is none as yet. */
    RowCursor.@Nullable TimedRow peek() {
        head = head == null ? cursor.next(this) : head;
        return head;
    }

    /** Moves past the next row, which is not recorded. */
    void pass() {
        position = Objects.requireNonNull(head).position();
        head = null;
    }

    /** Moves past the next row, which has this time in the test. */
    void take(long nanos) {
        pass();
        firstNanos = firstNanos == Bookmark.NO_TIME ? nanos : firstNanos;
        lastNanos = nanos;
    }

    /** Reads up to where it was before, and returns the file's own time of that row, if it has one there. */
    OptionalLong returnTo(Bookmark.Place place) {
        quietTo = place.position();
        OptionalLong own = OptionalLong.empty();
        for (RowCursor.TimedRow row = peek(); row != null && row.position() <= place.position(); row = peek()) {
            own = row.position() == place.position() ? OptionalLong.of(row.nanos()) : own;
            pass();
        }
        position = place.position();
        firstNanos = place.firstNanos();
        lastNanos = place.lastNanos();
        return own;
    }

    /** Passes over all that the file holds for now, and returns the number of readings in it. */
    long passAll() {
        quietTo = Long.MAX_VALUE;
        long readings = 0;
        for (RowCursor.TimedRow row = peek(); row != null; row = peek()) {
            readings += channels.size() - (row.empty() == null ? 0 : row.empty().cardinality());
            if (cursor.dated()) {
                take(row.nanos());
            } else {
                pass();
            }
        }
        quietTo = 0;
        return readings;
    }

    Bookmark.Place place() {
        return new Bookmark.Place(channels, position, firstNanos, lastNanos);
    }

    boolean dated() {
        return cursor.dated();
    }

    String account() {
        return cursor.account();
    }

    @Override
    public void unreadable(long at, InputException why) {
        if (at > quietTo) {
            leftOut.unreadable(why);
        }
    }

    @Override
    public void repeated(long at) {
        if (at > quietTo) {
            leftOut.repeated();
        }
    }

    @Override
    public void remark(long at, String text) {
        if (at > quietTo) {
            leftOut.remark(text);
        }
    }
}
