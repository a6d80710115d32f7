package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.cli.planning.Tools.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.file.Workbooks;
import org.proofload.plan.Plan;
import org.proofload.plan.ValueSources;
import org.proofload.testing.Cli;

/** Traffic from a preset, and from an owner's table by span. */
class ReadyTrafficTest {
    private static final String COMMAND = "plan traffic";
    private static final String BENDING = "unit: kNm, preset: dutch-motorway/bending, ";
    private static final String SHEAR = "unit: kN, preset: dutch-motorway/shear, ";
    private static final String BY_SPAN = "unit: kNm, influence: {spans: [15 m], at: 7.5 m}, bySpan: {file: table.csv}";

    @TempDir
    Path folder;

    private Path input(String keys) {
        return Tools.write(folder, "traffic.yaml", "{" + keys + "}");
    }

    private Path withTable(String table, String keys) {
        Tools.write(folder, "table.csv", table.replace("/", "\n"));
        return input(keys);
    }

    @Test
    void thePresetsGiveTheProofEffectsOfTheThirdChapter() {
        JsonNode bending = Tools.answer(COMMAND, Tools.EXAMPLES.resolve("traffic-preset.yaml"));
        References.assertCases(
                "rating.csv",
                "R11",
                number(bending, "/proofEffects/0/effect/value"),
                number(bending, "/proofEffects/1/effect/value"),
                number(bending, "/proofEffects/2/effect/value"),
                number(bending, "/proofEffects/2/factorOnLm1"));
        assertThat(number(bending, "/proofEffects/2/factorOnHl93")).isCloseTo(2354.8 / 600.25, within(0.02));
        assertThat(number(bending, "/proofEffects/2/load")).isCloseTo(2354.8 / 2.2, within(5.0));
        JsonNode shear = Tools.answer(COMMAND, input(SHEAR + "influence: {spans: [10 m], at: 9 m}"));
        References.assertCases(
                "rating.csv",
                "R12",
                number(shear, "/proofEffects/0/effect/value"),
                number(shear, "/proofEffects/2/effect/value"));
    }

    @Test
    void aTableGivesTheSameProofEffectForItsTarget() {
        JsonNode answer = Tools.answer(
                COMMAND, withTable("span [m],mean [kNm],cov/15,1150,0.025", BY_SPAN + ", target: {class: CC3}"));
        assertThat(answer.get("proofEffects")).hasSize(1);
        assertThat(number(answer, "/proofEffects/0/effect/value")).isCloseTo(2354.8, within(12.0));
    }

    @Test
    void aPresetIsConvertedAndSharedButNeverScaledWithTheSpan() {
        JsonNode answer = Tools.answer(
                COMMAND,
                input(
                        "unit: kip-ft, preset: dutch-motorway/bending, influence: {spans: [20 ft], at: 10 ft, share: 40 %}"));
        assertThat(number(answer, "/traffic/mean/value")).isCloseTo(0.4 * 1150 / 1.355818, within(0.01));
        assertThat(answer.get("cautions").toString()).contains("the value for 10 m", "without queues");
    }

    @Test
    void withoutAFileThePresetsAreListed() {
        assertThat(Tools.run(COMMAND).out()).contains("dutch-motorway/bending", "1150 kNm", "420 kN", "up to 10 m");
        assertThat(Tools.refusal(COMMAND, "--plot", folder.resolve("a.svg"))).contains("Give a file");
    }

    @Test
    void aSpreadsheetIsRead() throws IOException {
        Workbooks.write(
                folder.resolve("table.xlsx"), "Ring road\n\nSpan (m)|Mean (kNm)|COV\n10|1000|0.02\n20|3000|4.0E-2");
        JsonNode answer = Tools.answer(COMMAND, input(BY_SPAN.replace("csv", "xlsx")));
        assertThat(answer.get("block").asText()).contains("mean: 2000, cov: 0.03");
    }

