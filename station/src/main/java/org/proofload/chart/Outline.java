package org.proofload.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.proofload.Internal;

/** Runs of points joined by straight lines, in pixels. */
@Internal
public final class Outline {
    /** How the pen gets to a point. */
    public enum Pen {
        /** Lifted, to begin a run. */
        MOVE,
        LINE,
        /** It is there already, and draws {@link Outline#SPECK_LENGTH} to the right, so that a lone point shows. */
        SPECK
    }

    /** One stretch of the pen's way. */
    public record Segment(Pen pen, double x, double y) {}

    public static final double SPECK_LENGTH = 0.1;

    private final List<Segment> segments = new ArrayList<>();

    Outline() {}

    static Outline between(double x1, double y1, double x2, double y2) {
        return new Outline().add(Pen.MOVE, x1, y1).add(Pen.LINE, x2, y2);
    }

    Outline add(Pen pen, double x, double y) {
        segments.add(new Segment(pen, x, y));
        return this;
    }

    public List<Segment> segments() {
        return Collections.unmodifiableList(segments);
    }
}
