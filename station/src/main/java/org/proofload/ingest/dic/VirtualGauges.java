package org.proofload.ingest.dic;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.plan.DicLine;

/**
 * What the gauges of some DIC lines read in one field.
 *
 * <p>A gauge reads the median change of distance over all pairs of one point near each of its ends. Distances do not
 * change when the member or the camera shifts or turns, whichever points are lost, and the median ignores a stray
 * point, or a few on the far side of a crack.
 */
public final class VirtualGauges {
    static final int MOST_POINTS_KEPT = 5000;
    private static final int MOST_PER_END = 16;

    /** On the structure, in millimetres. */
    private record Point(int index, double x, double y, double u, double v) {}

    private final Field field;
    private final List<String> channels = new ArrayList<>();
    private final double[] widths;
    private final BitSet used = new BitSet();

    public VirtualGauges(List<DicLine> lines, Field field) {
        this.field = lines.stream().anyMatch(DicLine::deformed) ? field.movedBack() : field;
        widths =
                new double[lines.stream().mapToInt(line -> line.gauges().size()).sum()];
        for (DicLine line : lines) {
            List<Point> band = band(line);
            for (DicLine.Gauge gauge : line.gauges()) {
                List<Point> left = near(band, gauge.centre() - line.gaugeLength() / 2, line);
                List<Point> right = near(band, gauge.centre() + line.gaugeLength() / 2, line);
                widths[channels.size()] =
                        Math.min(left.size(), right.size()) < line.minPoints() ? Double.NaN : elongation(left, right);
                channels.add(gauge.channel());
            }
        }
    }

    /** The nominal crack widths in millimetres, line after line; NaN for a gauge without enough points. */
    public double[] widths() {
        return widths.clone();
    }

    /** The same as the series of a frame with one time. */
    public List<Frame.Series> series() {
        List<Frame.Series> series = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            series.add(new Frame.Series(channels.get(i), new double[] {widths[i]}));
        }
        return series;
    }

    /** The field for the recording, as CSV: all of it, or of a large one only the points that the gauges used. */
    public Notice evidence(long arrivalNanos, String subject) {
        BitSet kept = new BitSet();
        String extent;
        if (field.size() <= MOST_POINTS_KEPT) {
            kept.set(0, field.size());
            extent = "all are kept";
        } else if (used.cardinality() <= MOST_POINTS_KEPT) {
            kept.or(used);
            extent = "the " + used.cardinality() + " that the gauges use are kept";
        } else {
            extent = "too many to keep";
        }
        StringBuilder csv = new StringBuilder("x,y,u,v\n");
        kept.stream()
                .forEach(i -> csv.append(digits(field.x(i)))
                        .append(',')
                        .append(digits(field.y(i)))
                        .append(',')
                        .append(digits(field.u(i)))
                        .append(',')
                        .append(digits(field.v(i)))
                        .append('\n'));
        return new Notice(
                arrivalNanos,
                Notice.Kind.EVIDENCE,
                subject,
                "DIC field with " + field.lost() + " lost and " + field.size() + " valid points: " + extent,
                List.of(),
                csv.toString());
    }

    // Double.toString chooses other digits from JDK 19 on.
    private static String digits(double value) {
        return NumberOutput.toString(value, true);
    }

    /** The points near the reinforcement, from left to right. */
    private List<Point> band(DicLine line) {
        DicLine.View view = line.view();
        List<Point> band = new ArrayList<>();
        for (int i = 0; i < field.size(); i++) {
            double y = (field.y(i) - view.originY()) * view.scaleY();
            if (Math.abs(y - line.level()) <= reach(line)) {
                double x = (field.x(i) - view.originX()) * view.scaleX();
                band.add(new Point(i, x, y, field.u(i) * view.scaleX(), field.v(i) * view.scaleY()));
            }
        }
        band.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        return band;
    }

    /** A grid often has points at exactly the radius, which rounding must not leave out on one side. */
    private static double reach(DicLine line) {
        return line.radius() * (1 + 1e-9);
    }

    private List<Point> near(List<Point> band, double x, DicLine line) {
        double reach = reach(line);
        List<Point> near = new ArrayList<>();
        for (int i = firstFrom(band, x - reach); i < band.size() && band.get(i).x() <= x + reach; i++) {
            if (length(band.get(i).x() - x, band.get(i).y() - line.level()) <= reach) {
                near.add(band.get(i));
            }
        }
        near.sort(Comparator.comparingDouble(point -> length(point.x() - x, point.y() - line.level())));
        List<Point> nearest = near.subList(0, Math.min(near.size(), MOST_PER_END));
        nearest.forEach(point -> used.set(point.index()));
        return nearest;
    }

    private static int firstFrom(List<Point> band, double x) {
        int low = 0;
        int high = band.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (band.get(middle).x() < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double elongation(List<Point> left, List<Point> right) {
        double[] changes = new double[left.size() * right.size()];
        int count = 0;
        for (Point a : left) {
            for (Point b : right) {
                double dx = b.x() - a.x();
                double dy = b.y() - a.y();
                changes[count++] = length(dx + (b.u() - a.u()), dy + (b.v() - a.v())) - length(dx, dy);
            }
        }
        Arrays.sort(changes);
        double median = (changes[(count - 1) / 2] + changes[count / 2]) / 2;
        return Double.isFinite(median) ? median : Double.NaN;
    }

    private static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }
}
