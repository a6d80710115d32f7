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
import org.proofload.monitor.Command;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.station.Station;
import org.proofload.testing.Plans;

/** The page in Chromium, on a real station. */
class DashboardIT {
    private static final String TOKEN = "operator's token";
    private static final String MARKUP = "<img src=x onerror=alert(1)><b id=made>";
    private static final String LOAD_PLOT = "[aria-label='Load against time'] proofload-plot";
    private static final String DE_BEEK = Plans.deBeekWith(
            "hold: 2 min",
            "hold: 20 s",
            "sections:",
            "criteria:\n  - {kind: deflection, channel: LVDT1, limit: 20 mm}\nsections:");

    /** Counts the sounds that are playing. */
    private static final String LISTEN = """
            window.sounds = 0;
            const {start, stop} = AudioBufferSourceNode.prototype;
            AudioBufferSourceNode.prototype.start = function () { sounds++; start.call(this); };
            AudioBufferSourceNode.prototype.stop = function () { sounds--; stop.call(this); };
            """;

    @TempDir
    Path folder;

    private Browser page;
    private Vertx vertx;
    private LiveHistory history;
    private Station station;
    private WebServer server;
    private Client operator;
    private Jack jack;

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

    @Test
    void wholeTestIsRunFromThePage() {
        serve(DE_BEEK);
        page.open(server.operatorLink());
        page.see("#verdict", "HOLD");
        page.see("#channels", "SG1", "Not zeroed", "10 Hz");
        page.click("[data-command=start]");
        page.submit("by", "site engineer");
        page.see("dialog [role=alert]", "has no zero. Zero the sensors first.");
        assertThat(page.seriousFindings()).isEmpty();
        page.command("zero");
        page.command("start");
        page.see("#action", "Load to 600 kN");

        hold(600);
        hold(1000);
        page.see("#verdict", "CONTINUE");
        page.see("#action", "Load to 1400 kN", "would do", "risk of that step 4");
        page.see("#beta", "3.98", "Target 4.00");
        page.see("#nearest", "deflection LVDT1", "10.0 of 20 mm");
        assertThat(page.script(
                        "const {scrollHeight: h, scrollWidth: w} = document.documentElement; return w + 'x' + h"))
                .isEqualTo("1366x768");
        assertThat(page.seriousFindings()).isEmpty();

        page.click("#what-if");
        page.type("dialog [name=load]", "1600");
        page.see("#outcome", "1600 kN", "Too risky");
        page.type("dialog [name=load]", "1,100");
        page.see("#outcome", "could mean 1.1 or 1100");
        page.type("dialog [name=load]", "1100");
        page.see("#outcome", "1100 kN", "Within the limit", "Reaches the target");
        page.command("amend-steps", "reason", "a smaller step will do");
        page.see("#action", "Load to 1100 kN");
        hold(1100);
        page.see("#verdict", "PROVEN");
        page.tab("Reliability");
        page.see("#steps", "3.98", "PROVEN");
        page.click("#theme");
        assertThat(page.seriousFindings()).isEmpty();

        page.command("finish");
        page.see(".masthead", "Finished");
        page.tab("Log");
        page.see("#log", "site engineer: Started the test.", "a smaller step will do");
    }

