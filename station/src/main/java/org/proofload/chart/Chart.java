package org.proofload.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proofload.Internal;
import org.proofload.chart.Axis.Scale;
import org.proofload.chart.Axis.Tick;
import org.proofload.chart.Canvas.Anchor;

/**
 * Builds a plot, for SVG or a PDF. Marks are drawn in the order they are added, and those with a name go in the legend,
 * once for each name. NaN leaves a gap. Every value is drawn, so thin a long record first.
 */
public final class Chart implements Drawable {
    private static final double LEFT = 68;
    private static final double RIGHT = 22;
    private static final double BOTTOM = 46;
    private static final double AXIS_NAME_WIDTH = 26;
    private static final int GRID_LINE = 0xE6E9ED;
    private static final int ZERO_LINE = 0xAFB8C1;

    private final String title;
    private final Axis xAxis = new Axis();
    private final Axis yAxis = new Axis();
    private final List<Mark> marks = new ArrayList<>();
    private int width = 760;
    private int height = 420;
    private boolean downwards;

    /** The title may be empty. */
    public Chart(String title) {
        this.title = title;
    }

    public Chart size(int widthPixels, int heightPixels) {
        width = Math.max(240, widthPixels);
        height = Math.max(180, heightPixels);
        return this;
    }

    /** Names the x axis; the unit may be empty. */
    public Chart x(String quantity, String unit) {
        xAxis.label = unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
        return this;
    }

    public Chart y(String quantity, String unit) {
        yAxis.label = unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
        return this;
    }

    /** Fixes the ends of the x axis; an end that is NaN follows the data. What lies outside is clipped. */
    public Chart xRange(double low, double high) {
        xAxis.fix(low, high);
        return this;
    }

    public Chart yRange(double low, double high) {
        yAxis.fix(low, high);
        return this;
    }

    /** Lets y rise towards the foot, as a deflection does. */
    @Internal
    public Chart yDownwards() {
        downwards = true;
        return this;
    }

    /** Labels x = 0, 1, 2 … with these names. */
    public Chart categories(List<String> names) {
        xAxis.categories = List.copyOf(names);
        return this;
    }

    /** Labels y = 0, 1, 2 … with these names, from the top down. */
    @Internal
    public Chart rows(List<String> names) {
        yAxis.categories = List.copyOf(names);
        return yDownwards();
    }

    /** A level bar for each y, from one x to its own. Its thickness is in the unit of y. */
    @Internal
    public Chart spans(String name, Colour colour, double fromX, double[] x, double[] y, double thickness) {
        xAxis.include(fromX);
        return add(new Mark.Spans(series(name, colour, x, y), fromX, thickness));
    }

    public Chart line(String name, Colour colour, double[] x, double[] y) {
        return add(new Mark.Line(series(name, colour, x, y), 2, false));
    }

    public Chart thinLine(String name, Colour colour, double[] x, double[] y) {
        return add(new Mark.Line(series(name, colour, x, y), 1, false));
    }

    public Chart dashedLine(String name, Colour colour, double[] x, double[] y) {
        return add(new Mark.Line(series(name, colour, x, y), 1.6, true));
    }

    public Chart points(String name, Colour colour, double[] x, double[] y) {
        return add(new Mark.Points(series(name, colour, x, y)));
    }

    public Chart band(String name, Colour colour, double[] x, double[] low, double[] high) {
        return add(new Mark.Band(series(name, colour, x, low), series(name, colour, x, high)));
    }

    /** Columns from zero, centred on x, with a width in the unit of x. */
    public Chart bars(String name, Colour colour, double[] x, double[] y, double barWidth) {
        yAxis.include(0);
        for (double centre : x) {
            xAxis.include(centre - barWidth / 2, centre + barWidth / 2);
        }
        return add(new Mark.Bars(series(name, colour, x, y), barWidth));
    }

    /** Tints a stretch of the x axis, such as a hold or a gap in the data. */
    public Chart shade(String name, Colour colour, double fromX, double toX) {
        xAxis.include(fromX, toX);
        return add(new Mark.Shade(name, colour, fromX, toX));
    }

    /** A labelled reference line, such as a limit. */
    public Chart horizontal(String label, Colour colour, double y) {
        yAxis.include(y);
        return add(new Mark.Rule(label, colour, y, false));
    }

    public Chart vertical(String label, Colour colour, double x) {
        xAxis.include(x);
        return add(new Mark.Rule(label, colour, x, true));
    }

    @Override
    public String svg() {
        return stack(List.of(this));
    }

