package org.proofload.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Axis.Scale;
import org.proofload.chart.Canvas.Anchor;
import org.proofload.chart.Mark.Rule;

/**
 * Finds room for the labels of reference lines, so that nothing runs through one. Those of upright lines stand in a row
 * above the plot. That of a level line lies along it, where the plot is empty.
 */
final class RuleLabels {
    static final double ROW_HEIGHT = 24;
    private static final double TEXT_HEIGHT = 15;
    private static final double GAP = 8;
    private static final double STRIDE = 20;

    private record Placed(Rule rule, Rectangle2D box) {}

    private final Scale x;
    private final Scale y;
    private final List<Placed> placed = new ArrayList<>();
    private final List<Rule> homeless = new ArrayList<>();

    /** @param inLegend the labels that need no room here */
    RuleLabels(List<Mark> marks, Set<String> inLegend, Scale x, Scale y) {
        this.x = x;
        this.y = y;
        List<Rule> rules = labelled(marks, inLegend).stream()
                .filter(rule -> rule.isShown(x, y))
                .toList();
        above(rules.stream()
                .filter(Rule::upright)
                .sorted(Comparator.comparingDouble(Rule::value))
                .toList());
        for (Rule rule : rules.stream().filter(each -> !each.upright()).toList()) {
            Rectangle2D box = along(rule, marks);
            if (box == null) {
                homeless.add(rule);
            } else {
                placed.add(new Placed(rule, box));
            }
        }
    }

    static List<Rule> labelled(List<Mark> marks, Set<String> inLegend) {
        return marks.stream()
                .filter(Rule.class::isInstance)
                .map(Rule.class::cast)
                .filter(rule -> !rule.label().isEmpty() && !inLegend.contains(rule.label()))
                .toList();
    }

    /** The labels that found no room, and belong in the legend. */
    List<String> homeless() {
        return homeless.stream().map(Rule::label).toList();
    }

    private void above(List<Rule> rules) {
        double first = x.from() - 2 * GAP;
        double last = x.to() + 2 * GAP;
        if (rules.stream().mapToDouble(rule -> width(rule) + GAP).sum() > last - first + GAP) {
            // The repeated ones give way first, as one entry of the legend serves them all.
            homeless.add(rules.stream()
                    .max(Comparator.comparingLong((Rule rule) -> rules.stream()
                                    .filter(other -> other.label().equals(rule.label()))
                                    .count())
                            .thenComparingDouble(RuleLabels::width))
                    .orElseThrow());
            return;
        }
        double[] lefts = new double[rules.size()];
        for (int i = 0; i < lefts.length; i++) {
            lefts[i] = Math.max(first, x.pixel(rules.get(i).value()) - width(rules.get(i)) / 2);
            first = lefts[i] + width(rules.get(i)) + GAP;
        }
        for (int i = lefts.length - 1; i >= 0; i--) {
            double width = width(rules.get(i));
            double left = Math.min(lefts[i], last - width);
            placed.add(new Placed(
                    rules.get(i), new Rectangle2D.Double(left, y.to() - ROW_HEIGHT - 4, width, TEXT_HEIGHT)));
            last = left - GAP;
        }
    }

    private @Nullable Rectangle2D along(Rule rule, List<Mark> marks) {
        double level = y.pixel(rule.value());
        for (double top : new double[] {level - TEXT_HEIGHT - 2, level + 2}) {
            for (double left = x.from() + 4; left + width(rule) <= x.to(); left += STRIDE) {
                Rectangle2D box = new Rectangle2D.Double(left, top, width(rule), TEXT_HEIGHT);
                if (top >= y.to() - 4
                        && box.getMaxY() <= y.from()
                        && placed.stream().noneMatch(other -> other.box.intersects(box))
                        && marks.stream().noneMatch(mark -> mark.crosses(box, x, y))) {
                    return box;
                }
            }
        }
        return null;
    }

    private static double width(Rule rule) {
        return LabelWidths.of(rule.label()) + 6;
    }

    void draw(Canvas canvas) {
        for (Placed each : placed) {
            Rule rule = each.rule;
            Rectangle2D box = each.box;
            if (rule.upright()) {
                canvas.line(box.getCenterX(), box.getMaxY() + 1, x.pixel(rule.value()), y.to(), rule.colour().rgb);
            }
            canvas.label(rule.label(), box.getCenterX(), box.getMaxY() - 3.5, Anchor.MIDDLE, Canvas.INK);
        }
    }
}
