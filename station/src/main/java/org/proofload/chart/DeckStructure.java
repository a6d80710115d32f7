package org.proofload.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.chart.Axis.Scale;
import org.proofload.chart.Canvas.Anchor;
import org.proofload.chart.Outline.Pen;
import org.proofload.plan.Deck;
import org.proofload.plan.Deck.Point;

/** What a map shows under its sensors: the deck with its supports, its loads and the lines of its profiles. */
record DeckStructure(Deck deck, List<List<Point>> lines, Scale x, Scale y) {
    private static final int CONCRETE = 0xE6E9ED;

    /** The points that a map of this deck must reach. */
    static List<Point> extremes(Deck deck) {
        List<Point> all = new ArrayList<>(deck.outline());
        deck.supports().forEach(support -> all.addAll(List.of(support.from(), support.to())));
        deck.patches().forEach(patch -> all.addAll(patch.corners()));
        deck.paths().forEach(path -> all.addAll(path.corners()));
        Deck.Drawing drawing = deck.drawing();
        if (drawing != null) {
            all.addAll(List.of(drawing.corner(), farCorner(drawing)));
        }
        return all;
    }

    static boolean needsAKey(Deck deck, List<List<Point>> lines) {
        return !Stream.of(deck.supports(), deck.patches(), deck.paths(), lines).allMatch(List::isEmpty);
    }

    void drawKey(Canvas canvas, double start, double middle) {
        double left = start;
        double[] heights = {middle - 6, middle - 6, middle + 6, middle + 6};
        if (!deck.supports().isEmpty()) {
            canvas.stroke(Outline.between(left + 3, middle, left + 15, middle), Colour.GREY.rgb, 7, false);
            left = name(canvas, "Support", left, middle);
        }
        if (!deck.patches().isEmpty()) {
            patch(canvas, new double[] {left + 3, left + 15, left + 15, left + 3}, heights);
            left = name(canvas, "Load", left, middle);
        }
        if (!deck.paths().isEmpty()) {
            path(canvas, new double[] {left, left + 18, left + 18, left}, heights);
            left = name(canvas, "Path of the vehicle", left, middle);
        }
        if (!lines.isEmpty()) {
            canvas.stroke(Outline.between(left, middle, left + 18, middle), Canvas.MUTED, 1, true);
            name(canvas, "Line of a profile", left, middle);
        }
    }

    /** Returns where the next entry of the key begins. */
    private static double name(Canvas canvas, String words, double left, double middle) {
        canvas.label(words, left + 24, middle + 4, Anchor.START, Canvas.INK);
        return left + 38 + LabelWidths.of(words);
    }

    void draw(Canvas canvas) {
        Deck.Drawing drawing = deck.drawing();
        if (drawing != null) {
            Point near = drawing.corner();
            Point far = farCorner(drawing);
            canvas.picture(drawing.picture(), left(near), top(far), left(far) - left(near), top(near) - top(far));
        }
        if (!deck.outline().isEmpty()) {
            Outline edge = closed(lefts(deck.outline()), tops(deck.outline()));
            canvas.fill(edge, CONCRETE, drawing == null ? 1 : 0.25);
            canvas.stroke(edge, Canvas.MUTED, 1.5, false);
        }
        for (Deck.Support support : deck.supports()) {
            if (support.from().equals(support.to())) {
                canvas.box(left(support.from()) - 7, top(support.from()) - 7, 14, 14, Colour.GREY.rgb, 1);
            } else {
                canvas.stroke(through(List.of(support.from(), support.to())), Colour.GREY.rgb, 7, false);
            }
        }
        deck.paths().forEach(path -> path(canvas, lefts(path.corners()), tops(path.corners())));
        deck.patches().forEach(patch -> patch(canvas, lefts(patch.corners()), tops(patch.corners())));
        lines.forEach(line -> canvas.stroke(through(line), Canvas.MUTED, 1, true));
    }

    private static void patch(Canvas canvas, double[] x, double[] y) {
        canvas.fill(closed(x, y), Colour.BLUE.rgb, 0.25);
        canvas.stroke(closed(x, y), Colour.BLUE.rgb, 1, false);
        canvas.stroke(Outline.between(x[0], y[0], x[2], y[2]), Colour.BLUE.rgb, 1, false);
        canvas.stroke(Outline.between(x[1], y[1], x[3], y[3]), Colour.BLUE.rgb, 1, false);
    }

    /** The vehicle drives towards the side between the second and the third corner, where an arrowhead lies. */
    private static void path(Canvas canvas, double[] x, double[] y) {
        canvas.fill(closed(x, y), Colour.BLUE.rgb, 0.12);
        canvas.stroke(closed(x, y), Colour.BLUE.rgb, 1, false);
        double tipX = (x[1] + x[2]) / 2;
        double tipY = (y[1] + y[2]) / 2;
        double length = StrictMath.hypot(x[1] - x[0], y[1] - y[0]);
        double share = Math.min(14, StrictMath.hypot(x[2] - x[1], y[2] - y[1]) / 2) / Math.max(1, length);
        double backX = share * (x[0] - x[1]);
        double backY = share * (y[0] - y[1]);
        double[] across = {tipX, tipX + backX + backY, tipX + backX - backY};
        double[] down = {tipY, tipY + backY - backX, tipY + backY + backX};
        canvas.fill(closed(across, down), Colour.BLUE.rgb, 1);
    }

    private static Point farCorner(Deck.Drawing drawing) {
        return new Point(
                drawing.corner().x() + drawing.width(), drawing.corner().y() + drawing.height());
    }

    private static Outline closed(double[] x, double[] y) {
        return through(x, y).add(Pen.LINE, x[0], y[0]);
    }

    private Outline through(List<Point> points) {
        return through(lefts(points), tops(points));
    }

    private static Outline through(double[] x, double[] y) {
        Outline outline = new Outline();
        for (int i = 0; i < x.length; i++) {
            outline.add(i == 0 ? Pen.MOVE : Pen.LINE, x[i], y[i]);
        }
        return outline;
    }

    private double[] lefts(List<Point> points) {
        return points.stream().mapToDouble(this::left).toArray();
    }

    private double[] tops(List<Point> points) {
        return points.stream().mapToDouble(this::top).toArray();
    }

    double left(Point point) {
        return x.pixel(point.x() / deck.unit().inSi());
    }

    double top(Point point) {
        return y.pixel(point.y() / deck.unit().inSi());
    }
}
