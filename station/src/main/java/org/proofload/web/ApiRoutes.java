package org.proofload.web;

import static org.proofload.web.Replies.fromMonitor;
import static org.proofload.web.Replies.json;
import static org.proofload.web.Replies.later;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.history.HistoryView;
import org.proofload.history.ReplayControls;
import org.proofload.history.TracePoints;
import org.proofload.monitor.Command;
import org.proofload.monitor.Json;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.recording.Receipt;
import org.proofload.station.Feed;

/** The routes that show and command the test, as openapi.yaml describes them. The caller is known by now. */
final class ApiRoutes {
    static final String COMMANDS = "/api/v1/commands";

    private static final int MOST_POINTS = 4000;
    private static final int LOG_PAGE = 500;

    /** @param times in milliseconds since 1970 */
    private record TraceView(List<Long> times, List<@Nullable Float> values) {}

    /** What is made of a plan once, and again after each amendment. */
    private record InForce(Plan plan, PlanView view, Forecasts forecasts) {
        static InForce of(Plan plan) {
            return new InForce(plan, PlanView.of(plan), new Forecasts(plan));
        }
    }

    private final Feed feed;
    private final HistoryView history;
    private final StatePush push;
    private final ServedContent content;
    private final WorkerExecutor worker;
    private final RequestBacklog calculations = new RequestBacklog(64);
    private final RequestBacklog questions = new RequestBacklog(512);
    private InForce inForce;
    private Future<?> probe = Future.succeededFuture();

    ApiRoutes(ServedContent content, StatePush push, WorkerExecutor worker) {
        this.content = content;
        this.feed = content.feed();
        this.history = content.history();
        this.push = push;
        this.worker = worker;
        this.inForce = InForce.of(feed.plan());
    }

    private InForce inForce() {
        Plan plan = feed.plan();
        if (!plan.text().equals(inForce.plan().text())) {
            inForce = InForce.of(plan);
        }
        return inForce;
    }

    /** The plan's text names the site's brokers and servers, so only the operator gets it. */
    private void plan(RoutingContext context) {
        PlanView view = inForce().view();
        ObjectNode document = (ObjectNode) Json.tree(view);
        json(context, AccessGuard.caller(context).isOperator() ? document : document.putNull("text"));
    }

    /** Just after an amendment, the state on show may still have the sections of the plan before. */
    private List<Step> stepsUnder(Plan plan) {
        List<Step> steps = feed.state().steps();
        List<String> names = plan.sections().stream().map(Section::name).toList();
        if (!steps.isEmpty()
                && !steps.get(steps.size() - 1).sections().stream()
                        .map(Step.Result::name)
                        .toList()
                        .equals(names)) {
            throw new Refusal(409, "These steps were assessed under another plan. Try again after the amendment.");
        }
        return steps;
    }

    void addTo(Router router) {
        router.get("/api/v1/state").handler(this::state);
        router.get("/api/v1/plan").handler(this::plan);
        router.get("/api/v1/plan/drawing")
                .handler(context -> json(context, DeckView.Image.of(feed.plan().deck())));
        router.get("/api/v1/session").handler(this::session);
        router.get("/api/v1/log").handler(this::log);
        router.get("/api/v1/receipts").handler(this::receipts);
        router.get("/api/v1/trace").handler(this::trace);
        router.get("/api/v1/snapshots").handler(this::snapshots);
        router.get("/api/v1/what-if").handler(this::whatIf);
        router.get("/api/v1/resistance").handler(this::resistance);
        new ChartRoutes(content).addTo(router);
        router.post(COMMANDS).handler(this::command);
        router.get("/metrics").handler(this::metrics);
    }

    private void state(RoutingContext context) {
        ReplayControls replay = content.replay();
        ObjectNode state = (ObjectNode) Json.tree(feed.state());
        String seal = feed.finalSeal();
        if (seal != null) {
            state.put("seal", seal);
        }
        Receipt receipt = feed.latestReceipt();
        if (receipt != null) {
            state.set("receipt", Json.tree(receipt));
        }
        json(context, replay == null ? state : state.set("replay", Json.tree(replay.playhead())));
    }

    private void receipts(RoutingContext context) {
        json(context, Map.of("test", feed.plan().name(), "receipts", feed.receipts()));
    }

    private void metrics(RoutingContext context) {
        if (content.replay() != null) {
            throw new Refusal(404, "A replay has no metrics: they would be stored as the present.");
        }
        context.response()
                .putHeader("Content-Type", Metrics.TYPE)
                .end(Metrics.of(feed.state(), push.size(), content.copyStatus()));
    }

