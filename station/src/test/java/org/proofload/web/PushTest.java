package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.vertx.core.http.HttpServer;
import io.vertx.ext.web.Router;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.web.Client.Watcher;

class PushTest extends Served {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Test
    void stopReachesEveryViewerAndALinkHasALimit() {
        Client supervisor = operator.supervisor("owner");
        List<Watcher> viewers = Stream.generate(supervisor::watch)
                .limit(StatePush.MOST_PER_LINK)
                .toList();
        await().atMost(PATIENCE).until(() -> viewers.stream().allMatch(each -> each.heard("\"type\":\"state\"")));

        feed.show(FakeFeed.state(Verdict.STOP, List.of(), List.of(), List.of()));

        await().atMost(PATIENCE).until(() -> viewers.stream().allMatch(each -> each.heard("A reason for STOP")));
        assertThatThrownBy(supervisor::watch).hasStackTraceContaining("429");
        assertThat(operator.watch().closed).isNotDone();
    }

    @Test
    void stalledViewerHoldsUpNoOneAndCatchesUpWithTheWholeState() {
        Watcher stalled = operator.supervisor("slow").watch();
        Watcher quick = operator.watch();
        await().atMost(PATIENCE).until(() -> quick.heard("[\"slow\"]"));
        stalled.reading = false;

        await().atMost(PATIENCE).until(() -> {
            feed.show(FakeFeed.state(Verdict.CONTINUE, List.of(), List.of(), bulkyChannels()));
            return quick.heard("\"names\":[]");
        });
        feed.show(FakeFeed.state(Verdict.STOP, List.of(), List.of(), List.of()));
        await().atMost(PATIENCE).until(() -> quick.heard("A reason for STOP"));
        assertThat(stalled.heard("STOP")).isFalse();

        stalled.socket.request(Long.MAX_VALUE);
        await().atMost(PATIENCE).until(() -> stalled.heard("A reason for STOP"));
        assertThat(stalled.messages)
                .filteredOn(text -> text.contains("STOP"))
                .first()
                .asString()
                .contains("\"type\":\"state\"");
    }

    @Test
    void numberIsEchoedAndAnythingElseClosesTheSocket() {
        Watcher viewer = operator.watch();
        await().atMost(PATIENCE).until(() -> viewer.heard("\"type\":\"state\""));
        viewer.socket.sendText("1234", true).join();
        await().atMost(PATIENCE).until(() -> viewer.heard("{\"type\":\"echo\",\"sent\":1234}"));

        viewer.socket.sendText("{\"kind\":\"stop\"}", true).join();

        assertThat(viewer.closed).succeedsWithin(PATIENCE).isEqualTo(1008);
        assertThat(feed.commands).isEmpty();
    }

    @Test
    void oversizeMessageClosesTheSocket() {
        Watcher viewer = operator.watch();
        viewer.socket.sendText("1".repeat(StatePush.LONGEST_MESSAGE + 1), true).join();
        assertThat(viewer.closed).succeedsWithin(PATIENCE).isEqualTo(1008);
    }

    @Test
    void floodOfMessagesClosesTheSocket() {
        Watcher viewer = operator.watch();
        for (int i = 0; i < 20_000 && !viewer.closed.isDone(); i++) {
            viewer.socket.sendText("1", true).exceptionally(closed -> null).join();
        }
        assertThat(viewer.closed).succeedsWithin(PATIENCE).isEqualTo(1008);
    }

    @Test
    void supervisorsCannotCrowdOutTheOperator() {
        for (int link = 0; link < StatePush.MOST_SUPERVISORS / StatePush.MOST_PER_LINK; link++) {
            Client supervisor = operator.supervisor("owner " + link);
            IntStream.range(0, StatePush.MOST_PER_LINK).forEach(i -> supervisor.watch());
        }
        await().atMost(PATIENCE).until(() -> operator.get("/metrics").body().contains("viewers 512"));

        assertThatThrownBy(operator.supervisor("one more")::watch).hasStackTraceContaining("429");
        Watcher own = operator.watch();
        await().atMost(PATIENCE).until(() -> own.heard("owner 3"));
    }

    @Test
    void viewerStalledForAMinuteIsClosed() {
        AccessLinks links = new AccessLinks(TOKEN, null);
        AccessGuard guard = new AccessGuard(links, WebServer.Options.loopback(0, TOKEN));
        StatePush push = new StatePush(content, links);
        Router router = Router.router(vertx);
        router.route().handler(guard::authenticate).handler(push::join);
        HttpServer http = vertx.createHttpServer()
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .await();
        Watcher stalled = new Client(http.actualPort(), TOKEN).watch();
        stalled.reading = false;
        await().atMost(PATIENCE).until(() -> push.size() == 1);

        int ticks = 0;
        for (; push.size() > 0 && ticks < 5000; ticks++) {
            feed.show(FakeFeed.state(Verdict.CONTINUE, List.of(), List.of(), bulkyChannels()));
            push.tick();
        }

        assertThat(push.size()).isZero();
        assertThat(ticks).isGreaterThan(60 * StateChanges.PER_SECOND);
        http.close();
    }

    @Test
    void revokingALinkClosesItsSockets() {
        var link = operator.issue("owner");
        Watcher viewer = new Client(server.port(), link.get("token").asText()).watch();
        operator.send("DELETE", "/api/v1/links/" + link.get("id").asText(), "");
        assertThat(viewer.closed).succeedsWithin(PATIENCE).isEqualTo(4401);
    }

    private static List<State.Channel> bulkyChannels() {
        String status = String.valueOf(System.nanoTime()).repeat(300);
        return IntStream.range(0, 50)
                .mapToObj(i -> new State.Channel("C" + i, "other", "V", 1.0, 1.0, 0.0, 0.1, 1.0, 0.1, true, status))
                .toList();
    }
}
