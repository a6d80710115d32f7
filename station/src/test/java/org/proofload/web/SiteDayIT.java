package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.proofload.monitor.Json;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Programs;

/** Three tests as crews run them, in Chromium on the built jar. Each is then verified and replayed. */
class SiteDayIT {
    private static final String ENGINEER = "site engineer";
    private static final String GLANCE = "#verdict, #action strong, #beta .figure, #progress .figure";
    private static final String LOAD_PLOT = "[aria-label='Load against time'] proofload-plot";
    private static final String FLOOR = """
            format: 1
            name: A floor under water
            channels:
              Q:  {kind: load, unit: psf, entry: manual}
              G1: {kind: displacement, unit: in, entry: manual}
            load: {channels: [Q], unit: psf, hold: 2 s, tolerance: 2 %}
            code: {standard: aci-318, testLoad: 160, deflection: G1, span: 16 ft, depth: 10 in, sustain: 3 s, recovery: 2 s}
            """;

    /** What the crew saw, and when by the station's clock. */
    private record Sight(String time, String glance) {}

    private final List<Sight> sights = new ArrayList<>();
    private final int mqttPort = Programs.freePort();

    @TempDir
    Path folder;

    private Browser page;
    private RunningJar jar;
    private SiteLogger logger;

    @BeforeEach
    void openBrowser() {
        page = Browser.fresh();
    }

    @AfterEach
    void pageRaisedNoError() throws Exception {
        if (jar != null) {
            List<String> errors = page.errors();
            page.leave();
            endJar();
            assertThat(errors).isEmpty();
        }
    }

    @Test
    void aFloorIsTestedToAci318WithNoLogger() throws Exception {
        run(FLOOR);
        page.type("#readings [name=by]", ENGINEER);
        enter("Q", "0", "G1", "1,000");
        page.command("zero");
        page.command("start");
        remember("Load to 40 psf");
        page.tab("Supervisors");
        page.choose("[name=role]", "reader");
        page.type("[name=name]", "gauge reader", Keys.ENTER);
        page.see("#links", "gauge reader Reader");
        String readersLink = page.text("#issued");
        page.tab("Overview");

        enter("Q", "400");
        page.see(".query", "Q 400 psf looks like a typing error", "Confirm 400");
        page.photograph("floor-query");
        assertThat(page.seriousFindings()).isEmpty();
        page.click("[data-answer=retype]");
        page.press("40", Keys.ENTER);
        page.seeNo(".query");

        page.resize(390, 760);
        page.open(readersLink);
        page.see("main", "Read G1 now", "Keep the load as it is");
        page.seeNo("[name='value:Q'], [data-tab], [data-command]");
        page.photograph("floor-reader");
        assertThat(page.seriousFindings()).isEmpty();
        enter("G1", "1,06");
        page.see("#action", "Load to 80 psf");
        page.see("#due", "No reading is due");
        page.open(jar.link);
        remember("Load to 80 psf");
        page.photograph("floor-phone");
        page.resize(1366, 768);

        loadAndRead("80", "1.21");
        remember("Load to 120 psf");
        page.tab("Entries");
        page.click("#entries tr:first-child button");
        page.submit("'value:G1'", "1.12", "reason", "two digits were swapped");
        page.see("#entries", "G1 1.12 in", "first typed as G1 1.21 in", "gauge reader");
        page.photograph("floor-entries");
        page.tab("Overview");
        loadAndRead("120", "1.18");
        remember("Load to 160 psf");
        enter("Q", "160");
        readWhenDue("1.24", "Unload");
        enter("Q", "0");
        readWhenDue("1.03", "PROVEN");
        finishVerifyAndReplay("floor");
    }

    @Test
    void trucksOfTypedWeightProveABridgeWithLoggedGauges() throws Exception {
        run(Plans.deBeekWith(
                "F1:    {kind: load, unit: kN}",
                "W: {kind: load, unit: kN, entry: manual}",
                "  F2:    {kind: load, unit: kN}\n",
                "",
                "[F1, F2]",
                "[W]",
                "hold: 2 min",
                "passes: true"));
        logger = new SiteLogger(mqttPort);
        logger.connect("SG1", "LVDT1", "CW1");
        page.see("#channels", "10 Hz");
        page.type("#pass [name=by]", ENGINEER, Keys.ENTER);
        page.see("#pass", "Begin pass");
        page.command("zero");
        page.command("start");

        int truck = 0;
        for (int weight : new int[] {600, 1000, 1400}) {
            remember("Drive " + weight + " kN across");
            String label = "truck " + ++truck + ", path B";
            page.type("#pass [name='value:W']", String.valueOf(weight));
            page.type("#pass [name=label]", label, Keys.ENTER);
            page.see("#pass", "On the span", label, "End pass");
            driveUntilTheDeflectionIs(weight);
            page.photograph("truck-on-span");
            driveUntilTheDeflectionIs(0);
            page.click("#pass [type=submit]");
            page.see("#pass", "Begin pass");
        }
        page.tab("Entries");
        page.see("#entries", "W 1000 kN truck 2, path B", "W 0 kN truck 2, path B");
        page.tab("Overview");
        finishVerifyAndReplay("truck");
    }

