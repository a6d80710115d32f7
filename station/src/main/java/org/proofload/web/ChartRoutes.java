package org.proofload.web;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.proofload.web.ChartsFile.Picked;

/** The job's charts, which every viewer sees and only the operator changes. */
final class ChartRoutes {
    private static final String PATH = "/api/v1/charts";

    private final ChartsFile file;

    ChartRoutes(ServedContent content) {
        file = new ChartsFile(content.recording());
    }

    void addTo(Router router) {
        router.get(PATH).handler(context -> answer(context, file::read));
        router.post(PATH).handler(AccessGuard::operatorOnly).handler(this::keep);
        router.delete(PATH + "/:id")
                .handler(AccessGuard::operatorOnly)
                .handler(context -> answer(context, () -> file.remove(context.pathParam("id"))));
    }

    /** The names are not looked up, since a job's charts outlast changes to its plan. */
    private void keep(RoutingContext context) {
        JsonBody body = new JsonBody(context, "id", "x", "traces");
        String id = body.required("id", JsonBody.LONGEST_NAME);
        if (!id.matches("[\\w-]+")) {
            throw Refusal.badRequest("\"id\" may hold only letters, digits and hyphens.");
        }
        Picked chart = new Picked(
                id,
                body.has("x") ? body.text("x", JsonBody.LONGEST_NAME) : null,
                body.names("traces", ChartsFile.MOST_TRACES));
        answer(context, () -> file.keep(chart));
    }

    private static void answer(RoutingContext context, Callable<List<Picked>> work) {
        Replies.later(context, context.vertx().executeBlocking(work, false).map(charts -> Map.of("charts", charts)));
    }
}
