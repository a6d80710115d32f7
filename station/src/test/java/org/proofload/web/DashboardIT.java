package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The page in Chromium, on a real station. */
class DashboardIT extends PageOnStation {
    /** Counts the sounds that are playing. */
    private static final String LISTEN = """
            window.sounds = 0;
            const {start, stop} = AudioBufferSourceNode.prototype;
            AudioBufferSourceNode.prototype.start = function () { sounds++; start.call(this); };
            AudioBufferSourceNode.prototype.stop = function () { sounds--; stop.call(this); };
            """;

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
        page.see("#action", "Load to 1400 kN at a risk of 4", "would do");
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
        page.choose("dialog select", "CW1");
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
        page.choose("dialog select", "SG1");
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

    private void assertSounds(long playing) {
        patiently().untilAsserted(() -> assertThat(page.script("return sounds")).isEqualTo(playing));
    }
}
