package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.testing.TdmsSegment.F64;
import static org.proofload.testing.TdmsSegment.NEW_LIST;
import static org.proofload.testing.TdmsSegment.path;
import static org.proofload.testing.TdmsSegment.waveform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.TdmsSegment;

/** What NI-DAQmx and LabVIEW write beyond plain waveforms. */
class DaqmxImportTest {
    private static final Instant START = Instant.parse("2026-05-06T10:00:00Z");
    private static final String F = path("Rig", "F");
    private static final String D = path("Rig", "D");

    @TempDir
    Path folder;

    private Imported imported(String settings, byte[] bytes) throws IOException {
        return Imported.with(settings, Files.write(folder.resolve("log.tdms"), bytes));
    }

    private static Map<String, Object> halved(double intervalSeconds, String unit) {
        Map<String, Object> properties = waveform(START, intervalSeconds, unit);
        properties.putAll(Map.of(
                "NI_Scale[1]_Scale_Type",
                "Linear",
                "NI_Scale[1]_Linear_Slope",
                0.5,
                "NI_Scale[1]_Linear_Y_Intercept",
                0.0,
                "NI_Scale[1]_Linear_Input_Source",
                0));
        return properties;
    }

    @Test
    void aDigitalLineIsOneBitOfItsRow() throws IOException {
        TdmsSegment port = new TdmsSegment(NEW_LIST)
                .digitalLine(F, 3, 2, 2, waveform(START, 1, "kN"))
                .digitalLine(D, 3, 15, 2, waveform(START, 1, "mm"));
        port.data.whole(2, 0x0004, 0xFFFB, 0x7FFF);
        Imported imported = imported("", port.bytes());

        assertThat(imported.values("F")).containsExactly(1.0, 0.0, 1.0);
        assertThat(imported.values("D")).containsExactly(0.0, 1.0, 0.0);
    }

    @Test
    void eachBufferHasItsOwnRowsAndAFileMayEndInAny() throws IOException {
        long[] widths = {2, 4};
        TdmsSegment buffers = new TdmsSegment(NEW_LIST)
                .buffered(F, 2, 1, 2, widths, halved(0.5, "kN"))
                .buffered(D, 1, 0, 0, widths, halved(1, "mm"));
        buffers.data.whole(2, -2, 99, 10, 99, 20, -4, 99, 30, 99, 40);
        byte[] whole = buffers.bytes();
        Imported imported = imported("", whole);

        assertThat(imported.values("F")).containsExactly(5.0, 10.0, 15.0, 20.0);
        assertThat(imported.values("D")).containsExactly(-1.0, -2.0);
        assertThat(imported.times("D")).endsWith("2026-05-06T10:00:01Z");
        assertThat(imported("", Arrays.copyOf(whole, whole.length - 1)).values("F"))
                .containsExactly(5.0, 10.0, 15.0);
    }

    @Test
    void aShortLastChunkNeverSwapsTheBuffers() throws IOException {
        long[] widths = {2, 2};
        TdmsSegment buffers = new TdmsSegment(NEW_LIST)
                .buffered(F, 2, 1, 0, widths, halved(1, "kN"))
                .buffered(D, 2, 0, 0, widths, halved(1, "mm"));
        buffers.data.whole(2, 2, 4, 200, 400, 6, 600);
        Imported imported = imported("", buffers.bytes());

        assertThat(imported.values("F")).containsExactly(100.0, 200.0, 300.0);
        assertThat(imported.values("D")).containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void aUnitThatOnlyDaqmxsOwnPropertyStatesIsConverted() throws IOException {
        TdmsSegment segment = new TdmsSegment(NEW_LIST)
                .channel(F, F64, 2, Map.of("wf_increment", 0.5, "NI_UnitDescription", "N"))
                .values(1000, 2000);

        assertThat(imported("", segment.bytes()).values("F")).containsExactly(1.0, 2.0);
    }

    /** Ten values a second at that interval would make a hold look ten times as long. */
    @Test
    void labViewsDefaultOfOneSecondIsNoInterval() throws IOException {
        byte[] bytes = new TdmsSegment(NEW_LIST)
                .channel(F, F64, 2, waveform(Instant.parse("1904-01-01T00:00:00Z"), 1, "kN"))
                .values(1, 2)
                .bytes();

        assertThat(imported("interval: 0.1 s", bytes).times("F")).endsWith("2000-01-01T00:00:00.100Z");
        assertThatThrownBy(() -> imported("", bytes)).hasMessageContainingAll("'F'", "LabVIEW", "'interval'");
    }
}
