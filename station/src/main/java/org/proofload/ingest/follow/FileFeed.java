package org.proofload.ingest.follow;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.proofload.ingest.Intake;
import org.proofload.ingest.binary.ChannelsAdded;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** Hands the station what the files of one source have gained, in the order of time, each second with its bookmarks. */
final class FileFeed {
    /** More files than this that wait their turn are closed, and opened again when it comes. */
    private static final int MOST_WAITING = 16;

    private final Plan plan;
    private final Source.File source;
    private final Intake intake;
    private final RecordedSpans spans;
    private long fromNanos;
    private long toNanos;

    FileFeed(Plan plan, Source.File source, Intake intake, RecordedSpans spans) {
        this.plan = plan;
        this.source = source;
        this.intake = intake;
        this.spans = spans;
    }

    /** Returns the stretch of time that the readings covered, or −1 if there were none. */
    long feed(Collection<FollowedFile> files) throws InterruptedException {
        fromNanos = Long.MAX_VALUE;
        toNanos = Long.MIN_VALUE;
        List<FollowedFile> queue = new ArrayList<>();
        for (FollowedFile file : files) {
            if (!file.locked
                    && (file.reading != null
                            || (file.wantsOpening(intake.now()) && open(file) && !isACopy(file, files)))) {
                queue.add(file);
                if (queue.size() > MOST_WAITING && !file.isKnown()) {
                    file.rest();
                }
            }
        }
        // The sort is stable, so files without dates stay in the order in which they were written.
        queue.sort(Comparator.comparing((FollowedFile file) -> !file.isKnown())
                .thenComparingLong(file -> file.firstNanos));
        Set<String> heldUp = new HashSet<>();
        while (!queue.isEmpty()) {
            List<FollowedFile> turn = nextTurn(queue, files, heldUp);
            do {
                deliver(turn);
            } while (!turn.isEmpty() && turn.stream().allMatch(FileFeed::hasRows));
            for (FollowedFile file : turn) {
                if (!hasRows(file)) {
                    queue.remove(file);
                    settle(file);
                }
            }
        }
        return fromNanos > toNanos ? -1 : toNanos - fromNanos;
    }

    /** A new file that holds only what the start of another does is a backup of it. */
    private boolean isACopy(FollowedFile file, Collection<FollowedFile> all) {
        if (file.isKnown()) {
            return false;
        }
        try (FileChannel own = FileChannel.open(file.path)) {
            FilePrint whole = FilePrint.of(own, file.size);
            for (FollowedFile other : all) {
                if (other.isKnown() && other.isCopiedAt(file.path, whole)) {
                    file.fail(
                            file.name() + " is a copy of " + other.name() + ". Keep copies in another folder.",
                            intake.now());
                    return true;
                }
            }
        } catch (IOException e) {
            // Opening it will say why.
        }
        return false;
    }

    private boolean open(FollowedFile file) {
        try {
            FileReading reading = new FileReading(file.path, file.size, file.bookmark, plan, source, spans);
            file.reading = reading;
            file.channels = reading.channels;
            file.firstNanos = reading.dated() ? reading.nextOwnNanos().orElse(Long.MIN_VALUE) : Long.MAX_VALUE;
            if (!file.isKnown()) {
                file.bookmark =
                        file.bookmark.printed(file.printOf(reading.bytes().readTo()));
            }
            return true;
        } catch (InputException e) {
            file.fail(String.valueOf(e.getMessage()), intake.now());
        } catch (IOException e) {
            file.rest();
            file.lock(e, intake.now());
        } catch (ChannelsAdded meanwhile) {
            file.rest();
        }
        return false;
    }

    /** The files that can be read side by side: none has a channel of one that comes before it. */
    private List<FollowedFile> nextTurn(List<FollowedFile> queue, Collection<FollowedFile> all, Set<String> heldUp)
            throws InterruptedException {
        List<FollowedFile> turn = new ArrayList<>();
        Set<String> busy = new HashSet<>();
        for (Iterator<FollowedFile> waiting = queue.iterator(); waiting.hasNext(); ) {
            FollowedFile file = waiting.next();
            if (file.sharesAChannelWith(busy)) {
                busy.addAll(file.channels);
            } else if (file.sharesAChannelWith(heldUp) || (!file.isKnown() && !finishThoseBefore(file, all))) {
                heldUp.addAll(file.channels);
                waiting.remove();
            } else if (file.reading != null || open(file)) {
                turn.add(file);
                busy.addAll(file.channels);
            } else {
                waiting.remove();
            }
        }
        return turn;
    }

