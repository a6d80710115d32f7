package org.proofload.workbench;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proofload.plan.Channels;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** Reads a list of sensors as it is pasted from a spreadsheet: a row of headings, then one sensor in each row. */
public final class SensorList {
    static final String NAME = "The list";

    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int MOST_ROWS_OF_TITLE = 20;
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    /**
     * What the list says.
     *
     * @param ignored the headings of the columns that were not read
     */
    public record Read(List<ListedSensor> sensors, List<String> ignored) {}

    private record Row(long line, List<String> cells) {}

    private SensorList() {}

    /** Throws InputException with the line, the cause and the remedy. */
    public static Read read(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw InputException.in(NAME, "it is longer than a million characters", "Copy only the sensors' rows");
        }
        for (char separator : SEPARATORS) {
            List<Row> rows = rows(text.replace("\uFEFF", ""), separator);
            for (int i = 0; i < Math.min(rows.size(), MOST_ROWS_OF_TITLE); i++) {
                if (isHeading(rows.get(i))) {
                    return read(rows.get(i), rows.subList(i + 1, rows.size()));
                }
            }
        }
        throw InputException.in(
                NAME,
                "it has no row of headings",
                "Copy the headings too. One must be Name, and another one of " + SensorColumn.others());
    }

    @SuppressWarnings("removal") // A title such as "North" span must not end the reading.
    private static List<Row> rows(String text, char separator) {
        List<Row> rows = new ArrayList<>();
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowExtraCharsAfterClosingQuote(true)
                    .allowUnclosedQuote(true)
                    .ofCsvRecord(text)) {
                List<String> cells = record.getFields().stream()
                        .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFC)
                                .replaceAll("[\\h\\v]+", " ")
                                .strip())
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !cells.get(0).startsWith("```")) {
                    rows.add(new Row(record.getStartingLineNumber(), cells));
                }
            }
        } catch (CsvParseException tooWide) {
            return List.of();
        }
        return rows;
    }

    private static boolean isHeading(Row row) {
        List<SensorColumn> known = row.cells().stream()
                .flatMap(cell -> SensorColumn.headed(cell).stream())
                .distinct()
                .toList();
        return known.size() > 1 && (known.contains(SensorColumn.NAME) || known.contains(SensorColumn.CHANNEL));
    }

    private static Read read(Row heading, List<Row> rows) {
        Map<SensorColumn, Integer> columns = new EnumMap<>(SensorColumn.class);
        List<String> ignored = new ArrayList<>();
        for (int i = 0; i < heading.cells().size(); i++) {
            String cell = heading.cells().get(i);
            Optional<SensorColumn> column = SensorColumn.headed(cell);
            Integer earlier = column.isEmpty() ? null : columns.putIfAbsent(column.get(), i);
            if (earlier != null) {
                throw InputException.at(
                        NAME,
                        heading.line(),
                        Spelling.quote(heading.cells().get(earlier)) + " and " + Spelling.quote(cell)
                                + " head the same thing",
                        "Leave one of the two out");
            }
            if (column.isEmpty() && !cell.isEmpty()) {
                ignored.add(cell);
            }
        }
        if (rows.isEmpty() || rows.size() > Channels.MOST) {
            throw InputException.in(NAME, "it has " + rows.size() + " sensors", "Copy from 1 to " + Channels.MOST);
        }
        Set<String> names = new HashSet<>();
        List<ListedSensor> sensors = new ArrayList<>();
        for (Row row : rows) {
            ListedSensor sensor = sensor(heading, columns, row);
            if (!names.add(sensor.name().toLowerCase(Locale.ROOT))) {
                throw InputException.at(
                        NAME, row.line(), Spelling.quote(sensor.name()) + " is listed twice", "Rename one of the two");
            }
            sensors.add(sensor);
        }
        return new Read(sensors, ignored);
    }

    private static ListedSensor sensor(Row heading, Map<SensorColumn, Integer> columns, Row row) {
        if (row.cells().stream().skip(heading.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw InputException.at(
                    NAME,
                    row.line(),
                    "it has more cells than there are headings",
                    "Give each column a heading, and check for a decimal comma between commas");
        }
        Map<SensorColumn, SensorCells.Cell> cells = new EnumMap<>(SensorColumn.class);
        columns.forEach((column, at) -> {
            // A dash is an empty cell, but for a sign.
            String empty = column == SensorColumn.SIGN ? "" : "(?i)|[-–—]|n/?a";
            if (at < row.cells().size() && !row.cells().get(at).matches(empty)) {
                cells.put(
                        column,
                        new SensorCells.Cell(
                                row.cells().get(at), heading.cells().get(at)));
            }
        });
        return new SensorCells(row.line(), cells).sensor();
    }
}
