package org.proofload.ingest.follow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Intake;
import org.proofload.ingest.file.FilePattern;
import org.proofload.ingest.support.Reminders;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.plan.Channel;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.slf4j.LoggerFactory;

/** The source that follows a growing file or a folder. Where it goes on after a restart, the recording alone decides. */
public final class FileFollower implements AutoCloseable {
    private static final long POLL_MILLIS = 100;
    /** A folder that is slow to list is looked at less often, so that this takes at most a fifth of a core. */
    private static final int REST_PER_LOOK = 4;

    private static final long LONGEST_REST_MILLIS = 1000;
    private static final long CLOSING_MILLIS = 10_000;
    private static final int LATE_REMINDER_SECONDS = 600;

    private final Source.File source;
    private final Intake intake;
    private final List<String> channels;
    private final RecordedSpans spans = new RecordedSpans();
    private final FileFeed feed;
    private final Supplier<FilePattern> pattern;
    private final Thread thread;
    private final Reminders reminders = new Reminders(LATE_REMINDER_SECONDS);
    private final String idPrefix;
    private @Nullable FolderWatch watch;
    private @Nullable List<Bookmark> backlog;
    private volatile boolean closed;
    private boolean resumed;
    private long lookNanos;
    /** When readings were last handed over; {@link Long#MAX_VALUE} if none have been. */
    private long fedNanos = Long.MAX_VALUE;

    private int ids;
    private long upNanos;
    /** Empty while the link is up, and null before anything has been said of it. */
    private @Nullable String reportedDown;

    /**
     * Notes what the files hold now, as that is their backlog if the test is new.
     *
     * @param pattern gives the files, or throws {@link InputException} if they may not be read
     */
    public FileFollower(Plan plan, Source.File source, Intake intake, Supplier<FilePattern> pattern) {
        this.source = source;
        this.intake = intake;
        this.pattern = pattern;
        channels = source.channelsIn(plan).stream().map(Channel::name).toList();
        feed = new FileFeed(plan, source, intake, spans);
        upNanos = intake.now();
        idPrefix = Long.toString(upNanos, 36) + "."
                + Integer.toHexString(source.path().hashCode()) + ".";
        thread = new Thread(this::keepUp, "follow " + source.path());
        thread.setDaemon(true);
        try {
            backlog();
        } catch (InputException notYet) {
            // Each poll tries again, and reports it.
        }
    }

    private FolderWatch watch() {
        watch = watch == null ? new FolderWatch(pattern.get(), () -> idPrefix + ids++) : watch;
        return watch;
    }

    private List<Bookmark> backlog() {
        backlog = backlog != null ? backlog : source.readsBacklog() ? List.of() : watch().backlog();
        return backlog;
    }

    public void start() {
        thread.start();
    }

    private void keepUp() {
        try {
            awaitEarlierDeliveries();
            while (!closed) {
                poll();
                Thread.sleep(
                        Math.max(POLL_MILLIS, Math.min(REST_PER_LOOK * lookNanos / 1_000_000, LONGEST_REST_MILLIS)));
            }
        } catch (InterruptedException closing) {
            // What has not been handed over is still in the files.
        } finally {
            release();
            if (reportedDown != null && !reportedDown.isEmpty()) {
                // After an amendment nothing else would clear its alarm.
                intake.offer(List.of(notice(Notice.Kind.LINK_UP, "No longer waiting for " + source.path())), () -> {});
            }
        }
    }

    /** The sources of the plan before an amendment may have left bookmarks that are not yet on disk. */
    private void awaitEarlierDeliveries() throws InterruptedException {
        CountDownLatch recorded = new CountDownLatch(1);
        // While the disk fails, a delivery may never be acknowledged.
        do {
            intake.put(List.of(), recorded::countDown);
        } while (!recorded.await(1, TimeUnit.SECONDS));
    }

