package org.proofload.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cells for programs and spreadsheets: numbers lose no digit, and text never becomes a formula. */
final class Csv {
    /** Also after a semicolon or a tab, where a spreadsheet in another locale begins a new cell. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*+[=+\\-@])");

    private Csv() {}

    /** Leaves the stream open. */
    static void write(OutputStream out, Consumer<CsvWriter> rows) throws IOException {
        try {
            CsvWriter csv = CsvWriter.builder().build(out, StandardCharsets.UTF_8);
            rows.accept(csv);
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    static String text(@Nullable String text) {
        return text == null ? "" : FORMULA.matcher(text).replaceAll("$1'");
    }

    /** The shortest digits that read back as the same number, on every JVM; empty if it is missing. */
    static String number(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? "" : NumberOutput.toString(value, true);
    }
}
