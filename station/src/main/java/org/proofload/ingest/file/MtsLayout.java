package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Unit;

/** An MTS 793 export: blocks of a title, names, units and data. The series is every block with the same columns. */
final class MtsLayout implements Layout {
    private final String file;
    private final RawRow title;
    private final RawRow names;
    private final RawRow units;
    private final List<ColumnHeading> headings;
    private final int timeColumn;

    private MtsLayout(String file, RawRow title, RawRow names, RawRow units) {
        this.file = file;
        this.title = title;
        this.names = names;
        this.units = units;
        headings = IntStream.range(0, names.width())
                .mapToObj(i -> ColumnHeading.named(names.cell(i), units.cell(i)))
                .toList();
        timeColumn = IntStream.range(0, names.width())
                .filter(i -> Unit.parse(units.cell(i)).equals(Unit.parse("s")))
                .findFirst()
                .orElse(-1);
    }

    static Optional<Layout> find(String file, List<RawRow> top, ColumnNames wanted) {
        List<MtsLayout> blocks = new ArrayList<>();
        for (int i = 2; i + 1 < top.size(); i++) {
            RawRow names = top.get(i - 1);
            RawRow units = top.get(i);
            if (names.width() > 1 && isUnits(units) && !isData(names) && isData(top.get(i + 1))) {
                blocks.add(new MtsLayout(file, top.get(i - 2), names, units));
            }
        }
        return blocks.stream()
                .reduce((best, next) -> next.rank(wanted) > best.rank(wanted) ? next : best)
                .map(Layout.class::cast);
    }

    private int rank(ColumnNames wanted) {
        return wanted.countIn(headings) + (timeColumn < 0 ? 0 : Sheet.MOST_COLUMNS);
    }

    private static boolean isUnits(RawRow line) {
        return line.count(CellText::isValue) == 0
                && line.count(cell -> Unit.parse(cell).isPresent()) > 0;
    }

    /** Leniently, so that a damaged row is refused as data and does not pass for a title. */
    private static boolean isData(RawRow line) {
        return CellText.isValue(line.firstFilled()) || line.count(CellText::isNumber) >= Math.max(1, line.filled() - 1);
    }

    @Override
    public String format() {
        return "MTS 793";
    }

    @Override
    public long headerLine() {
        return names.number();
    }

    @Override
    public List<ColumnHeading> headings() {
        return headings;
    }

    @Override
    public int timeColumn(int column) {
        return timeColumn;
    }

    /** A block's title ends in the running time, its unit and the clock at that moment. */
    @Override
    public Optional<Start> start(int column) {
        int last = title.width() - 1;
        double seconds = last < 2 ? Double.NaN : CellText.ungrouped(title.cell(last - 2));
        return Double.isFinite(seconds) && CellText.isValue(title.cell(last))
                ? Optional.of(new Start(title.cell(last), seconds, title.number()))
                : Optional.empty();
    }

    @Override
    public Body body(Consumer<String> remarks) {
        return new Body() {
            private boolean inSeries;
            private boolean unitsNext;
            private boolean remarked;

            @Override
            public @Nullable RawRow data(RawRow line) {
                if (line.repeats(names)) {
                    unitsNext = true;
                } else if (unitsNext) {
                    if (!line.repeats(units)) {
                        throw Layout.changed(file, line);
                    }
                    unitsNext = false;
                    inSeries = true;
                } else if (!isData(line)) {
                    inSeries = false;
                    remarked = false;
                } else if (inSeries) {
                    return line;
                } else if (!remarked && line.count(CellText::isNumber) == line.filled()) {
                    remarked = true;
                    remarks.accept("the block at line " + line.number() + " has other columns and was left out");
                }
                return null;
            }
        };
    }
}
