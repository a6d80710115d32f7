package org.proofload.plan;

import java.util.List;
import org.proofload.Internal;

/**
 * A channel's zeroed reading by the engineer's model: straight from the origin to the first point, and between points.
 *
 * @param within how far a reading may be from the model's, as a fraction of the model's
 * @param points at least one, with loads that rise from above zero
 */
@Internal
public record ExpectedResponse(double within, List<Point> points) {
    static final Point ORIGIN = new Point(0, 0);

    /** A load in the plan's load unit, and the reading there in the channel's unit, which may be negative. */
    public record Point(double load, double reading) {}

    public ExpectedResponse {
        points = List.copyOf(points);
        if (!(within > 0) || points.isEmpty()) {
            throw new IllegalArgumentException("an expected response needs a band and at least one point");
        }
        Point below = ORIGIN;
        for (Point point : points) {
            if (!(point.load() > below.load()) || !Double.isFinite(point.reading())) {
                throw new IllegalArgumentException("the loads must rise from zero, and each needs a reading");
            }
            below = point;
        }
    }

    /** The reading at a load: 0 with no load, and NaN above {@link #lastLoad}, of which the model says nothing. */
    public double at(double load) {
        if (load <= 0) {
            return 0;
        }
        Point below = ORIGIN;
        for (Point above : points) {
            if (load <= above.load()) {
                double share = (load - below.load()) / (above.load() - below.load());
                return (1 - share) * below.reading() + share * above.reading();
            }
            below = above;
        }
        return Double.NaN;
    }

    public double lastLoad() {
        return points.get(points.size() - 1).load();
    }
}
