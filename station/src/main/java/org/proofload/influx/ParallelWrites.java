package org.proofload.influx;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/**
 * Writes a batch of points in several requests at once. InfluxDB 3 answers only when it flushes its log, once a second,
 * so one request at a time could not keep up with a large rig. For one thread, but for {@link #abort}.
 */
final class ParallelWrites implements AutoCloseable {
    static final int MOST_AT_ONCE = 16;
    static final int REQUEST_LINES = 5000;
    /** Slower answers mean a thin line, on which more requests at once would only time out together. */
    private static final Duration PROMPT = Duration.ofSeconds(4);

    private final InfluxStore store;
    private final Duration prompt;
    private final ExecutorService senders = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "influx request");
        thread.setDaemon(true);
        return thread;
    });
    private int atOnce = 1;
    private boolean written;

    /** Points that are being written, and what has become of them so far. */
    static final class Batch {
        private final Deque<List<String>> unsent = new ArrayDeque<>();
        private InfluxStore.Rejected rejected = InfluxStore.Rejected.NONE;

        Batch(List<String> lines) {
            List<List<String>> parts = Stream.<List<String>>generate(ArrayList::new)
                    .limit((lines.size() + REQUEST_LINES - 1) / REQUEST_LINES)
                    .toList();
            // Points of one time stay in one request and in order, as a later one may overwrite an earlier.
            for (String line : lines) {
                long mixed = line.substring(line.lastIndexOf(' ') + 1).hashCode() * 0x9E37_79B9_7F4A_7C15L;
                parts.get((int) ((mixed >>> 33) % parts.size())).add(line);
            }
            parts.stream().filter(part -> !part.isEmpty()).forEach(unsent::add);
        }
    }

    ParallelWrites(Destination destination) {
        this(destination, PROMPT);
    }

    ParallelWrites(Destination destination, Duration prompt) {
        this.prompt = prompt;
        store = new InfluxStore(destination);
    }

    /**
     * Writes every point that the server will take.
     *
     * @throws IOException if the batch should be given again later, to write the rest; its message is for the user
     */
    InfluxStore.Rejected write(Batch batch) throws IOException {
        while (!batch.unsent.isEmpty()) {
            long start = System.nanoTime();
            boolean full = batch.unsent.size() >= atOnce;
            try {
                writeSome(batch);
            } catch (IOException e) {
                atOnce = 1;
                throw e;
            }
            if (System.nanoTime() - start > prompt.toNanos()) {
                atOnce = Math.max(1, atOnce / 2);
            } else if (full) {
                atOnce = Math.min(MOST_AT_ONCE, 4 * atOnce);
            }
        }
        return batch.rejected;
    }

    private void writeSome(Batch batch) throws IOException {
        List<List<String>> parts = Stream.generate(batch.unsent::remove)
                .limit(Math.min(atOnce, batch.unsent.size()))
                .toList();
        List<Future<InfluxStore.Rejected>> answers = parts.stream()
                .map(part -> senders.submit(() -> store.write(part)))
                .toList();
        Throwable failure = null;
        for (int i = 0; i < parts.size(); i++) {
            try {
                batch.rejected = batch.rejected.and(answers.get(i).get());
                written = true;
            } catch (ExecutionException e) {
                batch.unsent.add(parts.get(i));
                failure = e.getCause();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                batch.unsent.add(parts.get(i));
                failure = new InterruptedIOException("The copy was interrupted.");
            }
        }
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** Whether the server has taken a request yet. */
    boolean hasWritten() {
        return written;
    }

    /** Ends the requests that are under way. Safe from any thread. */
    void abort() {
        store.abort();
    }

    @Override
    public void close() {
        senders.shutdownNow();
        store.close();
    }
}
