package org.proofload.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.recording.Verification.Outcome;
import org.proofload.testing.Programs;

/** A simulated test recorded in format 1. Every release must open and verify it, so it is never made again. */
class FormatOneTest {
    private static final Path FILE = Path.of("src/test/resources/recordings/format-1.proofload");
    private static final String SEAL = seal();

    private static String seal() {
        try {
            return Files.readString(FILE.resolveSibling("format-1.seal")).strip();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void itOpensWholeAndVerifies() {
        Verification found = Verification.of(FILE, SEAL);
        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(found.state().steps())
                .extracting(Step::verdict)
                .containsExactly(Verdict.CONTINUE, Verdict.CONTINUE, Verdict.PROVEN);
        // De Vries 2026, Table 5.2; the simulated readings are a little noisy.
        assertThat(found.state().steps().get(2).sections().get(0).betaAfter()).isCloseTo(5.00, within(0.06));
    }

    @Test
    void aReaderWrittenFromTheDocsGetsTheSameSealAndReadings() throws IOException {
        Process python = new ProcessBuilder(
                        Programs.require("python3").toString(), "../docs/read_recording.py", FILE.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(python.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertThat(lines).last().isEqualTo(SEAL);

        List<String> theirs = lines.subList(0, lines.size() - 1).stream()
                .map(line -> line.replace("nan", "NaN").split(",", -1))
                .map(cells -> cells[0] + " " + cells[1] + " " + Double.parseDouble(cells[2]))
                .toList();
        List<String> ours = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(FILE)) {
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                if (event instanceof Frame frame) {
                    for (Frame.Series series : frame.series()) {
                        for (int i = 0; i < series.values().length; i++) {
                            ours.add(series.channel() + " " + frame.timesNanos()[i] + " " + series.values()[i]);
                        }
                    }
                }
            }
        }
        assertThat(theirs).hasSizeGreaterThan(1000).isEqualTo(ours);
    }
}
