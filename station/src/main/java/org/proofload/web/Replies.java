package org.proofload.web;

import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.recording.PhotoFile;
import org.proofload.station.Observations;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers in JSON. A failure is {@code {"error": "…"}}, in words for a person. */
final class Replies {
    private static final Logger LOG = LoggerFactory.getLogger(Replies.class);
    static final int PATIENCE_SECONDS = 10;

    /** Working a test out again is slow. The server drops a connection that is idle for two minutes. */
    static final int REVISION_PATIENCE_SECONDS = 110;

    private Replies() {}

    static void json(RoutingContext context, Object body) {
        context.response().putHeader("Content-Type", "application/json").end(Json.write(body));
    }

    static void later(RoutingContext context, Future<?> body) {
        body.onSuccess(value -> json(context, value)).onFailure(context::fail);
    }

    /** An answer from the monitor's thread, brought back to the request's. */
    static <T> Future<T> fromMonitor(RoutingContext context, CompletableFuture<T> answer) {
        return fromMonitor(context, answer, PATIENCE_SECONDS);
    }

    static <T> Future<T> fromMonitor(RoutingContext context, CompletableFuture<T> answer, int patienceSeconds) {
        return Future.fromCompletionStage(answer, context.vertx().getOrCreateContext())
                .timeout(patienceSeconds, TimeUnit.SECONDS);
    }

    static void failure(RoutingContext context) {
        refuse(context, explain(context));
    }

    static void unreadable(RoutingContext context) {
        refuse(context, Refusal.badRequest("The address could not be read."));
    }

    private static void refuse(RoutingContext context, Refusal refusal) {
        if (context.response().headWritten() || context.response().closed()) {
            return;
        }
        context.response().setStatusCode(refusal.status);
        if (refusal.status == 429) {
            context.response().putHeader("Retry-After", "5");
        }
        json(context, Map.of("error", String.valueOf(refusal.getMessage())));
    }

    private static Refusal explain(RoutingContext context) {
        Throwable fault = context.failure();
        if (fault instanceof CompletionException) {
            fault = fault.getCause();
        }
        if (fault instanceof Refusal refusal) {
            return refusal;
        }
        if (fault instanceof InputException refused) {
            return new Refusal(409, String.valueOf(refused.getMessage()));
        }
        if (fault instanceof Observations.TryLater later) {
            return new Refusal(503, later.getMessage() + " Send it again in a few seconds.");
        }
        if (fault instanceof TimeoutException) {
            return new Refusal(503, "The station has not answered. Look in the log before you repeat a command.");
        }
        int status = context.statusCode();
        if (status == 413 && context.normalizedPath().equals(ObservationRoutes.PATH)) {
            return new Refusal(status, PhotoFile.TOO_LARGE);
        }
        if (status == 413) {
            return new Refusal(status, "The request is larger than " + JsonBody.mostBytes(context) / 1024 + " kB.");
        }
        if (status >= 400 && status < 500) {
            return new Refusal(status, "The request could not be read.");
        }
        LOG.warn("A web request failed: {}", String.valueOf(fault));
        return new Refusal(500, "The station could not do this. Its console says why.");
    }
}
