package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** A table as a person or a spreadsheet saves it: perhaps a title, a row of names, perhaps units, then data. */
final class PlainLayout implements Layout {
    private static final int MOST_DESCRIPTIONS = 10;
    private static final Pattern RULE = Pattern.compile("[-–=_`]+");
    private static final Pattern ROWS_IN_ONE_CELL = Pattern.compile("[\\r\\n][-+.,;:/\\dTZ \\t]*\\d[,;\\t|] ?-?\\d");

    private final String file;
    private final char separator;
    private final RawRow header;
    private final @Nullable RawRow units;
    private final long lastDescription;
    private final List<ColumnHeading> headings;

    private PlainLayout(String file, char separator, List<RawRow> top, int at, ColumnNames wanted) {
        this.file = file;
        this.separator = separator;
        header = top.get(at);
        int data = at + 1;
        while (data < top.size()
                && data <= at + MOST_DESCRIPTIONS
                && (isUnits(top.get(data)) || isDescription(top.get(data)))) {
            data++;
        }
        List<RawRow> between = top.subList(at + 1, data);
        units = between.stream().filter(PlainLayout::isUnits).findFirst().orElse(null);
        lastDescription = top.get(data - 1).number();
        headings = headings(header, wanted);
        for (int i = 0; units != null && i < headings.size(); i++) {
            headings.set(i, withUnit(file, headings.get(i), units, i));
        }
    }