    @Test
    void alarmSoundsUntilAcknowledgedAndItsEvidenceVoidsAFalseStop() {
        begin(DE_BEEK);
        page.open(server.operatorLink());
        page.see("#verdict", "CONTINUE");
        page.script(LISTEN);

        jack.errors.put("SG1", Double.NaN);
        page.see(".verdict.abnormal", "HOLD", "Do not raise the load", "SG1");
        assertThat(page.seriousFindings()).isEmpty();
        jack.errors.clear();
        page.see("#verdict", "CONTINUE");
        assertSounds(1);

        jack.errors.put("LVDT1", 25.0);
        page.see(".verdict.abnormal", "STOP", "LVDT1");
        jack.errors.clear();
        page.see("#nearest", "exceeded", "0.0 of 20 mm");
        assertSounds(1);
        assertThat(page.seriousFindings()).isEmpty();
        page.click("#acknowledge");
        page.type("dialog [name=by]", "site engineer", Keys.ENTER);
        assertSounds(0);
        page.see("#verdict", "STOP");

        page.click("#alarms");
        page.command("void", "reason", "the LVDT was kicked");
        page.see("#verdict", "CONTINUE");
        page.click("#more");
        page.click("dialog [data-command=drop]");
        page.see("dialog h2", "Drop a channel");
        page.script("document.querySelector('dialog select').value = 'CW1'");
        page.submit("reason", "knocked off");
        page.seeNo("dialog");
        page.tab("Sensors");
        page.see("#channels tr:nth-child(5)", "CW1", "Dropped");
        page.click("#channels tr:nth-child(3) button");
        page.see("proofload-plot", "SG1 against time", "gaps: 1");

        page.command("stop");
        page.see(".verdict", "STOP", "site engineer stopped the test");
    }

    @Test
    void suspectGaugeHoldsTheTestUntilTheOperatorVouchesForIt() {
        begin(DE_BEEK);
        page.open(server.operatorLink());
        page.click("#more");
        page.command("align-clocks", "by", "site engineer", "reason", "the logger was set by hand");
        page.click("#more");
        page.command("zero-on-next-data", "reason", "the logger restarted");
        page.see("#action", "Load to 600 kN");
        hold(600);

        jack.strainStopsAt = 170;
        hold(1000);
        page.see(".verdict.abnormal", "HOLD", "SG1");
        page.click("#more");
        page.click("dialog [data-command=vouch]");
        page.script("document.querySelector('dialog select').value = 'SG1'");
        page.submit("reason", "a second gauge agrees");

        page.see("#verdict", "CONTINUE");
        page.tab("Log");
        page.see(
                "#log",
                "by the lower bound alone",
                "Aligned the clocks",
                "on the next second of data",
                "Vouched for SG1",
                "a second gauge agrees");
    }

    @Test
    void lostLinkWithdrawsTheVerdictAndTheHistoryComesBackWhole() {
        begin(DE_BEEK);
        Relay relay = new Relay(vertx, server.port());
        page.open(server.operatorLink().replace(":" + server.port(), ":" + relay.port));
        page.see("#verdict", "CONTINUE");

        // The page's clock is held, so that the test does not depend on how fast this machine is.
        page.script("window.clock = Date.now; window.held = Date.now(); Date.now = () => held");
        relay.die();
        page.script("held += 2500");
        page.see(".verdict", "NO LINK", "Do not raise the load", "Last heard from the station");
        assertThat(page.text("title")).startsWith("NO LINK");
        page.script("Date.now = clock");

        hold(600);
        jack.loadTo(0);
        operator.command(Map.of("kind", "note", "by", "site engineer", "reason", "while you were away"));
        assertThat(page.seriousFindings()).isEmpty();
        assertThat(page.text("#verdict")).isEqualTo("NO LINK");
        relay.revive();

        page.see("#action", "Load to 1000 kN");
        page.see(LOAD_PLOT, "to 600", "gaps: 0");
        page.see("#note", "while you were away");

        station.ask(() -> {
                    history.clear();
                    return null;
                })
                .join();
        page.seeNo("#note");
        patiently().untilAsserted(() -> assertThat(page.text(LOAD_PLOT)).contains("to 0."));
    }

