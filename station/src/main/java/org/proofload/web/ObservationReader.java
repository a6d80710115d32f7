package org.proofload.web;

import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.plan.Channel;
import org.proofload.plan.Deck;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.recording.ObservationDraft;
import org.proofload.recording.PhotoFile;
import org.proofload.recording.Receipt;
import org.proofload.station.Feed;

/** Reads an observation from a request, and checks its place and its photo. That is slow, so it is not for an event loop. */
final class ObservationReader {
    /** As far as a plan's deck may reach. */
    private static final double FARTHEST_METRES = 100_000;

    private static final double LONGEST_WAIT_SECONDS = 1e9;

    private ObservationReader() {}

    /** @param underwayNanos how long the request itself took to arrive */
    static ObservationDraft read(RoutingContext context, Feed feed, long underwayNanos) {
        JsonBody body = new JsonBody(
                context, "text", "by", "channel", "x", "y", "photo", "waitedSeconds", "requestId", "recording");
        requireTest(body.text("recording", JsonBody.LONGEST_NAME), feed.latestReceipt());
        Plan plan = feed.plan();
        String text = body.required("text", CommandReader.LONGEST_REASON);
        String by = AccessGuard.caller(context).signature(body);
        String channel = channel(body.text("channel", CommandReader.LONGEST_REASON), plan);
        Deck.Point at = place(body, plan);
        double waited = Objects.requireNonNullElse(body.number("waitedSeconds", 0, LONGEST_WAIT_SECONDS), 0.0);
        return new ObservationDraft(
                body.text("requestId", JsonBody.LONGEST_NAME),
                by,
                text,
                channel,
                at == null ? plan.channels().places().get(channel) : at,
                (long) waited + underwayNanos / Nanos.SECOND,
                body.has("photo") ? photo(body.file("photo")) : null);
    }

    /** One that waited for the network may find the next test at the same address. */
    private static void requireTest(String recording, @Nullable Receipt latest) {
        if (!recording.isEmpty() && latest != null && !recording.equals(latest.recording())) {
            throw new Refusal(409, "It was written for another test. Open that test again.");
        }
    }

    private static String channel(String given, Plan plan) {
        return given.isEmpty()
                ? ""
                : plan.channels()
                        .find(given)
                        .map(Channel::name)
                        .orElseThrow(() -> Refusal.badRequest("There is no channel " + Spelling.quote(given) + ". "
                                + Spelling.remedy(given, plan.channels().names()) + "."));
    }

    private static Deck.@Nullable Point place(JsonBody body, Plan plan) {
        double metres = ObservationRoutes.metresInAUnit(plan);
        Double x = body.number("x", -FARTHEST_METRES / metres, FARTHEST_METRES / metres);
        Double y = body.number("y", -FARTHEST_METRES / metres, FARTHEST_METRES / metres);
        if ((x == null) != (y == null)) {
            throw Refusal.badRequest("A place needs both \"x\" and \"y\".");
        }
        return x == null || y == null ? null : new Deck.Point(x * metres, y * metres);
    }

    private static PhotoFile photo(byte[] file) {
        try {
            return PhotoFile.of(file);
        } catch (InputException unfit) {
            throw Refusal.badRequest(String.valueOf(unfit.getMessage()));
        }
    }
}
