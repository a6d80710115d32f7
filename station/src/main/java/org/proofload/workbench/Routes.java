package org.proofload.workbench;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.FileSystem;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.streams.Pipe;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.recording.Salvage;
import org.proofload.report.UnverifiedException;
import org.proofload.web.Refusal;

/** The workbench's routes. Paths are under {@code /api/v1/}, such as {@code jobs/:job/plan}. */
public final class Routes {
    static final int MOST_BODY_BYTES = 16 << 20;
    private static final long MOST_UPLOAD_BYTES = 64L << 30;
    private static final int MOST_AT_ONCE = 64;
    private static final long KEEP_ALIVE_MILLIS = 60_000;

    /** Runs on a worker thread beside others, so it may block. It refuses with a Refusal or an InputException. */
    @FunctionalInterface
    public interface Handler {
        /** Returns {@link Content}, null for no content, or a value to send as JSON. */
        @Nullable
        Object answer(Call call) throws IOException;
    }

    /** An answer that is not JSON. A browser that is sent to it saves it, and never shows it. */
    @SuppressWarnings("ArrayRecordComponent") // Only sent, never compared.
    public record Content(String type, byte[] bytes) {}

    /** Says where a file that is being sent goes. It may block. */
    @FunctionalInterface
    interface Destination {
        Path of(Call call) throws IOException;
    }

    private final Executor workers;
    private final Router router;
    private final Workspace workspace;
    private final AtomicInteger atWork = new AtomicInteger();

    /** @param workers plain threads, since a test cannot be opened or closed on one of Vert.x's own */
    Routes(Executor workers, Router router, Workspace workspace) {
        this.workers = workers;
        this.router = router;
        this.workspace = workspace;
    }

    public void get(String path, Handler handler) {
        add(HttpMethod.GET, path, handler);
    }

    public void post(String path, Handler handler) {
        add(HttpMethod.POST, path, handler);
    }

    public void put(String path, Handler handler) {
        add(HttpMethod.PUT, path, handler);
    }

    public void patch(String path, Handler handler) {
        add(HttpMethod.PATCH, path, handler);
    }

    public void delete(String path, Handler handler) {
        add(HttpMethod.DELETE, path, handler);
    }

    /** Takes a PUT whose body goes straight to a new file. A part of a file is never left behind. */
    void upload(String path, Destination destination) {
        router.put("/api/v1/" + path).handler(context -> {
            Pipe<Buffer> body = context.request().pipe();
            Call call = new Call(context, workspace, Buffer.buffer());
            onWorker(context, () -> withRoom(destination.of(call), context))
                    .compose(file -> save(context, body, file))
                    .onSuccess(saved -> send(context, null))
                    .onFailure(fault -> {
                        body.close();
                        context.fail(fault);
                    });
        });
    }

    private static Path withRoom(Path file, RoutingContext context) throws IOException {
        String length = String.valueOf(context.request().getHeader("Content-Length"));
        if (!length.matches("\\d{1,18}") || Long.parseLong(length) > MOST_UPLOAD_BYTES) {
            throw new Refusal(413, "A file must state its length, of at most " + (MOST_UPLOAD_BYTES >> 30) + " GB.");
        }
        if (Long.parseLong(length)
                > Files.getFileStore(file.resolveSibling(".")).getUsableSpace() / 2) {
            throw new Refusal(507, "The disk has too little room for " + file.getFileName() + " and its recording.");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal(409, "Two files are named " + file.getFileName() + ". Rename one.");
        }
        return file;
    }

    private static Future<Void> save(RoutingContext context, Pipe<Buffer> body, Path file) {
        FileSystem disk = context.vertx().fileSystem();
        Refusal failed = new Refusal(507, file.getFileName() + " could not be copied to the job. Check the disk.");
        return disk.open(file.toString(), new OpenOptions().setCreateNew(true))
                .compose(body::to)
                .recover(fault -> disk.delete(file.toString()).transform(deleted -> Future.failedFuture(failed)));
    }

    private void add(HttpMethod method, String path, Handler handler) {
        router.route(method, "/api/v1/" + path)
                .handler(context -> body(context)
                        .compose(body -> work(context, handler, new Call(context, workspace, body)))
                        .onSuccess(answer -> send(context, answer))
                        .onFailure(context::fail));
    }

    private static Future<Buffer> body(RoutingContext context) {
        Promise<Buffer> whole = Promise.promise();
        Buffer body = Buffer.buffer();
        context.request()
                .handler(part -> {
                    if (body.length() + part.length() > MOST_BODY_BYTES) {
                        whole.tryFail(
                                new Refusal(413, "The request is larger than " + (MOST_BODY_BYTES >> 20) + " MB."));
                    } else {
                        body.appendBuffer(part);
                    }
                })
                .exceptionHandler(broken -> whole.tryFail(Refusal.badRequest("The request broke off.")))
                .endHandler(end -> whole.tryComplete(body))
                .resume();
        return whole.future();
    }

    private Future<@Nullable Object> work(RoutingContext context, Handler handler, Call call) {
        if (atWork.get() >= MOST_AT_ONCE) {
            throw new Refusal(429, "The workbench is busy with other requests. Try again in a few seconds.");
        }
        atWork.incrementAndGet();
        // A browser gives up on a request that stays silent for some minutes.
        long keepAlive = context.vertx().setPeriodic(KEEP_ALIVE_MILLIS, timer -> {
            if (!context.response().closed()) {
                context.response().writeContinue();
            }
        });
        return this.<@Nullable Object>onWorker(context, () -> handler.answer(call))
                .andThen(done -> {
                    context.vertx().cancelTimer(keepAlive);
                    atWork.decrementAndGet();
                });
    }

    private <T extends @Nullable Object> Future<T> onWorker(RoutingContext context, Callable<T> work) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        workers.execute(() -> {
            try {
                outcome.complete(work.call());
            } catch (InputException | UnverifiedException e) {
                outcome.completeExceptionally(new Refusal(409, withoutCommands(String.valueOf(e.getMessage()))));
            } catch (Exception | LinkageError | StackOverflowError e) {
                outcome.completeExceptionally(e);
            }
        });
        return Future.fromCompletionStage(outcome, context.vertx().getOrCreateContext());
    }

    /** A remedy that names a command or a flag, in the page's words. */
    private static String withoutCommands(String message) {
        return message.replace("with --mqtt-port", "under Network")
                .replace(Salvage.REMEDY, "choose Salvage on the job's Test page");
    }

    private static void send(RoutingContext context, @Nullable Object answer) {
        if (answer == null) {
            context.response().setStatusCode(204).end();
        } else if (answer instanceof Content content) {
            context.response()
                    .putHeader("Content-Type", content.type())
                    .putHeader("Content-Disposition", "attachment")
                    .end(Buffer.buffer(content.bytes()));
        } else {
            context.response().putHeader("Content-Type", "application/json").end(Json.write(answer));
        }
    }
}
