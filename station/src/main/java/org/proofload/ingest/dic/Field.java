package org.proofload.ingest.dic;

import java.util.Arrays;

/** The points of one image: where each is in the reference image, and how far it has moved. Lost points are left out. */
public final class Field {
    public static final int MOST_POINTS = 1_000_000;

    private double[] points = new double[4 * 64];
    private int size;
    private int lost;

    /**
     * Adds a point, which is lost if any of its numbers is missing.
     *
     * @param tracked false if the DIC program marked it as lost
     * @throws IllegalArgumentException beyond {@link #MOST_POINTS}
     */
    public void add(double x, double y, double u, double v, boolean tracked) {
        if (size + lost == MOST_POINTS) {
            throw new IllegalArgumentException("the field has more than " + MOST_POINTS + " points");
        }
        if (!tracked || !Double.isFinite(x + y + u + v)) {
            lost++;
            return;
        }
        if (4 * size == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        points[4 * size] = x;
        points[4 * size + 1] = y;
        points[4 * size + 2] = u;
        points[4 * size + 3] = v;
        size++;
    }

    /** For points that were added where they have moved to: the same points at their places in the reference image. */
    Field movedBack() {
        Field reference = new Field();
        for (int i = 0; i < size; i++) {
            reference.add(x(i) - u(i), y(i) - v(i), u(i), v(i), true);
        }
        reference.lost = lost;
        return reference;
    }

    int size() {
        return size;
    }

    int lost() {
        return lost;
    }

    double x(int point) {
        return points[4 * point];
    }

    double y(int point) {
        return points[4 * point + 1];
    }

    double u(int point) {
        return points[4 * point + 2];
    }

    double v(int point) {
        return points[4 * point + 3];
    }
}
