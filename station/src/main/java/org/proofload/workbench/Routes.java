package org.proofload.workbench;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.web.Refusal;

/** The workbench's routes. Paths are under {@code /api/v1/}, such as {@code jobs/:job/plan}. */
public final class Routes {
    static final int MOST_BODY_BYTES = 16 << 20;
    private static final int MOST_AT_ONCE = 64;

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

    private final Router router;
    private final Workspace workspace;
    private final AtomicInteger atWork = new AtomicInteger();

    Routes(Router router, Workspace workspace) {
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
        return context.vertx()
                .<@Nullable Object>executeBlocking(() -> handler.answer(call), false)
                .andThen(done -> atWork.decrementAndGet());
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
