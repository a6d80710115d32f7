package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.proofload.monitor.Command;
import org.proofload.monitor.Verdict;

/** Pages at a distance: a link that is lost, and a supervisor's. */
class ViewersPageIT extends PageOnStation {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b id=made>";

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
                            .then(({request}) => request("commands", {method: "POST", body: {kind: arguments[0], values: {F1: 1}}}))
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
}
