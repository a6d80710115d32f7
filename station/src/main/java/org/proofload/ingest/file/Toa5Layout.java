package org.proofload.ingest.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.proofload.ingest.binary.CampbellMarkers;

/** Campbell Scientific's TOA5: a line about the logger, then names, units and processing. */
final class Toa5Layout implements Layout {
    private final String file;
    private final RawRow names;
    private final RawRow units;

    private Toa5Layout(String file, RawRow names, RawRow units) {
        this.file = file;
        this.names = names;
        this.units = units;
    }

    static Optional<Layout> find(String file, List<RawRow> top) {
        return top.size() >= 3
                        && top.get(0).cell(0).equals("TOA5")
                        && top.get(1).width() > 1
                ? Optional.of(new Toa5Layout(file, top.get(1), top.get(2)))
                : Optional.empty();
    }

    @Override
    public String format() {
        return "Campbell TOA5";
    }

    @Override
    public long headerLine() {
        return names.number();
    }

    @Override
    public List<ColumnHeading> headings() {
        return IntStream.range(0, names.width())
                .mapToObj(i -> ColumnHeading.named(names.cell(i), units.cell(i).equals("TS") ? "" : units.cell(i)))
                .toList();
    }

    @Override
    public boolean marksMissing(double value) {
        return CampbellMarkers.has(value);
    }

    /** Downloads that were joined end to end repeat the header. */
    @Override
    public Body body(Consumer<String> remarks) {
        int[] headerLinesLeft = {0};
        return line -> {
            int left = line.cell(0).equals("TOA5") ? 4 : headerLinesLeft[0];
            headerLinesLeft[0] = Math.max(0, left - 1);
            if ((left == 3 && !line.repeats(names)) || (left == 2 && !line.repeats(units))) {
                throw Layout.changed(file, line);
            }
            // The line of processing may be empty, and is then never seen here.
            return left == 0 || (left == 1 && CellText.isValue(line.cell(0))) ? line : null;
        };
    }
}
