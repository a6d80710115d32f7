package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.web.Browser.patiently;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proofload.testing.Plans;

/** What the page shows of trust, and the commands that answer a doubt, in Chromium on a real station. */
class ProofPageIT extends PageOnStation {
    private static final String ENGINEER = "site engineer";
    private static final String GAUGE = "SG1:   {kind: strain, unit: microstrain";

    @Test
    void readingOutsideItsBandHoldsUntilAnIndependentCheckAndTheProofSaysHowFirmItIs() {
        beginWith(
                GAUGE,
                GAUGE + ", expected: {within: 15 %, at: [{load: 600, reading: 165}, {load: 1000, reading: 450}]}");
        page.tab("Proof");
        page.see(".proof", "Nothing has been compared yet", "Not known yet");
        hold(600);
        page.see("#comparisons", "SG1 Inside", "140 to 190");
        hold(1000);
        page.see("#verdict", "HOLD");
        page.see("#comparisons tbody tr:first-child", "SG1 Outside", "−24 %");
        page.see("proofload-plot", "SG1 against its expected reading", "outside the band: 1");
        page.see("[data-tab=Proof] .tag", "1");
        assertThat(page.seriousFindings()).isEmpty();

        page.tab("Sensors");
        page.click(".events [data-command=independent-check]");
        page.see("dialog [name=channel]", "SG1");
        page.submit("by", ENGINEER, "reason", "a demec gauge agrees");
        page.see("#verdict", "CONTINUE");
        hold(1400);
        page.see("#verdict", "PROVEN");
        page.tab("Overview");
        page.see("#outstanding", "Nothing.");
        page.see("#firmness", "How firm the proof is", "The proof of midspan");
        page.see("#risk-taken", "kN on, the chance", "was 4.");

        page.resize(390, 844);
        page.tab("Proof");
        assertThat(page.script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        page.tab("Log");
        page.see("#log", "Checked SG1", "a demec gauge agrees");
    }

    @Test
    void criterionOnADroppedGaugeIsOutstandingUntilItIsWaived() {
        beginWith(
                "sections:",
                "criteria:\n  - {kind: crack-width, channel: CW1, crack: existing, limit: 0.3 mm, name: <b>crack}\nsections:");
        operator.command(Map.of("kind", "drop", "by", ENGINEER, "channel", "CW1", "reason", "knocked off"));
        hold(600);
        hold(1000);
        hold(1400);
        page.see(".verdict", "HOLD", "Target reached");
        assertThat(page.text("#reasons")).doesNotContain("Target reached");
        page.see("#outstanding", "<b>crack cannot be judged");
        page.see("#firmness", "How firm the proof will be");
        page.see(".standing .remedies", "Waive <b>crack");
        assertThat(page.seriousFindings()).isEmpty();
        page.click("#more");
        page.see("dialog .menu", "Record an inspection", "Record an independent check", "Waive a criterion");
        page.click("dialog .close");

        page.tab("Structure");
        page.click(".criteria [data-command=waive]");
        page.see("dialog [name=criterion]", "<b>crack");
        page.submit("by", ENGINEER, "reason", "the crack was read by hand");

        page.see("#verdict", "PROVEN");
        page.see(".criteria", "Waived");
        page.seeNo(".criteria [data-command=waive]");
        page.tab("Proof");
        page.see("#waived", "<b>crack");
    }

    @Test
    void jumpOffersTheInspectionBesideItsReason() {
        beginWith();
        hold(600);
        jack.errors.put("LVDT1", 3.0);
        page.see(".verdict.abnormal", "HOLD", "LVDT1 has jumped");
        page.tab("Sensors");
        page.see(".events [data-command=inspection]", "Record inspection");
        page.click("#reasons");
        page.click("dialog [data-command=inspection]");
        page.submit("by", ENGINEER, "reason", "no new cracks; the stand was kicked");

        page.see("#verdict", "CONTINUE");
        page.tab("Log");
        page.see("#log", "Inspected the structure.", "the stand was kicked");
    }

    @Test
    void vouchedGaugeShowsAsAGuessAndWhatIfUsesItsRisk() {
        beginWith("minBeta: 1.5", "minBeta: 0.5");
        hold(600);
        jack.strainStopsAt = 170;
        hold(1000);
        page.click("#more");
        page.click("dialog [data-command=vouch]");
        page.see("dialog", "do not count as proof");
        page.choose("dialog select", "SG1");
        page.submit("by", ENGINEER, "reason", "it looks well bonded");
        page.see("#verdict", "CONTINUE");

        page.tab("Reliability");
        page.see("#steps tbody tr:last-child", "Guess", "Lower bound");
        assertThat(page.text("#steps tbody tr:first-child")).doesNotContain("Guess");
        assertThat(operator.json("/api/v1/what-if?load=1400")
                        .at("/sections/0/risk")
                        .asDouble())
                .isPositive()
                .isCloseTo(operator.json("/api/v1/state").at("/outlook/risk").asDouble(), within(1e-9));
    }

    @Test
    void whatIfOnARampAlsoGivesTheRiskByTheLatestReadings() {
        beginWith();
        hold(600);
        page.see("#action", "Load to 1000 kN");
        page.click("#what-if");
        page.see("#outcome", "1000 kN");
        page.seeNo("#live-risk");
        jack.loadTo(900);
        patiently()
                .pollInterval(Duration.ofMillis(5))
                .until(() -> station.state().load().peak() > 700);
        jack.loadTo(600);
        page.see("#live-risk", "and the load has been higher since", "going on to 1000 kN");
    }

    private void beginWith(String... oldAndNew) {
        begin(Plans.deBeekWith(oldAndNew).replace("hold: 2 min", "hold: 20 s"));
        page.open(server.operatorLink());
    }
}
