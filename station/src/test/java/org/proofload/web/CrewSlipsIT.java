package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.proofload.history.LiveHistory;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.station.Station;
import org.proofload.testing.Plans;

/** Double clicks, bookmarks and dead links, in Chromium on a real station. */
class CrewSlipsIT {
    private static final String TOKEN = "token";

    private Browser page;
    private Vertx vertx;
    private Station station;
    private WebServer server;
    private Client operator;
    private Jack jack;

    @BeforeEach
    void begin(@TempDir Path folder) {
        page = Browser.fresh();
        vertx = Vertx.vertx();
        Plan plan = Plans.example("de-beek");
        LiveHistory history = new LiveHistory(plan);
        station = Station.open(plan, folder.resolve("test.proofload"), history.asObserver(plan));
        server = WebServer.start(
                vertx, new ServedContent(station, history, null, null, null), WebServer.Options.loopback(0, TOKEN));
        operator = new Client(server.port(), TOKEN);
        jack = new Jack(station);
        station.startOnFirstData("site engineer").join();
        patiently().until(() -> station.state().verdict() == Verdict.CONTINUE);
    }

    @AfterEach
    void pageRaisedNoError() {
        if (jack != null) {
            List<String> errors = page.errors();
            page.leave();
            jack.close();
            vertx.close().await();
            station.close();
            assertThat(errors).isEmpty();
        }
    }

    @Test
    void revokingAsksFirst() {
        page.open(server.operatorLink());
        Client supervisor = operator.supervisor("owner");
        page.tab("Supervisors");
        page.click("#links button");
        page.see("dialog", "owner", "never works again");
        assertThat(page.seriousFindings()).isEmpty();
        page.press(Keys.ENTER);
        page.seeNo("dialog");
        assertThat(supervisor.get("/api/v1/state").statusCode()).isEqualTo(200);

        page.click("#links button");
        page.click("#revoke");
        page.see(".supervisors", "No links have been issued");
        assertThat(supervisor.get("/api/v1/state").statusCode()).isEqualTo(401);
    }

    @Test
    void aBookmarkOpensTheLastLinkThatWorked() {
        String bookmark = "http://127.0.0.1:" + server.port() + "/";
        page.open(bookmark + "#token=" + operator.supervisor("owner").token());
        page.see("#who", "owner");
        page.open(bookmark + "#token=mistyped");
        page.see("h1", "no longer valid");

        // A new tab starts without this.
        page.script("sessionStorage.clear()");
        page.open(bookmark);
        page.see("#who", "owner");
        assertThat(page.script("return location.href")).isEqualTo(bookmark);
    }
}
