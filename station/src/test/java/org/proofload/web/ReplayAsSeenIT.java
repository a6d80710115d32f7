package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Command.Kind;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.replay.Player;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;
import org.proofload.web.Playback.Order;

/** A replay in Chromium shows what the crew saw. */
class ReplayAsSeenIT {
    private static final String JULY = "2026-07-01T10:00:00Z";
    private static final String DECEMBER = "2026-12-01T10:00:00Z";

    @TempDir
    Path folder;

    private Browser page;
    private Vertx vertx;
    private Player player;
    private WebServer server;

    @BeforeEach
    void openBrowser() {
        page = Browser.fresh();
        page.setTimeZone("Europe/Amsterdam");
        vertx = Vertx.vertx();
    }

    @AfterEach
    void pageRaisedNoError() {
        if (server != null) {
            page.setTimeZone("");
            List<String> errors = page.errors();
            page.leave();
            server.close();
            vertx.close().await();
            player.close();
            assertThat(errors).isEmpty();
        }
    }

    @Test
    void theAlarmBarShowsTheNewAlarmAndNotAnAcknowledgedOne() throws InterruptedException {
        replay(
                command(JULY, 0, Kind.STOP, "a new crack"),
                command(JULY, 1, Kind.ACKNOWLEDGE, ""),
                command(JULY, 2, Kind.REQUEST_STOP, "the bearing moves"));

        page.see(".alarm", "the bearing moves");
        page.seeNo("#acknowledge, #silence");
    }

    @Test
    void theLogIsHeadedWithTheOffsetOfItsOwnTimes() throws InterruptedException {
        replay(command(JULY, 0, Kind.NOTE, "summer"), command(DECEMBER, 0, Kind.NOTE, "winter"));
        page.tab("Log");
        page.see("#log thead", "UTC+1");
        page.see("#log tbody", "11:00:00 Note", "12:00:00 UTC+2 Note");

        seek(Nanos.of(Instant.parse(JULY)));
        page.see("#log thead", "UTC+2");
        page.see("#log tbody", "12:00:00 Note");
    }

    @Test
    void theSealComesWithTheFinishAndGoesWhenWoundBack() throws InterruptedException {
        String seal = replay(command(JULY, 0, Kind.NOTE, "rain"), command(JULY, 5, Kind.FINISH, ""));
        Client operator = new Client(server.port(), "token");
        Client.Watcher watcher = operator.watch();
        patiently().until(() -> watcher.heard("\"seal\":\"" + seal + "\""));
        assertThat(operator.json("/api/v1/state").get("seal").asText()).isEqualTo(seal);

        seek(Nanos.of(Instant.parse(JULY)));
        patiently().until(() -> watcher.heard("\"seal\":null"));
        assertThat(operator.json("/api/v1/state").has("seal")).isFalse();
    }

    private static Event command(String day, int seconds, Kind kind, String reason) {
        return new Command(Nanos.of(Instant.parse(day).plusSeconds(seconds)), kind, "site engineer", reason);
    }

    /** Opens the page at the end of the recording, and returns its seal. */
    private String replay(Event... events) throws InterruptedException {
        Path file = folder.resolve("test.proofload");
        String seal = Recordings.write(Plans.example("de-beek"), file, List.of(events));
        player = Player.open(file, done -> {});
        server = WebServer.start(
                vertx,
                player,
                player,
                WebServer.Options.loopback(0, "token"),
                new WebServer.Extras(file, null, player));
        seek(Long.MAX_VALUE);
        page.open(server.operatorLink());
        return seal;
    }

    private void seek(long nanos) {
        player.control(new Order(nanos, null, null, null)).join();
    }
}
