package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.testing.Texts.numbered;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

class ImportLimitsTest {
    private static final Plan PLAN = Plans.parse(Imported.PLAN);

    @TempDir
    Path folder;

    @Test
    void anImportTakesFrom1To10000Files() {
        assertThatThrownBy(() -> importAbsent(0)).hasMessage("Give from 1 to 10000 files, not 0.");
        assertThatThrownBy(() -> importAbsent(10_001)).hasMessage("Give from 1 to 10000 files, not 10001.");
        assertThatThrownBy(() -> importAbsent(10_000)).hasMessageContaining("no such file");
    }

    private void importAbsent(int files) {
        new FileImport(PLAN, Collections.nCopies(files, folder.resolve("absent.csv")), done -> {});
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ' '})
    void aRowHasAtMost16384Columns(char separator) throws IOException {
        assertThat(widthRead(16_384, separator)).isEqualTo(16_384);
        assertThatThrownBy(() -> widthRead(16_385, separator))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 1: the row is over the limit of 1 MB or 16384 columns");
    }

    private int widthRead(int columns, char separator) throws IOException {
        Path file = Files.writeString(folder.resolve("wide.txt"), numbered(columns, "#", "" + separator) + "\n");
        try (var lines = new TextSheet(file, StandardCharsets.UTF_8, 0, separator).open()) {
            return lines.next().width();
        }
    }

    @Test
    void theHeaderLiesWithinTheFirst500Rows() throws IOException {
        String table = "time,F,D\n0,5,0\n1,6,0\n";
        assertThat(read("title\n".repeat(499) + table)).containsExactly(5.0, 6.0);
        assertThatThrownBy(() -> read("title\n".repeat(500) + table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("column");
    }

    private List<Double> read(String text) throws IOException {
        return new Imported(PLAN, Files.writeString(folder.resolve("log.csv"), text)).values("F");
    }
}
