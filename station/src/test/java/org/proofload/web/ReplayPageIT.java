package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import io.vertx.core.Vertx;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.influx.Copier;
import org.proofload.influx.Destination;
import org.proofload.influx.Server;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.plan.Plan;
import org.proofload.replay.Player;
import org.proofload.station.Station;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

/** Replay, downloads and the InfluxDB lag in Chromium. */
class ReplayPageIT {
    private static final Plan PLAN = Plans.example("de-beek");
    private static final WebServer.Options OPTIONS = WebServer.Options.loopback(0, "token");

    @TempDir
    Path folder;

    private Browser page;
    private Vertx vertx;

    @BeforeEach
    void openBrowser() {
        page = Browser.fresh();
        page.downloadTo(folder);
        vertx = Vertx.vertx();
    }

    @AfterEach
    void pageRaisedNoError() {
        if (vertx != null) {
            List<String> errors = page.errors();
            page.leave();
            vertx.close().await();
            assertThat(errors).isEmpty();
        }
    }

    private Path download(String name) {
        page.click("[data-file='" + name + "']");
        page.see("dialog [role=status]", "Saved test-" + name);
        Path saved = folder.resolve("test-" + name);
        patiently().until(() -> Files.exists(saved) && Files.size(saved) > 0);
        return saved;
    }

    @Test
    void aRecordingIsSteeredByKeyboardAndTouchAndNeverLooksLive() throws Exception {
        Path file = folder.resolve("test.proofload");
        List<Event> events = new ArrayList<>(Recordings.deBeek(600, 1000, 1400));
        long end = events.get(events.size() - 1).arrivalNanos() + Nanos.SECOND;
        events.add(new Command(end, Command.Kind.STOP, "site engineer", "a new crack"));
        Recordings.write(PLAN, file, events);
        try (Player player = Player.open(file, done -> {});
                WebServer server =
                        WebServer.start(vertx, player, player, OPTIONS, new WebServer.Extras(file, null, player))) {
            page.open(server.operatorLink());
            page.see("#replay", "REPLAY", "Not live");
            page.see("#link", "Recorded");
            page.press(" ");
            patiently().until(() -> player.position().playing());
            page.press("ss");
            page.see("#action", "Load to 1400 kN");
            page.click("#next-alarm");
            page.see("#verdict", "STOP");
            assertThat(page.script("return document.title"))
                    .asString()
                    .startsWith("Replay")
                    .doesNotContain("STOP");
            assertThat(page.seriousFindings()).isEmpty();
            page.tab("Sensors");
            page.seeNo("[data-command], #acknowledge, #more, .sounding, .live");
            page.tab("Log");
            page.see("#log", "a new crack", "PROVEN");

            page.press("SSS");
            page.see("#action", "Load to 1000 kN");
            page.see("#log", "CONTINUE");
            assertThat(page.text("main")).doesNotContain("a new crack", "PROVEN");

            page.resize(390, 844);
            page.swipe("#position", 0.5, 0.89);
            page.see("#verdict", "PROVEN");
            assertThat(page.script("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
            page.press("++++p");
            page.see("#verdict", "STOP");
            assertThat(player.position().speed()).isEqualTo(30);

            page.click("#download");
            page.see("dialog", "the whole recording");
            try (PDDocument report = Loader.loadPDF(download("report.pdf").toFile())) {
                assertThat(new PDFTextStripper().getText(report)).contains("De Beek", "a new crack");
            }
        }
    }

    @Test
    void aLiveTestShowsItsInfluxLagAndGivesDownloads() throws Exception {
        Path file = folder.resolve("test.proofload");
        History history = new History(PLAN);
        try (Server.Influx influx = new Server.Influx(folder);
                Station station = Station.open(PLAN, file, history);
                Copier copier = Copier.start(station, new Destination(influx.url(), "site", null, null), news -> {});
                WebServer server =
                        WebServer.start(vertx, station, history, OPTIONS, new WebServer.Extras(file, copier, null))) {
            page.open(server.operatorLink());
            page.see("#influx", "InfluxDB up to date");
            page.seeNo(".replay, .stamp");
            influx.stop();
            station.command(new Command(station.now(), Command.Kind.STOP, "site engineer", "high wind"))
                    .join();
            page.see("#verdict", "STOP");
            page.see("#influx .warning", "s behind");
            page.click("#influx");
            page.see("dialog", "cannot be reached");
            page.click("dialog .close");
            assertThat(new Client(server.port(), "token").get("/metrics").body())
                    .contains("proofload_influx_up 0")
                    .containsPattern("proofload_influx_lag_seconds [1-9]");
            page.click("#download");
            assertThat(download("log.csv")).content().contains("high wind");
        }
    }
}
