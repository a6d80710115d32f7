package org.proofload.chart;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.proofload.chart.Axis.Scale;

/** Something drawn inside the axes. A value that is not finite leaves a gap. */
interface Mark {
    double KEY_WIDTH = 20;

    void draw(Svg svg, Scale x, Scale y);

    /** Its entry in the legend; empty for none. */
    default String name() {
        return "";
    }

    /** Draws its sample in the legend, from a left edge and around a middle height. */
    default void key(Svg svg, double left, double middle) {}

    private static void stroke(Svg svg, CharSequence path, Colour colour, double width, boolean dashed) {
        svg.add(
                "path",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                colour.hex,
                "stroke-width",
                width,
                "stroke-linejoin",
                "round",
                "stroke-linecap",
                dashed ? "butt" : "round",
                "stroke-dasharray",
                dashed ? "6 4" : "none");
    }

    private static String at(double x, double y) {
        return Svg.number(x) + " " + Svg.number(y);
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
        private final Series series;
        private final double width;
        private final boolean dashed;

        Line(Series series, double width, boolean dashed) {
            this.series = series;
            this.width = width;
            this.dashed = dashed;
        }

        @Override
        public String name() {
            return series.name;
        }

        @Override
        public void draw(Svg svg, Scale x, Scale y) {
            StringBuilder path = new StringBuilder();
            int start = 0;
            while (start < series.x.length) {
                int end = runEnd(start, series.x.length, series::has);
                for (int i = start; i < end; i++) {
                    path.append(i == start ? 'M' : 'L').append(at(x.pixel(series.x[i]), y.pixel(series.y[i])));
                }
                // A lone value between two gaps still shows, as a dot.
                path.append(end == start + 1 ? "h0.1" : "");
                start = end + 1;
            }
            if (!path.isEmpty()) {
                stroke(svg, path, series.colour, width, dashed);
            }
        }

        @Override
        public void key(Svg svg, double left, double middle) {
            stroke(svg, "M" + at(left, middle) + "L" + at(left + KEY_WIDTH, middle), series.colour, width, dashed);
        }
    }

    /** Separate values. */
    record Points(Series series) implements Mark {
        @Override
        public String name() {
            return series.name;
        }

        @Override
        public void draw(Svg svg, Scale x, Scale y) {
            boolean crowded =
                    IntStream.range(0, series.x.length).filter(series::has).count() > 100;
            for (int i = 0; i < series.x.length; i++) {
                if (series.has(i) && x.holds(series.x[i]) && y.holds(series.y[i])) {
                    dot(svg, x.pixel(series.x[i]), y.pixel(series.y[i]), crowded ? 2.5 : 4);
                }
            }
        }

        @Override
        public void key(Svg svg, double left, double middle) {
            dot(svg, left + KEY_WIDTH / 2, middle, 4);
        }

        private void dot(Svg svg, double x, double y, double radius) {
            svg.add(
                    "circle",
                    "cx",
                    x,
                    "cy",
                    y,
                    "r",
                    radius,
                    "fill",
                    series.colour.hex,
                    "stroke",
                    "#FFFFFF",
                    "stroke-width",
                    0.75);
        }
    }

    /** The area between two curves. */
    record Band(Series low, Series high) implements Mark {
        @Override
        public String name() {
            return low.name;
        }

        @Override
        public void draw(Svg svg, Scale x, Scale y) {
            StringBuilder path = new StringBuilder();
            int start = 0;
            while (start < low.x.length) {
                int end = runEnd(start, low.x.length, i -> low.has(i) && high.has(i));
                for (int i = start; i < end; i++) {
                    path.append(i == start ? 'M' : 'L').append(at(x.pixel(low.x[i]), y.pixel(low.y[i])));
                }
                for (int i = end - 1; i >= start; i--) {
                    path.append('L').append(at(x.pixel(high.x[i]), y.pixel(high.y[i])));
                }
                start = end + 1;
            }
            if (!path.isEmpty()) {
                svg.add("path", "d", path, "fill", low.colour.hex, "fill-opacity", 0.18);
            }
        }

        @Override
        public void key(Svg svg, double left, double middle) {
            svg.box(left, middle - 5, KEY_WIDTH, 10, low.colour.hex, 0.18);
        }
    }

    /** Columns from zero, with a width in the unit of the x axis. */
    record Bars(Series series, double width) implements Mark {
        @Override
        public String name() {
            return series.name;
        }

        @Override
        public void draw(Svg svg, Scale x, Scale y) {
            for (int i = 0; i < series.x.length; i++) {
                if (series.has(i)) {
                    double left = x.pixel(series.x[i] - width / 2);
                    double top = y.pixel(Math.max(0, series.y[i]));
                    double height = y.pixel(Math.min(0, series.y[i])) - top;
                    svg.box(left, top, x.pixel(series.x[i] + width / 2) - left, height, series.colour.hex, 0.9);
                }
            }
        }

        @Override
        public void key(Svg svg, double left, double middle) {
            svg.box(left + 4, middle - 6, 12, 12, series.colour.hex, 0.9);
        }
    }

    /** A stretch of the x axis, over the whole height. */
    record Shade(String name, Colour colour, double from, double to) implements Mark {
        @Override
        public void draw(Svg svg, Scale x, Scale y) {
            double left = x.pixel(Math.min(from, to));
            double width = Math.max(1, x.pixel(Math.max(from, to)) - left);
            svg.box(left, y.to(), width, y.from() - y.to(), colour.hex, 0.16);
        }

        @Override
        public void key(Svg svg, double left, double middle) {
            svg.box(left, middle - 6, KEY_WIDTH, 12, colour.hex, 0.16);
        }
    }

    /** A dashed line across the plot, with its label beside it. Labels of upright ones take turns in four rows. */
    record Rule(String label, Colour colour, double value, boolean upright, int turn) implements Mark {
        @Override
        public void draw(Svg svg, Scale x, Scale y) {
            if (upright && x.holds(value)) {
                double place = x.pixel(value);
                boolean fits = place + 5 + Svg.widthOf(label) < x.to();
                stroke(svg, "M" + at(place, y.from()) + "L" + at(place, y.to()), colour, 1.2, true);
                double baseline = y.from() - 7 - 15 * (turn % 4);
                svg.label(label, place + (fits ? 5 : -5), baseline, fits ? "start" : "end", Svg.INK);
            } else if (!upright && y.holds(value)) {
                double place = y.pixel(value);
                stroke(svg, "M" + at(x.from(), place) + "L" + at(x.to(), place), colour, 1.2, true);
                svg.label(label, x.from() + 6, place + (place - y.to() < 18 ? 15 : -5), "start", Svg.INK);
            }
        }
    }
}