    /** Anyone may ask, so all who ask at once share one question, and none can crowd out a command. */
    void health(RoutingContext context) {
        if (probe.isComplete()) {
            probe = fromMonitor(context, feed.ask(() -> Map.of("status", "ok")));
        }
        later(context, probe);
    }

    private void session(RoutingContext context) {
        Caller caller = AccessGuard.caller(context);
        json(context, Map.of("role", caller.role, "name", caller.name));
    }

    private void log(RoutingContext context) {
        long after = (long) number(context, "after", 0, 1e15, 0);
        // The monitor may be ahead of the disk; the state is not.
        long last = feed.state().logSize();
        later(context, ask(context, () -> Map.of("entries", history.log(after, last, LOG_PAGE))));
    }

    private void trace(RoutingContext context) {
        String name = context.queryParams().get("channel");
        long from = time(context, "from", Long.MIN_VALUE);
        long to = time(context, "to", Long.MAX_VALUE);
        int most = (int) number(context, "points", 8, MOST_POINTS, 2000);
        later(
                context,
                ask(context, () -> history.trace(channel(name), from, to)).map(points -> view(points.thinned(most))));
    }

    /** To be asked beside the history, since an amendment renumbers the channels of both at once. */
    private ChannelId channel(@Nullable String name) {
        Plan plan = feed.plan();
        return name == null
                ? ChannelId.TOTAL_LOAD
                : ChannelId.atPosition(plan, indexIn(plan.channels().names(), "channel", name));
    }

    private void snapshots(RoutingContext context) {
        later(context, ask(context, () -> Map.of("snapshots", history.snapshots())));
    }

    private void whatIf(RoutingContext context) {
        InForce now = inForce();
        List<Double> planned = now.plan().load().steps();
        double load = number(context, "load", 0, 100 * planned.get(planned.size() - 1), Double.NaN);
        List<Step> steps = stepsUnder(now.plan());
        later(context, compute(context, () -> now.forecasts().whatIf(steps, load)));
    }

    private void resistance(RoutingContext context) {
        InForce now = inForce();
        String name = Objects.requireNonNullElse(context.queryParams().get("section"), "");
        int section = indexIn(now.plan().sections().stream().map(Section::name).toList(), "section", name);
        List<Step> steps = stepsUnder(now.plan());
        later(context, compute(context, () -> now.forecasts().resistance(steps, section)));
    }

    private void command(RoutingContext context) {
        Caller caller = AccessGuard.caller(context);
        JsonBody body = CommandReader.body(context);
        Command command = CommandReader.read(body, caller, feed.plan(), feed.now());
        String id = body.text("requestId", JsonBody.LONGEST_NAME);
        int patience =
                AmendableMonitor.isRevision(command) ? Replies.REVISION_PATIENCE_SECONDS : Replies.PATIENCE_SECONDS;
        fromMonitor(context, caller.recent.once(id, body.fingerprint(), () -> feed.command(command)), patience)
                .onSuccess(done -> context.response().setStatusCode(204).end())
                .onFailure(context::fail);
    }

    private <T> Future<T> ask(RoutingContext context, Supplier<T> question) {
        return questions.admit(AccessGuard.caller(context), () -> fromMonitor(context, feed.ask(question)));
    }

    private <T> Future<T> compute(RoutingContext context, Callable<T> work) {
        return calculations.admit(AccessGuard.caller(context), () -> worker.executeBlocking(work));
    }

    private static TraceView view(TracePoints points) {
        TraceView view = new TraceView(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < points.size(); i++) {
            view.times().add(Math.floorDiv(points.nanos(i), 1_000_000));
            view.values().add(Float.isNaN(points.value(i)) ? null : points.value(i));
        }
        return view;
    }

    private static int indexIn(List<String> names, String key, String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new Refusal(404, "The plan has no " + key + " named \"" + name + "\".");
        }
        return index;
    }

    private static long time(RoutingContext context, String key, long otherwise) {
        String text = context.queryParams().get(key);
        return text == null ? otherwise : CommandReader.nanos(key, text);
    }

    static double number(RoutingContext context, String key, double least, double most, double otherwise) {
        String text = context.queryParams().get(key);
        double value = otherwise;
        if (text != null) {
            value = text.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        }
        if (!(value >= least && value <= most)) {
            throw Refusal.badRequest(
                    "\"" + key + "\" must be a number from " + (long) least + " to " + (long) most + ".");
        }
        return value;
    }
}
