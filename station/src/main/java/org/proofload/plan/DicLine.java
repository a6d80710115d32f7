package org.proofload.plan;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of virtual gauges along the reinforcement, in the view of a digital image correlation system. Lengths are in
 * millimetres: x along the structure, y upwards from the soffit.
 *
 * @param level the height of the reinforcement
 * @param radius how near to a gauge's end a point must be to count for it
 * @param minPoints the valid points that each end needs
 * @param files a pattern for the names of the exported files that show this line; empty for all
 * @param columns the fields' own names for x, y, u, v, sigma and valid
 * @param deformed whether a field's x and y are where the points have moved to
 */
public record DicLine(
        String name,
        View view,
        double gaugeLength,
        double level,
        double radius,
        int minPoints,
        List<Gauge> gauges,
        String files,
        Map<String, String> columns,
        boolean deformed) {

    /** A line whose fields give the points' places in the reference image. */
    public DicLine(
            String name,
            View view,
            double gaugeLength,
            double level,
            double radius,
            int minPoints,
            List<Gauge> gauges,
            String files,
            Map<String, String> columns) {
        this(name, view, gaugeLength, level, radius, minPoints, gauges, files, columns, false);
    }

    /**
     * How a field's coordinates lie on the structure.
     *
     * @param unit of the field; null for pixels
     * @param originX where x = 0 on the soffit is, in the field's coordinates
     * @param scaleX millimetres along the structure for one of the field's x; negative if they run opposite ways
     * @param scaleY the same upwards
     */
    public record View(@Nullable Unit unit, double originX, double originY, double scaleX, double scaleY) {}

    /**
     * A crack-width channel in millimetres.
     *
     * @param weight V·d/M at its centre; null if the plan gives no way to find it
     */
    public record Gauge(
            String channel, double centre, @Nullable Double weight) {}

    public List<String> channels() {
        return gauges.stream().map(Gauge::channel).toList();
    }

    /** Whether one field can serve this line and another. */
    public boolean readsLike(DicLine other) {
        return deformed == other.deformed
                && columns.equals(other.columns)
                && Objects.equals(view.unit, other.view.unit);
    }

    /** For {@code check}. */
    String summary() {
        Gauge first = gauges.get(0);
        Gauge last = gauges.get(gauges.size() - 1);
        return "DIC line " + name + ": " + gauges.size() + " virtual gauges of " + Words.number(gaugeLength)
                + " mm, centred from " + Words.number(first.centre() / 1000) + " to "
                + Words.number(last.centre() / 1000) + " m, " + Words.number(level)
                + " mm above the soffit; each end needs " + minPoints + " valid points within "
                + Words.number(radius) + " mm.";
    }
}
