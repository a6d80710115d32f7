package org.proofload.ingest.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.file.Table;
import org.proofload.plan.InputException;
import org.proofload.plan.YamlNode;

class InputTablesTest {
    @TempDir
    Path folder;

    /** A table at the real limit takes too long to read here, so the limit is lowered. */
    @Test
    void aTableIsReadUpToTheLimitAndRefusedAtTheNextRow() throws Exception {
        Files.writeString(folder.resolve("t.csv"), "day,effect\n1,10\n2,20\n3,30\n");
        assertThat(rowsWithin(3)).hasSize(3);
        assertThatThrownBy(() -> rowsWithin(2))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv, line 4", "more than 2 rows", "Thin it");
    }

    private List<Table.Row> rowsWithin(long mostRows) {
        InputTables inputTables = new InputTables(name -> folder.resolve(name.text()), part -> {}, mostRows);
        YamlNode source = YamlNode.parse("tool.yaml", "file: t.csv");
        List<Table.Row> rows = new ArrayList<>();
        try (Table table = inputTables.open(source, List.of("effect"))) {
            inputTables.eachRow(source, table, rows::add);
        }
        return rows;
    }
}
