package org.proofload.cli.planning;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.proofload.ingest.file.Table;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;

/** Opens the tables that a tool's file names, and remembers what was left out of them. */
final class InputTables {
    private static final long MOST_ROWS = 50_000_000;

    private final Path input;
    private final DoubleConsumer progress;
    private final long mostRows;
    private final List<String> remarks = new ArrayList<>();

    InputTables(Path input, DoubleConsumer progress) {
        this(input, progress, MOST_ROWS);
    }

    InputTables(Path input, DoubleConsumer progress, long mostRows) {
        this.mostRows = mostRows;
        this.input = input;
        this.progress = progress;
    }

    /** A name counts from the folder of the file that holds it. */
    static Path beside(Path input, YamlNode name) {
        try {
            return input.resolveSibling(name.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw name.error(Spelling.quote(name.text()) + " cannot be a file's name", "Correct it");
        }
    }

    Table open(YamlNode source, Collection<String> columns) {
        return Table.open(beside(input, source.get("file")), columns);
    }

    /** The name of a column: the one that the source gives under this key, or else the key itself. */
    static String column(YamlNode source, String key) {
        return source.find(key).map(YamlNode::text).orElse(key);
    }

    void eachRow(YamlNode source, Table table, Consumer<Table.Row> reader) {
        long rows = 0;
        for (Table.Row row : table) {
            if (++rows > mostRows) {
                throw row.error("the table has more than " + mostRows + " rows", "Thin it");
            }
            reader.accept(row);
            if (rows % 4096 == 0) {
                progress.accept(table.progress());
            }
        }
        if (rows == 0) {
            throw table.error("there are no rows of data below this header", "Check that it is the right file");
        }
        table.remarks().forEach(remark -> remark(source, remark));
    }

    void remark(YamlNode source, String remark) {
        remarks.add("In " + source.get("file").text() + ", " + remark + ".");
    }

    Answer withRemarks(Answer answer) {
        return new Answer(
                answer.document(),
                answer.lines(),
                answer.charts(),
                answer.block(),
                Stream.concat(remarks.stream(), answer.cautions().stream()).toList());
    }
}