    /** A new file ends the earlier ones of its channels. False if one of those may still be ending its last line. */
    private boolean finishThoseBefore(FollowedFile next, Collection<FollowedFile> all) throws InterruptedException {
        for (FollowedFile file : all) {
            FileReading reading = file.reading;
            if (reading == null || !file.isKnown() || !file.sharesAChannelWith(next.channels)) {
                continue;
            }
            boolean unfinished = file.locked || unfinishedBytes(reading) > 0;
            if (unfinished
                    && intake.now() - (file.locked ? file.faultSinceNanos : file.changedNanos)
                            < FollowedFile.SETTLED_NANOS) {
                return false;
            }
            if (!file.locked) {
                finish(file, reading);
            }
        }
        return true;
    }

    static long unfinishedBytes(FileReading reading) {
        try {
            return reading.unfinishedBytes();
        } catch (InputException cutMeanwhile) {
            return 0;
        } finally {
            reading.release();
        }
    }

    private void finish(FollowedFile file, FileReading reading) throws InterruptedException {
        reading.bytes().update(file.path, file.size, false);
        do {
            deliver(List.of(file));
        } while (hasRows(file));
        settle(file);
        if (file.reading != null) {
            long cut = unfinishedBytes(reading);
            String text = file.name() + " ends in a half-written row of " + cut + " bytes, which is left out.";
            close(
                    file,
                    cut == 0
                            ? List.of()
                            : List.of(new Notice(
                                    intake.now(), Notice.Kind.MALFORMED, source.path(), text, file.channels, "")));
        }
    }

    /** Records that nothing more is expected of a file. */
    void close(FollowedFile file, List<Notice> notices) throws InterruptedException {
        file.rest();
        file.bookmark =
                file.bookmark.closed(Math.max(file.size, file.bookmark.print().length()));
        List<Event> events = new ArrayList<>(notices);
        events.add(file.bookmark.asNotice(intake.now(), source.path()));
        put(events);
    }

    /** Nothing is handed over once the source is being closed, as its successor may have read the bookmarks. */
    private void put(List<Event> events) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        intake.put(events, () -> {});
    }

    private static boolean hasRows(FollowedFile file) {
        return file.reading != null && file.reading.nextNanos().isPresent();
    }

    /** One delivery, which the station records whole or not at all. */
    private void deliver(List<FollowedFile> files) throws InterruptedException {
        long from = Long.MAX_VALUE - Nanos.SECOND;
        for (FollowedFile file : files) {
            FileReading reading = Objects.requireNonNull(file.reading);
            reading.placeInTime(intake.now());
            from = Math.min(from, reading.nextNanos().orElse(from));
        }
        List<Event> events = new ArrayList<>();
        for (FollowedFile file : files) {
            events.addAll(take(file, Objects.requireNonNull(file.reading), from + Nanos.SECOND));
        }
        if (!events.isEmpty()) {
            put(events);
        }
    }

    private List<Event> take(FollowedFile file, FileReading reading, long untilNanos) {
        FrameWindow window = new FrameWindow();
        reading.fill(window, untilNanos);
        long now = intake.now();
        List<Frame> frames = window.frames(now, "file/" + source.path());
        List<Event> events = new ArrayList<>(reading.takeNotices(now));
        if (events.isEmpty() && frames.isEmpty()) {
            return events;
        }
        try {
            file.bookmark = reading.bookmark(file.printOf(reading.bytes().readTo()));
        } catch (IOException replacedOrLocked) {
            // What was read may be of another file. The next look finds the right one, and reads it again.
            file.rest();
            file.listed = null;
            return List.of();
        }
        spans.add(file.bookmark);
        for (Frame frame : frames) {
            fromNanos = Math.min(fromNanos, frame.firstNanos());
            toNanos = Math.max(toNanos, frame.lastNanos());
        }
        events.addAll(frames);
        events.add(file.bookmark.asNotice(now, source.path()));
        return events;
    }

    /** Once it has run out of rows: lets go of the file, and deals with what has ended its reading, if anything. */
    private void settle(FollowedFile file) throws InterruptedException {
        if (file.reading != null) {
            deliver(List.of(file));
        }
        FileReading reading = file.reading;
        RuntimeException failure = reading == null ? null : reading.failure();
        if (reading != null && failure == null) {
            reading.release();
            file.fault = null;
            file.reportedFault = null;
        } else if (failure instanceof InputException && file.isUnchanged()) {
            file.fail(String.valueOf(failure.getMessage()), intake.now());
            // A reading that breaks off is no sign of a half-written header, so it is reported at once.
            file.faultSinceNanos = Math.min(file.faultSinceNanos, intake.now() - FollowedFile.SETTLED_NANOS);
        } else {
            file.rest();
            file.listed = null;
        }
    }
}
