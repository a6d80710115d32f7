package org.proofload.ingest.tables;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proofload.Internal;
import org.proofload.ingest.file.Table;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.lab.LabTool;
import org.proofload.planning.traffic.TrafficTool;

/** Opens the tables that a tool's file names, and remembers what was left out of them. */
@Internal
public final class InputTables {
    private static final long MOST_ROWS = 50_000_000;

    private final Function<YamlNode, Path> files;
    private final DoubleConsumer progress;
    private final long mostRows;
    private final List<String> remarks = new ArrayList<>();

    /** Reads the tables that lie beside a tool's file. */
    public InputTables(Path input, DoubleConsumer progress) {
        this(name -> beside(input, name), progress);
    }

    /** Reads the table that the function finds for each name. */
    public InputTables(Function<YamlNode, Path> files, DoubleConsumer progress) {
        this(files, progress, MOST_ROWS);
    }

    InputTables(Function<YamlNode, Path> files, DoubleConsumer progress, long mostRows) {
        this.mostRows = mostRows;
        this.files = files;
        this.progress = progress;
    }

    /** A name counts from the folder of the file that holds it. */
    public static Path beside(Path input, YamlNode name) {
        try {
            return input.resolveSibling(name.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw name.error(Spelling.quote(name.text()) + " cannot be a file's name", "Correct it");
        }
    }

    public Answer runTraffic(YamlNode root) {
        return withRemarks(TrafficTool.run(root, new TrafficTables(this)));
    }

    public Answer runLab(YamlNode root) {
        return withRemarks(LabTool.run(root, new SpecimenTables(this)));
    }

    Table open(YamlNode source, Collection<String> columns) {
        return Table.open(files.apply(source.get("file")), columns);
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

    private Answer withRemarks(Answer answer) {
        return new Answer(
                answer.document(),
                answer.lines(),
                answer.charts(),
                answer.block(),
                Stream.concat(remarks.stream(), answer.cautions().stream()).toList());
    }
}
