package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Json;
import org.proofload.planning.target.TargetTool;

/** With D = 100 and L = 50, the factored load is 200 by today's factors and 225 by the old ones. */
class AsDesignedTest {
    private static final Unit KN = Unit.of("kN");
    private static final String MODEL = "loadStatistics: cast-in-place, deadLoad: 100, liveLoad: 50";

    private static PriorReader.Basis read(String keys, String model, boolean uncorrected) {
        Building building = Building.read(YamlNode.parse("model", "{" + model + "}"), KN);
        return PriorReader.read(
                YamlNode.parse("prior", "{nominal: as-designed, " + keys + "}"), KN, building, uncorrected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    preset: macgregor/flexure                                      | 225 | 0.90 | 0.90
                    preset: macgregor/shear, stirrups: true                        | 225 | 0.85 | 0.85
                    preset: macgregor/tied-column                                  | 225 | 0.70 | 0.70
                    preset: nowak-szerszen/old-slab                                | 225 | 0.90 | 0.90
                    preset: nowak-2012/old-slab                                    | 225 | 0.90 | 0.90
                    preset: nowak-szerszen/old-tied-column                         | 225 | 0.70 | 0.75
                    preset: nowak-szerszen/old-precast-spiral-column               | 225 | 0.75 | 0.80
                    preset: nowak-szerszen/tied-column                             | 200 | 0.75 | 0.75
                    bias: 1.1, cov: 0.1                                            | 200 | 0.90 | 0.90
                    preset: macgregor/flexure, phi: 0.9                            | 225 | 0.90 | 0.90
                    preset: macgregor/shear, stirrups: true, phi: 0.75             | 200 | 0.75 | 0.75
                    """)
    void eachPresetTakesTheFactorsOfItsTime(String keys, double factored, double phi, double formerPhi) {
        assertThat(read(keys, MODEL, false).nominal()).isCloseTo(factored / phi, within(1e-9));
        assertThat(read(keys, MODEL, true).nominal()).isCloseTo(200 / formerPhi, within(1e-9));
    }

    @Test
    void aPhiOfOnesOwnTakesTheOldFactorsOnlyIfThePlanSaysSo() {
        String own = "preset: nowak-szerszen/old-slab, phi: 0.8";
        assertThat(read(own, MODEL, false).cautions())
                .singleElement()
                .asString()
                .contains("loadFactors: 1.4 D + 1.7 L");
        for (boolean uncorrected : new boolean[] {false, true}) {
            PriorReader.Basis stated = read(own + ", loadFactors: 1.4d+1.7l", MODEL, uncorrected);
            assertThat(stated.nominal()).isCloseTo(225 / 0.8, within(1e-9));
            assertThat(stated.cautions()).isEmpty();
        }
        assertThatThrownBy(() -> read("preset: nowak-szerszen/slab, loadFactors: 1.4 D + 1.7 L", MODEL, false))
                .hasMessageContaining("Add the 'phi'");
    }

    @Test
    void theOldFactorsCountSnowAsLiveLoad() {
        assertThat(read("preset: nowak-szerszen/old-slab", MODEL + ", snowLoad: 20", false)
                        .nominal())
                .isCloseTo((140 + 1.7 * 70) / 0.9, within(1e-9));
    }

    /** R is normal with mean 1.114 × 250 and COV 0.119; S has mean 155 and sd hypot(10.5, 9). */
    @Test
    void theDesignCheckRestoresTheReliabilityOfTheOldDesign() {
        String file = """
                target: {beta: 3.5}
                risk: {minBeta: 0}
                load: {unit: kN}
                sections:
                  - name: beam
                    unit: kN
                    effectPerLoad: 1
                    model: {%s}
                    prior: {preset: nowak-szerszen/old-beam-flexure, nominal: as-designed, deterioration: 10 %%}
                """.formatted(MODEL);
        JsonNode result =
                Json.tree(TargetTool.run(YamlNode.parse("target.yaml", file), named -> named, false, done -> {})
                        .document());
        double designed = (278.5 - 155) / Math.hypot(0.119 * 278.5, Math.hypot(10.5, 9));
        assertThat(result.findValue("asDesigned").at("/beta/value").asDouble()).isCloseTo(designed, within(1e-3));
        assertThat(result.findValue("restoring").at("/test/after/beta/value").asDouble())
                .isCloseTo(designed, within(1e-3));
    }
}
