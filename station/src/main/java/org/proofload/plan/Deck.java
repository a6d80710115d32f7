package org.proofload.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/**
 * The structure seen from above, in metres. It is only drawn: no verdict depends on it.
 *
 * @param unit the one in which lengths are shown
 * @param outline the corners in order; empty if the plan gives none
 */
@Internal
public record Deck(
        Unit unit,
        List<Point> outline,
        List<Support> supports,
        List<Patch> patches,
        List<Path> paths,
        List<Line> lines,
        @Nullable Drawing drawing) {

    /** For a plan that places its channels and says nothing of the deck. */
    public static final Deck BARE = new Deck(Unit.of("m"), List.of(), List.of(), List.of(), List.of(), List.of(), null);

    /** A channel's {@code position} is x, to the right, and its {@code across} is y, upwards. */
    public record Point(double x, double y) {}

    /** A wall or a row of bearings; for a column, both ends are the same. The name may be empty. */
    public record Support(String name, Point from, Point to) {}

    /** Where load is applied. The name may be empty. */
    public record Patch(String name, Point centre, double length, double width) {
        public List<Point> corners() {
            double left = centre.x - length / 2;
            double low = centre.y - width / 2;
            return List.of(
                    new Point(left, low),
                    new Point(left + length, low),
                    new Point(left + length, low + width),
                    new Point(left, low + width));
        }
    }

    /** The middle of a test vehicle's way, in the direction of travel, and the width over its wheels. The name may be empty. */
    public record Path(String name, Point from, Point to, double width) {
        double length() {
            return StrictMath.hypot(to.x - from.x, to.y - from.y);
        }

        public List<Point> corners() {
            double share = width / 2 / length();
            double x = share * (from.y - to.y);
            double y = share * (to.x - from.x);
            return List.of(
                    new Point(from.x - x, from.y - y),
                    new Point(to.x - x, to.y - y),
                    new Point(to.x + x, to.y + y),
                    new Point(from.x + x, from.y + y));
        }
    }

    /** Gauges whose readings are drawn as one profile. */
    public record Line(String name, List<String> channels) {}

    /** The user's plan view, with the place of its lower left corner and the length that its width covers. */
    public record Drawing(Picture picture, Point corner, double width) {
        public double height() {
            return width * picture.heightPixels() / picture.widthPixels();
        }
    }
}
