package org.proofload.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofload.chart.Axis.Scale;
import org.proofload.chart.Outline.Pen;

/** Something drawn inside the axes. A value that is not finite leaves a gap. */
interface Mark {
    double KEY_WIDTH = 20;

    void draw(Canvas canvas, Scale x, Scale y);

    /** Its entry in the legend; empty for none. */
    default String name() {
        return "";
    }

    /** Draws its sample in the legend, from a left edge and around a middle height. */
    default void key(Canvas canvas, double left, double middle) {}

    /** Whether a label in this box would be hard to read for it. A pale area is no obstacle. */
    default boolean crosses(Rectangle2D box, Scale x, Scale y) {
        return false;
    }

    /** The end of the run of present values that starts here. */
    private static int runEnd(int start, int length, IntPredicate present) {
        int end = start;
        while (end < length && present.test(end)) {
            end++;
        }
        return end;
    }

    /** Joined values. */
    final class Line implements Mark {
        private final PlottedValues series;
        private final double width;
        private final boolean dashed;

        Line(PlottedValues series, double width, boolean dashed) {
            this.series = series;
            this.width = width;
            this.dashed = dashed;
        }

        @Override
        public String name() {
            return series.name;
        }

        @Override
        public void draw(Canvas canvas, Scale x, Scale y) {
            Outline outline = new Outline();
            int start = 0;
            while (start < series.x.length) {
                int end = runEnd(start, series.x.length, series::has);
                for (int i = start; i < end; i++) {
                    outline.add(i == start ? Pen.MOVE : Pen.LINE, x.pixel(series.x[i]), y.pixel(series.y[i]));
                }
                // A lone value between two gaps still shows, as a dot.
                if (end == start + 1) {
                    outline.add(Pen.SPECK, x.pixel(series.x[start]), y.pixel(series.y[start]));
                }
                start = end + 1;
            }
            if (!outline.segments().isEmpty()) {
                canvas.stroke(outline, series.colour.rgb, width, dashed);
            }
        }

        @Override
        public boolean crosses(Rectangle2D box, Scale x, Scale y) {
            return IntStream.range(0, series.x.length).filter(series::has).anyMatch(i -> {
                int before = i > 0 && series.has(i - 1) ? i - 1 : i;
                return box.intersectsLine(
                        x.pixel(series.x[before]),
                        y.pixel(series.y[before]),
                        x.pixel(series.x[i]),
                        y.pixel(series.y[i]));
            });
        }

        @Override
        public void key(Canvas canvas, double left, double middle) {
            canvas.stroke(Outline.between(left, middle, left + KEY_WIDTH, middle), series.colour.rgb, width, dashed);
        }
    }

    /** Separate values. */
    record Points(PlottedValues series) implements Mark {
        @Override
        public String name() {
            return series.name;
        }

        @Override
        public void draw(Canvas canvas, Scale x, Scale y) {
            boolean crowded =
                    IntStream.range(0, series.x.length).filter(series::has).count() > 100;
            for (int i = 0; i < series.x.length; i++) {
                if (series.has(i) && x.holds(series.x[i]) && y.holds(series.y[i])) {
                    canvas.dot(x.pixel(series.x[i]), y.pixel(series.y[i]), crowded ? 2.5 : 4, series.colour.rgb);
                }
            }
        }

        @Override
        public boolean crosses(Rectangle2D box, Scale x, Scale y) {
            return IntStream.range(0, series.x.length)
                    .filter(series::has)
                    .anyMatch(i -> box.intersects(x.pixel(series.x[i]) - 4, y.pixel(series.y[i]) - 4, 8, 8));
        }

        @Override
        public void key(Canvas canvas, double left, double middle) {
            canvas.dot(left + KEY_WIDTH / 2, middle, 4, series.colour.rgb);
        }
    }

    /** The area between two curves. */
    record Band(PlottedValues low, PlottedValues high) implements Mark {
        @Override
        public String name() {
            return low.name;
        }

        @Override
        public void draw(Canvas canvas, Scale x, Scale y) {
            Outline outline = new Outline();
            int start = 0;
            while (start < low.x.length) {
                int end = runEnd(start, low.x.length, i -> low.has(i) && high.has(i));
                for (int i = start; i < end; i++) {
                    outline.add(i == start ? Pen.MOVE : Pen.LINE, x.pixel(low.x[i]), y.pixel(low.y[i]));
                }
                for (int i = end - 1; i >= start; i--) {
                    outline.add(Pen.LINE, x.pixel(high.x[i]), y.pixel(high.y[i]));
                }
                start = end + 1;
            }
            if (!outline.segments().isEmpty()) {
                canvas.fill(outline, low.colour.rgb, 0.18);
            }
        }

