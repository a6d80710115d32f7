package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Commands that change the order either change it, or say why they do not. */
class OrdersPageIT extends PageOnStation {
    private static final String ENGINEER = "site engineer";

    @Test
    void theLoadThatWouldDoIsOrderedAndTheTestGoesOnPastItsProof() {
        begin(DE_BEEK.replace("target: {beta: 4.0}", "target: [{name: repair, beta: 4.0}, {name: design, beta: 4.2}]"));
        hold(600);
        hold(1000);
        page.open(server.operatorLink());
        page.see("#action", "Load to 1400 kN at a risk of 4", "kN would do");
        page.click("#what-if");
        page.type("dialog [name=load]", "900");
        page.see("#outcome", "900 kN");
        page.click("dialog [data-command=amend-steps]");
        page.submit("reason", "less will do", "by", ENGINEER);
        page.see("dialog [role=alert]", "900 kN is not above the level already held");
        page.press(Keys.ESCAPE);

        page.click("#what-if");
        page.type("dialog [name=load]", "1015");
        page.see("#outcome", "1015 kN");
        page.command("amend-steps", "reason", "less will do");
        page.see("#action", "Load to 1015 kN");
        page.click("#more");
        page.click("dialog [data-command=amend-steps]");
        page.see("dialog [name=steps]", "1015 1400");
        page.submit("steps", "1050", "reason", "a round figure");
        page.seeNo("dialog");
        hold(1050);
        page.see("#verdict", "PROVEN");
        page.see("#targets", "repair, β 4.00: met from 1050 kN on", "design, β 4.20: not met");

        page.click("#more");
        page.see("dialog", "Go on past the target");
        page.seeNo("dialog [data-command=amend-steps]");
        page.press(Keys.ESCAPE);
        page.click("#what-if");
        page.type("dialog [name=load]", "1300");
        page.see("#outcome", "1300 kN");
        page.click("dialog [data-command=go-on]");
        page.submit("reason", "the contract asks for it");
        page.see("#action", "Load to 1300 kN");
        page.click("#more");
        page.command("end-going-on", "reason", "the jack leaks");
        page.see("#verdict", "PROVEN");
        page.command("go-on", "steps", "1300", "reason", "the jack is mended");
        page.see("#targets", "The test goes on to 1300 kN");
        hold(1300);
        page.see("#verdict", "PROVEN");
        page.see("#targets", "design, β 4.20: met from 1300 kN on");
        page.photograph("targets");
    }

    @Test
    void twoLoadsWithACommaBetweenThemAreNeverOne() {
        begin(DE_BEEK);
        page.open(server.operatorLink());
        page.click("#what-if");
        page.type("dialog [name=load]", "600,1000");
        page.see("#outcome", "could mean 600.1, or 600 and 1000");
        page.press(Keys.ESCAPE);
        page.click("#more");
        page.click("dialog [data-command=amend-steps]");
        page.submit("steps", "600,1000", "reason", "two steps", "by", ENGINEER);
        page.see("dialog [role=alert]", "could mean 600.1", "own line");
        page.submit("steps", "6000");
        page.see("dialog [role=alert]", "cannot be checked");
        assertThat(station.state().load().planned()).containsExactly(600.0, 1000.0, 1400.0, 1700.0, 1750.0);
    }

    @Test
    void aStopByAccidentIsLiftedWithoutMoreLoadAndEachVerdictComesWithItsFigures() {
        begin(DE_BEEK);
        hold(600);
        hold(1000);
        page.open(server.operatorLink());
        page.see("#beta", "3.98");
        page.script("""
                window.proofs = new Set();
                new MutationObserver(() => document.querySelector("#verdict").innerText === "PROVEN"
                        && proofs.add(parseFloat(document.querySelector("#beta .figure").innerText) >= 4))
                    .observe(document.body, {subtree: true, childList: true, characterData: true});
                """);
        hold(1400);
        page.see("#verdict", "PROVEN");
        assertThat(page.script("return [...proofs]")).isEqualTo(List.of(true));
        page.seeNo("[data-command=lift-stop]");

        page.command("stop", "by", ENGINEER);
        page.see("#verdict", "STOP");
        page.command("lift-stop", "reason", "pressed by accident");
        page.see("#verdict", "PROVEN");
        jack.loadTo(0);
        page.see("#action", "Finish the test");
        page.command("finish");
        page.see("#seal", "site log");
        assertThat(page.text("#seal code")).isEqualTo(station.seal());
    }
}
