package org.proofload.ingest.follow;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.FilePattern;
import org.proofload.monitor.Nanos;
import org.proofload.plan.TextFile;

/** One file of a source through its life: half written, read, renamed, unreadable for a while, finished. */
final class FollowedFile {
    /** A file that has not changed for so long is taken to be as its writer meant it. */
    static final long SETTLED_NANOS = 2 * Nanos.SECOND;

    private static final long FIRST_RETRY_NANOS = Nanos.SECOND / 5;
    private static final long LONGEST_RETRY_NANOS = 30 * Nanos.SECOND;
    private static final long LONGEST_UNCHANGED_RETRY_NANOS = 300 * Nanos.SECOND;
    /** A file this small is tried again at each change. */
    private static final long SMALL_BYTES = 1 << 20;
    /** A copy that is being made grows by multiples of this. */
    private static final long COPIED_BLOCK_BYTES = 4096;

    Path path;
    /** As the recording has it. */
    Bookmark bookmark;

    FilePattern.@Nullable Listed listed;
    /** Whether it was found under a name that the source's path does not cover. */
    boolean renamed;

    long size;
    long changedNanos;
    long examinedNanos;
    /** The size at which it was last checked for a row that its logger has left unfinished. */
    long checkedAt;

    /** Since when it is no longer under its name. */
    long missedNanos;

    @Nullable
    FileReading reading;
    /** Known once it has been opened. */
    List<String> channels = List.of();
    /** The time of its first row, if that has a date. */
    long firstNanos = Long.MAX_VALUE;

    boolean locked;

    @Nullable
    String fault;

    @Nullable
    String reportedFault;

    long faultSinceNanos;
    private long failedNanos;
    private long retryAfterNanos;

    FollowedFile(Path path, Bookmark bookmark) {
        this.path = path;
        this.bookmark = bookmark;
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** Whether the recording knows it. */
    boolean isKnown() {
        return bookmark.backlogBytes() > 0 || !bookmark.places().isEmpty();
    }

    /** Takes its present size; false if another file has its name. The size that a folder lists may lag on Windows. */
    boolean examine(long now) throws IOException {
        examinedNanos = now;
        try (FileChannel file = FileChannel.open(path)) {
            long present = file.size();
            if (locked) {
                locked = false;
                fault = null;
            }
            if (present < bookmark.backlogBytes() || !bookmark.print().fits(file)) {
                return false;
            }
            changedNanos = present == size ? changedNanos : now;
            size = present;
            if (reading != null) {
                reading.bytes().update(path, size, true);
            }
            return true;
        } catch (NoSuchFileException gone) {
            return false;
        }
    }

    boolean isAt(Path other) {
        try (FileChannel file = FileChannel.open(other)) {
            return bookmark.print().length() > 0 && bookmark.print().fits(file);
        } catch (IOException unreadable) {
            return false;
        }
    }

    boolean isUnchanged() {
        return bookmark.print().length() == 0 || isAt(path);
    }

    /**
     * Whether another file is a copy of this one, or of its start. A folder may hold thousands that are not being
     * read, so those are compared only if the size suggests it.
     *
     * @param whole the print of all that the other holds
     */
    boolean isCopiedAt(Path other, FilePrint whole) {
        if (reading != null) {
            return isAt(other) || beginsWith(whole);
        }
        if (whole.length() == bookmark.print().length()) {
            return whole.equals(bookmark.print());
        }
        boolean mayBeUnderWay = whole.length() % COPIED_BLOCK_BYTES == 0 && whole.length() < bookmark.backlogBytes();
        return (whole.length() == bookmark.closedAt() || mayBeUnderWay) && beginsWith(whole);
    }

    private boolean beginsWith(FilePrint print) {
        try (FileChannel file = FileChannel.open(path)) {
            return print.fits(file);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** A print of at least so many bytes. Throws if the file under its name is no longer the one that was read. */
    FilePrint printOf(long length) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            FilePrint print =
                    FilePrint.of(file, Math.max(length, bookmark.print().length()));
            if (file.size() < print.length() || !bookmark.print().fits(file)) {
                throw new IOException("it was replaced while it was read");
            }
            return print;
        }
    }

    boolean wantsOpening(long now) {
        if (reading != null || locked || size == 0) {
            return false;
        }
        if (fault == null) {
            return size != bookmark.closedAt();
        }
        boolean changed = changedNanos > failedNanos;
        return (changed && size < SMALL_BYTES)
                || now - failedNanos
                        >= Math.min(retryAfterNanos, changed ? LONGEST_RETRY_NANOS : LONGEST_UNCHANGED_RETRY_NANOS);
    }

    /** Another program keeps it to itself, as is usual on Windows. What has been read is kept for when it lets go. */
    void lock(IOException cause, long now) {
        locked = true;
        faultSinceNanos = fault == null ? now : faultSinceNanos;
        fault = cause instanceof AccessDeniedException
                ? TextFile.unreadable(path, cause).getMessage()
                : name() + " cannot be opened (" + cause.getMessage()
                        + "). If the logger locks it, let the logger share it or close it now and then.";
    }

    void fail(String cause, long now) {
        rest();
        faultSinceNanos = fault == null ? now : faultSinceNanos;
        retryAfterNanos =
                fault == null ? FIRST_RETRY_NANOS : Math.min(2 * retryAfterNanos, LONGEST_UNCHANGED_RETRY_NANOS);
        failedNanos = now;
        fault = cause;
    }

    /** Forgets all that has been read beyond the bookmark. */
    void rest() {
        if (reading != null) {
            reading.close();
            reading = null;
        }
    }

    boolean sharesAChannelWith(Collection<String> others) {
        return !Collections.disjoint(others, channels);
    }
}
