package org.proofload.web;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.recording.DamageException;
import org.proofload.recording.RecordingCopy;
import org.proofload.recording.Salvage;
import org.proofload.report.Export;
import org.proofload.report.ObservationExport;
import org.proofload.report.Report;
import org.proofload.report.UnverifiedException;
import org.proofload.report.details.Details;
import org.proofload.report.document.Format;

/** The report, the exports and the recording itself. Each reads the whole test, so they are the operator's alone, and one is made at a time,
 * on a thread of its own, no faster than it is fetched.
 */
final class Downloads {
    private static final int CHUNK_BYTES = 64 * 1024;
    private static final long KEEP_ALIVE_MILLIS = 60_000;
    private static final long CLOSING_MILLIS = 5000;
    private static final String CSV = "text/csv; charset=utf-8";

    private interface Maker {
        void write(Path recording, OutputStream out, DoubleConsumer progress) throws IOException;
    }

    private record Kind(String type, Maker maker) {}

    private static final Map<String, Kind> EXPORTS = Map.of(
            "readings.csv",
            new Kind(CSV, Export::readings),
            "steps.csv",
            new Kind(CSV, Export::steps),
            "log.csv",
            new Kind(CSV, Export::log),
            "observations.zip",
            new Kind("application/zip", (file, out, progress) -> new ObservationExport(file, progress).writeZip(out)),
            "recording.proofload",
            new Kind("application/vnd.sqlite3", Downloads::snapshot));

    private final Supplier<Path> recording;
    private final Path jobFolder;
    private volatile @Nullable Thread worker;

    /** @param opened where the recording was at first, as the job's details stay there if it is moved */
    Downloads(Path opened, Supplier<Path> recording) {
        this.recording = recording;
        jobFolder = opened.toAbsolutePath().resolveSibling(".");
    }

    /** The file itself may be changing, and lacks what is still in its log. */
    private static void snapshot(Path recording, OutputStream out, DoubleConsumer progress) throws IOException {
        Path folder = Files.createTempDirectory("proofload-download-");
        Path copy = folder.resolve("recording");
        try {
            RecordingCopy.snapshot(recording, copy, progress);
            Files.copy(copy, out);
        } catch (DamageException damage) {
            throw new InputException(
                    "The recording is damaged. " + damage.getMessage() + " Copy the file itself, or " + Salvage.REMEDY,
                    damage);
        } finally {
            Files.deleteIfExists(copy);
            Files.deleteIfExists(folder);
        }
    }

    private @Nullable Kind kind(String name, String browsersZone) {
        for (Format format : Format.values()) {
            if (format.fileName().equals(name)) {
                return new Kind(format.mediaType(), (file, out, progress) -> {
                    Details details = Details.in(jobFolder).orLocal(browsersZone);
                    format.write(Report.document(file, details, progress), out);
                });
            }
        }
        return EXPORTS.get(name);
    }

    void addTo(Router router) {
        router.get("/api/v1/downloads/:name").handler(AccessGuard::operatorOnly).handler(this::start);
    }

    /** Lets go of the recording, which a station can only leave as one file once nobody reads it. */
    void close() {
        Thread busy = worker;
        if (busy != null) {
            busy.interrupt();
            try {
                busy.join(CLOSING_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void start(RoutingContext request) {
        String name = request.pathParam("name");
        Kind kind = kind(name, request.request().getParam("zone", "UTC"));
        if (kind == null) {
            throw new Refusal(
                    404,
                    "Ask for report.pdf, report.html, report.docx, readings.csv, steps.csv, log.csv, observations.zip or recording.proofload.");
        }
        if (worker != null) {
            throw new Refusal(429, "Another download is being made. Try again when it is done.");
        }
        Thread thread = new Thread(new Transfer(request, name, kind), "download");
        thread.setDaemon(true);
        request.response().closeHandler(gone -> thread.interrupt());
        worker = thread;
        thread.start();
    }

    /** The head is sent with the first bytes, so that an early failure can still be explained. */
    private final class Transfer extends OutputStream implements Runnable {
        private final RoutingContext request;
        private final HttpServerResponse response;
        private final Context loop;
        private final String name;
        private final Kind kind;
        private final long keepAlive;

        Transfer(RoutingContext request, String name, Kind kind) {
            this.request = request;
            this.name = name;
            this.kind = kind;
            response = request.response();
            loop = request.vertx().getOrCreateContext();
            // A long test's report takes longer than a connection may stay idle.
            keepAlive = request.vertx().setPeriodic(KEEP_ALIVE_MILLIS, timer -> {
                if (!response.headWritten() && !response.closed()) {
                    response.writeContinue();
                }
            });
        }

        @Override
        public void run() {
            Exception failure = new IOException("the download ended early");
            try {
                OutputStream out = new BufferedOutputStream(this, CHUNK_BYTES);
                try {
                    kind.maker().write(recording.get(), out, done -> {
                        if (Thread.currentThread().isInterrupted()) {
                            throw new CancellationException();
                        }
                    });
                } catch (UnverifiedException unverified) {
                    if (!unverified.gaveItsSoundPart()) {
                        throw unverified;
                    }
                }
                out.flush();
                failure = null;
            } catch (IOException | RuntimeException e) {
                failure = e;
            } finally {
                Exception outcome = failure;
                worker = null;
                loop.runOnContext(run -> finish(outcome));
            }
        }

        private void finish(@Nullable Exception failure) {
            request.vertx().cancelTimer(keepAlive);
            if (response.closed()) {
                return;
            }
            if (failure == null) {
                response.end();
            } else if (response.headWritten()) {
                // Without its last chunk, no client takes the part for the whole.
                request.request().connection().close();
            } else {
                request.fail(
                        failure instanceof UnverifiedException
                                ? new Refusal(409, String.valueOf(failure.getMessage()))
                                : failure);
            }
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            Buffer chunk = Buffer.buffer(Arrays.copyOfRange(bytes, offset, offset + length));
            CompletableFuture<Boolean> sent = new CompletableFuture<>();
            loop.runOnContext(run -> send(chunk).onComplete(outcome -> sent.complete(outcome.succeeded())));
            try {
                if (!sent.get()) {
                    throw new IOException("the connection was closed");
                }
            } catch (InterruptedException | ExecutionException e) {
                Thread.currentThread().interrupt();
                throw new IOException(e);
            }
        }

        private Future<Void> send(Buffer chunk) {
            if (response.closed()) {
                return Future.failedFuture("closed");
            }
            if (!response.headWritten()) {
                response.setChunked(true)
                        .putHeader("Content-Type", kind.type())
                        .putHeader("Content-Security-Policy", "sandbox")
                        .putHeader("Content-Disposition", "attachment; filename=\"" + fileName() + "\"");
            }
            return response.write(chunk);
        }

        private String fileName() {
            String stem = String.valueOf(recording.get().getFileName()).replaceFirst("\\.[^.]*$", "");
            return stem.replaceAll("[^\\w-]+", "_") + "-" + name;
        }
    }
}
