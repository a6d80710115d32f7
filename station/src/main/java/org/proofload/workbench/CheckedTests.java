package org.proofload.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.CheckedTest;
import org.proofload.web.Refusal;

/** The verified recordings of one job. Each is replayed once, and again only when its file or its seal has changed. */
final class CheckedTests {
    /** Those who wait hold the workbench's threads, which an open test needs too. */
    private static final int MOST_WAITING = 3;

    /** @param done the part of all the recordings that are due, from 0 to 1 */
    record Progress(String recording, double done) {}

    private record Kept(String stamp, CheckedTest test) {}

    private final Map<Path, Kept> kept = new ConcurrentHashMap<>();
    private final ReentrantLock replaying = new ReentrantLock();
    private volatile @Nullable Progress progress;

    /** Null unless a recording is being replayed. */
    @Nullable
    Progress progress() {
        return progress;
    }

    /** Blocks until all are verified. */
    Function<Campaign.Recorded, CheckedTest> of(List<Campaign.Recorded> recordings) {
        if (replaying.getQueueLength() >= MOST_WAITING) {
            throw new Refusal(429, "The job's recordings are still being verified. Try again when that is done.");
        }
        replaying.lock();
        try {
            List<Campaign.Recorded> due =
                    recordings.stream().filter(each -> !isKept(each)).toList();
            for (int i = 0; i < due.size(); i++) {
                replay(due.get(i), i, due.size());
            }
            Map<Path, Kept> checked = Map.copyOf(kept);
            return recorded ->
                    Objects.requireNonNull(checked.get(recorded.file())).test();
        } finally {
            progress = null;
            replaying.unlock();
        }
    }

    void forget() {
        replaying.lock();
        try {
            kept.clear();
        } finally {
            replaying.unlock();
        }
    }

    private boolean isKept(Campaign.Recorded recorded) {
        Kept earlier = kept.get(recorded.file());
        return earlier != null && earlier.stamp().equals(stamp(recorded));
    }

    private void replay(Campaign.Recorded recorded, int before, int all) {
        String name = String.valueOf(recorded.file().getFileName());
        String stamp = stamp(recorded);
        progress = new Progress(name, (double) before / all);
        CheckedTest test = CheckedTest.of(recorded, done -> progress = new Progress(name, (before + done) / all));
        kept.put(recorded.file(), new Kept(stamp, test));
    }

    private static String stamp(Campaign.Recorded recorded) {
        return JobRecordings.stamp(recorded.file()) + touched(recorded.file()) + recorded.seal();
    }

    /** A program that alters a file can put its date back, but not this time, where the system keeps it. */
    private static String touched(Path file) {
        try {
            return String.valueOf(Files.getAttribute(file, "unix:ctime"));
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notKept) {
            return "";
        }
    }
}