    /** Looks at the files once, and hands over all that they have gained. */
    void poll() throws InterruptedException {
        try {
            FolderWatch folder = watch();
            if (!resumed) {
                resume(folder);
            }
            long now = intake.now();
            List<FollowedFile> gone = folder.look(now);
            lookNanos = intake.now() - now;
            for (FollowedFile file : gone) {
                feed.close(file, List.of(notice(Notice.Kind.INFO, wordsForGone(file))));
            }
            long covered = feed.feed(folder.files());
            // A backlog also comes at once, but not after the station has waited for it.
            boolean waited = fedNanos < now - FollowedFile.SETTLED_NANOS;
            if (waited && covered > ClockRules.STALE_NANOS && reminders.due("late", now)) {
                tell(notice(
                        Notice.Kind.INFO,
                        Nanos.words(covered) + " of readings came at once in " + source.path()
                                + ", so they are late. Have the logger write to its file every second."));
            }
            fedNanos = covered < 0 ? fedNanos : intake.now();
            report(folder);
        } catch (InputException e) {
            down(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(FileFollower.class).error("Following {} failed", source.path(), e);
            release();
            down("The station failed to read it (" + e + ").");
        }
    }

    private static String wordsForGone(FollowedFile file) {
        long last = file.bookmark.lastNanos();
        return file.name() + " has been cut, replaced or deleted. Whatever it held after "
                + (last == Bookmark.NO_TIME ? "the start of the test" : "its reading of " + Nanos.instant(last))
                + " is not recorded.";
    }

    /** An amendment may have changed the path, so the bookmarks of these channels count whichever source made them. */
    private void resume(FolderWatch folder) throws InterruptedException {
        Map<String, Bookmark> latest = new LinkedHashMap<>();
        boolean[] begun = {false};
        intake.evidence(Bookmark.SUBJECT, notice -> {
            boolean own = notice.text().equals(source.path());
            begun[0] |= own;
            Bookmark bookmark = notice.detail().isEmpty() ? null : Bookmark.read(notice.detail());
            if (bookmark != null && (own || bookmark.placeOf(channels).isPresent())) {
                latest.remove(bookmark.id());
                latest.put(bookmark.id(), bookmark);
            }
        });
        List<Bookmark> found = begun[0] ? List.of() : backlog();
        latest.values().forEach(spans::add);
        latest.values().forEach(folder::remember);
        resumed = true;
        backlog = List.of();
        if (!begun[0]) {
            begin(
                    folder,
                    found.stream().filter(each -> !folder.knows(each.name())).toList());
        }
    }

    /** The empty bookmark says that the source has begun, so that no later file is taken for backlog. */
    private void begin(FolderWatch folder, List<Bookmark> skipped) throws InterruptedException {
        List<Event> events = new ArrayList<>();
        events.add(new Notice(intake.now(), Notice.Kind.EVIDENCE, Bookmark.SUBJECT, source.path()));
        for (Bookmark each : skipped) {
            folder.remember(each);
            events.add(each.asNotice(intake.now(), source.path()));
        }
        if (!skipped.isEmpty()) {
            events.add(notice(
                    Notice.Kind.INFO,
                    "What " + source.path() + " held before the test began is left out: "
                            + skipped.stream().mapToLong(Bookmark::backlogBytes).sum() + " bytes in " + skipped.size()
                            + (skipped.size() == 1 ? " file" : " files")
                            + ". A source with 'backlog: read' takes it."));
        }
        intake.put(events, () -> {});
    }

    /** A fault is reported only once it has lasted, as a file that is being made has many that pass. */
    private void report(FolderWatch folder) throws InterruptedException {
        long now = intake.now();
        String cause = folder.files().isEmpty()
                ? "There is no such file yet. Start the logger, or check the path."
                : "Nothing new has been written. Start the logger.";
        long causeNanos = Long.MIN_VALUE;
        boolean up = folder.isSeeking();
        for (FollowedFile file : folder.files()) {
            String fault = file.fault;
            up |= file.reading != null && fault == null;
            reportUnfinished(file, now);
            if (fault != null && now - file.faultSinceNanos >= FollowedFile.SETTLED_NANOS) {
                if (file.reportedFault == null
                        || (!fault.equals(file.reportedFault) && reminders.due(file.name(), now))) {
                    file.reportedFault = fault;
                    tell(new Notice(
                            now,
                            Notice.Kind.MALFORMED,
                            source.path(),
                            "A file is not being read. " + fault,
                            channels,
                            ""));
                }
                cause = file.changedNanos >= causeNanos ? Objects.requireNonNullElse(file.reportedFault, fault) : cause;
                causeNanos = Math.max(causeNanos, file.changedNanos);
            }
        }
        if (up) {
            upNanos = now;
            if (!"".equals(reportedDown)) {
                reportedDown = "";
                tell(notice(Notice.Kind.LINK_UP, "Following " + source.path()));
            }
        } else if (now - upNanos >= FollowedFile.SETTLED_NANOS) {
            down(cause);
        }
    }

    private void reportUnfinished(FollowedFile file, long now) throws InterruptedException {
        FileReading reading = file.reading;
        if (reading != null && file.checkedAt != file.size && now - file.changedNanos >= ClockRules.STALE_NANOS) {
            file.checkedAt = file.size;
            long bytes = FileFeed.unfinishedBytes(reading);
            if (bytes > 0 && reminders.due("unfinished", now)) {
                tell(notice(
                        Notice.Kind.INFO,
                        "The last " + bytes + " bytes of " + file.name()
                                + " are not read yet, as the logger has not ended that row."));
            }
        }
    }

    private void down(String cause) throws InterruptedException {
        if (!cause.equals(reportedDown)) {
            reportedDown = cause;
            List<String> own = source.inputs().isEmpty() ? List.of() : channels;
            tell(new Notice(
                    intake.now(),
                    Notice.Kind.LINK_DOWN,
                    source.path(),
                    "No readings come from " + source.path() + ". " + cause,
                    own,
                    ""));
        }
    }

    private Notice notice(Notice.Kind kind, String text) {
        return new Notice(intake.now(), kind, source.path(), text);
    }

    /** Closing interrupts a read, which is no fault of the file. */
    private void tell(Notice notice) throws InterruptedException {
        if (!closed) {
            intake.put(List.of(notice), () -> {});
        }
    }

    private void release() {
        if (watch != null) {
            watch.close();
        }
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
