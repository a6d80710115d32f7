package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Verdict.CONTINUE;
import static org.proofload.monitor.Verdict.HOLD;
import static org.proofload.monitor.Verdict.PROVEN;
import static org.proofload.monitor.Verdict.STOP;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.State.Status;
import org.proofload.testing.Plans;

/** Each expected value is worked by hand from the stated deflections, in mm. */
class CodeTestsTest {
    private static final String SHORT_DAYS = ", sustain: 10 min, recovery: 5 min";

    private static Site site(String code) {
        Site site = new Site(Plans.parse("""
                format: 1
                name: Floor
                channels: {F: {kind: load, unit: kN}, D: {kind: displacement, unit: mm}}
                load: {channels: [F], unit: kN, hold: 2 min, tolerance: 2 %}
                code: {testLoad: 200, deflection: D, standard: CODE}
                """.replace("CODE", code)));
        site.gauges.put("F", load -> load);
        site.gauges.put("D", load -> 0);
        return site.start();
    }

    /** Loads and unloads along straight lines, through a peak deflection to a residual one. */
    private static void cycle(Site site, double load, double peak, double residual) {
        double start = site.gauges.get("D").applyAsDouble(0);
        site.gauges.put("D", now -> start + (peak - start) * now / load);
        site.steps(load);
        unload(site, peak, residual).hold(125);
    }

    private static Site unload(Site site, double peak, double residual) {
        double load = site.load;
        site.gauges.put("D", now -> residual + (peak - residual) * now / load);
        return site.ramp(0, 20);
    }

    private static Site cyclesAToE(String options) {
        Site site = site("aci-437.2-cyclic" + options);
        cycle(site, 100, 2.0, 0.20);
        cycle(site, 100, 2.1, 0.25);
        cycle(site, 150, 3.3, 0.45);
        cycle(site, 150, 3.4, 0.50);
        cycle(site, 200, 4.8, 0.90);
        return site;
    }

    @Test
    void theCyclicTestIsProvenAfterSixCyclesAndADayOfRecovery() {
        Site site = cyclesAToE("");
        assertThat(site.state().action().text()).isEqualTo("Load to 200 kN (cycle 2 of 2)");
        cycle(site, 200, 5.0, 1.0);

        // (0.05/1.9) / (0.2/2), (0.05/2.95) / (0.2/3.05), (0.1/4.1) / (0.4/4.3), and 1 − (200/5) / (100/2).
        assertThat(site.criterion("permanency ratio, A").value()).isCloseTo(26.316, within(0.001));
        assertThat(site.criterion("permanency ratio, C").value()).isCloseTo(25.847, within(0.001));
        assertThat(site.criterion("permanency ratio, E").value()).isCloseTo(26.220, within(0.001));
        assertThat(site.criterion("deviation").worst()).isCloseTo(0.20 / 0.25, within(0.02));
        assertThat(site.silence(23 * 3600).hold(10).verdict()).isEqualTo(HOLD);

        site.silence(3600).hold(10);
        assertThat(site.criterion("residual").value()).isCloseTo(20, within(1e-6));
        assertThat(site.verdict()).isEqualTo(PROVEN);
        assertThat(site.state().steps())
                .hasSize(3)
                .allMatch(step -> step.sections().isEmpty());
    }

    @Test
    void aDeviationFromLinearityOfAQuarterFails() {
        Site site = cyclesAToE(SHORT_DAYS);
        cycle(site, 200, 5.4, 1.0);
        assertThat(site.verdict()).isEqualTo(STOP);
        assertThat(site.state().reasons()).singleElement().asString().contains("linearity");
    }

    @Test
    void aSecondCycleThatLeavesOverHalfAsMuchFails() {
        Site site = cyclesAToE(SHORT_DAYS);
        cycle(site, 200, 5.0, 1.1);
        assertThat(site.criterion("permanency ratio, E").value()).isCloseTo(52.439, within(0.001));
        assertThat(site.verdict()).isEqualTo(STOP);
    }

