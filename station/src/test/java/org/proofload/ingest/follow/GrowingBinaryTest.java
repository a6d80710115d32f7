package org.proofload.ingest.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.follow.Following.START;
import static org.proofload.ingest.follow.Following.upTo;
import static org.proofload.testing.TdmsSegment.F64;
import static org.proofload.testing.TdmsSegment.INTERLEAVED;
import static org.proofload.testing.TdmsSegment.NEW_LIST;
import static org.proofload.testing.TdmsSegment.waveform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Notice;
import org.proofload.testing.ByteWriter;
import org.proofload.testing.LoggerBytes;
import org.proofload.testing.TdmsSegment;

/** The loggers' own formats as they grow. */
class GrowingBinaryTest {
    private static final String F = TdmsSegment.path("Rig", "F");
    private static final String D = TdmsSegment.path("Rig", "D");

    @TempDir
    Path folder;

    private static TdmsSegment first(int flags, int values) {
        return new TdmsSegment(NEW_LIST | flags)
                .channel(F, F64, values, waveform(START, 1, "kN"))
                .channel(D, F64, values, waveform(START, 1, "mm"));
    }

    private Following inPieces(byte[] bytes) throws IOException {
        Random random = new Random(bytes.length);
        Following log = new Following(folder, "path: log");
        for (int at = 0, to; at < bytes.length; at = to) {
            to = Math.min(bytes.length, at + 1 + random.nextInt(30));
            if (random.nextInt(6) == 0) {
                log.dieAfter(random.nextInt(2));
            }
            log.append("log", Arrays.copyOfRange(bytes, at, to)).poll();
        }
        return log.restart().poll();
    }

    @Test
    void tdmsWrittenInAnyPiecesWithKillsInBetweenIsRecordedOnce() throws IOException {
        ByteWriter file =
                new ByteWriter(false).bytes(first(0, 2).values(0, 1, 0, -1).bytes());
        for (int i = 2; i < 20; i += 3) {
            file.bytes(new TdmsSegment(NEW_LIST)
                    .channel(F, F64, 3, Map.of())
                    .values(i, i + 1, i + 2)
                    .bytes());
            file.bytes(new TdmsSegment(NEW_LIST)
                    .channel(D, F64, 1, Map.of())
                    .values(-i, -i - 1, -i - 2)
                    .bytes());
        }

        Following log = inPieces(file.toBytes());

        assertThat(log.values("F")).isEqualTo(upTo(0, 20));
        assertThat(log.values("D").stream().map(Math::abs)).isEqualTo(upTo(0, 20));
        assertThat(log.times("D")).isEqualTo(upTo(0, 20));
    }

    @Test
    void tob1WrittenInAnyPiecesWithKillsInBetweenIsRecordedOnce() throws IOException {
        ByteWriter file = new ByteWriter(false).bytes(LoggerBytes.tob1("F kN IEEE4", "D mm IEEE4"));
        IntStream.range(0, 30)
                .forEach(i -> file.bytes(
                        LoggerBytes.tob1Record(START.plusSeconds(i)).f32(i, 0).toBytes()));

        Following log = inPieces(file.toBytes());

        assertThat(log.values("F")).isEqualTo(upTo(0, 30));
        assertThat(log.times("F")).isEqualTo(upTo(0, 30));
    }

