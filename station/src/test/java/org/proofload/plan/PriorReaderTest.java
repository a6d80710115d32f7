package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.reliability.Distribution;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

class PriorReaderTest {
    private static final String BEAM =
            "preset: abu-khajil/beam-flexure\nsection: {width: 275 mm, effectiveDepth: 440 mm, steelArea: 726 mm2, concreteStrength: 30 MPa, yieldStrength: 400 MPa}\n";
    private static final String SHEAR =
            "preset: aguilar/beam-shear\nsection: {equation: aci-318-19, width: 12 in, effectiveDepth: 20 in, steelArea: 2.4 in2, concreteStrength: 4 ksi}\n";
    private static final String FLOOR = """
            format: 1
            name: Floor
            target: {beta: 3.8}
            risk: {minBeta: 1.5}
            channels: {W: {kind: load, unit: kN/m}}
            load: {channels: [W], unit: kN/m, steps: [6, 9], hold: 2 min, tolerance: 2 %}
            sections:
              - name: beam
                unit: kNm
                effectPerLoad: 8
                model: {loadStatistics: cast-in-place, deadLoad: 41.12, liveLoad: 44.16}
                prior: {preset: nowak-2012/beam-flexure, nominal: 141, deterioration: 15 %}
            """;

    private static PriorReader.Basis prior(String unit, String text) {
        return PriorReader.read(YamlNode.parse("prior.yaml", text), Unit.of(unit), null);
    }

