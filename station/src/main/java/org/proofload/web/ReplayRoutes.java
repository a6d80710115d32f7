package org.proofload.web;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import org.proofload.web.Playback.Jump;
import org.proofload.web.Playback.Mark;

/** How the operator steers a replay. Supervisors see the same moment. */
final class ReplayRoutes {
    private static final double SLOWEST = 0.01;
    private static final double FASTEST = 10_000;
    private static final Map<String, Jump> JUMPS = Map.of(
            "next-step", new Jump(Mark.Kind.STEP, true),
            "previous-step", new Jump(Mark.Kind.STEP, false),
            "next-alarm", new Jump(Mark.Kind.ALARM, true),
            "previous-alarm", new Jump(Mark.Kind.ALARM, false));

    private final Playback playback;

    ReplayRoutes(Playback playback) {
        this.playback = playback;
    }

    void addTo(Router router) {
        router.get("/api/v1/replay/marks").handler(context -> Replies.json(context, Map.of("marks", playback.marks())));
        router.post("/api/v1/replay").handler(AccessGuard::operatorOnly).handler(this::control);
    }

    private void control(RoutingContext context) {
        JsonBody body = new JsonBody(context, "time", "jump", "playing", "speed");
        String time = body.text("time", JsonBody.LONGEST_NAME);
        String jump = body.text("jump", JsonBody.LONGEST_NAME);
        if (!jump.isEmpty() && !JUMPS.containsKey(jump)) {
            throw Refusal.badRequest("\"jump\" must be next-step, previous-step, next-alarm or previous-alarm.");
        }
        Playback.Order order = new Playback.Order(
                time.isEmpty() ? null : CommandReader.nanos("time", time),
                JUMPS.get(jump),
                body.flag("playing"),
                body.number("speed", SLOWEST, FASTEST));
        Replies.later(
                context, Replies.fromMonitor(context, playback.control(order)).map(done -> playback.position()));
    }
}
