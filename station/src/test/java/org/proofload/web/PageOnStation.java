package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.history.LiveHistory;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.station.Station;
import org.proofload.testing.Plans;

/** Chromium, and a real station that a {@link Jack} feeds. Every test also fails on a script error. */
abstract class PageOnStation {
    static final String TOKEN = "operator's token";
    static final String LOAD_PLOT = "[aria-label='Load against time'] proofload-plot";
    static final String DE_BEEK = Plans.deBeekWith(
            "hold: 2 min",
            "hold: 20 s",
            "sections:",
            "criteria:\n  - {kind: deflection, channel: LVDT1, limit: 20 mm}\nsections:");

    @TempDir
    Path folder;

    Browser page;
    Vertx vertx;
    LiveHistory history;
    Station station;
    WebServer server;
    Client operator;
    Jack jack;

    @BeforeEach
    void openBrowser() {
        page = Browser.fresh();
        vertx = Vertx.vertx();
    }

    @AfterEach
    void pageRaisedNoErrorAndAskedNothingOfOthers() {
        if (jack == null) {
            return;
        }
        List<String> errors = page.errors();
        page.leave();
        jack.close();
        vertx.close().await();
        station.close();
        assertThat(errors).isEmpty();
        assertThat(page.requests())
                .isNotEmpty()
                .allMatch(url -> url.matches("(http|ws)://127\\.0\\.0\\.1:\\d+/[^#]*(#.*)?"))
                .noneMatch(url -> url.matches("[^#]*token.*"));
    }

    void serve(String planText) {
        Plan plan = Plans.parse(planText);
        history = new LiveHistory(plan);
        station = Station.open(plan, folder.resolve("test.proofload"), history.asObserver(plan));
        server = WebServer.start(
                vertx, new ServedContent(station, history, null, null, null), WebServer.Options.loopback(0, TOKEN));
        operator = new Client(server.port(), TOKEN);
        jack = new Jack(station);
    }

    void begin(String planText) {
        serve(planText);
        station.startOnFirstData("site engineer").join();
        patiently().until(() -> station.state().verdict() == Verdict.CONTINUE);
    }

    void hold(double load) {
        int steps = station.state().steps().size();
        jack.loadTo(load);
        patiently().until(() -> station.state().steps().size() > steps);
    }
}
