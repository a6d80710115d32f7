package org.proofload.reliability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.testing.Programs;

/** Cases R13 and R14 of reference/rating.csv. */
class SeriesSystemTest {
    private static final Path REFERENCE = Path.of("src/test/resources/reference");

    private static double sumBound(Stream<String> betas) {
        return SeriesSystem.sumBound(
                        betas.map(beta -> Beta.of(Double.parseDouble(beta), 0)).toList())
                .value();
    }

    @ParameterizedTest
    @CsvSource({"4.0 4.0 4.0, 3.7319", "4.0 4.2 4.5, 3.8984"})
    void theRisksOfSectionsAddUp(String sections, double system) {
        assertThat(sumBound(Stream.of(sections.split(" ")))).isCloseTo(system, within(0.002));
    }

    @Test
    void fiveEqualSectionsShareTheTarget() {
        assertThat(SeriesSystem.share(4, List.of(), 5)).isCloseTo(4.3658, within(0.002));
        assertThat(SeriesSystem.share(4, List.of(Beta.of(4.3658, 0)), 4)).isCloseTo(4.3658, within(0.002));
        assertThat(SeriesSystem.share(4, List.of(Beta.of(3, 0)), 4))
                .as("when nothing is left")
                .isCloseTo(4.3658, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"6, 1.7, 1.6728", "7, 3.6, 3.568", "8, 3.6, 3.5844", "9, 3.7, 3.675"})
    void theSumIsNearThePublishedSystemOfTwoSpans(int column, double published, double recomputed) throws IOException {
        Stream<String> sections = Files.readAllLines(REFERENCE.resolve("two-span.csv")).stream()
                .filter(row -> row.matches("[MV],.*"))
                .map(row -> row.split(",", -1)[column].replace(">", ""));
        assertThat(sumBound(sections)).isCloseTo(published, within(0.05)).isCloseTo(recomputed, within(0.002));
    }

    @Test
    void aSystemThatIsSureToFailOrToHoldHasABound() {
        assertThat(SeriesSystem.sumBound(List.of(Beta.of(-1, 0), Beta.of(-1, 0)))
                        .bound())
                .isEqualTo(Beta.Bound.AT_MOST);
        assertThat(SeriesSystem.sumBound(List.of(Beta.of(9, 0), Beta.of(9, 0))).bound())
                .isEqualTo(Beta.Bound.AT_LEAST);
    }

    @Test
    void theSeparateScriptGivesTheReferenceValues() throws Exception {
        Process script = new ProcessBuilder(
                        Programs.require("python3").toString(),
                        REFERENCE.resolve("series-system.py").toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(script.getInputStream().readAllBytes(), UTF_8);
        assertThat(script.waitFor()).as(printed).isZero();
        assertThat(printed.lines()).hasSize(7);
    }
}
