package org.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static String shown(boolean terminal, long millisAStep) {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress(new PrintWriter(err), "Reading", terminal, clock::get)) {
            for (int step = 1; step <= 10; step++) {
                clock.addAndGet(millisAStep * 1_000_000);
                progress.accept(step / 10.0);
            }
        }
        return err.toString();
    }

    @Test
    void quickWorkShowsNothing() {
        assertThat(shown(true, 10)).isEmpty();
    }

    @Test
    void aTerminalGetsOneLineThatIsClearedAtTheEnd() {
        assertThat(shown(true, 1000))
                .contains("\rReading [###############---------------] 50 %, 5 s left")
                .doesNotContain("\n")
                .endsWith(" \r");
    }

    @Test
    void aLogGetsALineEveryFiveSeconds() {
        assertThat(shown(false, 1000).lines()).hasSize(2).allMatch(line -> line.startsWith("Reading ["));
    }
}