    @Test
    void aGainIsCorrectedAndACrackGaugeAddedInATestOfTwoDays() throws Exception {
        String right = Plans.deBeekWith("hold: 2 min", "hold: 20 s");
        run(right.replace(
                "SG1:   {kind: strain, unit: microstrain",
                "SG1:   {kind: strain, unit: microstrain, calibration: {gain: 1.1}"));
        logger = new SiteLogger(mqttPort);
        logger.connect("F1", "F2", "SG1", "LVDT1", "CW1");
        page.see("#channels", "10 Hz");
        page.command("zero", "by", ENGINEER);
        page.command("start");
        remember("Load to 600 kN");
        logger.jack.loadTo(600);
        remember("Load to 1000 kN");
        driveUntilTheDeflectionIs(0);

        page.click("#more");
        page.command("suspend", "reason", "the night");
        remember("Resume the test");
        logger.switchOff();
        patiently().until(() -> state("/channels/0/ageSeconds").asDouble() > 3);
        page.seeNo(".verdict.abnormal, .alarm");
        logger.jack.errors.put("SG1", 30.0);
        logger.connect("F1", "F2", "SG1", "LVDT1", "CW1");
        patiently().until(() -> state("/channels/2/value").asDouble() > 30);
        page.command("resume");
        page.see(".verdict.abnormal", "HOLD", "SG1", "after the break");
        page.command("zero", "reason", "the night was cold");
        page.see("#action", "Load to 1000 kN");
        page.see(LOAD_PLOT, "gaps: 0; breaks left out: 1");

        page.click("#more");
        page.click("dialog [data-command=amend-plan]");
        page.see("dialog [name=plan]", "gain: 1.1");
        page.script("""
                const text = document.querySelector("dialog [name=plan]");
                text.value = text.value.replace(", calibration: {gain: 1.1}", "");
                text.dispatchEvent(new Event("input"));
                """);
        page.photograph("amend-text");
        page.submit();
        page.see("#changes", "SG1", "gain", "1.1");
        page.see("#effects", "Step 1", "β 3.5");
        page.see("#override", "This is an override", "β of midspan rises");
        page.photograph("amend-preview");
        assertThat(page.seriousFindings()).isEmpty();
        page.submit("reason", "the certificate says 1.0");
        page.seeNo("dialog");
        page.see("#beta", "3.5");
        logger.jack.loadTo(1000);
        remember("Load to 1400 kN");

        Path amended = Files.writeString(
                folder.resolve("amended.yaml"),
                right.replace("  CW1:", "  CW2: {kind: crack-width, unit: mm}\n  CW1:"));
        page.click("#more");
        page.click("dialog [data-command=amend-plan]");
        page.type("dialog [name=file]", amended.toString());
        page.see("dialog [name=plan]", "CW2");
        page.submit();
        page.see("#changes", "CW2");
        page.see("#override", "no override");
        page.submit("reason", "a new crack at midspan");
        page.seeNo("dialog");
        logger.wiring.put("CW2", "CW1");
        page.tab("Sensors");
        page.see("#channels tr:nth-child(5)", "CW2", "OK");
        page.tab("Overview");
        logger.jack.loadTo(1400);
        finishVerifyAndReplay("two-days");
    }

    private void run(String plan) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.yaml"), plan);
        jar = new RunningJar(folder, "run", file.toString(), "--record=" + recording(), "--mqtt-port=" + mqttPort);
        page.open(jar.link);
        page.see("#link", "Live");
        page.script("localStorage.clear(); location.reload()");
    }

    private String recording() {
        return folder.resolve("test.proofload").toString();
    }

    private JsonNode state(String pointer) {
        return jar.operator.json("/api/v1/state").at(pointer);
    }

    /** Pairs of channel and text. */
    private void enter(String... values) {
        int before = state("/course/entries").size();
        for (int i = 0; i < values.length; i += 2) {
            page.type("#readings [name='value:" + values[i] + "']", values[i + 1]);
        }
        page.click("#readings [type=submit]");
        patiently()
                .until(() -> state("/course/entries").size() > before
                        && page.text("#readings input").isEmpty());
        page.see("#entered", values[0]);
    }

    private void loadAndRead(String load, String reading) {
        enter("Q", load);
        page.see("#action", "Keep the load as it is");
        enter("G1", reading);
    }

    private void readWhenDue(String reading, String until) {
        patiently().until(() -> {
            if (page.text("#due").contains("now")) {
                enter("G1", reading);
            }
            return page.text(GLANCE).contains(until);
        });
    }

    /** The jack's bridge deflects by 1 mm under 100 kN. */
    private void driveUntilTheDeflectionIs(double load) {
        logger.jack.loadTo(load);
        patiently()
                .until(() -> state("/channels")
                        .valueStream()
                        .anyMatch(channel -> channel.get("name").asText().equals("LVDT1")
                                && Math.abs(channel.get("value").asDouble(-1) - load / 100) < 0.02));
    }

    private void remember(String order) {
        page.see("#action", order);
        sights.add(new Sight(state("/time").asText(), page.text(GLANCE)));
    }

    private void finishVerifyAndReplay(String name) throws Exception {
        page.see("#verdict", "PROVEN");
        page.command("finish");
        page.see("#seal", "site log");
        String seal = page.text("#seal code");
        sights.add(new Sight(Instant.now().toString(), page.text(GLANCE)));
        page.photograph(name + "-finished");
        page.leave();
        endJar();

        Cli verified = Cli.run("verify", recording(), "--seal", seal);
        assertThat(verified.status()).as(verified.out() + verified.err()).isZero();
        assertThat(verified.out()).contains("PROVEN");

        jar = new RunningJar(folder, "replay", recording());
        page.open(jar.link);
        for (Sight sight : sights) {
            jar.operator.send("POST", "/api/v1/replay", Json.write(Map.of("time", sight.time())));
            page.see(GLANCE, sight.glance());
        }
        page.seeNo("#entry");
    }

    private void endJar() throws Exception {
        try {
            if (logger != null) {
                logger.close();
            }
        } finally {
            logger = null;
            jar.close();
        }
    }
}