    @Test
    void lateSupervisorSeesAllCommandsNothingAndIsCutOffWhenRevoked() {
        begin(DE_BEEK.replace("name: De Beek", "name: " + MARKUP).replace("name: midspan", "name: " + MARKUP));
        hold(600);
        jack.loadTo(0);
        page.open(server.operatorLink());
        page.tab("Supervisors");
        page.type("[name=name]", MARKUP, Keys.ENTER);
        page.see("#issued", "#token=");
        String link = page.text("#issued");
        Client supervisor = new Client(server.port(), link.substring(link.indexOf('=') + 1));
        supervisor.watch();
        page.see("#watching", MARKUP);
        page.see("#links", MARKUP, "Watching");
        assertThat(page.seriousFindings()).isEmpty();

        page.resize(390, 844);
        page.open(link);
        page.see(LOAD_PLOT, "to 600");
        page.see("#beta", "3.5");
        assertThat(page.script("return document.documentElement.scrollWidth <= innerWidth && !location.hash"))
                .isEqualTo(true);
        assertThat(page.text("[data-command]")).isEqualTo("Add note Ask for a stop");
        page.seeNo("#more, [data-tab=Supervisors]");
        for (Command.Kind kind : Command.Kind.values()) {
            if (kind != Command.Kind.NOTE && kind != Command.Kind.REQUEST_STOP) {
                assertThat(page.script("""
                        return import("/js/station/api.js")
                            .then(({request}) => request("commands", {method: "POST", body: {kind: arguments[0]}}))
                            .catch(({status}) => status);
                        """, kind.label())).isEqualTo(403L);
            }
        }
        page.command("note", "reason", MARKUP + " noted");
        page.command("request-stop", "reason", MARKUP);
        page.see(".alarm", MARKUP + " (supervisor) asks for a stop");
        page.see("h1", MARKUP);
        assertThat(station.state().verdict()).isEqualTo(Verdict.CONTINUE);
        page.tab("Log");
        page.see("#log", "Started the test", MARKUP + " noted");
        page.seeNo("#made, img[src=x]");
        assertThat(page.seriousFindings()).isEmpty();

        operator.send(
                "DELETE",
                "/api/v1/links/"
                        + operator.json("/api/v1/links").at("/links/0/id").asText(),
                "");
        page.see("h1", "no longer valid");
        page.seeNo("#verdict");
    }

    @Test
    void codeTestShowsNoBetaAndCountsDownItsHoldInUsUnits() {
        begin("""
                format: 1
                name: A floor
                channels:
                  F1: {kind: load, unit: kip}
                  F2: {kind: load, unit: kip}
                  LVDT1: {kind: displacement, unit: in, position: 10 ft}
                  CW1: {kind: displacement, unit: in, position: 2 ft}
                  SG1: {kind: strain, unit: microstrain}
                load: {channels: [F1, F2], unit: kip, hold: 20 h, tolerance: 2 %}
                code: {standard: aci-437.2-cyclic, testLoad: 200, deflection: LVDT1}
                """);
        page.open(server.operatorLink());
        page.see("#action", "Load to 100 kip");
        jack.loadTo(100);
        page.see("#load", "kip", "19:5", "to hold");
        page.see("#progress", "of 6", "ACI 437.2 cyclic");
        assertThat(page.text("body")).doesNotContain("β", "What if");
        page.tab("Structure");
        page.see("proofload-plot", "Deflection at 2 places", "in at LVDT1");
    }

    private void serve(String planText) {
        Plan plan = Plans.parse(planText);
        history = new LiveHistory(plan);
        station = Station.open(plan, folder.resolve("test.proofload"), history.asObserver(plan));
        server = WebServer.start(
                vertx, new ServedContent(station, history, null, null, null), WebServer.Options.loopback(0, TOKEN));
        operator = new Client(server.port(), TOKEN);
        jack = new Jack(station);
    }

    private void begin(String planText) {
        serve(planText);
        station.startOnFirstData("site engineer").join();
        patiently().until(() -> station.state().verdict() == Verdict.CONTINUE);
    }

    private void hold(double load) {
        int steps = station.state().steps().size();
        jack.loadTo(load);
        patiently().until(() -> station.state().steps().size() > steps);
    }

    private void assertSounds(long playing) {
        patiently().untilAsserted(() -> assertThat(page.script("return sounds")).isEqualTo(playing));
    }
}
