package org.proofload.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lets the operator of a rehearsal change its speed, and inject faults and failures. */
final class TrainerRoutes {
    private static final String PATH = "/api/v1/trainer";

    private final @Nullable Trainer trainer;
    private final WorkerExecutor worker;
    private final RequestBacklog backlog = new RequestBacklog(32);

    TrainerRoutes(@Nullable Trainer trainer, WorkerExecutor worker) {
        this.trainer = trainer;
        this.worker = worker;
    }

    void addTo(Router router) {
        router.get(PATH).handler(AccessGuard::operatorOnly).handler(context -> ask(context, request("status")));
        router.post(PATH).handler(AccessGuard::operatorOnly).handler(this::change);
    }

    private void change(RoutingContext context) {
        JsonBody body = new JsonBody(context, "action", "kind", "channel", "load", "seconds", "size", "speed");
        ObjectNode request = request(body.required("action", JsonBody.LONGEST_NAME));
        for (String key : new String[] {"kind", "channel", "speed"}) {
            request.put(key, body.text(key, JsonBody.LONGEST_NAME));
        }
        ask(
                context,
                request.put("load", body.number("load", 0, 1e15))
                        .put("seconds", body.number("seconds", 0.1, 1e9))
                        .put("size", body.number("size", -1e9, 1e9)));
    }

    private static ObjectNode request(String action) {
        return JsonNodeFactory.instance.objectNode().put("action", action);
    }

    private void ask(RoutingContext context, ObjectNode request) {
        Trainer present = trainer;
        if (present == null) {
            throw new Refusal(404, "Only a rehearsal whose simulator the station started has a trainer.");
        }
        Replies.later(
                context,
                backlog.admit(AccessGuard.caller(context), () -> worker.executeBlocking(() -> present.ask(request)))
                        .timeout(Replies.PATIENCE_SECONDS, TimeUnit.SECONDS));
    }
}