    @Test
    void permanencyIsUndefinedForAnElasticFloor() {
        Site site = site("aci-437.2-cyclic");
        cycle(site, 100, 2, 0);
        cycle(site, 100, 2, 0);
        assertThat(site.criterion("permanency ratio, A").status()).isEqualTo(Status.NOT_JUDGED);
        assertThat(site.verdict()).isEqualTo(CONTINUE);
    }

    @ParameterizedTest
    @CsvSource({"5.0, 2.564, PROVEN", "5.2, 7.692, STOP"})
    void repeatabilityStandsInForTheResidual(double peak, double percentOff, Verdict expected) {
        Site site = cyclesAToE(", repeatability: true");
        cycle(site, 200, peak, 1.0);
        // (peak − 1.0) against cycle E's 4.8 − 0.9.
        assertThat(site.criterion("repeatability, E").value()).isCloseTo(percentOff, within(0.001));
        assertThat(site.verdict()).isEqualTo(expected);
    }

    @Test
    void skippingACycleIsNeverProven() {
        Site site = site("aci-437.2-cyclic" + SHORT_DAYS);
        cycle(site, 100, 2.0, 0.2);
        cycle(site, 200, 4.2, 0.6);
        cycle(site, 200, 4.3, 0.7);
        assertThat(site.hold(400).reasons()).contains("far above the cleared level");
        assertThat(site.command(Command.Kind.INSPECTION).verdict()).isEqualTo(STOP);
        assertThat(site.state().reasons().get(0)).contains("could not be judged");
    }

    // A span of 6 m and a depth of 200 mm: span/180 = 33.3, span/2000 = 3, span²/(20000·depth) = 9.
    @ParameterizedTest
    @CsvSource({
        "aci-437.2-monotonic, 20, 4.9, PROVEN",
        "aci-437.2-monotonic, 20, 5.1, STOP",
        "aci-437.2-monotonic, 34, 1, STOP",
        "aci-437.2-monotonic, 2.9, 2, PROVEN",
        "'aci-437.2-monotonic, retest: true', 20, 2.1, STOP",
        "aci-318, 8.9, 5, PROVEN",
        "aci-318, 9.1, 5, STOP",
        "aci-318, 40, 9.9, PROVEN",
        "'aci-318, retest: true', 40, 8.1, STOP",
        "csa-a23.3, 10, 3.9, PROVEN",
        "csa-a23.3, 10, 4.1, STOP",
        "'csa-a23.3, retest: true', 10, 2.4, PROVEN",
        "'csa-a23.3, retest: true', 10, 2.6, STOP",
        "'csa-a23.3, prestressed: true', 10, 1.9, PROVEN",
        "'csa-a23.3, prestressed: true', 10, 2.1, STOP"
    })
    void aMonotonicTestIsJudgedByItsCode(String code, double peak, double residual, Verdict expected) {
        Site site = site(code + ", span: 6 m, depth: 200 mm" + SHORT_DAYS);
        site.gauges.put("D", load -> peak * load / 200);
        site.steps(50, 100, 150, 200).hold(480);
        assertThat(site.verdicts).doesNotContain(PROVEN);
        assertThat(unload(site, peak, residual).hold(305).verdict()).isEqualTo(expected);
    }

    @Test
    void theFullLoadMustBeSeenToStandFor24Hours() {
        Site site = site("csa-a23.3");
        site.gauges.put("D", load -> load / 20);
        site.steps(50, 100, 150, 200).silence(3600).hold(60);
        assertThat(site.state().action().seconds()).isCloseTo(86_400 - 185, within(5.0));

        site.ramp(0, 20).silence(25 * 3600).hold(10);
        assertThat(site.state().action().text()).isEqualTo("Load to 200 kN");
        assertThat(site.verdicts).doesNotContain(PROVEN);
    }
}
