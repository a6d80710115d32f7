package org.proofload.ingest;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.proofload.monitor.Notice;

/** A connection that the station keeps up by itself: a thread tries it every second, and reports how it stands. */
abstract class Link {
    private static final long RETRY_MILLIS = 1000;
    private static final long CLOSING_MILLIS = 10_000;

    final Intake intake;
    final Inbox inbox;
    final String url;
    private final Thread thread;
    private volatile boolean closed;
    private String reported = "";
    private final Reminders causes = new Reminders(60);
    private boolean up;

    Link(Intake intake, String url) {
        this.intake = intake;
        this.url = url;
        inbox = new Inbox(intake, url);
        thread = new Thread(this::keepUp, "link " + url);
        thread.setDaemon(true);
    }

    /** Connects, and returns or throws when the connection has ended. */
    abstract void connectAndStay() throws Exception;

    /** Why the connection failed, and what to do about it. */
    abstract String explain(Exception failure);

    /** The channels that depend on the link. It is called on the inbox's thread. */
    abstract Collection<String> channels();

    final void start() {
        inbox.start();
        thread.start();
    }

    final boolean closed() {
        return closed;
    }

    private void keepUp() {
        while (!closed) {
            try {
                connectAndStay();
            } catch (Exception failure) {
                down(explain(failure));
            }
            pause(RETRY_MILLIS);
        }
    }

    /** Waits for this long at most, and not at all once the link is closed. */
    final synchronized void pause(long millis) {
        long end = System.nanoTime() + millis * 1_000_000;
        try {
            for (long left = millis; !closed && left > 0; left = (end - System.nanoTime()) / 1_000_000) {
                wait(left);
            }
        } catch (InterruptedException e) {
            closed = true;
            Thread.currentThread().interrupt();
        }
    }

    final synchronized void up() {
        if (!up) {
            report(Notice.Kind.LINK_UP, "The link to " + url + " is up", List::of);
        }
        up = true;
        reported = "";
    }

    /** While the link stays down, only a new cause is reported. */
    final synchronized void down(String cause) {
        if (!closed && !cause.equals(reported) && (causes.due(cause, intake.now()) || up)) {
            report(Notice.Kind.LINK_DOWN, "The link to " + url + " is down: " + cause, this::channels);
            reported = cause;
        }
        up = false;
    }

    final void report(Notice.Kind kind, String text, Supplier<Collection<String>> channels) {
        long now = intake.now();
        inbox.add(() -> {
            List<String> affected = List.copyOf(channels.get());
            return kind == Notice.Kind.DATA_LOST && affected.isEmpty()
                    ? List.of()
                    : List.of(new Notice(now, kind, url, text, affected, ""));
        });
    }

    final void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        inbox.close();
    }
}
