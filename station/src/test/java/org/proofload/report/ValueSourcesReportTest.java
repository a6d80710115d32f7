package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class ValueSourcesReportTest {
    private static Plan withBasis(String basis) {
        return Plans.parse(Plans.deBeekWith("    unit: kNm", "    basis: " + basis + "\n    unit: kNm")
                + "\nbasis: {target: The owner's letter}\n");
    }

    @Test
    void theReportSaysWhereEachValueComesFrom(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("test.proofload");
        Recordings.write(
                withBasis("{deadLoad: Drawing <12>}"),
                file,
                Recordings.deBeek(600).subList(0, 20));

        assertThat(Reports.html(Report.of(file)).replaceAll("(<[^>]+>|\\s)+", " "))
                .containsPattern(
                        "Where the values come from Target The owner.+?s letter midspan: dead load Drawing &lt;12&gt;");
    }

    @Test
    void aSourceOfNoKnownValueIsRefused() {
        assertThatThrownBy(() -> withBasis("{deadLod: Drawing 12}")).hasMessageContaining("Write 'deadLoad'");
    }
}
