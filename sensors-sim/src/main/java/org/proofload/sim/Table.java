package org.proofload.sim;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A delimited text file, with its encoding, separator, column names and first row of data found. */
final class Table {
    private static final int MAX_HEADER_LINES = 1000;
    private static final int MAX_LINE_CHARS = 1 << 20;
    private static final Pattern TIME_NAME = Pattern.compile(
            "(?i)(#\\s*)?(t|(date|datum|elapsed|test)?[ _/]?(time|zeit|tijd|temps)(stamp)?|seconds)([^\\p{L}\\d].*)?");

    record Line(long number, List<String> cells) {}

    interface Visitor {
        /** Returns false to stop reading. */
        boolean visit(Line line) throws IOException;
    }

    private final Path file;
    private final Charset charset;
    private final char separator;
    private final List<Line> head = new ArrayList<>();
    private List<String> names = List.of();
    private @Nullable Line first;

    private Table(Path file, Charset charset, char separator) {
        this.file = file;
        this.charset = charset;
        this.separator = separator;
    }

    static Table open(Path file, @Nullable Charset charset) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(file + " is not a file.");
        }
        Charset used = charset == null ? charsetOf(file) : charset;
        // A comma may be a decimal mark and a space part of a date, so those are tried last.
        for (char separator : "\t;|, ".toCharArray()) {
            Table table = new Table(file, used, separator);
            if (table.findData()) {
                return table;
            }
        }
        throw new IOException(file + ": no rows of numbers in its first " + MAX_HEADER_LINES
                + " lines. It should be text with columns parted by tabs, semicolons, commas, bars or spaces.");
    }

    private static Charset charsetOf(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(2);
        }
        if (start.length == 2 && ((start[0] == -1 && start[1] == -2) || (start[0] != 0 && start[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.length == 2 && ((start[0] == -2 && start[1] == -1) || start[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        try (Reader strict = Files.newBufferedReader(file)) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252");
        }
    }

    private boolean findData() throws IOException {
        try {
            scan(line -> {
                if (isData(line.cells)) {
                    first = line;
                    return false;
                }
                head.add(line);
                names = rank(line.cells) >= rank(names) ? line.cells : names;
                return line.number < MAX_HEADER_LINES;
            });
        } catch (CsvParseException e) {
            return false;
        }
        return first != null;
    }

    private boolean isData(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        int time = timeColumn();
        if (cells.size() < 2) {
            return false;
        }
        if (time >= 0 && names.size() > 1) {
            // A full row of numbers with a mistyped time is data too, so that it is reported and not skipped.
            return time < cells.size()
                    && (Cells.numberOrStamp(cells.get(time))
                            || (cells.size() == names.size()
                                    && filled.stream().filter(Cells::number).count() == names.size() - 1));
        }
        return filled.size() > 1 && filled.stream().allMatch(cell -> Cells.numberOrStamp(cell) || Cells.missing(cell));
    }

    /** The row of names is the one that names a time, and among those the one with most different words. */
    private static long rank(List<String> cells) {
        long words = cells.stream()
                .filter(cell -> !cell.isEmpty() && !Cells.numberOrStamp(cell))
                .distinct()
                .count();
        return words > 1 && cells.stream().anyMatch(TIME_NAME.asMatchPredicate()) ? words + MAX_LINE_CHARS : words;
    }

    /** The first column named like a time, counted from 0, or -1. */
    int timeColumn() {
        for (int column = 0; column < names.size(); column++) {
            if (isTime(column)) {
                return column;
            }
        }
        return -1;
    }

    boolean isTime(int column) {
        return column < names.size() && TIME_NAME.matcher(names.get(column)).matches();
    }

    /** Empty if the file has no header. */
    List<String> names() {
        return names;
    }

    /** A column's name and the header cell under it, which is where loggers put the unit. */
    String caption(int column) {
        List<String> caption = new ArrayList<>();
        head.stream()
                .dropWhile(line -> !line.cells.equals(names))
                .limit(2)
                .filter(line -> column < line.cells.size())
                .forEach(line -> caption.add(line.cells.get(column)));
        return String.join(" ", caption);
    }

    int width() {
        return Math.max(names.size(), first == null ? 0 : first.cells.size());
    }

    void rows(Visitor visitor) throws IOException {
        long from = first == null ? 0 : first.number;
        try {
            scan(line -> line.number < from || visitor.visit(line));
        } catch (CsvParseException e) {
            throw new IOException(file + ": a quote is not closed, or a cell is too long. " + e.getMessage(), e);
        }
    }

    private void scan(Visitor visitor) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                .maxBufferSize(MAX_LINE_CHARS)
                .ofCsvRecord(withoutMark(new InputStreamReader(Files.newInputStream(file), charset)))) {
            for (CsvRecord record : csv) {
                List<String> cells = record.getFields().stream()
                        .map(Cells::clean)
                        .filter(cell -> separator != ' ' || !cell.isEmpty())
                        .toList();
                if (!cells.stream().allMatch(String::isEmpty)
                        && !visitor.visit(new Line(record.getStartingLineNumber(), cells))) {
                    return;
                }
            }
        }
    }

    private static Reader withoutMark(Reader text) throws IOException {
        Reader buffered = new BufferedReader(text);
        buffered.mark(1);
        if (buffered.read() != '\uFEFF') {
            buffered.reset();
        }
        return buffered;
    }
}
