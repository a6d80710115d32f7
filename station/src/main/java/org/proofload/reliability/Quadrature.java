package org.proofload.reliability;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * The mean of a conditional probability h(u) over a standard normal u, by adaptive quadrature.
 *
 * <p>In a reliability problem ln h is close to a parabola, however small h is. So ln h is interpolated by a parabola on
 * each panel, which times the normal density integrates exactly. The curvatures seen from a panel's two ends differ by
 * a measure of its error, and the worst panels are halved. That also finds kinks, steps and a second design point.
 *
 * @param tolerance the relative error to reach
 * @param negligible an absolute error that does not matter
 */
record Quadrature(double tolerance, double negligible) {
    /** Logarithms are cut off here, so that differences between them stay finite. */
    private static final double LOG_FLOOR = -300;

    /** Below this, h gives no hint of a peak nearby. */
    private static final double LOG_UNSEEN = -60;

    private static final double FIRST_REACH = 6;
    private static final double EXTENSION = 3;
    static final double LAST_REACH = 15;
    private static final int FIRST_PANELS = 6;
    private static final int MAX_NODES = 400;

    /** The mean over a variable's score. */
    LogProbability mean(Variable over, DoubleFunction<LogProbability> given) {
        return over.isConstant()
                ? given.apply(0)
                : new Mesh(given, -LAST_REACH, LAST_REACH).integrate(FIRST_REACH, FIRST_PANELS);
    }

    /** The part of that mean that lies between two scores. */
    LogProbability part(Variable over, double from, double to, DoubleFunction<LogProbability> given) {
        double low = Math.max(from, -LAST_REACH);
        double high = Math.min(to, LAST_REACH);
        if (!(low < high)) {
            return LogProbability.NONE;
        }
        if (over.isConstant()) {
            return given.apply(0);
        }
        // A limit is often a step in h; stay on its inner side.
        double inset = 1e-7 * (high - low);
        return new Mesh(given, low + inset, high - inset).integrate(FIRST_REACH, FIRST_PANELS);
    }

    /** The mean of an h that may be nothing but a narrow window, which a coarse start would step over. */
    LogProbability searchingMean(DoubleFunction<LogProbability> given) {
        return new Mesh(given, -LAST_REACH, LAST_REACH).integrate(9, 72);
    }

    /** A value of the integrand, and the panel from it to the next node. */
    private static final class Node {
        final double u;
        final double log;
        final double error;
        final boolean ruledOut;
        final double height;
        double curvature;
        boolean stale = true;
        double area;
        double areaError;

        Node(double u, LogProbability chance) {
            this.u = u;
            this.log = Math.max(chance.log(), LOG_FLOOR);
            this.error = chance.error();
            this.ruledOut = chance.ruledOut();
            this.height = FastMath.exp(log - 0.5 * u * u);
        }
    }

    /** One integral. Areas leave out the normal density's factor 1/√2π until the end. */
    private final class Mesh {
        private final DoubleFunction<LogProbability> given;
        private final double from;
        private final double to;
        private Node[] nodes = new Node[24];
        private int size;

        Mesh(DoubleFunction<LogProbability> given, double from, double to) {
            this.given = given;
            this.from = from;
            this.to = to;
        }

        LogProbability integrate(double reach, int panels) {
            double first = Math.max(from, Math.min(-reach, to - EXTENSION));
            double last = Math.min(to, Math.max(reach, from + EXTENSION));
            if (last - first < 1e-11) {
                return given.apply(first).times(LogProbability.between(first, last));
            }
            for (int i = 0; i <= panels; i++) {
                insert(i, i == panels ? last : first + (last - first) * i / panels);
            }
            while (true) {
                measurePanels();
                double area = 0;
                double error = 0;
                double worst = 0;
                for (int i = 0; i < size - 1; i++) {
                    area += nodes[i].area;
                    error += nodes[i].areaError;
                    worst = Math.max(worst, nodes[i].areaError);
                }
                double below = nodes[0].u > from ? beyond(nodes[0], nodes[1]) : 0;
                double above = nodes[size - 1].u < to ? beyond(nodes[size - 1], nodes[size - 2]) : 0;
                // What lies beyond the ends is left out altogether, so it must be far smaller than the panels' errors.
                double allowed = tolerance * area + negligible;
                if (below > allowed / 20) {
                    insert(0, Math.max(from, nodes[0].u - EXTENSION));
                } else if (above > allowed / 20) {
                    insert(size, Math.min(to, nodes[size - 1].u + EXTENSION));
                } else if (error <= allowed || size >= MAX_NODES || !halvePanels(worst / 3)) {
                    return total(area, error + below + above);
                }
            }
        }

        private LogProbability total(double area, double error) {
            double log = FastMath.log(area / StandardNormal.ROOT_TWO_PI);
            if (!(log > LOG_FLOOR + 1)) {
                return Arrays.stream(nodes, 0, size).allMatch(node -> node.ruledOut)
                        ? LogProbability.RULED_OUT
                        : LogProbability.NONE;
            }
            double inherited = 0;
            for (int i = 0; i < size - 1; i++) {
                Node left = nodes[i];
                Node right = nodes[i + 1];
                inherited += left.area
                        * (left.height * left.error + right.height * right.error)
                        / (left.height + right.height);
            }
            return new LogProbability(Math.min(0, log), Math.min(1, (error + inherited) / area));
        }

