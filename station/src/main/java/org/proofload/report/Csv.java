package org.proofload.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cells for programs and spreadsheets: numbers lose no digit, and text never becomes a formula. */
final class Csv {
    /** Also after a semicolon or a tab, where a spreadsheet in another locale begins a new cell. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*+[=+\\-@])");

    private final CsvWriter writer;
    private final Map<String, String> marks = new LinkedHashMap<>();
    private boolean headed;

    private Csv(CsvWriter writer, Path recording, IntactRecording.SoundPart part) {
        this.writer = writer;
        IntactRecording.standInForADate(recording, part.entries())
                .ifPresent(zero -> marks.put("undated", "the files give no date; their zero is written as " + zero));
        if (IntactRecording.isSimulated(recording)) {
            marks.put("simulated", "true");
        }
        if (part.finding() != null) {
            marks.put("incomplete", "recording damaged or cut after entry " + part.entries());
        }
    }

    /** Leaves the stream open. Once the rows are written, it throws UnverifiedException if they are only a part. */
    static void write(Path recording, IntactRecording.SoundPart part, OutputStream out, Consumer<Csv> rows)
            throws IOException {
        try {
            CsvWriter csv = CsvWriter.builder().build(out, StandardCharsets.UTF_8);
            rows.accept(new Csv(csv, recording, part));
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (part.finding() != null) {
            throw new UnverifiedException(recording, part.finding(), true);
        }
    }

    /** The first is the header. Every row of an undated, simulated or incomplete test says so, so that none passes for more. */
    void writeRecord(String... cells) {
        writer.writeRecord(
                marks.isEmpty()
                        ? cells
                        : Stream.concat(Stream.of(cells), (headed ? marks.values() : marks.keySet()).stream())
                                .toArray(String[]::new));
        headed = true;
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
