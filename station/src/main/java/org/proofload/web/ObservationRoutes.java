package org.proofload.web;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Deck;
import org.proofload.plan.Plan;
import org.proofload.recording.DamageException;
import org.proofload.recording.Observation;
import org.proofload.recording.RecordedObservations;
import org.proofload.station.Feed;

/** Takes observations, lists them and serves their photos. All work on a photo is done off the event loop, which a STOP needs. */
final class ObservationRoutes {
    static final String PATH = "/api/v1/observations";
    private static final String BEGAN = "began";

    /** An observation as a page draws it, with its place in the deck's unit. */
    record Shown(
            int number,
            Instant time,
            String by,
            String text,
            @Nullable Double load,
            double peak,
            String channel,
            Deck.@Nullable Point at,
            long waitedSeconds,
            boolean late,
            Observation.@Nullable Photo photo) {}

    private final ServedContent content;
    private final Feed feed;
    private final WorkerExecutor worker;

    /** Each holds a photo in memory until it is answered. */
    private final RequestBacklog uploads = new RequestBacklog(16);

    private final RequestBacklog downloads = new RequestBacklog(32);

    ObservationRoutes(ServedContent content, WorkerExecutor worker) {
        this.content = content;
        this.feed = content.feed();
        this.worker = worker;
    }

    /** Call before any handler that reads a body, so that a refused photo is never held. */
    void addTo(Router router) {
        router.post(PATH).handler(this::admit).handler(JsonBody::read).handler(this::add);
        router.get(PATH).handler(this::list);
        router.get(PATH + "/:number/photo").handler(this::photo);
    }

    private void admit(RoutingContext context) {
        AccessGuard.caller(context).observations.take("observations");
        holdAPlace(uploads, context);
        context.put(BEGAN, System.nanoTime()).next();
    }

    private static void holdAPlace(RequestBacklog backlog, RoutingContext context) {
        Promise<Void> answered = Promise.promise();
        backlog.admit(AccessGuard.caller(context), answered::future);
        context.addEndHandler(ended -> answered.tryComplete());
    }

    private void add(RoutingContext context) {
        long underwayNanos = System.nanoTime() - Objects.requireNonNull(context.<Long>get(BEGAN));
        Future<Shown> sealed = worker.executeBlocking(() -> ObservationReader.read(context, feed, underwayNanos), false)
                .compose(draft ->
                        Replies.fromMonitor(context, feed.observations().add(draft)))
                .map(this::shown)
                .onSuccess(done -> context.response().setStatusCode(201));
        Replies.later(context, sealed);
    }

    private void list(RoutingContext context) {
        long after = (long) ApiRoutes.number(context, "after", 0, 1e9, 0);
        List<Shown> shown = feed.observations().all().stream()
                .filter(each -> each.number() > after)
                .map(this::shown)
                .toList();
        Replies.json(context, Map.of("observations", shown));
    }

    private Shown shown(Observation seen) {
        double metres = metresInAUnit(feed.plan());
        Deck.Point at = seen.at();
        return new Shown(
                seen.number(),
                seen.time(),
                seen.by(),
                seen.text(),
                seen.load(),
                seen.peak(),
                seen.channel(),
                at == null ? null : new Deck.Point(at.x() / metres, at.y() / metres),
                seen.waitedSeconds(),
                seen.isLate(),
                seen.photo());
    }

    static double metresInAUnit(Plan plan) {
        return Objects.requireNonNullElse(plan.deck(), Deck.BARE).unit().inSi();
    }

    private void photo(RoutingContext context) {
        Path file = content.recordingNow();
        Observation seen = feed.observations().all().stream()
                .filter(each -> String.valueOf(each.number()).equals(context.pathParam("number")))
                .findFirst()
                .orElse(null);
        Observation.Photo photo = seen == null ? null : seen.photo();
        if (file == null || seen == null || photo == null) {
            throw new Refusal(404, "There is no such photo.");
        }
        holdAPlace(downloads, context);
        worker.executeBlocking(() -> read(file, seen), false)
                .onFailure(context::fail)
                .onSuccess(bytes -> context.response()
                        // A recording from elsewhere must not choose how a browser treats its bytes.
                        .putHeader("Content-Type", photo.mediaType().equals("image/png") ? "image/png" : "image/jpeg")
                        // Compressing it again would take the event loop's time, and gain nothing.
                        .putHeader("Content-Encoding", "identity")
                        .end(bytes));
    }

    private static Buffer read(Path file, Observation seen) {
        try {
            return Buffer.buffer(RecordedObservations.photo(file, seen));
        } catch (DamageException damage) {
            throw new Refusal(409, "The recording is damaged. " + damage.getMessage());
        }
    }
}
