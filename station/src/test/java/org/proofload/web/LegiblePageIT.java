package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What must be whole and in sight on a phone and a small laptop, and what must not mislead. */
class LegiblePageIT extends PageOnStation {
    private static final String DEFLECTION = "[aria-label='Load against deflection']";

    /** Keeps the top of each label that is drawn in the first plot. */
    private static final String WATCH_LABELS = """
            window.tops = {};
            const {strokeText} = CanvasRenderingContext2D.prototype;
            CanvasRenderingContext2D.prototype.strokeText = function (text, x, y) {
                if (this.canvas === document.querySelector(".reliability canvas")) tops[text] = y;
                strokeText.call(this, text, x, y);
            };
            """;

    @Test
    void aPhoneKeepsTheLoadTheVerdictAndStopInSight() {
        begin(DE_BEEK);
        hold(600);
        hold(1000);
        hold(1400);
        Relay relay = new Relay(vertx, server.port());
        page.open(server.operatorLink().replace(":" + server.port(), ":" + relay.port));
        page.tab("Reliability");
        for (int width : new int[] {375, 390, 430}) {
            page.resize(width, 700);
            page.script("scrollTo(0, 0)");
            page.see("#load .figure", "1400");
            assertShown("#load .figure", "#beta .figure", "#nearest .figure");
            page.photograph("phone-" + width);

            page.script("document.querySelector('#steps').scrollIntoView({block: 'center'})");
            assertShown("#pinned b", "#steps tbody tr:last-child b", "#steps tbody tr:first-child td:last-child .tag");
            assertThat(page.text("#pinned")).isEqualTo("PROVEN");
            page.photograph("phone-steps-" + width);

            for (String opener : List.of("#more", "#what-if", "[data-command=note]", "#download")) {
                page.click(opener);
                page.see("dialog", "×");
                assertShown("[data-command=stop]", "#pinned b");
                page.press(Keys.ESCAPE);
            }
        }
        page.click("#more");
        page.photograph("phone-commands");
        assertThat(page.seriousFindings()).isEmpty();
        page.script("scrollTo(0, 9999)");
        relay.die();
        page.see("#pinned", "NO LINK");
        assertShown("#pinned b");
    }

    @Test
    void aSmallLaptopShowsWholeVerdictsAndNoLabelOnTheTargetLine() {
        begin(DE_BEEK);
        hold(600);
        hold(1000);
        page.resize(1280, 800);
        page.open(server.operatorLink());
        page.script(WATCH_LABELS);
        page.tab("Reliability");
        page.see("#steps", "3.98");
        assertShown("#steps tbody tr:last-child td:last-child .tag");
        patiently().until(() -> (Boolean)
                page.script("return '3.98' in tops && Object.keys(tops).some((text) => text.startsWith('3.5'))"));
        assertThat(page.script("""
                        const line = tops["Target 4.00"] + 14;
                        return Object.entries(tops).filter(([, top]) => top <= line && line <= top + 11).join();
                        """)).isEqualTo("");
        page.photograph("laptop-reliability");
    }

    @Test
    void stepsAtTheFootOfALongRatioCurveAreDrawnApart() {
        begin(DE_BEEK.replace("{at: 1084, mean: 1.15", "{at: 6000, mean: 1.15"));
        hold(600);
        hold(1000);
        page.open(server.operatorLink());
        page.tab("Reliability");
        page.see("[aria-label='Ratio curve'] proofload-plot", "of 6000 microstrain; drawn up to 977");
        page.see("[aria-label='Ratio curve'] .plot-key", "ends at 6000");
    }

    @Test
    void aFaultyGaugeIsSelectedHasItsOwnButtonsAndOnceDroppedIsNoDeflection() {
        begin(DE_BEEK);
        hold(600);
        page.open(server.operatorLink());
        page.see(DEFLECTION + " proofload-plot", "Load against deflection LVDT1");
        page.tab("Sensors");
        page.click("#channels tr:first-child button");
        jack.errors.put("LVDT1", Double.NaN);
        page.see("#channels .chosen", "LVDT1");
        page.click("#channels tr:first-child button");
        page.see("#channels .chosen", "F1");
        page.seeNo(".panel > header [data-command=drop]");
        page.photograph("faulty-sensor");
        page.click("[data-command=drop]");
        page.see("dialog select", "LVDT1");
        page.submit("reason", "knocked off", "by", "site engineer");
        page.seeNo("dialog");

        jack.errors.put("LVDT1", 6.3);
        jack.loadTo(0);
        operator.command(Map.of("kind", "acknowledge", "by", "site engineer"));
        page.tab("Structure");
        page.see(DEFLECTION + " .plot-empty", "LVDT1 has been dropped");
        assertThat(page.script(
                        "return document.querySelector(arguments[0]).querySelector('.plot-key').innerText", DEFLECTION))
                .isEqualTo("");
    }

    private void assertShown(String... selectors) {
        for (String selector : selectors) {
            patiently()
                    .untilAsserted(
                            () -> assertThat(page.shows(selector)).as(selector).isTrue());
        }
    }
}
