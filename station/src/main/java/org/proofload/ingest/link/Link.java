package org.proofload.ingest.link;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.proofload.ingest.Intake;
import org.proofload.ingest.support.Reminders;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;

/** A connection that the station keeps up by itself: a thread tries it every second, and reports how it stands. */
public abstract class Link {
    private static final long RETRY_MILLIS = 1000;
    private static final long CLOSING_MILLIS = 10_000;

    protected final Intake intake;
    protected final DecoderThread decoder;
    protected final String url;
    private final Thread thread;
    private volatile boolean closed;
    private String reported = "";
    private final Reminders causes = new Reminders(60);
    private boolean up;

    protected Link(Intake intake, String url) {
        this.intake = intake;
        this.url = url;
        decoder = new DecoderThread(intake, url);
        thread = new Thread(this::keepUp, "link " + url);
        thread.setDaemon(true);
    }

    /** Connects, and returns or throws when the connection has ended. */
    protected abstract void connectAndStay() throws Exception;

    /** Why the connection failed, and what to do about it. */
    protected abstract String explain(Exception failure);

    /** The channels that depend on the link. It is called on the decoder thread. */
    protected abstract Collection<String> channels();

    /** What there is to say while no message is waiting. It is called on the decoder thread. */
    protected List<? extends Event> idle(long nowNanos) {
        return List.of();
    }

    public final void start() {
        decoder.start(this::idle);
        thread.start();
    }

    protected final boolean closed() {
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
    protected final synchronized void pause(long millis) {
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

    protected final synchronized void up() {
        if (!up) {
            report(Notice.Kind.LINK_UP, "The link to " + url + " is up", List::of);
        }
        up = true;
        reported = "";
    }

    /** While the link stays down, only a new cause is reported. */
    protected final synchronized void down(String cause) {
        if (!closed && !cause.equals(reported) && (causes.due(cause, intake.now()) || up)) {
            report(Notice.Kind.LINK_DOWN, "The link to " + url + " is down: " + cause, this::channels);
            reported = cause;
        }
        up = false;
    }

    protected final void report(Notice.Kind kind, String text, Supplier<Collection<String>> channels) {
        long now = intake.now();
        decoder.add(() -> {
            List<String> affected = List.copyOf(channels.get());
            return kind == Notice.Kind.DATA_LOST && affected.isEmpty()
                    ? List.of()
                    : List.of(new Notice(now, kind, url, text, affected, ""));
        });
    }

    public final void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        decoder.close();
    }
}