    /** Several charts, one below the other, as one {@code <svg>} element. */
    public static String stack(List<Chart> charts) {
        int width = charts.stream().mapToInt(chart -> chart.width).max().orElseThrow();
        int height = charts.stream().mapToInt(chart -> chart.height).sum();
        Chart first = charts.get(0);
        SvgCanvas canvas = new SvgCanvas(
                width,
                height,
                first.title.isEmpty() ? first.yAxis.label + " against " + first.xAxis.label : first.title);
        int top = 0;
        for (Chart chart : charts) {
            canvas.below(top, () -> chart.draw(canvas));
            top += chart.height;
        }
        return canvas.finished();
    }

    @Internal
    @Override
    public int widthPixels() {
        return width;
    }

    @Internal
    @Override
    public int heightPixels() {
        return height;
    }

    private PlottedValues series(String name, Colour colour, double[] x, double[] y) {
        xAxis.include(x);
        yAxis.include(y);
        return new PlottedValues(name, colour, x, y);
    }

    private Chart add(Mark mark) {
        marks.add(mark);
        return this;
    }

    @Internal
    @Override
    public void draw(Canvas canvas) {
        if (!title.isEmpty()) {
            canvas.title(LabelWidths.fitted(title, (width - LEFT) / 1.15), LEFT, 22);
        }
        double head = title.isEmpty() ? 4 : 32;
        Set<String> inLegend = new HashSet<>();
        Layout layout = layout(head, inLegend);
        while (inLegend.addAll(layout.labels.homeless())) {
            layout = layout(head, inLegend);
        }
        Scale x = layout.x;
        Scale y = layout.y;
        layout.legend.draw(canvas, head);
        drawAxes(canvas, x, y);
        canvas.clipped(
                x.from() - 5,
                y.to() - 4,
                x.to() - x.from() + 10,
                y.from() - y.to() + 8,
                () -> marks.forEach(mark -> mark.draw(canvas, x, y)));
        layout.labels.draw(canvas);
    }

    private record Layout(Legend legend, Scale x, Scale y, RuleLabels labels) {}

    private Layout layout(double head, Set<String> inLegend) {
        Legend legend = new Legend(marks, inLegend, LEFT, width - RIGHT);
        boolean row = RuleLabels.labelled(marks, inLegend).stream().anyMatch(Mark.Rule::upright);
        double top = head + legend.height() + 10 + (row ? RuleLabels.ROW_HEIGHT : 0);
        Scale upright = yAxis.scale(height - BOTTOM, top, 48);
        Scale y = downwards ? upright.reversed() : upright;
        Scale x = xAxis.scale(Math.max(LEFT, AXIS_NAME_WIDTH + widestTick(y) + 8), width - RIGHT, 80);
        return new Layout(legend, x, y, new RuleLabels(marks, inLegend, x, y));
    }

    private static double widestTick(Scale scale) {
        return scale.ticks().stream()
                .mapToDouble(tick -> LabelWidths.of(tick.label()))
                .max()
                .orElse(0);
    }

    private void drawAxes(Canvas canvas, Scale x, Scale y) {
        for (Tick tick : y.ticks()) {
            double at = y.pixel(tick.at());
            canvas.line(x.from(), at, x.to(), at, tick.at() == 0 ? ZERO_LINE : GRID_LINE);
            canvas.label(tick.label(), x.from() - 8, at + 4, Anchor.END, Canvas.MUTED);
        }
        double room = (x.to() - x.from()) / Math.max(1, x.ticks().size());
        double free = 0;
        for (Tick tick : x.ticks()) {
            double at = x.pixel(tick.at());
            canvas.line(at, y.from(), at, y.from() + 4, Canvas.MUTED);
            String label = xAxis.categories.isEmpty() ? tick.label() : LabelWidths.fitted(tick.label(), room);
            double half = LabelWidths.of(label) / 2;
            double middle = Math.min(at, width - half - 1);
            // A long number may leave its neighbour no room.
            if (middle - half >= free) {
                canvas.label(label, middle, y.from() + 18, Anchor.MIDDLE, Canvas.MUTED);
                free = middle + half + (xAxis.categories.isEmpty() ? 4 : -0.01);
            }
        }
        canvas.line(x.from(), y.from(), x.to(), y.from(), Canvas.MUTED);
        canvas.label(xAxis.label, (x.from() + x.to()) / 2, height - 9, Anchor.MIDDLE, Canvas.INK);
        String name = LabelWidths.fitted(yAxis.label, height);
        double half = LabelWidths.of(name) / 2;
        canvas.uprightLabel(name, 17, Math.max(half, Math.min(height - half, (y.from() + y.to()) / 2)));
    }
}
