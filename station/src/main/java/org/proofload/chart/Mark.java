package org.proofload.chart;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.proofload.chart.Axis.Scale;
import org.proofload.chart.Canvas.Anchor;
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
            for (int i = 0; i < series.x.length; i++) {
                if (series.has(i)) {
                    double left = x.pixel(series.x[i] - width / 2);
                    double top = y.pixel(Math.max(0, series.y[i]));
                    double height = y.pixel(Math.min(0, series.y[i])) - top;
                    canvas.box(left, top, x.pixel(series.x[i] + width / 2) - left, height, series.colour.rgb, 0.9);
                }
            }
        }

        @Override
        public void key(Canvas canvas, double left, double middle) {
            canvas.box(left + 4, middle - 6, 12, 12, series.colour.rgb, 0.9);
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

    /** A dashed line across the plot, with its label beside it. Labels of upright ones take turns in four rows. */
    record Rule(String label, Colour colour, double value, boolean upright, int turn) implements Mark {
        @Override
        public void draw(Canvas canvas, Scale x, Scale y) {
            if (upright && x.holds(value)) {
                double place = x.pixel(value);
                boolean fits = place + 5 + LabelWidths.of(label) < x.to();
                canvas.stroke(Outline.between(place, y.from(), place, y.to()), colour.rgb, 1.2, true);
                double baseline = y.from() - 7 - 15 * (turn % 4);
                canvas.label(label, place + (fits ? 5 : -5), baseline, fits ? Anchor.START : Anchor.END, Canvas.INK);
            } else if (!upright && y.holds(value)) {
                double place = y.pixel(value);
                canvas.stroke(Outline.between(x.from(), place, x.to(), place), colour.rgb, 1.2, true);
                canvas.label(label, x.from() + 6, place + (place - y.to() < 18 ? 15 : -5), Anchor.START, Canvas.INK);
            }
        }
    }
}