    /** The header is the row with most of the wanted names, or else the last row of words above the data. */
    static Optional<Layout> find(String file, char separator, List<RawRow> top, ColumnNames wanted) {
        int best = -1;
        long bestScore = 0;
        for (int i = 0; i < top.size(); i++) {
            RawRow line = top.get(i);
            int words = line.count(cell -> !CellText.isNumber(cell));
            long matches = words == 0 ? 0 : wanted.countIn(headings(line, wanted));
            // Of "Time: 10:00" in a title block and the header, the header has more words.
            long score = matches * Sheet.MOST_COLUMNS * 2 + line.count(cell -> !CellText.isValue(cell));
            if (matches > 0 && score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        int at = best >= 0 ? best : aboveData(top);
        boolean splitProse = at >= 0 && separator == ' ' && top.get(at).filled() - comment(top.get(at)) != usual(top);
        return at < 0 || splitProse ? Optional.empty() : Optional.of(new PlainLayout(file, separator, top, at, wanted));
    }

    private static int comment(RawRow line) {
        return line.cell(0).equals("#") ? 1 : 0;
    }

    private static int aboveData(List<RawRow> top) {
        int usual = usual(top);
        int header = -1;
        for (int i = 0; i < top.size(); i++) {
            RawRow line = top.get(i);
            if (line.filled() < usual) {
                continue;
            }
            if (line.count(CellText::isValue) == 0) {
                header = header >= 0 && isUnits(line) ? header : i;
            } else if (header >= 0 && (CellText.isValue(line.firstFilled()) || i == header + 1)) {
                return header;
            } else if (CellText.isValue(line.firstFilled())) {
                // A header may hold numbers, such as loads, after a first word.
                return i > 0 && top.get(i - 1).filled() >= usual ? i - 1 : -1;
            }
        }
        return header;
    }

    /** How many cells a row of data fills. */
    private static int usual(List<RawRow> top) {
        int[] counts = top.stream()
                .filter(line -> line.count(CellText::isValue) > 0)
                .mapToInt(RawRow::filled)
                .sorted()
                .toArray();
        return counts.length == 0 ? top.stream().mapToInt(RawRow::filled).max().orElse(1) : counts[counts.length / 2];
    }

    private static List<ColumnHeading> headings(RawRow line, ColumnNames wanted) {
        List<ColumnHeading> headings = new ArrayList<>();
        for (String cell : line.cells()) {
            // numpy and gnuplot write the header as a comment.
            boolean commented = headings.isEmpty() && cell.startsWith("#") && cell.length() > 1 && !wanted.has(cell);
            headings.add(ColumnHeading.of(commented ? cell.substring(1) : cell).splitFor(wanted));
        }
        return headings;
    }

    /** A row of words under the names, such as each channel's place or its kind of averaging. */
    private static boolean isDescription(RawRow line) {
        return line.filled() > 1
                && line.count(cell ->
                                CellText.isValue(cell) || CellText.isMissing(cell) || Character.isDigit(cell.charAt(0)))
                        == 0;
    }

    private static boolean isUnits(RawRow line) {
        return line.count(cell -> CellText.isValue(cell) && !cell.equals("1")) == 0
                && line.count(cell -> cell.matches("[\\[(]\\D.*[\\])]")
                                || Unit.parse(ColumnHeading.unit(cell)).isPresent())
                        > line.count("1"::equals);
    }

    private static ColumnHeading withUnit(String file, ColumnHeading heading, RawRow units, int column) {
        String unit = ColumnHeading.unit(units.cell(column));
        Optional<Unit> inHeader = Unit.parse(heading.unit());
        if (inHeader.isPresent() && !unit.isEmpty() && !inHeader.equals(Unit.parse(unit))) {
            throw InputException.at(
                    file,
                    units.number(),
                    Spelling.quote(heading.text()) + " is given a second unit, " + Spelling.quote(unit),
                    "Keep the right one");
        }
        return unit.isEmpty() ? heading : heading.withUnit(unit);
    }

    @Override
    public String format() {
        return "table";
    }

    @Override
    public long headerLine() {
        return header.number();
    }

    @Override
    public List<ColumnHeading> headings() {
        return separator == ' ' ? headings.subList(comment(header), headings.size()) : headings;
    }

    @Override
    public boolean mayGroup() {
        return true;
    }

    @Override
    public Body body(Consumer<String> remarks) {
        return line -> {
            if (line.number() <= header.number() || line.repeats(header) || (units != null && line.repeats(units))) {
                return null;
            }
            if (isRule(line)) {
                return null;
            }
            refuseOpenQuote(line);
            if (line.number() <= lastDescription || isRemark(line)) {
                remarks.accept("line " + line.number() + " is a remark and was left out: "
                        + Spelling.quote(line.firstFilled()));
                return null;
            }
            refuseShifted(line);
            return line;
        };
    }

    /** A ruled line, or a row of units that are all dashes. */
    private static boolean isRule(RawRow line) {
        return !Character.isDigit(line.firstFilled().charAt(0)) && line.count(RULE.asMatchPredicate()) == line.filled();
    }

    private boolean isRemark(RawRow line) {
        String first = line.firstFilled();
        if (first.charAt(0) == '#' || first.startsWith("//")) {
            return !CellText.isMissing(first) && !first.matches("#+\\d+|#{3,}");
        }
        return Character.isLetter(first.charAt(0))
                && header.filled() > 1
                && line.filled() == 1
                && !CellText.isMissing(first)
                && !first.matches("(?s).*[;\\t].*");
    }

    /** A quotation mark left open would swallow the rows below it without a trace. */
    private void refuseOpenQuote(RawRow line) {
        if (separator != Sheet.NO_SEPARATOR
                && line.count(cell -> (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                                && ROWS_IN_ONE_CELL.matcher(cell).find())
                        > 0) {
            throw InputException.at(
                    file, line.number(), "a quotation mark is left open, and takes in the rows below", "Close it");
        }
    }

    /** A separator inside a number moves every later value to the wrong column. */
    private void refuseShifted(RawRow line) {
        int named = headings().size();
        boolean surplus = line.size() > header.size() - (separator == ' ' ? comment(header) : 0)
                && line.width() > named
                && line.cells().subList(named, line.width()).stream().anyMatch(CellText::isNumber);
        if (separator != Sheet.NO_SEPARATOR && (surplus || (separator == ' ' && line.width() < named))) {
            throw InputException.at(
                    file,
                    line.number(),
                    "the row has " + line.width() + " cells, but line " + header.number() + " names " + named
                            + " columns",
                    separator == ','
                            ? "A comma in a number splits it in two: use decimal points and no thousands separators,"
                                    + " or save the file with semicolons"
                            : "Give every column a name and every row one cell for each");
        }
    }
}
