package org.proofload.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Observer;
import org.proofload.recording.Verification;
import org.proofload.station.Station;
import org.proofload.testing.Plans;

class AdvicePrinterTest {
    private final StringWriter console = new StringWriter();
    private Station station;
    private AdvicePrinter printer;

    @BeforeEach
    void open(@TempDir Path folder) {
        station = Station.open(Plans.example("de-beek"), folder.resolve("test.proofload"), Observer.NONE);
        printer = new AdvicePrinter(station, new PrintWriter(console));
    }

    @AfterEach
    void close() {
        station.close();
    }

    @Test
    void aNewCauseOfTheSameVerdictIsPrintedAndANewAgeIsNot() {
        List.of(
                        "F1 has been silent for 3 s.",
                        "F1 has been silent for 4.5 s.",
                        "F2 has been silent for 3 s.",
                        "F2 is frozen.",
                        "The disk is full.")
                .forEach(cause -> printer.accept(station.state().withheld(cause)));

        assertThat(linesUpTo("disk"))
                .containsExactly(
                        "HOLD. F1 has been silent for 3 s. Do not raise the load.",
                        "HOLD. F2 has been silent for 3 s. Do not raise the load.",
                        "HOLD. F2 is frozen. Do not raise the load.",
                        "HOLD. The disk is full. Do not raise the load.");
    }

    @Test
    void theOnlySealPrintedIsTheRecordings() {
        station.onChange(printer);
        station.command(new Command(station.now(), Command.Kind.FINISH, "site engineer", ""))
                .join();

        assertThat(linesUpTo("Seal: "))
                .filteredOn(line -> line.contains("Seal: "))
                .singleElement()
                .asString()
                .endsWith(Verification.of(station.file(), null).seal());
    }

    private List<String> linesUpTo(String text) {
        await().atMost(60, SECONDS).until(() -> console.toString().contains(text));
        return console.toString().lines().toList();
    }
}
