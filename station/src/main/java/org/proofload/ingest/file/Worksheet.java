package org.proofload.ingest.file;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;

/**
 * One visible sheet of an xlsx workbook. A cell that shows a date or a time becomes ISO text.
 *
 * @param rows in the longest sheet, for progress only
 */
record Worksheet(Path file, int index, String name, long rows) implements Sheet {
    static final int MOST_SHEETS = 100;

    private static final long MILLIS_A_DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    static List<Worksheet> allOf(Path file) {
        try {
            long rows = Math.max(1, WorkbookCheck.check(file));
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
                List<Worksheet> sheets = book.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .map(sheet -> new Worksheet(file, sheet.getIndex(), String.valueOf(sheet.getName()), rows))
                        .toList();
                if (sheets.size() > MOST_SHEETS) {
                    throw SheetOpener.notATable(file, "a workbook of more than " + MOST_SHEETS + " sheets");
                }
                return sheets;
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
    }

    // The library reports a damaged workbook by any unchecked exception.
    private static InputException damaged(Path file, Exception cause) {
        return cause instanceof InputException known
                ? known
                : new InputException(
                        file + ": the workbook is damaged or is not xlsx. Open it and save it again as xlsx or CSV.",
                        cause);
    }

    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    @Override
    public boolean endsAbruptly() {
        return false;
    }

    @Override
    public Lines open() {
        try {
            return new Pass(new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
    }

    private enum Shown {
        NUMBER,
        DATE,
        TIME
    }

    private final class Pass implements Lines {
        private final ReadableWorkbook book;
        private final Map<Integer, Shown> formats = new HashMap<>();
        private @Nullable Iterator<Row> remaining;
        private long lastRow;

        Pass(ReadableWorkbook book) {
            this.book = book;
        }

        @Override
        @SuppressWarnings("StreamResourceLeak") // closed with the workbook
        public @Nullable RawRow next() {
            try {
                if (remaining == null) {
                    remaining = book.getSheet(index).orElseThrow().openStream().iterator();
                }
                while (remaining.hasNext()) {
                    RawRow line = line(remaining.next());
                    if (line.width() > 0) {
                        return line;
                    }
                }
                return null;
            } catch (IOException | RuntimeException e) {
                throw damaged(file, e);
            }
        }

        private RawRow line(Row row) {
            lastRow = row.getRowNum();
            String[] cells = new String[Math.min(row.getCellCount(), MOST_COLUMNS)];
            BitSet stored = new BitSet();
            for (int i = 0; i < cells.length; i++) {
                Cell cell = row.getCell(i);
                if (cell == null) {
                    cells[i] = "";
                } else if (cell.getValue() instanceof BigDecimal number) {
                    Shown shown = shown(cell);
                    double value = number.doubleValue();
                    stored.set(i, shown == Shown.NUMBER || value < 0 || value > LAST_DAY);
                    cells[i] = stored.get(i) ? number.toString() : moment(value, shown);
                } else if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
                    // Never calculated, which must not pass for an empty cell.
                    cells[i] = "=" + cell.getFormula();
                } else {
                    cells[i] = CellText.trim(cell.getText());
                }
            }
            return new RawRow(lastRow, cells, stored);
        }

        private Shown shown(Cell cell) {
            Integer id = cell.getDataFormatId();
            return id == null
                    ? Shown.NUMBER
                    : formats.computeIfAbsent(id, key -> shown(id, cell.getDataFormatString()));
        }

        /** The built-in ids are those of ECMA-376 part 1, 18.8.30. */
        private Shown shown(int id, @Nullable String format) {
            if ((id >= 14 && id <= 17) || id == 22) {
                return Shown.DATE;
            }
            if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
                return Shown.TIME;
            }
            String codes = format == null
                    ? ""
                    : LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
            if (codes.contains("y") || codes.contains("d")) {
                return Shown.DATE;
            }
            return codes.contains("h") || codes.contains("ss") ? Shown.TIME : Shown.NUMBER;
        }

        private String moment(double days, Shown shown) {
            long millis = Math.round(days * MILLIS_A_DAY);
            // Excel shows a full date as mm:ss.0 once it has fractions of a second; no test lasts a year.
            if (days < (shown == Shown.TIME ? 366 : 61)) {
                return String.format(
                        Locale.ROOT,
                        "%02d:%02d:%02d.%03d",
                        millis / 3_600_000,
                        millis / 60_000 % 60,
                        millis / 1000 % 60,
                        millis % 1000);
            }
            LocalDate origin = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return origin.atStartOfDay()
                    .plusDays(millis / MILLIS_A_DAY)
                    .plusNanos(millis % MILLIS_A_DAY * 1_000_000)
                    .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        }

        @Override
        public double progress() {
            return Math.min(1, (double) lastRow / rows);
        }

        @Override
        public void close() {
            try {
                book.close();
            } catch (IOException e) {
                throw damaged(file, e);
            }
        }
    }
}
