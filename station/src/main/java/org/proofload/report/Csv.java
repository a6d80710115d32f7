package org.proofload.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cells for programs and spreadsheets: numbers lose no digit, and text never becomes a formula. */
final class Csv {
    /** Also after a semicolon or a tab, where a spreadsheet in another locale begins a new cell. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*+[=+\\-@])");

    private final CsvWriter writer;
    private final boolean simulated;
    private boolean headed;

    private Csv(CsvWriter writer, boolean simulated) {
        this.writer = writer;
        this.simulated = simulated;
    }

    /** Leaves the stream open. */
    static void write(Path recording, OutputStream out, Consumer<Csv> rows) throws IOException {
        try {
            CsvWriter csv = CsvWriter.builder().build(out, StandardCharsets.UTF_8);
            rows.accept(new Csv(csv, IntactRecording.isSimulated(recording)));
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The first is the header. Every row of a simulated test says so, so that no part of its table passes for a test's. */
    void writeRecord(String... cells) {
        String[] row = simulated ? Arrays.copyOf(cells, cells.length + 1) : cells;
        if (simulated) {
            row[cells.length] = headed ? "true" : "simulated";
        }
        headed = true;
        writer.writeRecord(row);
    }

    void writeRecord(List<String> cells) {
        writeRecord(cells.toArray(String[]::new));
    }

    static String text(@Nullable String text) {
        return text == null ? "" : FORMULA.matcher(text).replaceAll("$1'");
    }

    /** The shortest digits that read back as the same number, on every JVM; empty if it is missing. */
    static String number(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? "" : NumberOutput.toString(value, true);
    }
}
