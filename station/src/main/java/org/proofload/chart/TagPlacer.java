package org.proofload.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Outline.Pen;

/** Finds room for labels near their points, so that none covers another label or any point. */
final class TagPlacer {
    private static final double GAP = 3;
    private static final double NEAREST = 8;
    private static final double RING = 9;
    private static final int RINGS = 24;
    private static final int DIRECTIONS = 16;
    private static final double LEADER_STEP = 5;
    private static final int ATTEMPTS = 6;
    private static final int MOST_LABELS = 120;

    record Box(double left, double top, double width, double height) {
        boolean touches(Box other) {
            return left < other.left + other.width + GAP
                    && other.left < left + width + GAP
                    && top < other.top + other.height + GAP
                    && other.top < top + height + GAP;
        }

        double nearestX(double x) {
            return Math.max(left, Math.min(left + width, x));
        }

        double nearestY(double y) {
            return Math.max(top, Math.min(top + height, y));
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

    /** A label's size, and the point that it belongs to. */
    record Wanted(double x, double y, double width, double height) {}

    private final Box room;
    private final List<Wanted> wanted;
    private final @Nullable Box[] boxes;
    private final List<Box> points;
    private final List<Box> taken = new ArrayList<>();
    private final List<Box> leaders = new ArrayList<>();
    /** Those whose leader runs under another label, where it seems to end. */
    private final List<Integer> hidden = new ArrayList<>();

    private TagPlacer(Box room, List<Wanted> wanted, Collection<Integer> order) {
        this.room = room;
        this.wanted = wanted;
        points = wanted.stream()
                .map(each -> new Box(each.x() - 3.5, each.y() - 3.5, 7, 7))
                .toList();
        boxes = new Box[wanted.size()];
        order.forEach(index -> boxes[index] = place(index));
    }

    /** Those that come first choose first. One that finds no room gets null. */
    static List<@Nullable Box> place(Box room, List<Wanted> wanted) {
        Set<Integer> order = new LinkedHashSet<>(
                IntStream.range(0, Math.min(MOST_LABELS, wanted.size())).boxed().toList());
        TagPlacer latest = new TagPlacer(room, wanted, order);
        TagPlacer best = latest;
        for (int attempt = 1; attempt < ATTEMPTS && !latest.hidden.isEmpty(); attempt++) {
            Set<Integer> hiddenFirst = new LinkedHashSet<>(latest.hidden);
            hiddenFirst.addAll(order);
            order = hiddenFirst;
            latest = new TagPlacer(room, wanted, order);
            if (latest.taken.size() >= best.taken.size() && latest.hidden.size() < best.hidden.size()) {
                best = latest;
            }
        }
        return Arrays.asList(best.boxes);
    }

    private @Nullable Box place(int index) {
        Wanted label = wanted.get(index);
        Box secondBest = null;
        for (int trial = 0; trial < RINGS * DIRECTIONS; trial++) {
            Box box = beside(label, trial);
            if (room.holds(box)
                    && taken.stream().noneMatch(box::touches)
                    && points.stream().noneMatch(box::touches)) {
                if (leaders.stream().noneMatch(box::holds) && isClear(label, box)) {
                    return take(label, box);
                }
                secondBest = secondBest == null ? box : secondBest;
            }
        }
        if (secondBest == null) {
            return null;
        }
        hidden.add(index);
        return take(label, secondBest);
    }

    /** Whether its leader would meet no other label, and no point but its own. */
    private boolean isClear(Wanted label, Box box) {
        Box own = new Box(label.x(), label.y(), 0, 0);
        List<Box> inTheWay = Stream.concat(taken.stream(), points.stream().filter(point -> !point.holds(own)))
                .toList();
        return leader(label, box).stream().noneMatch(spot -> inTheWay.stream().anyMatch(other -> other.holds(spot)));
    }

    private Box take(Wanted label, Box box) {
        taken.add(box);
        leaders.addAll(leader(label, box));
        return box;
    }

    /** Spots along the line from a point to its label. */
    private static List<Box> leader(Wanted label, Box box) {
        double right = box.nearestX(label.x()) - label.x();
        double down = box.nearestY(label.y()) - label.y();
        int steps = (int) Math.ceil(StrictMath.hypot(right, down) / LEADER_STEP);
        return IntStream.range(0, steps)
                .mapToObj(i -> new Box(label.x() + right * i / steps, label.y() + down * i / steps, 0, 0))
                .toList();
    }

    /** From above the point outwards. Opposite sides come in turn, so that a row of points gets two rows of labels. */
    private static Box beside(Wanted label, int trial) {
        int ring = trial / DIRECTIONS;
        int step = trial % DIRECTIONS / 2;
        double angle = Math.PI * (2.0 * step / DIRECTIONS + trial % 2);
        double across = StrictMath.sin(angle);
        double down = -StrictMath.cos(angle);
        double toEdge = Math.max(Math.abs(across), Math.abs(down));
        double reach = NEAREST + ring * RING;
        return new Box(
                label.x() + across / toEdge * (reach + label.width() / 2) - label.width() / 2,
                label.y() + down / toEdge * (reach + label.height() / 2) - label.height() / 2,
                label.width(),
                label.height());
    }
}
