package org.proofload.chart;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Outline.Pen;

/** Finds room for labels near their points, so that none covers another label or any point. */
final class TagPlacer {
    private static final double GAP = 3;
    private static final double NEAREST = 7;
    private static final double RING = 9;
    private static final int RINGS = 24;
    private static final int DIRECTIONS = 16;

    record Box(double left, double top, double width, double height) {
        boolean touches(Box other) {
            return left < other.left + other.width + GAP
                    && other.left < left + width + GAP
                    && top < other.top + other.height + GAP
                    && other.top < top + height + GAP;
        }

        Outline edge() {
            return Outline.between(left, top, left + width, top)
                    .add(Pen.LINE, left + width, top + height)
                    .add(Pen.LINE, left, top + height)
                    .add(Pen.LINE, left, top);
        }

        boolean holds(Box other) {
            return other.left >= left
                    && other.top >= top
                    && other.left + other.width <= left + width
                    && other.top + other.height <= top + height;
        }
    }

    private final Box room;
    private final List<Box> taken = new ArrayList<>();

    TagPlacer(Box room) {
        this.room = room;
    }

    void keepClear(double x, double y) {
        taken.add(new Box(x - 2, y - 2, 4, 4));
    }

    /** The nearest free place, tried from above the point; null if there is none. */
    @Nullable
    Box place(double x, double y, double width, double height) {
        for (int ring = 0; ring < RINGS; ring++) {
            for (int i = 0; i < DIRECTIONS; i++) {
                // Opposite sides in turn, so that a row of points gets two rows of labels.
                int step = i / 2;
                double angle = Math.PI * (2.0 * step / DIRECTIONS + i % 2);
                double across = StrictMath.sin(angle);
                double down = -StrictMath.cos(angle);
                double toEdge = Math.max(Math.abs(across), Math.abs(down));
                double reach = NEAREST + ring * RING;
                Box box = new Box(
                        x + across / toEdge * (reach + width / 2) - width / 2,
                        y + down / toEdge * (reach + height / 2) - height / 2,
                        width,
                        height);
                if (room.holds(box) && taken.stream().noneMatch(box::touches)) {
                    taken.add(box);
                    return box;
                }
            }
        }
        return null;
    }
}
