package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.proofload.ingest.file.Table;

/** Reference tables whose rows each have a case, a recomputed value and a tolerance. */
final class References {
    static final Path FOLDER = Path.of("src/test/resources/reference");

    /** @param published NaN if none was */
    record Row(String name, String inputs, double published, double recomputed, double tolerance) {}

    private References() {}

    static List<Row> rows(String file, String casePattern) {
        List<Row> rows = new ArrayList<>();
        try (Table table = Table.open(FOLDER.resolve(file), List.of("case", "recomputed", "tolerance"))) {
            for (Table.Row row : table) {
                if (row.text(0).matches(casePattern)) {
                    rows.add(new Row(
                            row.text(0) + ", " + row.text(table.require("quantity")),
                            row.text(1),
                            table.column("published").isPresent() ? row.number(table.require("published")) : Double.NaN,
                            row.number(table.require("recomputed")),
                            row.number(table.require("tolerance"))));
                }
            }
        }
        return rows;
    }

    /** The values are in the order of the rows, and each must meet the recomputed value and any published one. */
    static void assertCases(String file, String casePattern, double... values) {
        List<Row> rows = rows(file, casePattern);
        assertThat(rows).hasSize(values.length);
        for (int i = 0; i < values.length; i++) {
            Row row = rows.get(i);
            assertThat(values[i]).as(row.name()).isCloseTo(row.recomputed(), within(row.tolerance()));
            if (!Double.isNaN(row.published())) {
                assertThat(values[i]).as(row.name()).isCloseTo(row.published(), within(row.tolerance()));
            }
        }
    }
}
