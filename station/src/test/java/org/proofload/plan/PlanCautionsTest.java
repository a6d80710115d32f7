package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.testing.Plans.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

class PlanCautionsTest {
    private static final String NEITHER = "neither 'expected' nor a 'prior'";
    private static final String STRAIN = "range: [-5000, 5000]";
    private static final String EXPECTED = "expected: {within: 15 %, at: {load: 1750, reading: 830}}";
    private static final String FLOOR = """
            format: 1
            name: Floor
            target: {beta: 2.0}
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

    @TempDir
    Path folder;

    private static String sound(String name) {
        return name.equals("floor") ? FLOOR : Plans.example(name).text().replace(STRAIN, STRAIN + ", " + EXPECTED);
    }

    private static List<String> added(String name, String old, String typed) {
        String text = sound(name);
        assertThat(text).contains(old);
        List<String> cautions = new ArrayList<>(PlanSummary.cautions(parse(text.replace(old, typed))));
        cautions.removeAll(PlanSummary.cautions(parse(text)));
        return cautions;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            offset: 254            | ""                      | no 'offset'       | permanent load
            offset: 254            | offset: 0               | no 'offset'       | permanent load
            offset: 254            | offset: 25.4            | 'offset' and      | units
            effectPerLoad: 1.875   | effectPerLoad: 18.75    | 'effectPerLoad'   | 22.9 times
            effectPerLoad: 1.875   | effectPerLoad: 6.15     | 'effectPerLoad'   | units
            effectPerLoad: 1.875   | effectPerLoad: 1.875 mm | 'effectPerLoad'   | units
            mean: 1301             | mean: 130.1             | 'traffic'         | units
            mean: 1301             | mean: 1301 Nm           | 'traffic'         | units
            mean: 604              | mean: 0                 | 'deadLoad'        | own weight
            mean: 604              | mean: 60.4              | 'deadLoad'        | own weight
            mean: 143              | mean: 143000            | 'superimposedLoad' | units
            mean: 1.0, cov: 0.15   | mean: 10, cov: 0.15     | 'resistanceModel' | near 1
            mean: 1.1, cov: 0.10   | mean: 0.11, cov: 0.10   | 'trafficBias'     | near 1
            mean: 1.0, cov: 0.15   | mean: 1.0, cov: 0       | 'resistanceModel' | known exactly
            mean: 1.0, cov: 0.15   | mean: 1.0, cov: 0.15 %  | 'resistanceModel' | '10 %'
            mean: 1.0, cov: 0.15   | mean: 1.0, cov: 1.5     | 'resistanceModel' | 150 %
            mean: 1301, cov        | mean: 1301, sd          | 'traffic'         | known exactly
            proofLoadCov: 0.02     | proofLoadCov: 0         | 'proofLoadCov'    | '2 %'
            correlation: 0.7       | correlation: 1          | 'correlation'     | cancel
            mean: 1.36             | mean: 1.86              | 'ratio' rises     | falls towards 1
            mean: 1.15             | mean: 11.5              | 'ratio' rises     | falls towards 1
            mean: 2.42             | mean: 24.2              | 'ratio' imply     | units
            cov: 0.068             | cov: 0.068 %            | 'ratio' has a COV | known exactly
            "      unit: microstrain" | "      unit: mm/m"   | 'ratio' ends      | 'unit'
            {SG1: 1.0}             | {SG1: 0.001}            | 'weights'         | change of unit
            {SG1: 1.0}             | {SG1: -1}               | opposite signs    | Correct
            [-5000, 5000]          | [-5000, 5000], noise: 1 mm/m | 'noise'      | unit
            minBeta: 1.5           | minBeta: -1.5           | 'minBeta'         | 94 %
            minBeta: 1.5           | minBeta: 0.05           | 'minBeta'         | not a probability
            minBeta: 1.5           | minBeta: 1.5, serviceLoad: 2000 | 'serviceLoad' | no step
            minBeta: 1.5           | minBeta: 1.5, serviceLoad: 1400 | 'serviceLoad' | 763.3 kN
            beta: 4.0              | beta: 0.5               | 'target'          | at least 2.3
            hold: 2 min            | hold: 2 s               | 'hold'            | unit
            tolerance: 2 %         | "tolerance: 2 %\\n  agreement: 100 %" | 'agreement' | 'shares'
            within: 15 %           | within: 60 %            | 'within'          | accuracy
            load: 1750             | load: 1000              | 'expected' ends   | 1750 kN
            limit: 20 mm           | limit: 20 m             | 'limit'           | unit
            limit: 20 mm           | limit: 20 cm            | 'range' of LVDT1  | unit
            limit: 0.3 mm          | limit: 0.3 in           | 'limit'           | unit
            limit: 0.2 mm          | limit: 0.2 m            | 'limit'           | unit
            1050 microstrain       | 1050 mm/m               | 'limit'           | unit
            1050 microstrain       | 9500 microstrain        | 'expected' at     | unit
            limit: 20 mm           | limit: 20 mm, confirm: 3 min | 'confirm'    | seconds
            """)
    void aSlipInABridgesPlanGetsACaution(String old, String typed, String key, String words) {
        assertThat(added("de-beek-criteria", old.translateEscapes(), typed.translateEscapes()))
                .anySatisfy(caution -> assertThat(caution).contains(key, words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            shear-slab     | offset: 0.004      | ""                 | no 'offset'
            shear-slab     | b: 3.0             | b: -3.0            | 'ratio' rises
            shear-slab     | b: 3.0             | b: 0.003           | 'ratio' is flat
            shear-slab     | upTo: 0.85         | upTo: 85           | 'ratio' ends
            shear-slab     | mean: 390          | mean: 39           | 'traffic'
            openlab        | mean: 2450         | mean: 24500        | 'prior' gives
            openlab        | cov: 0.12          | cov: 0             | 'prior' has a COV
            dutch-cycles   | limit: 25 %        | limit: 95 %        | 'limit'
            dutch-cycles   | wait: 1 min        | wait: 1 min, ignoreBelow: 1 m | 'ignoreBelow'
            vehicle-passes | tolerance: 2 %     | tolerance: 20 %    | 'tolerance'
            floor          | liveLoad: 44.16    | liveLoad: 4.416    | 'liveLoad'
            floor          | beta: 2.0          | beta: 1.0          | 'target'
            """)
    void aSlipInAnotherKindOfPlanGetsOneToo(String plan, String old, String typed, String key) {
        assertThat(added(plan, old, typed.translateEscapes())).anyMatch(caution -> caution.contains(key));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-beek-criteria | minBeta: 1.5         | minBeta: 1.3, serviceLoad: 600
            de-beek-criteria | beta: 4.0            | class: CC1b
            de-beek-criteria | mean: 604            | mean: 6000
            de-beek-criteria | mean: 604            | mean: 200
            de-beek-criteria | mean: 1.0, cov: 0.15 | mean: 1.3, cov: 30 %
            de-beek-criteria | mean: 143, cov: 0.10 | mean: 143, cov: 0
            de-beek          | 1700, 1750           | 1700, 2200
            de-beek-criteria | 1000, 1400, 1700, 1750 | 800
            de-beek-criteria | limit: 20 mm         | limit: 2 in
            shear-slab       | offset: 0.004        | offset: 0
            floor            | deadLoad: 41.12      | deadLoad: 90
            """)
    void anUnusualButSoundValueGetsNone(String plan, String old, String typed) {
        assertThat(added(plan, old, typed)).isEmpty();
    }

    @Test
    void theExamplePlansGetNoneButTheTrueOneAboutTheirIndicator() throws IOException {
        List<Plan> plans = new ArrayList<>(List.of(parse(FLOOR), Plans.example("planning/tutorial/plan")));
        try (Stream<Path> files = Files.list(Cli.CONFIG)) {
            files.filter(file -> file.toString().endsWith(".yaml"))
                    .map(Plan::read)
                    .forEach(plans::add);
        }
        assertThat(plans).allSatisfy(plan -> {
            assertThat(PlanCautions.of(plan)).allMatch(caution -> caution.contains(NEITHER));
            assertThat(PlanSummary.cautions(plan)).noneMatch(caution -> caution.contains("'offset'"));
        });
    }

    @Test
    void anIndicatorNeedsAnExpectedResponseOrAPrior() {
        assertThat(added("de-beek-criteria", ", " + EXPECTED, ""))
                .singleElement()
                .asString()
                .contains(NEITHER, "SG1");
        assertThat(PlanCautions.of(parse(sound("de-beek-criteria")))).isEmpty();
        assertThat(PlanCautions.of(Plans.example("planning/tutorial/plan"))).isEmpty();
    }

    @Test
    void aSlipRepeatedOnManyChannelsDoesNotFloodTheScreen() {
        String criteria = IntStream.range(0, 100)
                .mapToObj(i -> "  - {name: c" + i + ", kind: deflection, channel: LVDT1, limit: 20 m}\n")
                .collect(Collectors.joining());
        assertThat(added("de-beek-criteria", "criteria:\n", "criteria:\n" + criteria))
                .hasSize(41)
                .last()
                .asString()
                .contains("60");
    }

    @Test
    void checkPrintsThePublishedLowerBounds() {
        List<Double> bounds = Cli.run("check", Cli.CONFIG.resolve("de-beek.yaml"))
                .out()
                .lines()
                .filter(line -> line.matches("  \\d+ kN: β = .*"))
                .map(line -> Double.valueOf(line.substring(line.indexOf('=') + 1)))
                .toList();
        // De Vries 2026, table 5.2.
        assertThat(bounds).hasSize(5);
        assertThat(bounds.get(0)).isCloseTo(-1.70, within(0.02));
        assertThat(bounds.get(1)).isCloseTo(1.95, within(0.02));
    }

    @Test
    void aCautionIsPrintedAndLeavesThePlanValid() throws IOException {
        Path plan = Files.writeString(folder.resolve("p.yaml"), Plans.deBeekWith("mean: 1301", "mean: 130.1"));
        Cli check = Cli.run("check", plan);
        assertThat(check.status()).isZero();
        assertThat(check.out()).startsWith("The plan is valid").contains("Caution: Section midspan: the last step's");

        Path log = Files.writeString(folder.resolve("log.csv"), "time,F1,F2,SG1,LVDT1,CW1\n0,0,0,0,0,0\n1,0,0,0,0,0\n");
        Cli imported = Cli.run("import", plan, log, "--record", folder.resolve("test.db"), "--json");
        assertThat(imported.err()).contains("Caution: Section midspan: the last step's");
        assertThat(imported.json().has("verdict")).isTrue();
    }
}