    @Test
    void theSourceAndItsLimitsGoIntoThePlan() {
        Plan plan = Tools.pasted("de-beek", Tools.answer(COMMAND, Tools.EXAMPLES.resolve("traffic-preset.yaml")));
        assertThat(plan.sections().get(0).model().traffic().mean()).isCloseTo(1150, within(1e-9));
        assertThat(ValueSources.of(plan))
                .anySatisfy(
                        stated -> assertThat(stated.source()).contains("Table 2.2", "up to 10 m", "without queues"));

        Path named = withTable(
                "span [m],mean [kNm],cov/15,1150,0.025",
                BY_SPAN.replace("csv", "csv, source: \"St Mary's: #4\\nx: 1\""));
        Map<String, Object> block =
                Tools.yaml(Tools.answer(COMMAND, named).get("block").asText());
        assertThat(block.get("basis").toString()).contains("St Mary's: #4 x: 1, in table.csv", "read at 15 m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    bending | spans: [10.1 m], at: 5 m                | holds up to 10 m
                    bending | spans: [5 m, 5 m], at: 2.5 m            | this beam is continuous
                    bending | spans: [10 m], at: 3 m                  | at midspan
                    bending | spans: [10 m], at: 5 m, share: 1.5      | for one lane
                    shear   | spans: [10 m], at: 5 m                  | near a support
                    shear   | spans: [10 m], at: 1 m, sign: negative  | own weight
                    """)
    void aPresetIsRefusedBeyondItsLimits(String effect, String influence, String cause) {
        String keys = (effect.equals("shear") ? SHEAR : BENDING) + "influence: {" + influence + "}";
        assertThat(Tools.refusal(COMMAND, input(keys))).contains("traffic.yaml, line 1", cause);
    }

    @Test
    void keysThatDoNotFitAPresetAreRefused() {
        String beam = "influence: {spans: [10 m], at: 5 m}";
        assertThat(Tools.refusal(COMMAND, input(BENDING.replace("kNm", "kN") + beam)))
                .contains("preset is in kNm");
        assertThat(Tools.refusal(COMMAND, input(BENDING + beam + ", period: week")))
                .contains("annual already");
        assertThat(Tools.refusal(COMMAND, input(BENDING + beam + ", maxima: [1]")))
                .contains("exactly one");
        assertThat(Tools.refusal(COMMAND, input(BENDING + "name: x"))).contains("no 'influence'");
    }

    /** At 14 m the parabola through the rows of 10, 15 and 20 m lies 8 kNm below the straight line. */
    @Test
    void aTableIsInterpolatedAndStatesTheErrorOfThat() {
        JsonNode answer = Tools.answer(COMMAND, Tools.EXAMPLES.resolve("traffic-by-span.yaml"));
        assertThat(number(answer, "/traffic/mean/value")).isCloseTo(1600, within(1e-9));
        assertThat(number(answer, "/traffic/mean/error")).isCloseTo(8, within(1e-9));
        assertThat(number(answer, "/traffic/cov/value")).isCloseTo(0.034, within(1e-12));
        assertThat(answer.get("block").asText()).contains("mean: 1600, cov: 0.034", "between 10 and 15 m");

        String both = Tools.read(Tools.EXAMPLES.resolve("invented-traffic-by-span.csv"));
        JsonNode shear = Tools.answer(
                COMMAND, withTable(both, BY_SPAN.replace("kNm", "kN").replace("7.5 m", "1 m")));
        assertThat(number(shear, "/traffic/mean/value")).isEqualTo(470);
        assertThat(number(shear, "/traffic/cov/value")).isEqualTo(0.04);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "span [m],mean [kNm],cov/10,1000,0.02/20,3000,0.04",
                "Traffic on the ring road//Span (m);Mean (kNm);COV (%)/20;3.000,0;4//10;1.000,0;2,0",
                "span\tmean\tcov/10 m\t1000 kNm\t2 %/20 m\t3 MNm\t4%",
                "SPAN [cm];Moment [MNm];CoV [-]/1000;1;2,00%/2000;3;0,04",
                "span,mean,cov/m,kNm,%/10,1000,2/20,3000,4"
            })
    void aTableIsReadAsPeopleSaveIt(String table) {
        JsonNode answer = Tools.answer(COMMAND, withTable(table, BY_SPAN));
        assertThat(number(answer, "/traffic/mean/value")).isCloseTo(2000, within(1e-6));
        assertThat(number(answer, "/traffic/cov/value")).isCloseTo(0.03, within(1e-9));
    }

    @Test
    void columnsAndUnitsCanBeNamed() {
        String keys = BY_SPAN.replace("csv", "csv, span: L, mean: A16, cov: V, spanUnit: ft, meanUnit: kip-ft");
        JsonNode answer = Tools.answer(COMMAND, withTable("L,A12,A16,V/40,1,1000,0.03/60,2,1000,0.03", keys));
        assertThat(number(answer, "/traffic/mean/value")).isCloseTo(1355.818, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    span [m],mean [kNm],cov/5,400,0.03/14.9,1700,0.03      | never extrapolated
                    span [m],mean [kNm],cov/16,1900,0.03/20,2600,0.03      | covers spans of 16 to 20 m
                    span,mean [kNm],cov/10,1000,0.03/20,2600,0.03          | states no unit
                    span [m],mean [kN],cov/10,1000,0.03/20,2600,0.03       | cannot be converted to kNm
                    span [m],mean [kNm],cov/10,1000,3/20,2600,3            | line 2: the COV reads as 300 %
                    span [m],mean [kNm],cov [%]/10,1000,0.03/20,2600,0.03  | line 2: the COV reads as 0.03 %
                    span [m],mean [kNm],cov/10,1000,0.03/20,,0.03          | line 3: the row has no mean
                    span [m],mean [kNm],cov/15,1000,0.03/15,2600,0.03      | has a row already
                    span [m],mean [kNm],moment [kNm],cov/15,1000,900,0.03  | could be the mean
                    span [m],mean [kNm]/10,1000/20,2600                    | there is no column
                    """)
    void aTableThatCannotVouchForTheSpanIsRefused(String table, String cause) {
        assertThat(Tools.refusal(COMMAND, withTable(table, BY_SPAN))).contains(cause);
    }

    @Test
    void aListThatIsLeftBlankIsNotAnEmptyOne() {
        String keys = "unit: kNm, influence: {spans: [10 m], at: 5 m}, testLoad: {unit: kN, spacings: %s}";
        assertThat(number(Tools.answer(COMMAND, input(keys.formatted("[]"))), "/effectPerLoad"))
                .isEqualTo(2.5);
        for (String blank : new String[] {"", "''", "' '"}) {
            assertThat(Tools.refusal(COMMAND, input(keys.formatted(blank)))).contains("spacings has no value", "[]");
        }
        Tools.write(folder, "de-beek.yaml", Tools.read(Cli.CONFIG.resolve("de-beek.yaml")));
        Path target =
                Tools.changed(folder, "de-beek-target.yaml", "../", "", "[one-lane-governs, in-depth-inspection]", "");
        assertThat(Tools.refusal("plan target", target)).contains("adjustments has no value");
    }
}
