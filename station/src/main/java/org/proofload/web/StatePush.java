package org.proofload.web;

import io.vertx.core.Context;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.station.Feed;

/** The WebSocket. Each message is serialised once; a viewer who cannot keep up is skipped, then sent the whole state. */
final class StatePush {
    static final String PROTOCOL = "proofload.v1";
    static final int MOST_PER_LINK = 128;
    static final int MOST_SUPERVISORS = 512;
    static final int LONGEST_MESSAGE = 256;

    private static final short REVOKED = 4401;
    private static final short MISUSED = 1008;
    private static final int QUEUE_BYTES = 64 * 1024;
    private static final int LONGEST_STALL_TICKS = 60 * StateChanges.PER_SECOND;
    private static final Pattern PING = Pattern.compile("\\d{1,15}");

    private static final class Viewer {
        final Caller caller;
        final ServerWebSocket socket;
        final boolean takesGzip;
        final RateLimit pings = new RateLimit(200, 10);
        boolean inStep;
        int stalledTicks;

        Viewer(Caller caller, ServerWebSocket socket, boolean takesGzip) {
            this.caller = caller;
            this.socket = socket;
            this.takesGzip = takesGzip;
        }
    }

    private final Feed feed;
    private final AccessLinks links;
    private final ServedContent content;
    private final StateChanges changes = new StateChanges();
    private final List<Viewer> viewers = new CopyOnWriteArrayList<>();
    private @Nullable List<String> announced;
    private boolean current;
    private volatile boolean closed;

    StatePush(ServedContent content, AccessLinks links) {
        this.content = content;
        this.feed = content.feed();
        this.links = links;
    }

    void startOn(Context context) {
        AtomicReference<Verdict> heard = new AtomicReference<>();
        feed.onChange(state -> {
            if (heard.getAndSet(state.verdict()) != state.verdict() && !closed) {
                context.runOnContext(run -> sendVerdict(state));
            }
        });
        context.owner().setPeriodic(1000 / StateChanges.PER_SECOND, timer -> tick());
    }

    void join(RoutingContext context) {
        Caller caller = AccessGuard.caller(context);
        if (!context.request().canUpgradeToWebSocket()) {
            throw Refusal.badRequest("This is a WebSocket.");
        }
        if (count(caller) >= MOST_PER_LINK || (!caller.isOperator() && viewers.size() >= MOST_SUPERVISORS)) {
            throw new Refusal(429, "Too many pages are open on this link. Close one and try again.");
        }
        boolean takesGzip = "true".equals(context.queryParams().get("gzip"));
        context.request().toWebSocket().onSuccess(socket -> admit(new Viewer(caller, socket, takesGzip)));
    }

    int size() {
        return viewers.size();
    }

    long count(Caller caller) {
        return viewers.stream().filter(each -> each.caller.id.equals(caller.id)).count();
    }

    void dropRevoked() {
        viewers.stream().filter(each -> !links.admits(each.caller)).forEach(each -> drop(each, REVOKED));
    }

    void close() {
        closed = true;
    }

    private void admit(Viewer viewer) {
        viewer.socket.closeHandler(end -> viewers.remove(viewer));
        viewer.socket.exceptionHandler(fault -> drop(viewer, MISUSED));
        viewer.socket.binaryMessageHandler(bytes -> drop(viewer, MISUSED));
        viewer.socket.textMessageHandler(text -> echo(viewer, text));
        viewers.add(viewer);
        dropRevoked();
    }

    /** The echo queues behind every state sent so far, so its round trip bounds the age of what a page shows. */
    private void echo(Viewer viewer, String text) {
        if (!PING.matcher(text).matches() || !viewer.pings.allows(System.nanoTime())) {
            drop(viewer, MISUSED);
        } else if (viewer.inStep && current) {
            send(viewer, new PushMessage("{\"type\":\"echo\",\"sent\":" + Long.parseLong(text) + "}"));
        }
    }

    /** A STOP goes as it was heard, in case the feed's own state is a moment behind. */
    private void sendVerdict(State heard) {
        broadcast(changes.verdict(heard.verdict() == Verdict.STOP ? heard : feed.state()));
    }

    void tick() {
        if (viewers.isEmpty()) {
            return;
        }
        // Should this ever fail, the echoes stop, and every page withdraws its verdict.
        current = false;
        // The edition is read first, so that a page never fetches a new history for an old state.
        String edition = content.history().edition();
        broadcast(changes.next(feed.state(), edition, content.besideState()));
        current = true;
        PushMessage whole = null;
        for (Viewer viewer : viewers) {
            if (!viewer.inStep && canTake(viewer)) {
                whole = whole == null ? new PushMessage(changes.whole()) : whole;
                // With room for the whole state, or a slow viewer would fall behind on that alone, for ever.
                viewer.socket.setWriteQueueMaxSize(QUEUE_BYTES + whole.length());
                viewer.inStep = true;
                viewer.stalledTicks = 0;
                send(viewer, whole);
                announced = null;
            } else if (!viewer.inStep && ++viewer.stalledTicks > LONGEST_STALL_TICKS) {
                drop(viewer, MISUSED);
            }
        }
        announceWatchers();
    }

    private void announceWatchers() {
        List<String> names = viewers.stream()
                .filter(each -> !each.caller.isOperator() && each.inStep)
                .map(each -> each.caller.name)
                .distinct()
                .sorted()
                .toList();
        if (!names.equals(announced)) {
            announced = names;
            PushMessage message = new PushMessage(Json.write(Map.of("type", "watching", "names", names)));
            viewers.stream().filter(each -> each.caller.isOperator()).forEach(each -> send(each, message));
        }
    }

    private void broadcast(String text) {
        PushMessage message = new PushMessage(text);
        for (Viewer viewer : viewers) {
            if (viewer.inStep) {
                send(viewer, message);
            }
        }
    }

    private static void send(Viewer viewer, PushMessage message) {
        if (canTake(viewer)) {
            message.writeTo(viewer.socket, viewer.takesGzip);
        } else {
            viewer.inStep = false;
        }
    }

    private static boolean canTake(Viewer viewer) {
        return !viewer.socket.isClosed() && !viewer.socket.writeQueueFull();
    }

    private void drop(Viewer viewer, short code) {
        viewer.inStep = false;
        if (viewers.remove(viewer)) {
            viewer.socket.close(code);
        }
    }
}