        @Override
        public void key(Canvas canvas, double left, double middle) {
            canvas.box(left, middle - 5, KEY_WIDTH, 10, low.colour.rgb, 0.18);
        }
    }

    /** Columns from zero, with a width in the unit of the x axis. */
    record Bars(PlottedValues series, double width) implements Mark {
        @Override
        public String name() {
            return series.name;
        }

        @Override
        public void draw(Canvas canvas, Scale x, Scale y) {
            columns(x, y)
                    .forEach(bar -> canvas.box(
                            bar.getX(), bar.getY(), bar.getWidth(), bar.getHeight(), series.colour.rgb, 0.9));
        }

        @Override
        public boolean crosses(Rectangle2D box, Scale x, Scale y) {
            return columns(x, y).anyMatch(box::intersects);
        }

        private Stream<Rectangle2D> columns(Scale x, Scale y) {
            return IntStream.range(0, series.x.length).filter(series::has).mapToObj(i -> {
                double left = x.pixel(series.x[i] - width / 2);
                double top = y.pixel(Math.max(0, series.y[i]));
                return new Rectangle2D.Double(
                        left, top, x.pixel(series.x[i] + width / 2) - left, y.pixel(Math.min(0, series.y[i])) - top);
            });
        }

        @Override
        public void key(Canvas canvas, double left, double middle) {
            canvas.box(left + 4, middle - 6, 12, 12, series.colour.rgb, 0.9);
        }
    }

    /** Level bars that all begin at one x. */
    record Spans(PlottedValues series, double from, double thickness) implements Mark {
        @Override
        public String name() {
            return series.name;
        }

        @Override
        public void draw(Canvas canvas, Scale x, Scale y) {
            double height = Math.abs(y.pixel(thickness) - y.pixel(0));
            for (int i = 0; i < series.x.length; i++) {
                if (series.has(i)) {
                    double left = x.pixel(Math.min(from, series.x[i]));
                    double width = Math.max(1, x.pixel(Math.max(from, series.x[i])) - left);
                    canvas.box(left, y.pixel(series.y[i]) - height / 2, width, height, series.colour.rgb, 0.9);
                }
            }
        }

        @Override
        public void key(Canvas canvas, double left, double middle) {
            canvas.box(left, middle - 4, KEY_WIDTH, 8, series.colour.rgb, 0.9);
        }
    }

    /** A stretch of the x axis, over the whole height. */
    record Shade(String name, Colour colour, double from, double to) implements Mark {
        @Override
        public void draw(Canvas canvas, Scale x, Scale y) {
            double left = x.pixel(Math.min(from, to));
            double width = Math.max(1, x.pixel(Math.max(from, to)) - left);
            canvas.box(left, y.to(), width, y.from() - y.to(), colour.rgb, 0.16);
        }

        @Override
        public void key(Canvas canvas, double left, double middle) {
            canvas.box(left, middle - 6, KEY_WIDTH, 12, colour.rgb, 0.16);
        }
    }

    /** A dashed line across the plot. {@link RuleLabels} finds room for its label. */
    record Rule(String label, Colour colour, double value, boolean upright) implements Mark {
        boolean isShown(Scale x, Scale y) {
            return (upright ? x : y).holds(value);
        }

        @Override
        public void draw(Canvas canvas, Scale x, Scale y) {
            if (isShown(x, y)) {
                Line2D line = line(x, y);
                canvas.stroke(
                        Outline.between(line.getX1(), line.getY1(), line.getX2(), line.getY2()), colour.rgb, 1.2, true);
            }
        }

        @Override
        public boolean crosses(Rectangle2D box, Scale x, Scale y) {
            return isShown(x, y) && box.intersectsLine(line(x, y));
        }

        private Line2D line(Scale x, Scale y) {
            return upright
                    ? new Line2D.Double(x.pixel(value), y.from(), x.pixel(value), y.to())
                    : new Line2D.Double(x.from(), y.pixel(value), x.to(), y.pixel(value));
        }

        @Override
        public void key(Canvas canvas, double left, double middle) {
            double centre = left + KEY_WIDTH / 2;
            canvas.stroke(
                    upright
                            ? Outline.between(centre, middle - 8, centre, middle + 8)
                            : Outline.between(left, middle, left + KEY_WIDTH, middle),
                    colour.rgb,
                    1.2,
                    true);
        }
    }
}