    @Test
    void aSegmentWhoseLengthIsCorrectedLaterIsStillTheSameFile() throws IOException {
        TdmsSegment segment = first(INTERLEAVED, 1).values(0, 0, 1);
        Following log = new Following(folder, "path: log")
                .append("log", segment.bytes(true))
                .poll();
        assertThat(log.values("F")).containsExactly(0.0);

        Files.write(folder.resolve("log"), segment.values(0).bytes());
        log.poll()
                .append("log", new ByteWriter(false).f64(2, 0, 3, 0).toBytes())
                .poll();
        assertThat(log.values("F")).containsExactly(0.0, 1.0);
        Files.write(folder.resolve("log"), segment.values(2, 0, 3, 0).bytes());
        log.settle()
                .restart()
                .append("log", new TdmsSegment(INTERLEAVED).values(4, 0).bytes())
                .poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 5));
        assertThat(log.said(Notice.Kind.INFO)).doesNotContain("replaced", "left out");
    }

    @Test
    void oneChannelMayBeginLateOrStopWhileTheOtherGoesOn() throws IOException {
        Following log = new Following(folder, "path: log");
        log.append(
                        "log",
                        new TdmsSegment(NEW_LIST)
                                .channel(F, F64, 1, waveform(START, 1, "kN"))
                                .values(0)
                                .bytes())
                .poll();
        log.append(
                        "log",
                        new TdmsSegment(0)
                                .channel(D, F64, 1, waveform(START.plusSeconds(1), 1, "cm"))
                                .values(1, 1)
                                .bytes())
                .poll()
                .poll();
        log.append("log", new TdmsSegment(NEW_LIST).asBefore(F).values(2, 3).bytes())
                .poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 4));
        assertThat(log.values("D")).containsExactly(10.0);
        assertThat(log.times("D")).containsExactly(1.0);
    }

    @Test
    void daqmxDataThatIsDatedOnlyAtItsEndKeepsItsTimes() throws IOException {
        Map<String, Object> scale = Map.of(
                "NI_Number_Of_Scales",
                2,
                "NI_Scale[1]_Scale_Type",
                "Linear",
                "NI_Scale[1]_Linear_Slope",
                0.5,
                "NI_Scale[1]_Linear_Y_Intercept",
                0.0,
                "NI_Scale[1]_Linear_Input_Source",
                0);
        TdmsSegment counts = new TdmsSegment(NEW_LIST).daqmx(F, 2, 0, 2, scale);
        counts.data.whole(2, 0, 2);
        Following log = new Following(folder, "path: log, interval: 1 s")
                .append("log", counts.bytes())
                .poll();
        TdmsSegment more = new TdmsSegment(0).asBefore(F);
        more.data.whole(2, 4, 6);

        log.append(
                        "log",
                        new TdmsSegment(0)
                                .withoutValues(F, waveform(START.minusSeconds(3600), 1, "kN"))
                                .bytes())
                .settle();
        log.restart().append("log", more.bytes()).poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 4));
        assertThat(log.times("F")).containsExactly(-0.9, 0.1, 1.1, 2.1);
        assertThat(log.said(Notice.Kind.MALFORMED)).contains("'F' is given its unit_string only after readings");
    }

    @Test
    void aScaleThatChangesEndsTheReading() throws IOException {
        Following log = new Following(folder, "path: log")
                .append("log", first(0, 1).values(0, 0).bytes())
                .poll();

        log.append(
                        "log",
                        new TdmsSegment(0)
                                .channel(F, F64, 1, Map.of("unit_string", "lbf"))
                                .values(1, 0)
                                .bytes())
                .settle();

        assertThat(log.values("F")).containsExactly(0.0);
        assertThat(log.said(Notice.Kind.LINK_DOWN)).contains("unit_string");
    }

    @Test
    void aCatmanFileIsTakenOnceItIsWhole() throws IOException {
        byte[] file =
                LoggerBytes.catman(5012, 46_148 + 10 / 24.0, new LoggerBytes.Catman("F", "kN", 1000, 0, upTo(0, 3)));
        Following log = new Following(folder, "path: .")
                .append("a.bin", Arrays.copyOf(file, file.length - 1))
                .poll();
        assertThat(log.values("F")).isEmpty();

        log.append("a.bin", Arrays.copyOfRange(file, file.length - 1, file.length))
                .poll()
                .restart()
                .poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 3));
        assertThat(log.times("F")).isEqualTo(upTo(0, 3));
    }
}
