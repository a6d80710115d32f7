package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.testing.TdmsSegment.F64;
import static org.proofload.testing.TdmsSegment.NEW_LIST;
import static org.proofload.testing.TdmsSegment.path;
import static org.proofload.testing.TdmsSegment.waveform;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.proofload.ingest.binary.FileBytes;
import org.proofload.monitor.Event;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.testing.ByteWriter;
import org.proofload.testing.LoggerBytes;
import org.proofload.testing.LoggerBytes.Catman;
import org.proofload.testing.TdmsSegment;

/** A damaged file of a logger's own format is read or refused with a message, whether imported, followed or surveyed. */
class NativeFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 100);
    private static final long[] EXTREMES = {
        0,
        1,
        -1,
        0x20,
        0x44,
        0x1269,
        0x126A,
        0x7FFF_FFFF,
        1L << 35,
        Long.MAX_VALUE,
        Long.MIN_VALUE,
        Double.doubleToLongBits(1e300)
    };
    private static final Instant START = Instant.parse("2026-05-06T10:00:00Z");
    private static final Plan PLAN = Plan.parse("plan.yaml", Imported.PLAN + "sources: [{type: file, path: log}]");
    private static final RowCursor.Omissions IGNORED = new RowCursor.Omissions() {
        @Override
        public void unreadable(long position, InputException why) {}

        @Override
        public void repeated(long position) {}

        @Override
        public void remark(long position, String text) {}
    };

    @TempDir
    Path folder;

    private final Random random = new Random(Long.getLong("fuzz.seed", 15));

    static Stream<Arguments> samples() {
        String load = path("Rig", "F");
        byte[] waveforms = ByteWriter.join(
                new TdmsSegment(NEW_LIST)
                        .channel(load, F64, 2, waveform(START, 0.5, "kN"))
                        .texts(path("Rig", "note"), 1, 8)
                        .values(1, 2, 0)
                        .bytes(),
                new TdmsSegment(NEW_LIST | TdmsSegment.BIG_ENDIAN)
                        .channel(load, F64, 1, Map.of("wf_start_time", START.plusSeconds(1)))
                        .values(3, 4)
                        .bytes());
        byte[] stamped = new TdmsSegment(NEW_LIST | TdmsSegment.INTERLEAVED)
                .channel(path("Rig", "t"), TdmsSegment.TIME, 1, Map.of())
                .channel(load, F64, 1, Map.of())
                .times(START)
                .values(1)
                .times(START.plusSeconds(1))
                .values(2)
                .bytes(true);
        TdmsSegment daqmx = new TdmsSegment(NEW_LIST)
                .daqmx(
                        load,
                        2,
                        2,
                        4,
                        Map.of(
                                "wf_increment",
                                1.0,
                                "NI_Scale[1]_Scale_Type",
                                "Linear",
                                "NI_Scale[1]_Linear_Slope",
                                0.5,
                                "NI_Scale[1]_Linear_Y_Intercept",
                                0.0,
                                "NI_Scale[1]_Linear_Input_Source",
                                0));
        daqmx.data.whole(2, 1, 2, 3, 4);
        byte[] catman = LoggerBytes.catman(
                5012,
                NativeImportTest.NOON,
                new Catman("Time", "s", 500, 2, List.of(0.0, 0.5)),
                new Catman("F", "kN", 500, 1, List.of(1.0, 2.0)));
        byte[] tob1 = ByteWriter.join(
                LoggerBytes.tob1("F kN FP2", "note  ASCII(2)"),
                LoggerBytes.tob1Record(START).whole(4, 1).toBytes(),
                LoggerBytes.tob1Record(START.plusSeconds(1)).whole(4, 2).toBytes());
        return Stream.of(
                Arguments.of("waveforms", waveforms),
                Arguments.of("stamped", stamped),
                Arguments.of("DAQmx", daqmx.bytes()),
                Arguments.of("catman", catman),
                Arguments.of("TOB1", tob1),
                Arguments.of("DIAdem", NativeImportTest.DIADEM.getBytes(StandardCharsets.UTF_8)),
                Arguments.of("TOA5", Exports.TOA5.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void aDamagedFileGivesOnlyAMessage(String name, byte[] sample) throws IOException {
        Files.writeString(folder.resolve("LOG.ASC"), NativeImportTest.DIADEM_VALUES);
        Path file = folder.resolve("log");
        Set<Boolean> outcomes = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = damage(sample);
            Files.write(file, damaged);
            outcomes.add(isRead(
                    damaged,
                    () -> assertThat(new Imported(PLAN, file)
                                    .events.stream().map(Event::arrivalNanos).toList())
                            .isSorted()));
            isRead(damaged, () -> follow(file, damaged.length));
            isRead(damaged, () -> LoggerSurvey.of(folder, "log", null));
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    private static void follow(Path file, int size) {
        try (GrowingFile growing = new GrowingFile(FileBytes.growing(file, size), PLAN, (Source.File)
                PLAN.sources().get(0))) {
            for (RowCursor cursor : growing.cursors()) {
                assertThat(Stream.generate(() -> cursor.next(IGNORED))
                                .takeWhile(Objects::nonNull)
                                .limit(size)
                                .count())
                        .isLessThan(size);
            }
            assertThat(growing.unfinishedBytes()).isBetween(0L, (long) size);
        }
    }

    private static boolean isRead(byte[] input, Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (InputException expected) {
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(e + " for " + HexFormat.of().formatHex(input), e);
        }
    }

    private byte[] damage(byte[] sample) {
        byte[] bytes = sample.clone();
        for (int edits = 1 + random.nextInt(2); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(7)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes = ByteWriter.join(bytes, Arrays.copyOfRange(bytes, at, bytes.length));
                case 2, 3 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                default -> {
                    byte[] extreme = new ByteWriter(false)
                            .whole(1 << random.nextInt(4), EXTREMES[random.nextInt(EXTREMES.length)])
                            .toBytes();
                    System.arraycopy(extreme, 0, bytes, at, Math.min(extreme.length, bytes.length - at));
                }
            }
        }
        return bytes;
    }
}
