package org.proofload.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Canvas.Anchor;

/** The named marks of a plot in up to four rows, once for each name. */
final class Legend {
    private static final double ROW = 18;
    private static final int MOST_ROWS = 4;

    /** Without a mark, it stands for all that found no room. */
    private record Entry(@Nullable Mark mark, String name, double left, int row) {}

    private final List<Entry> entries = new ArrayList<>();

    /** @param rules the labels of the reference lines that are named here, and not in the plot */
    Legend(List<Mark> marks, Set<String> rules, double from, double to) {
        Set<String> shown = new HashSet<>(Set.of(""));
        double left = from;
        int row = 0;
        for (Mark mark : marks) {
            String whole = mark instanceof Mark.Rule rule && rules.contains(rule.label()) ? rule.label() : mark.name();
            if (!shown.add(whole)) {
                continue;
            }
            String name = LabelWidths.fitted(whole, to - from - 30);
            double needed = Mark.KEY_WIDTH + 6 + LabelWidths.of(name);
            if (left > from && left + needed > to) {
                if (row == MOST_ROWS - 1) {
                    entries.add(new Entry(null, "…", left - 6, row));
                    break;
                }
                left = from;
                row++;
            }
            entries.add(new Entry(mark, name, left, row));
            left += needed + 12;
        }
    }

    double height() {
        return entries.isEmpty() ? 0 : (entries.get(entries.size() - 1).row + 1) * ROW;
    }

    void draw(Canvas canvas, double top) {
        for (Entry entry : entries) {
            double middle = top + (entry.row + 0.5) * ROW;
            double left = entry.left;
            if (entry.mark != null) {
                entry.mark.key(canvas, left, middle);
                left += Mark.KEY_WIDTH + 6;
            }
            canvas.label(entry.name, left, middle + 4, Anchor.START, Canvas.INK);
        }
    }
}