    private static void assertRefused(String text, String cause) {
        assertThatThrownBy(() -> prior("kNm", text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("prior.yaml, line", cause);
    }

    /** The indices are from scipy's quad over the normal resistance less the dead load. */
    @Test
    void theStationAssessesABuildingOverItsReferencePeriod(@TempDir Path folder) throws IOException {
        Path plan = Files.writeString(folder.resolve("floor.yaml"), FLOOR);
        JsonNode steps = Cli.run(
                        "assess", plan, Files.writeString(folder.resolve("steps.csv"), "load\n6\n9\n"), "--json")
                .json()
                .get("steps");
        assertThat(steps.at("/0/sections/0/betaAfter").asDouble()).isCloseTo(3.501, within(0.01));
        assertThat(steps.at("/0/sections/0/betaNext").asDouble()).isCloseTo(1.826, within(0.01));
        assertThat(steps.at("/1/sections/0/betaAfter").asDouble()).isCloseTo(4.458, within(0.01));
        assertThat(steps.at("/1/verdict").asText()).isEqualTo("PROVEN");
        assertThat(Cli.run("check", plan).out()).contains("Target: 50-year β ≥ 3.80");
    }

    @Test
    void yearsSurvivedCountAsPartsOfTheReferencePeriodAndNeverUnderAnOldUse() {
        String aged = FLOOR.replace("deterioration: 15 %", "yearsSurvived: 25");
        assertThat(Plans.parse(aged).sections().get(0).prior().yearsSurvived()).isEqualTo(0.5);
        assertThatThrownBy(() -> Plans.parse(aged.replace("44.16", "44.16, changeOfUse: 30 %")))
                .hasMessageContaining("old use");
    }

    @Test
    void snowLeadsWhenItIsTheLargerLoad() {
        Distribution variable = Plans.parse(FLOOR.replace("44.16", "10, snowLoad: 100"))
                .sections()
                .get(0)
                .model()
                .traffic();
        assertThat(variable.mean()).isCloseTo(82 + 2.4, within(1e-9));
        assertThat(variable.sd()).isCloseTo(Math.hypot(82 * 0.26, 2.4 * 0.65), within(1e-9));
    }

    @Test
    void aBuildingStatesOnePeriod() {
        assertThatThrownBy(() -> Plans.parse(FLOOR.replace("loadStatistics: cast-in-place, ", "")))
                .hasMessageContaining("need statistics");
        assertThatThrownBy(() -> Plans.parse(FLOOR.replace("44.16", "44.16, referencePeriod: 1 year")))
                .hasMessageContaining("for 50 years");
        String second =
                "  - {name: b, unit: kN, effectPerLoad: 4, model: {loadStatistics: macgregor, deadLoad: 1, liveLoad: 1}}";
        assertThatThrownBy(() -> Plans.parse(FLOOR + second)).hasMessageContaining("different periods");
    }

    @Test
    void macGregorsResistanceIsLognormal() {
        Distribution resistance = prior("kNm", "{preset: MacGregor/flexure, nominal: 1 MNm}")
                .prior()
                .resistance();
        assertThat(resistance.family()).isEqualTo("lognormal");
        assertThat(resistance.mean()).isCloseTo(1071, within(1e-9));
    }

    /** Against two million draws in numpy. */
    @Test
    void shearAddsMaterialAndSizeScatterToTheModelError() {
        PriorReader.Basis basis = prior("lbf", SHEAR);
        Distribution resistance = basis.prior().resistance();
        assertThat(basis.nominal()).isCloseTo(21_146, within(1.0));
        assertThat(resistance.mean() / basis.nominal()).isCloseTo(1.599, within(0.002));
        assertThat(resistance.sd() / resistance.mean()).isCloseTo(0.2104, within(0.002));
    }

    @Test
    void stirrupsAddTheirYieldForce() {
        String stirrups =
                SHEAR.replace("4 ksi", "4 ksi, stirrups: {area: 0.22 in2, spacing: 10 in, yieldStrength: 60 ksi}");
        assertThat(prior("lbf", stirrups).nominal())
                .isCloseTo(2 * Math.sqrt(4000) * 240 + 0.22 * 60_000 * 2, within(1e-6));
    }

    @Test
    void aDeepMemberRatedByTheOldShearEquationIsFlagged() {
        PriorReader.Basis basis = prior("kip", SHEAR.replace("318-19", "318-14").replace("20 in", "40 in"));
        assertThat(basis.prior().resistance().mean()).isLessThan(0.7 * basis.nominal());
        assertThat(basis.cautions()).anyMatch(caution -> caution.contains("58 %"));
    }

    /** A replay recomputes the prior, so these bits are promised. They are the same on JDK 17 and 25. */
    @Test
    void aSimulatedPriorNeverChangesByABit() {
        Distribution flexure = prior("kNm", BEAM + "measured: {effectiveDepth: 392 mm}")
                .prior()
                .resistance();
        Distribution shear = prior("kN", SHEAR).prior().resistance();
        assertThat(new double[] {flexure.mean(), flexure.sd(), shear.mean(), shear.sd()})
                .containsExactly(124.70613849288424, 8.539415855596703, 150.47816962857254, 31.640863545348953);
    }

    @Test
    void aKeyThatWouldBeIgnoredOrAPresetThatDoesNotApplyIsRefused() {
        assertRefused("{resistance: 100, nominal: 90}", "'nominal' has no effect");
        assertRefused("{nominal: 90}", "one source");
        assertRefused("{preset: nowak-szerszen/beam-shear, nominal: 90}", "only for members with stirrups");
        assertRefused("{preset: nowak-szerszen/slab, nominal: 90, measured: {width: 1 m}}", "fixed statistics");
        assertRefused("{preset: nowak-szerszen/slab, nominal: as-designed}", "dead and live load");
        assertRefused("{preset: nowak-szerszen/slab, nominal: 90, deterioration: 0.2}", "not a percentage");
        assertRefused("{preset: nowak-szerzen/slab, nominal: 90}", "'nowak-szerszen/slab'");
        assertRefused(BEAM + "measured: {effectiveDepth: 392}", "no unit");
        assertRefused(BEAM + "measured: {effectiveDepth: 392 in}", "Check its unit");
        assertRefused(SHEAR, "gives a force");
    }
}
