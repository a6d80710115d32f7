package org.proofload.ingest.file;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.binary.FileBytes;
import org.proofload.plan.ImportSettings.DateOrder;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/**
 * A table of numbers, read row by row from a file as people, spreadsheets and loggers save it. Whatever could be read
 * in two ways is refused with an {@link InputException}. Columns count from 0.
 */
public final class Table implements Iterable<Table.Row>, AutoCloseable {
    private static final int MOST_REMARKS = 10;
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}\\d)\\h?([^\\d\\h.,].{0,20})");

    private final String file;
    private final Sheet sheet;
    private final Layout layout;
    private final ColumnNames wanted;
    private final List<ColumnHeading> headings;
    private final ColumnIndex index;
    private final NumberReader numbers;
    private final List<String> remarks = new ArrayList<>();
    private Sheet.@Nullable Lines pass;

    private long marked;

    private Table(
            Path path,
            List<? extends Sheet> sheets,
            ColumnNames wanted,
            @Nullable String sheetName,
            NumberReader.@Nullable Mark stated) {
        LayoutChooser.Found found = LayoutChooser.find(path, sheets, wanted, sheetName);
        this.file = path.toString();
        this.wanted = wanted;
        sheet = found.sheet();
        layout = found.layout();
        index = new ColumnIndex(file, layout.headerLine(), layout.headings(), List.of(), wanted);
        headings = index.headings();
        numbers = new NumberReader(
                file, sheet.separator(), layout.mayGroup() ? stated : null, layout.mayGroup(), this::searchMark);
    }

    /** Finds the header. The expected names of columns tell it from a title; there may be none. */
    public static Table open(Path file, Collection<String> expected) {
        return open(file, new ColumnNames(expected), null, null);
    }

    static Table open(Path file, ColumnNames wanted, @Nullable String sheet, NumberReader.@Nullable Mark mark) {
        return new Table(file, SheetOpener.of(file), wanted, sheet, mark);
    }

    /** A text is seen up to its last whole line. A workbook is either whole or refused. */
    static Table growing(
            FileBytes bytes, ColumnNames wanted, @Nullable String sheet, NumberReader.@Nullable Mark mark) {
        List<Sheet> sheets = SheetOpener.of(bytes.path()).stream()
                .map(each -> each instanceof TextSheet text ? new GrowingText(text, bytes) : each)
                .toList();
        return new Table(bytes.path(), sheets, wanted, sheet, mark);
    }

    /** The columns' names without their units; empty for a column without a name. */
    public List<String> names() {
        return headings.stream().map(ColumnHeading::name).toList();
    }

    /** The column of this name in any letter case, or else with other spaces, hyphens or underscores. */
    public OptionalInt column(String name) {
        return index.column(name);
    }

    /** The same, for a column that must be there. */
    public int require(String name) {
        return column(name)
                .orElseThrow(() -> error(
                        "there is no column " + Spelling.quote(name) + " among " + listed(),
                        "Add it, or correct its name"));
    }

    String listed() {
        return index.listed();
    }

    /** The unit that the file states for a column, as it is spelt there. */
    public Optional<String> unit(int column) {
        return index.unit(column);
    }

    /** The column's unit, or the given one if the file states none. Refused if it does not convert to that one. */
    public Unit unit(int column, Unit target) {
        return index.unit(column, target);
    }

    /** A fault in the header. */
    public InputException error(String cause, String remedy) {
        return index.error(cause, remedy);
    }

    /** What has been left out so far that the user might miss, such as a remark between the rows. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    void remark(String remark) {
        if (remarks.size() <= MOST_REMARKS) {
            remarks.add(remarks.size() < MOST_REMARKS ? remark : "more lines were left out");
        }
    }

    /** How much of the file has been read, from 0 to 1. */
    public double progress() {
        return pass == null ? 0 : pass.progress();
    }

    String file() {
        return file;
    }

    ColumnIndex index() {
        return index;
    }

    /** How many numbers of this pass were the logger's marks for no reading. */
    long marked() {
        return marked;
    }

    Row row(RawRow line) {
        return new Row(line);
    }

    Layout layout() {
        return layout;
    }

    Sheet sheet() {
        return sheet;
    }

    /** The rows of data from the first. This ends any earlier iterator. */
    @Override
    public Iterator<Row> iterator() {
        close();
        remarks.clear();
        marked = 0;
        Sheet.Lines lines = sheet.open();
        pass = lines;
        Layout.Body body = layout.body(this::remark);
        return new Iterator<>() {
            private @Nullable RawRow ahead;

            @Override
            public boolean hasNext() {
                ahead = ahead == null ? nextData(lines, body) : ahead;
                return ahead != null;
            }

            @Override
            public Row next() {
                RawRow line = ahead == null ? nextData(lines, body) : ahead;
                if (line == null) {
                    throw new NoSuchElementException();
                }
                ahead = null;
                return new Row(line);
            }
        };
    }

    private static @Nullable RawRow nextData(Sheet.Lines lines, Layout.Body body) {
        for (RawRow line = lines.next(); line != null; line = lines.next()) {
            RawRow data = body.data(line);
            if (data != null) {
                return data;
            }
        }
        return null;
    }

    /** A column that nobody asked for may hold labels such as 1.2, so it counts only if the others show nothing. */
    private NumberReader.@Nullable Mark searchMark(int column) {
        int[] trusted = IntStream.range(0, headings.size())
                .filter(i -> i == column || wanted.resembles(headings.get(i).name()))
                .toArray();
        NumberReader.Mark mark = search(line -> markIn(line, IntStream.of(trusted)));
        return mark != null ? mark : search(line -> markIn(line, IntStream.range(0, line.size())));
    }

    /** The first thing that a row of data shows, found in a pass of its own. */
    <T> @Nullable T search(Function<RawRow, @Nullable T> shown) {
        try (Sheet.Lines lines = sheet.open()) {
            Layout.Body body = layout.body(remark -> {});
            for (RawRow line = nextData(lines, body); line != null; line = nextData(lines, body)) {
                T found = shown.apply(line);
                if (found != null) {
                    return found;
                }
            }
            return null;
        }
    }

    private static NumberReader.@Nullable Mark markIn(RawRow line, IntStream columns) {
        return columns.filter(i -> !line.isStoredNumber(i))
                .mapToObj(i -> Optional.ofNullable(NumberReader.Mark.shownBy(line.cell(i), line.number())))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
    }

    @Override
    public void close() {
        if (pass != null) {
            pass.close();
        }
    }

    /** A row of data. A row that ends early has empty cells. */
    public final class Row {
        private final RawRow cells;

        private Row(RawRow cells) {
            this.cells = cells;
        }

        /** Its line in the file or its row in the sheet, counted from 1. */
        public long line() {
            return cells.number();
        }

        public String text(int column) {
            return cells.cell(column);
        }

        /** The day that the cell starts with. Without an order, 06/05/2026 is refused, saying where to state one. */
        @Internal
        public LocalDate day(int column, @Nullable DateOrder order, String where) {
            try {
                return Stamps.leadingDay(text(column), order, where);
            } catch (Stamps.Unreadable e) {
                throw e.at(file, line());
            }
        }

        /** The number as it stands, or NaN if the cell is empty or marked missing. */
        public double number(int column) {
            double value = plain(text(column), column);
            if (!Double.isNaN(value) || CellText.isMissing(text(column))) {
                marked += layout.marksMissing(value) ? 1 : 0;
                return layout.marksMissing(value) ? Double.NaN : value;
            }
            throw notANumber(column);
        }

        /** The same in a unit: converted from the one that the column or the cell states, as in "135 kip". */
        public double number(int column, Unit target) {
            Unit unit = unit(column, target);
            return unit.convert(numberOrQuantity(column, unit), target);
        }

        /** The number in a column of this unit, to which a cell that states its own is converted. */
        double numberOrQuantity(int column, Unit target) {
            String text = text(column);
            if (!text.isEmpty() && !Character.isDigit(text.charAt(text.length() - 1))) {
                Matcher parts = WITH_UNIT.matcher(text);
                Optional<Unit> own = parts.matches() ? Unit.parse(parts.group(2)) : Optional.empty();
                double value = own.isPresent() ? plain(parts.group(1), column) : Double.NaN;
                if (!Double.isNaN(value)) {
                    return index.convertible(parts.group(2), target, column, line())
                            .convert(value, target);
                }
            }
            return number(column);
        }

        private double plain(String text, int column) {
            double value = cells.isStoredNumber(column) ? Double.parseDouble(text) : numbers.read(text, line(), column);
            if (Double.isInfinite(value)) {
                throw error(Spelling.quote(text) + " is too large", "Check the exponent");
            }
            return value;
        }

        private InputException notANumber(int column) {
            String name = column < headings.size() ? headings.get(column).name() : "";
            return error(
                    Spelling.quote(text(column)) + " in column " + (name.isEmpty() ? column + 1 : Spelling.quote(name))
                            + " is not a number",
                    "Correct it, or leave the cell empty if the value is missing");
        }

        /** A fault in this row. */
        public InputException error(String cause, String remedy) {
            return InputException.at(file, line(), cause, remedy);
        }

        int size() {
            return cells.size();
        }
    }
}
