package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLimitsTest {
    private final Site site = Site.deBeek().start();

    @ParameterizedTest
    @CsvSource({"101, 4000", "100, 4001"})
    void aNameHasAtMost100CharactersAndAReason4000(int name, int reason) {
        Command tooLong = note(name, reason);
        assertThat(site.monitor.refusal(tooLong)).contains("Keep the name to 100 characters and the reason to 4000.");
        site.apply(tooLong);
        site.command(note(100, 4000));
        assertThat(site.log)
                .filteredOn(entry -> entry.kind() == LogEntry.Kind.NOTE)
                .extracting(LogEntry::text)
                .containsExactly("r".repeat(4000));
    }

    @Test
    void anAmendmentOfMoreThan200StepsIsRefusedAndLiftsNoStop() {
        site.command(Command.Kind.STOP).apply(amendment(201));
        assertThat(site.log)
                .extracting(LogEntry::text)
                .contains("Not carried out: amend-steps. Give at most 200 steps.");
        assertThat(site.verdict()).isEqualTo(Verdict.STOP);
        assertThat(site.command(amendment(200)).state().load().planned()).hasSize(200);
    }

    private Command note(int name, int reason) {
        return new Command(site.now, Command.Kind.NOTE, "n".repeat(name), "r".repeat(reason));
    }

    private Command amendment(int steps) {
        List<Double> loads =
                Stream.iterate(5.0, load -> load * 1.03).limit(steps).toList();
        return new Command(site.now, Command.Kind.AMEND_STEPS, "site engineer", "finer", "", loads, 0, 0);
    }
}
