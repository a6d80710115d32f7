package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.testing.TdmsSegment.BIG_ENDIAN;
import static org.proofload.testing.TdmsSegment.F32;
import static org.proofload.testing.TdmsSegment.F64;
import static org.proofload.testing.TdmsSegment.INTERLEAVED;
import static org.proofload.testing.TdmsSegment.NEW_LIST;
import static org.proofload.testing.TdmsSegment.TIME;
import static org.proofload.testing.TdmsSegment.path;
import static org.proofload.testing.TdmsSegment.waveform;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.testing.ByteWriter;
import org.proofload.testing.TdmsSegment;

class TdmsImportTest {
    private static final Instant START = Instant.parse("2026-05-06T10:00:00.250Z");
    private static final String F = path("Rig", "F");
    private static final String D = path("Rig", "D");

    @TempDir
    Path folder;

    private Imported imported(String settings, byte[]... segments) throws IOException {
        return Imported.with(settings, Files.write(folder.resolve("log.tdms"), ByteWriter.join(segments)));
    }

    private static TdmsSegment both(int flags, int values) {
        return new TdmsSegment(NEW_LIST | flags)
                .channel(F, F64, values, waveform(START, 0.5, "kN"))
                .channel(D, F64, values, waveform(START, 0.5, "cm"));
    }

    private static Map<String, Object> properties(String text) {
        Map<String, Object> all = waveform(START, 1, "");
        for (String each : text.split(" ", -1)) {
            String[] parts = each.replaceFirst("^(\\d):", "NI_Scale[$1]_").split("=", -1);
            all.put(parts[0], Character.isLetter(parts[1].charAt(0)) ? parts[1] : (Object) Double.valueOf(parts[1]));
        }
        return all;
    }

