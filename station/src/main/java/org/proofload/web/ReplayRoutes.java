package org.proofload.web;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import org.proofload.history.ReplayControls;
import org.proofload.history.ReplayControls.Marker;
import org.proofload.history.ReplayControls.Skip;

/** How the operator steers a replay. Supervisors see the same moment. */
final class ReplayRoutes {
    private static final double SLOWEST = 0.01;
    private static final double FASTEST = 10_000;
    private static final Map<String, Skip> JUMPS = Map.of(
            "next-step",
            new Skip(Marker.Kind.STEP, true),
            "previous-step",
            new Skip(Marker.Kind.STEP, false),
            "next-alarm",
            new Skip(Marker.Kind.ALARM, true),
            "previous-alarm",
            new Skip(Marker.Kind.ALARM, false),
            "next-observation",
            new Skip(Marker.Kind.OBSERVATION, true),
            "previous-observation",
            new Skip(Marker.Kind.OBSERVATION, false));

    private final ReplayControls controls;

    ReplayRoutes(ReplayControls controls) {
        this.controls = controls;
    }

    void addTo(Router router) {
        router.get("/api/v1/replay/marks")
                .handler(context -> Replies.json(context, Map.of("marks", controls.markers())));
        router.post("/api/v1/replay").handler(AccessGuard::operatorOnly).handler(this::control);
    }

    private void control(RoutingContext context) {
        JsonBody body = new JsonBody(context, "time", "jump", "playing", "speed");
        String time = body.text("time", JsonBody.LONGEST_NAME);
        String jump = body.text("jump", JsonBody.LONGEST_NAME);
        if (!jump.isEmpty() && !JUMPS.containsKey(jump)) {
            throw Refusal.badRequest(
                    "\"jump\" must be next- or previous- and then step, alarm or observation, such as next-step.");
        }
        ReplayControls.Request request = new ReplayControls.Request(
                time.isEmpty() ? null : CommandReader.nanos("time", time),
                JUMPS.get(jump),
                body.flag("playing"),
                body.number("speed", SLOWEST, FASTEST));
        Replies.later(
                context, Replies.fromMonitor(context, controls.control(request)).map(done -> controls.playhead()));
    }
}