        /** A bound on the area past an end: h stays below 1, and below its last value if it is already falling. */
        private double beyond(Node end, Node inner) {
            double distance = Math.abs(end.u);
            double height = end.log < inner.log - 1e-6 ? end.height : FastMath.exp(-0.5 * distance * distance);
            return height / distance;
        }

        private boolean halvePanels(double threshold) {
            int before = size;
            for (int i = size - 2; i >= 0; i--) {
                if (nodes[i].areaError > threshold && nodes[i + 1].u - nodes[i].u > 1e-12) {
                    insert(i + 1, 0.5 * (nodes[i].u + nodes[i + 1].u));
                }
            }
            return size > before;
        }

        private void insert(int index, double u) {
            if (size == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * size);
            }
            System.arraycopy(nodes, index, nodes, index + 1, size - index);
            nodes[index] = new Node(u, given.apply(u));
            size++;
            // The end panels borrow their curvature from further in.
            int firstStale = index <= 4 ? 0 : index - 3;
            int lastStale = index >= size - 5 ? size - 1 : index + 2;
            for (int i = firstStale; i <= lastStale; i++) {
                nodes[i].stale = true;
            }
        }

        private void measurePanels() {
            for (int i = 1; i < size - 1; i++) {
                if (nodes[i].stale) {
                    nodes[i].curvature = (slope(i) - slope(i - 1)) / (nodes[i + 1].u - nodes[i - 1].u);
                }
            }
            nodes[0].curvature = 2 * nodes[1].curvature - nodes[2].curvature;
            nodes[size - 1].curvature = 2 * nodes[size - 2].curvature - nodes[size - 3].curvature;
            for (int i = 0; i < size - 1; i++) {
                if (nodes[i].stale) {
                    measure(i);
                }
            }
        }

        private double slope(int panel) {
            return (nodes[panel + 1].log - nodes[panel].log) / (nodes[panel + 1].u - nodes[panel].u);
        }

        private void measure(int panel) {
            Node left = nodes[panel];
            Node right = nodes[panel + 1];
            double width = right.u - left.u;
            double wanted = 0.5 * (left.curvature + right.curvature);
            // The closed form needs a bell, so ln h may not bend up as much as the normal density bends down.
            double curvature = Math.min(wanted, 0.49);
            double doubt = 0.5 * curvatureChange(panel) + wanted - curvature;
            // A kink in mid-panel looks the same from both ends, and shows only as a large bulge.
            double bulge = Math.abs(wanted) * width * width / 4;
            double relativeError = doubt * width * width / 6 + 0.01 * bulge * bulge;
            left.stale = false;
            if (relativeError < 0.3 && left.ruledOut == right.ruledOut) {
                left.area = bellArea(left, right, 1 - 2 * curvature);
                left.areaError = relativeError * left.area;
            } else {
                left.area = bellArea(left, right, 1);
                left.areaError = ceiling(panel);
            }
        }

        /** The two ends can agree by chance, around a peak of the curvature; the panels beside it give that away. */
        private double curvatureChange(int panel) {
            double left = nodes[panel].curvature;
            double right = nodes[panel + 1].curvature;
            if (panel == 0 || panel == size - 2) {
                // Seen from one side only.
                return Math.max(Math.abs(left - right), 0.5 * Math.abs(left + right));
            }
            double before = Math.abs(left - nodes[panel - 1].curvature);
            double after = Math.abs(right - nodes[panel + 2].curvature);
            return Math.max(Math.abs(left - right), 0.5 * Math.min(Math.max(before, after), Math.abs(left + right)));
        }

        /** A bound on the area of a panel too rough to trust: h goes on as it came in at its higher end. */
        private double ceiling(int panel) {
            Node left = nodes[panel];
            Node right = nodes[panel + 1];
            double width = right.u - left.u;
            double top = Math.max(left.log, right.log);
            if (left.ruledOut != right.ruledOut && top < LOG_UNSEEN) {
                // The failures may be a narrow window at the edge of what was survived.
                top = 0;
            } else if (left.log >= right.log && panel > 0) {
                top += width * Math.max(0, slope(panel - 1));
            } else if (left.log < right.log && panel < size - 2) {
                top += width * Math.max(0, -slope(panel + 1));
            }
            double nearest = Math.max(0, Math.max(left.u, -right.u));
            return Math.min(width, 2.5) * FastMath.exp(Math.min(0, top) - 0.5 * nearest * nearest);
        }
    }

    /** The area under the Gaussian bell with this precision (1 ÷ variance) that passes through both nodes. */
    private static double bellArea(Node left, Node right, double precision) {
        double width = right.u - left.u;
        double root = Math.sqrt(precision);
        double fall = left.log - right.log + 0.5 * width * (left.u + right.u);
        if (width * root < 1e-3) {
            return width
                    * (Math.abs(fall) < 1e-4
                            ? 0.5 * (left.height + right.height)
                            : (left.height - right.height) / fall);
        }
        double start = fall / (width * root) - 0.5 * width * root;
        double end = start + width * root;
        double leftTail = left.height * StandardNormal.mills(Math.abs(start));
        double rightTail = right.height * StandardNormal.mills(Math.abs(end));
        if (start >= 0 || end <= 0) {
            return Math.abs(leftTail - rightTail) / root;
        }
        double whole = left.height * FastMath.exp(0.5 * start * start) * StandardNormal.ROOT_TWO_PI;
        return (whole - leftTail - rightTail) / root;
    }
}