    private static byte[] scaled(String properties, double stored) {
        return new TdmsSegment(NEW_LIST)
                .channel(F, F64, 1, properties(properties))
                .values(stored)
                .bytes();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, BIG_ENDIAN})
    void chunksAndSegmentsFollowOnWhateverMetadataTheyRepeat(int order) throws IOException {
        Imported imported = imported(
                "",
                both(order, 2).values(1, 2, 10, 20, 3, 4, 30, 40).bytes(),
                new TdmsSegment(order | INTERLEAVED).values(5, 50, 6, 60).bytes(),
                new TdmsSegment(order).withoutValues(F, Map.of()).values(70, 80).bytes(),
                new TdmsSegment(order | NEW_LIST)
                        .asBefore(D)
                        .asBefore(F)
                        .values(90, 100, 7, 8)
                        .bytes());

        assertThat(imported.values("F")).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0);
        assertThat(imported.values("D"))
                .hasSize(10)
                .startsWith(100.0, 200.0, 300.0)
                .endsWith(600.0, 700.0, 800.0, 900.0, 1000.0);
        assertThat(imported.times("F")).startsWith("2026-05-06T10:00:00.250Z", "2026-05-06T10:00:00.750Z");
        assertThat(imported.account).contains("NI TDMS", "D is converted from cm to mm");
    }

    @Test
    void eachChannelHasItsOwnTypeRateAndStartAndTextIsPassedOver() throws IOException {
        Map<String, Object> later = waveform(START, 2, "mm");
        later.put("wf_start_offset", 0.75);
        TdmsSegment segment = new TdmsSegment(NEW_LIST)
                .texts(path("Rig", "note"), 1, 6)
                .channel(F, TdmsSegment.I16, 3, waveform(START, 1, "kN"))
                .channel(path("it's / slow", "D"), F32, 2, later);
        segment.data.text(4, "ok", StandardCharsets.UTF_8).whole(2, -1, 0, 300).f32(0.5, Double.POSITIVE_INFINITY);

        Imported imported = imported("", segment.bytes());

        assertThat(imported.values("F")).containsExactly(-1.0, 0.0, 300.0);
        assertThat(imported.values("D")).containsExactly(0.5, Double.NaN);
        assertThat(imported.times("D")).containsExactly("2026-05-06T10:00:01Z", "2026-05-06T10:00:03Z");
        assertThatThrownBy(() -> imported("columns: {F: note}", segment.bytes()))
                .hasMessageContaining("'note' holds text");
    }

    @Test
    void aNameThatTwoGroupsHaveNeedsItsGroup() throws IOException {
        byte[] file = new TdmsSegment(NEW_LIST)
                .channel(path("Raw", "F"), F64, 1, waveform(START, 1, "kN"))
                .channel(path("Filtered", "F"), F64, 1, waveform(START, 1, "kN"))
                .values(1, 2)
                .bytes();

        assertThatThrownBy(() -> imported("", file)).hasMessageContaining("'F' could be 'Raw/F' or 'Filtered/F'");
        assertThat(imported("columns: {F: filtered/f}", file).values("F")).containsExactly(2.0);
    }

    @ParameterizedTest
    @CsvSource({"Force_lbf, Force_lbf", "Force [lbf], Rig/Force [lbf]", "Force_lbf, Rig/Force_lbf", "Force (lbf), Force"
    })
    void aUnitInTheNameCounts(String name, String column) throws IOException {
        byte[] file = new TdmsSegment(NEW_LIST)
                .channel(path("Rig", name), F64, 1, waveform(START, 1, ""))
                .values(1000)
                .bytes();

        assertThat(imported("columns: {F: \"" + column + "\"}", file)
                        .values("F")
                        .get(0))
                .isCloseTo(4.44822, within(1e-5));
    }

    @Test
    void aChannelOfTimesComesBeforeLabViewsDefaultOfOneSecond() throws IOException {
        Map<String, Object> defaults = waveform(Instant.parse("1904-01-01T00:00:00Z"), 1, "kN");
        byte[] stamps = new TdmsSegment(NEW_LIST)
                .channel(path("Rig", "When"), TIME, 2, Map.of())
                .channel(F, F64, 2, defaults)
                .times(START, START.plusMillis(100))
                .values(1, 2)
                .bytes();
        byte[] numbers = new TdmsSegment(NEW_LIST)
                .channel(path("Rig", "Time"), F64, 2, Map.of())
                .channel(F, F64, 2, defaults)
                .values(3_860_906_400.0, 3_860_906_400.5, 1, 2)
                .bytes();

        assertThat(imported("", stamps).times("F"))
                .containsExactly("2026-05-06T10:00:00.250Z", "2026-05-06T10:00:00.350Z");
        assertThat(imported("", numbers).times("F"))
                .containsExactly("2026-05-06T10:00:00Z", "2026-05-06T10:00:00.500Z");
    }

    @Test
    void withoutAnyTimingThePlanMustGiveTheInterval() throws IOException {
        byte[] file = new TdmsSegment(NEW_LIST)
                .channel(F, F64, 2, Map.of())
                .values(1, 2)
                .bytes();

        assertThatThrownBy(() -> imported("", file))
                .hasMessageContaining("does not say when the values of 'F' were taken");
        assertThat(imported("interval: 2 s", file).times("F")).endsWith("2000-01-01T00:00:02Z");
    }

    @Test
    void daqmxCountsAreScaledAndMayBeTimedAfterwards() throws IOException {
        Map<String, Object> scale = properties(
                "NI_Number_Of_Scales=2 1:Scale_Type=Linear 1:Linear_Slope=0.5 1:Linear_Y_Intercept=1 1:Linear_Input_Source=0");
        scale.keySet().removeIf(name -> !name.startsWith("NI_"));
        TdmsSegment counts = new TdmsSegment(NEW_LIST).daqmx(F, 2, 2, 6, scale).daqmx(D, 2, 0, 6, Map.of());
        counts.data.whole(2, 7, -4, 0, 8, 10, 0);
        byte[] timing =
                new TdmsSegment(0).withoutValues(F, waveform(START, 1, "kN")).bytes();

        assertThatThrownBy(() -> imported("", counts.bytes(), timing))
                .hasMessageContaining("'D' holds raw DAQmx counts");
        assertThat(imported("columns: {D: none}", counts.bytes(), timing).values("F"))
                .containsExactly(-1.0, 6.0);
    }

    @Test
    void scalesFeedEachOtherAndAGroupsApplyToItsChannels() throws IOException {
        String chain =
                "0:Scale_Type=Linear 0:Linear_Slope=2 0:Linear_Y_Intercept=1 1:Scale_Type=Polynomial 1:Polynomial_Input_Source=0"
                        + " 1:Polynomial_Coefficients_Size=3 1:Polynomial_Coefficients[0]=1 1:Polynomial_Coefficients[1]=10 1:Polynomial_Coefficients[2]=100";
        byte[] group = new TdmsSegment(NEW_LIST)
                .withoutValues("/'Rig'", properties(chain))
                .bytes();

        assertThat(imported("", scaled(chain, 1)).values("F")).containsExactly(931.0);
        assertThat(imported("", group, scaled("other=1", 1)).values("F")).containsExactly(931.0);
        assertThat(imported("", group, scaled("NI_Scaling_Status=scaled", 1)).values("F"))
                .containsExactly(1.0);
    }

    /** Each ratio is that of a Wheatstone bridge whose four arms are strained by these multiples of 0.001. */
    @ParameterizedTest
    @CsvSource({
        "10183, -1, 1, -1, 1",
        "10184, -0.3, 0.3, -1, 1",
        "10185, -0.3, 1, -0.3, 1",
        "10188, 0, 0, -0.3, 1",
        "10189, 0, 0, -1, 1",
        "10271, 0, 0, 0, 1"
    })
    void aStrainScaleGivesBackTheStrainOfItsBridge(int configuration, double e1, double e2, double e3, double e4)
            throws IOException {
        DoubleUnaryOperator arm = multiple -> 1 + 2.1 * 0.001 * multiple;
        double ratio = arm.applyAsDouble(e3) / (arm.applyAsDouble(e3) + arm.applyAsDouble(e4))
                - arm.applyAsDouble(e2) / (arm.applyAsDouble(e1) + arm.applyAsDouble(e2));
        String scale = "0:Scale_Type=Strain 0:Strain_Configuration=" + configuration
                + " 0:Strain_Gage_Factor=2.1 0:Strain_Poisson_Ratio=0.3"
                + " 0:Strain_Gage_Resistance=350 0:Strain_Lead_Wire_Resistance=0 0:Strain_Initial_Bridge_Voltage=0.01"
                + " 0:Strain_Voltage_Excitation=2.5 0:Strain_Bridge_Shunt_Calibration_Gain_Adjustment=1.02";

        byte[] bridge = new TdmsSegment(NEW_LIST)
                .channel(F, F64, 1, waveform(START, 1, "kN"))
                .channel(D, F64, 1, properties(scale))
                .values(0, 0.01 + 2.5 * ratio)
                .bytes();
        Plan plan =
                Plan.parse("plan.yaml", Imported.PLAN.replace("displacement, unit: mm", "strain, unit: microstrain"));

        assertThat(new Imported(plan, Files.write(folder.resolve("log.tdms"), bridge))
                        .values("D")
                        .get(0))
                .isCloseTo(1020, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0:Scale_Type=Thermocouple | 'F' has the scaling 'Thermocouple', which is not understood",
                "0:Scale_Type=Linear 0:Linear_Slope=2 | Y_Intercept",
                "NI_Number_Of_Scales=1 | a scale that the file does not describe",
                "0:Scale_Type=Linear 0:Linear_Slope=2 0:Linear_Y_Intercept=0 0:Linear_Input_Source=0 | in a circle"
            })
    void aScalingThatIsNotUnderstoodIsRefusedByName(String scale, String message) {
        assertThatThrownBy(() -> imported("", scaled(scale, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRateOrAStartThatChangesIsRefusedButAStartThatFollowsOnIsNot() throws IOException {
        byte[] first = both(0, 1).values(1, 1).bytes();
        Function<Map<String, ?>, byte[]> next = changed ->
                new TdmsSegment(0).channel(F, F64, 1, changed).values(2, 2).bytes();

        assertThatThrownBy(() -> imported("", first, next.apply(Map.of("wf_increment", 2.0))))
                .hasMessageContaining("'F' changes its wf_increment");
        assertThatThrownBy(() -> imported("", first, next.apply(Map.of("wf_start_time", START.plusSeconds(60)))))
                .hasMessageContaining("'F' starts again");
        assertThat(imported("", first, next.apply(Map.of("wf_start_time", START.plusMillis(510))))
                        .times("F"))
                .endsWith("2026-05-06T10:00:00.750Z");
    }

    @Test
    void aFileThatWasCutGivesWhatItHasAndNeverZeros() throws IOException {
        byte[] whole = both(0, 3).values(1, 2, 3, 10, 20, 30).bytes();

        Imported cut = imported("", Arrays.copyOf(whole, whole.length - 12));
        Imported padded = imported("", whole, new byte[100]);

        assertThat(cut.values("F")).hasSize(3);
        assertThat(cut.values("D")).containsExactly(100.0);
        assertThat(cut.account).contains("shorter than it says", "the last 4 bytes are cut short");
        assertThat(padded.values("D")).hasSize(3);
        assertThat(padded.account).contains("the last 100 bytes");
    }

    @Test
    void aShortLastChunkIsSharedOutButDamageIsRefused() throws IOException {
        byte[] whole = both(0, 2).values(1, 2, 10, 20, 3, 30).bytes();

        assertThat(imported("", whole).values("D")).containsExactly(100.0, 200.0, 300.0);
        assertThatThrownBy(() -> imported("", both(0, 2).values(1, 2, 10, 20, 3).bytes()))
                .hasMessageContaining("do not fill its length");
        assertThatThrownBy(() -> imported("", whole, new byte[40], whole))
                .hasMessageContaining("damaged at byte " + whole.length);
    }
}
