package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.web.Browser.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.SensorCheck;

class SensorsPageIT extends PageOnWorkbench {
    private static final String NO_CHANNELS = """
            format: 1
            name: Span 1
            channels:
            load: {channels: [F1], unit: kN, steps: [40, 80], hold: 1 min, tolerance: 2 %}  # by the owner
            """;

    private static String row(String input) {
        return "[data-from='data." + input + "'] ";
    }

    /** Types as a user does, over what is there, and leaves the field. */
    private void fill(String selector, String text) {
        page.click(selector);
        page.press(Keys.END + Keys.BACK_SPACE.toString().repeat(12) + text + Keys.TAB);
    }

    private void take(int point, String reading) {
        page.see("dialog .now b", reading);
        page.click("#take" + point + ":enabled");
        page.see("#point" + point, reading);
    }

    @Test
    void theStationReadsWhatThePageShowsDespiteAHurriedEngineersSlips() throws Exception {
        JobFolder job = job("Span 1", NO_CHANNELS);
        try (JsonLogger logger = new JsonLogger(mqttPort, Map.of("ai0", 2500.0, "ai1", 5.0, "spare", 0.0))) {
            logger.units.putAll(Map.of("ai0", "N", "ai1", "V"));
            open(job, "Sensors");
            page.click(row("ai0") + "[name=use]");
            fill(row("ai0") + "[name=name]", "F1");
            page.choose("[data-channel=F1] [name=measures]", "load kN");
            page.see("[data-channel=F1] .reading", "2.500 kN");

            page.click(row("ai1") + "[name=use]");
            fill(row("ai1") + "[name=name]", "f1");
            page.see(row("ai1") + "[role=alert]", "Not saved", "already");
            fill(row("ai1") + "[name=name]", "LVDT1");
            page.choose("[data-channel=LVDT1] [name=measures]", "displacement mm");
            page.see("[data-channel=LVDT1]", "LVDT1 is sent in V. Give its gain in mm per V");
            fill("[data-channel=LVDT1] [name=gain]", "2,500");
            page.see("[data-channel=LVDT1] [role=alert]", "could mean 2.5 or 2500");
            assertThat(page.seriousFindings()).isEmpty();
            page.photograph("workbench-slips");
            fill("[data-channel=LVDT1] [name=gain]", "2,0");
            page.see("[data-channel=LVDT1] .reading", "10.00 mm");

            page.click("[data-channel=LVDT1] [data-do=Check]");
            take(0, "10");
            take(1, "10");
            page.see("dialog [role=alert]", "did not clearly move");
            logger.inputs.put("ai1", 4.0);
            page.see("[data-channel=LVDT1] .change", "▼ −2.00");
            take(1, "8");
            page.see("#outcome", "the sign is wrong");
            page.type("dialog [name=by]", "Ada");
            page.click("#adopt");
            page.see("[data-channel=LVDT1] .reading", "−8.000 mm");

            page.click("[data-channel=LVDT1] [data-do=Check]");
            page.click("dialog .switcher :nth-child(3)");
            take(0, "−8");
            logger.inputs.put("ai1", 2.0);
            page.type("[name=known1]", "5");
            take(1, "−4");
            page.see("#outcome", "against 5 known: −20.0 %. It does not agree.");
            assertThat(page.seriousFindings()).isEmpty();
            page.photograph("workbench-check");
            page.click("#adopt");
            page.see("[data-channel=LVDT1] .reading", "5.000 mm");

            assertThat(job.planText()).contains("# by the owner").doesNotContain("spare");
            Channel.Calibration lvdt =
                    Plan.parse("plan", job.planText()).channels().get("LVDT1").calibration();
            assertThat(lvdt.checks())
                    .extracting(SensorCheck::kind, SensorCheck::by, SensorCheck::setGain)
                    .containsExactly(
                            tuple(SensorCheck.Kind.SIGN, "Ada", false), tuple(SensorCheck.Kind.TWO_POINT, "Ada", true));
            String link =
                    call("POST", "jobs/Span%201/tests", "").json().path("link").asText();
            patiently().untilAsserted(() -> {
                JsonNode channels = call(link, "GET", "state", "").json().path("channels");
                assertThat(channels.at("/0/raw").asDouble()).isCloseTo(2.5, within(0.001));
                assertThat(lvdt.apply(channels.at("/1/raw").asDouble())).isCloseTo(5, within(0.002));
            });
        }
    }

    @Test
    void sensorsComeFromAListFromAGrowingFileAndByHand() {
        JobFolder job = job("Span 1", NO_CHANNELS);
        job.write(
                "logs/run.csv",
                "time;Kraft [kN];Weg [mm]\n2026-05-06T10:00:00Z;1,5;0,25\n2026-05-06T10:00:01Z;1,6;0,26\n");
        open(job, "Sensors");
        page.see("#mqtt-port", "" + mqttPort);
        page.click("#paste");
        page.type("[name=list]", "Name;Unit;Sensitivity\nF1;kN;2\n");
        page.see("#ignored", "Sensitivity");
        page.see("#preview", "F1 not arriving load kN");
        assertThat(page.seriousFindings()).isEmpty();
        page.submit();
        page.seeNo("dialog");

        page.click(".switcher :nth-child(4)");
        page.choose("[data-channel=F1] [name=from]", "Kraft");
        page.see("[data-channel=F1] .sent", "1.600 kN");

        page.click(".switcher :nth-child(5)");
        page.type(".source [name=name]", "G1", Keys.ENTER);
        page.choose("[data-channel=G1] [name=measures]", "displacement mm");
        page.click("[data-channel=G1] [data-do=Details]");
        page.submit("serial", "D-7", "low", "0", "high", "25");
        page.seeNo("dialog");

        Plan plan = Plan.parse("plan", job.planText());
        assertThat(plan.sources())
                .singleElement()
                .satisfies(source -> assertThat(source.inputs().get(0).from()).isEqualTo("Kraft"));
        assertThat(plan.channels().get("G1").manual()).isTrue();
        assertThat(plan.channels().get("G1").calibration().serial()).isEqualTo("D-7");
    }
}
