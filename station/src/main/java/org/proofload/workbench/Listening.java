package org.proofload.workbench;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Survey;
import org.proofload.ingest.support.FoundChannel;

/** The one survey that is running. It ends by itself once no page looks at it, and so gives its port back. */
final class Listening {
    private static final Duration UNWATCHED = Duration.ofSeconds(90);

    /** @param port of the endpoint, the broker or the server; 0 for a file */
    record Heard(int port, List<FoundChannel> channels, List<String> remarks) {}

    private record Running(String id, Survey survey) {}

    private volatile @Nullable Running running;
    private volatile long watchedNanos;
    private int started;

    /** Returns the survey's id, by which a page tells it from one that another window has started since. */
    synchronized String start(Supplier<Survey> opening) {
        stop();
        Running next = new Running(Integer.toString(++started), opening.get());
        watchedNanos = System.nanoTime();
        running = next;
        return next.id();
    }

    /** Null if that survey has ended. */
    @Nullable
    Heard heard(String id) {
        Running now = running;
        if (now == null || !now.id().equals(id)) {
            return null;
        }
        watchedNanos = System.nanoTime();
        return new Heard(
                now.survey().port(), now.survey().channels(), now.survey().remarks());
    }

    synchronized void stop(String id) {
        if (heard(id) != null) {
            stop();
        }
    }

    synchronized void stopIfUnwatched() {
        if (System.nanoTime() - watchedNanos > UNWATCHED.toNanos()) {
            stop();
        }
    }

    synchronized void stop() {
        Running now = running;
        running = null;
        if (now != null) {
            now.survey().close();
        }
    }
}
