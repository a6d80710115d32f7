package org.proofload.workbench;

import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.State;
import org.proofload.web.Refusal;

/**
 * Holds the one test, rehearsal or replay that is open. There is never a second, so that a simulated CONTINUE cannot
 * stand on the screen beside a real test, and nothing else takes the memory that a real test needs.
 */
final class TestDesk implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 3;
    private static final int LONGEST_NAME = 80;
    private static final int LONGEST_REASON = 500;

    /** Work that the operator waits for. */
    record Task(String title, double done) {}

    private final ReentrantLock turn = new ReentrantLock();
    private volatile @Nullable OpenTest open;
    private volatile @Nullable Task task;

    @Nullable
    OpenTest open() {
        return open;
    }

    @Nullable
    Task task() {
        return task;
    }

    /** Closes what is open, unless that is an unfinished test, and opens this in its place. */
    OpenTest.Shown replace(String title, Function<DoubleConsumer, OpenTest> opening) {
        return withoutTest(title, progress -> {
            closeOpen();
            OpenTest opened = opening.apply(progress);
            open = opened;
            return opened.shown();
        });
    }

    /** Does work that must not be done beside an unfinished test. No test can be opened meanwhile. */
    <T> T withoutTest(String title, Function<DoubleConsumer, T> work) {
        return inTurn(title, progress -> {
            requireNoTest();
            return work.apply(progress);
        });
    }

    void requireNoTest() {
        OpenTest now = open;
        if (now != null && now.isUnfinishedTest()) {
            throw new Refusal(409, "The test of " + now.shown().job() + " is open. Finish it or close it first.");
        }
    }

    /**
     * Closes what is open. A running test is closed only for someone who gives their name and a reason, which it records.
     *
     * @param link of what the caller means to close, since another window may have opened something else
     */
    void close(String link, String by, String reason) {
        inTurn("Closing", progress -> {
            OpenTest now = open;
            if (now != null && !now.shown().link().equals(link)) {
                throw new Refusal(409, "Something else has been opened meanwhile. Nothing was closed.");
            }
            if (now != null
                    && now.kind() == OpenTest.Kind.TEST
                    && now.feed().state().phase() == State.Phase.RUNNING) {
                note(now, name(by), reason(reason));
            }
            closeOpen();
            return true;
        });
    }

    static String name(String text) {
        return line(text, "your name", LONGEST_NAME);
    }

    static String reason(String text) {
        return line(text, "a reason", LONGEST_REASON);
    }

    private static String line(String text, String what, int longest) {
        if (text.isEmpty()) {
            throw new Refusal(409, "This goes into the record of a running test, so it needs " + what + ".");
        }
        if (text.length() > longest || !text.matches("[^\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069]*")) {
            throw Refusal.badRequest("Give " + what + " as one line of at most " + longest + " characters.");
        }
        return text;
    }

    private static void note(OpenTest test, String by, String reason) {
        Command note = new Command(test.feed().now(), Command.Kind.NOTE, by, "Closed the running test: " + reason);
        try {
            test.feed().command(note).orTimeout(10, TimeUnit.SECONDS).join();
        } catch (CompletionException notRecorded) {
            // A station whose disk has failed is one that must be closable.
        }
    }

    /** Frees the endpoint's port of a test that is finished. */
    void closeFinishedTest() {
        OpenTest now = open;
        if (turn.isHeldByCurrentThread() && now != null && now.kind() == OpenTest.Kind.TEST) {
            closeOpen();
        }
    }

    private void closeOpen() {
        OpenTest now = open;
        if (now == null) {
            return;
        }
        open = null;
        now.closer().run();
        if (now.kind() == OpenTest.Kind.TEST && now.job() != null) {
            JobRecordings.markClosed(now.job(), now.recording());
        }
    }

    private <T> T inTurn(String title, Function<DoubleConsumer, T> work) {
        try {
            if (!turn.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Task busy = task;
                throw new Refusal(
                        409, "The workbench is busy" + (busy == null ? "" : ": " + busy.title()) + ". Wait for that.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(503, "The workbench is closing.");
        }
        try {
            task = new Task(title, 0);
            return work.apply(done -> task = new Task(title, done));
        } finally {
            task = null;
            turn.unlock();
        }
    }

    /** For the end of the process. A test that is still running will be offered first at the next start. */
    @Override
    public void close() {
        OpenTest now = open;
        open = null;
        if (now != null) {
            boolean finished = !now.isUnfinishedTest();
            now.closer().run();
            if (finished && now.kind() == OpenTest.Kind.TEST && now.job() != null) {
                JobRecordings.markClosed(now.job(), now.recording());
            }
        }
    }
}
