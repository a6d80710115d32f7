package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

    /** Both clicks come before the page is drawn again. */
    private static final String DOUBLE_CLICK = """
            const button = document.querySelector(arguments[0]);
            [1, 2].forEach((detail) => button.dispatchEvent(new MouseEvent("click", {detail, bubbles: true, cancelable: true})));
            """;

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
    void aDoubleClickRecordsOnce() {
        page.open(server.operatorLink());
        page.click("[data-command=note]");
        page.type("dialog [name=reason]", "light rain");
        page.type("dialog [name=by]", "site engineer");
        page.script(DOUBLE_CLICK, "dialog [type=submit]");
        page.seeNo("dialog");
        operator.supervisor("owner").command(Map.of("kind", "request-stop"));
        page.see("#acknowledge", "Acknowledge");
        page.script(DOUBLE_CLICK, "#acknowledge");
        page.seeNo("#acknowledge");
        page.command("note", "reason", "dry again");

        assertThat(logged("light rain")).isEqualTo(1);
        assertThat(logged("Acknowledged")).isEqualTo(1);
    }

    @Test
    void aNoteThatIsSentAgainAfterItsAnswerWasLostIsRecordedOnce() {
        page.open(server.operatorLink());
        page.click("[data-command=note]");
        page.script("""
                const real = fetch;
                window.fetch = async (address, options) => {
                    const answer = await real(address, options);
                    if (address.endsWith("commands")) {
                        window.fetch = real;
                        throw new TypeError("lost");
                    }
                    return answer;
                };
                """);
        page.submit("reason", "light rain", "by", "site engineer");
        page.see("dialog [role=alert]", "did not answer");
        page.submit();
        page.seeNo("dialog");

        assertThat(logged("light rain")).isEqualTo(1);
    }

    @Test
    void askingForAStopWithoutALinkSaysSoBeforeAnythingIsSent() {
        Relay relay = new Relay(vertx, server.port());
        page.open("http://127.0.0.1:" + relay.port + "/#token="
                + operator.supervisor("owner").token());
        page.see("#verdict", "CONTINUE");
        relay.die();
        page.see("#verdict", "NO LINK");
        page.click("[data-command=request-stop]");
        page.see("dialog [role=alert]", "no link", "call the operator");

        relay.revive();
        page.seeNo("dialog [role=alert]");
        page.submit();
        page.see(".alarm", "owner (supervisor) asks for a stop");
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
    void aSupervisorsNoteCanBeReadOnALaptopAndAPhone() {
        String text = "Please look at the north bearing";
        operator.supervisor("the road authority's structures department")
                .command(Map.of("kind", "note", "reason", text));
        page.open(server.operatorLink());
        page.see("#note", text, "road authority");
        for (int width : new int[] {1280, 1024, 375}) {
            page.resize(width, 800);
            assertThat(page.script("""
                            const line = document.querySelector("#note > span");
                            const words = document.createRange();
                            words.selectNode([...line.childNodes].find((node) => node.data === arguments[0]));
                            return words.getBoundingClientRect().right <= line.getBoundingClientRect().right;
                            """, text)).as("whole at %d px", width).isEqualTo(true);
        }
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

    private long logged(String text) {
        return operator.json("/api/v1/log")
                .get("entries")
                .valueStream()
                .filter(entry -> entry.get("text").asText().contains(text))
                .count();
    }
}
