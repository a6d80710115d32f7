package org.proofload.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.chart.Axis.Scale;
import org.proofload.chart.Axis.Tick;
import org.proofload.chart.Canvas.Anchor;
import org.proofload.chart.Outline.Pen;
import org.proofload.chart.TagPlacer.Box;
import org.proofload.plan.Deck;
import org.proofload.plan.Deck.Point;

/** The deck from above and to scale, with a tag on each sensor. Shape and words tell its state, and colour only adds. */
@Internal
public final class DeckMap implements Drawable {
    private static final double LEFT = 52;
    private static final double TOP = 28;
    private static final double BOTTOM = 42;
    private static final double MARGIN = 46;
    private static final double TALLEST = 520;
    /** Short tags need less room, and the map then shares its page. */
    private static final double TALLEST_OF_PLACES = 320;

    private static final double TAG_HEIGHT = 17;
    private static final int CONCRETE = 0xE6E9ED;

    /** How a sensor stands, the gravest last. */
    public enum Standing {
        SOUND("Sound", Canvas.INK, Canvas.PAPER),
        NEAR_LIMIT("Near its limit", 0x7A4B00, 0xFDF3DC),
        IN_DOUBT("Faulty, dropped or not judged", 0x7A4B00, 0xFDF3DC),
        BEYOND_LIMIT("Beyond its limit", 0xA31D1D, 0xFBE9E7);

        private final String words;
        private final int ink;
        private final int tint;

        Standing(String words, int ink, int tint) {
            this.words = words;
            this.ink = ink;
            this.tint = tint;
        }
    }

    /** A sensor at its place in metres, with the words of its tag. */
    public record Pin(Point at, String words, Standing standing) {}

    private record Tagged(Pin pin, @Nullable Box box) {}

    private final Deck deck;
    private final List<List<Point>> lines;
    private final boolean keyed;
    private final int width;
    private final int height;
    private final Scale x;
    private final Scale y;
    private final List<Tagged> tags = new ArrayList<>();

    /** The lines are those of the profiles, each as the places of its gauges. */
    public DeckMap(Deck deck, List<Pin> pins, List<List<Point>> lines, int width) {
        this(deck, pins, lines, width, true);
    }

    /** Places that are no sensors, with the words of their tags. */
    public static DeckMap ofPlaces(Deck deck, Map<Point, String> tags, int width) {
        List<Pin> pins = tags.entrySet().stream()
                .map(tag -> new Pin(tag.getKey(), tag.getValue(), Standing.SOUND))
                .toList();
        return new DeckMap(deck, pins, List.of(), width, false);
    }

    private DeckMap(Deck deck, List<Pin> pins, List<List<Point>> lines, int width, boolean keyed) {
        this.keyed = keyed;
        this.deck = deck;
        this.lines = lines;
        this.width = width;
        List<Point> all = extremes(deck, pins);
        DoubleSummaryStatistics along = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics across = all.stream().mapToDouble(Point::y).summaryStatistics();
        double length = Math.max(1, along.getMax() - along.getMin());
        double breadth = Math.max(1, across.getMax() - across.getMin());
        double tallest = keyed ? TALLEST : TALLEST_OF_PLACES;
        double perMetre = Math.min((width - LEFT - 2 * MARGIN) / length, (tallest - 2 * MARGIN) / breadth);
        // A long, narrow deck leaves its tags no room of its own.
        double room = Math.min(TALLEST, Math.max(breadth * perMetre + 2 * MARGIN, 9.0 * pins.size()));
        height = (int) (TOP + room + BOTTOM);
        x = scale(along, LEFT, width - 2, perMetre);
        y = scale(across, TOP + room, TOP, perMetre);
        List<Pin> gravestFirst = pins.stream()
                .sorted(Comparator.comparing(Pin::standing).reversed())
                .toList();
        List<@Nullable Box> boxes = TagPlacer.place(
                new Box(LEFT + 2, TOP, width - LEFT - 4, room - 2),
                gravestFirst.stream()
                        .map(pin -> new TagPlacer.Wanted(
                                left(pin.at()),
                                top(pin.at()),
                                8 + signWidth(pin) + LabelWidths.of(pin.words()),
                                TAG_HEIGHT))
                        .toList());
        // The gravest are drawn last, on top.
        for (int i = boxes.size() - 1; i >= 0; i--) {
            tags.add(new Tagged(gravestFirst.get(i), boxes.get(i)));
        }
    }

    private static List<Point> extremes(Deck deck, List<Pin> pins) {
        List<Point> all = new ArrayList<>(deck.outline());
        pins.forEach(pin -> all.add(pin.at()));
        deck.supports().forEach(support -> all.addAll(List.of(support.from(), support.to())));
        deck.patches().forEach(patch -> all.addAll(corners(patch)));
        Deck.Drawing drawing = deck.drawing();
        if (drawing != null) {
            all.addAll(List.of(drawing.corner(), farCorner(drawing)));
        }
        return all;
    }

    private Scale scale(DoubleSummaryStatistics metres, double from, double to, double perMetre) {
        double middle = (metres.getMin() + metres.getMax()) / 2;
        double half = Math.abs(to - from) / perMetre / 2;
        Axis axis = new Axis();
        axis.fix(
                (middle - half) / deck.unit().inSi(),
                (middle + half) / deck.unit().inSi());
        return axis.scale(from, to, 60);
    }

    /** The sensors that are drawn without a tag, for lack of room. */
    public long untagged() {
        return tags.stream().filter(tag -> tag.box() == null).count();
    }

    @Override
    public int widthPixels() {
        return width;
    }

    @Override
    public int heightPixels() {
        return height;
    }

    @Override
    public String svg() {
        SvgCanvas canvas = new SvgCanvas(width, height, keyed ? "The sensors on the deck" : "Places on the deck");
        draw(canvas);
        return canvas.finished();
    }

    @Override
    public void draw(Canvas canvas) {
        if (keyed) {
            drawKey(canvas);
        }
        drawAxes(canvas);
        drawStructure(canvas);
        for (Tagged tag : tags) {
            Box box = tag.box();
            double left = left(tag.pin().at());
            double top = top(tag.pin().at());
            if (box == null) {
                sign(canvas, tag.pin().standing(), left, top);
            } else {
                canvas.line(left, top, box.nearestX(left), box.nearestY(top), Canvas.INK);
                canvas.dot(left, top, 3.5, Canvas.INK);
            }
        }
        tags.forEach(tag -> drawTag(canvas, tag.pin(), tag.box()));
    }

    private void drawKey(Canvas canvas) {
        double left = LEFT;
        for (Standing standing : Standing.values()) {
            sign(canvas, standing, left + 6, 12);
            canvas.label(standing.words, left + 16, 16, Anchor.START, Canvas.INK);
            left += 28 + LabelWidths.of(standing.words);
        }
    }

    private void drawAxes(Canvas canvas) {
        canvas.line(x.from(), y.from(), x.to(), y.from(), Canvas.MUTED);
        canvas.line(x.from(), y.from(), x.from(), y.to(), Canvas.MUTED);
        for (Tick tick : x.ticks()) {
            double at = x.pixel(tick.at());
            canvas.line(at, y.from(), at, y.from() + 4, Canvas.MUTED);
            canvas.label(tick.label(), Math.min(at, width - 10), y.from() + 17, Anchor.MIDDLE, Canvas.MUTED);
        }
        for (Tick tick : y.ticks()) {
            double at = y.pixel(tick.at());
            canvas.line(x.from() - 4, at, x.from(), at, Canvas.MUTED);
            canvas.label(tick.label(), x.from() - 7, at + 4, Anchor.END, Canvas.MUTED);
        }
        canvas.label("Position (" + deck.unit() + ")", (x.from() + x.to()) / 2, height - 7, Anchor.MIDDLE, Canvas.INK);
        canvas.uprightLabel("Across (" + deck.unit() + ")", 13, (y.from() + y.to()) / 2);
    }

    private void drawStructure(Canvas canvas) {
        Deck.Drawing drawing = deck.drawing();
        if (drawing != null) {
            Point near = drawing.corner();
            Point far = farCorner(drawing);
            canvas.picture(drawing.picture(), left(near), top(far), left(far) - left(near), top(near) - top(far));
        }
        if (!deck.outline().isEmpty()) {
            canvas.fill(closed(deck.outline()), CONCRETE, drawing == null ? 1 : 0.25);
            canvas.stroke(closed(deck.outline()), Canvas.MUTED, 1.5, false);
        }
        for (Deck.Support support : deck.supports()) {
            if (support.from().equals(support.to())) {
                canvas.box(left(support.from()) - 7, top(support.from()) - 7, 14, 14, Colour.GREY.rgb, 1);
            } else {
                canvas.stroke(through(List.of(support.from(), support.to())), Colour.GREY.rgb, 7, false);
            }
        }
        for (Deck.Patch patch : deck.patches()) {
            List<Point> corners = corners(patch);
            canvas.fill(closed(corners), Colour.BLUE.rgb, 0.25);
            canvas.stroke(closed(corners), Colour.BLUE.rgb, 1, false);
            canvas.stroke(through(List.of(corners.get(0), corners.get(2))), Colour.BLUE.rgb, 1, false);
            canvas.stroke(through(List.of(corners.get(1), corners.get(3))), Colour.BLUE.rgb, 1, false);
        }
        lines.forEach(line -> canvas.stroke(through(line), Canvas.MUTED, 1, true));
    }

    private static void drawTag(Canvas canvas, Pin pin, @Nullable Box box) {
        if (box != null) {
            Standing standing = pin.standing();
            canvas.box(box.left(), box.top(), box.width(), box.height(), standing.tint, 1);
            canvas.stroke(box.edge(), standing.ink, 0.75, false);
            if (standing != Standing.SOUND) {
                sign(canvas, standing, box.left() + 10, box.top() + box.height() / 2);
            }
            double middle = box.left() + (box.width() + signWidth(pin)) / 2;
            canvas.label(pin.words(), middle, box.top() + 12.5, Anchor.MIDDLE, standing.ink);
        }
    }

    /** A sound sensor's sign is the dot at its place. */
    private static double signWidth(Pin pin) {
        return pin.standing() == Standing.SOUND ? 0 : 16;
    }

    private static void sign(Canvas canvas, Standing standing, double x, double y) {
        switch (standing) {
            case SOUND -> canvas.dot(x, y, 4, standing.ink);
            case NEAR_LIMIT -> canvas.fill(polygon(3, 0, x, y + 1.5, 7), standing.ink, 1);
            case BEYOND_LIMIT -> canvas.fill(polygon(8, 0.5, x, y, 7), standing.ink, 1);
            case IN_DOUBT -> {
                canvas.stroke(Outline.between(x - 4, y - 4, x + 4, y + 4), standing.ink, 2, false);
                canvas.stroke(Outline.between(x - 4, y + 4, x + 4, y - 4), standing.ink, 2, false);
            }
        }
    }

    /** A regular one, with a corner at the top unless it is turned by a part of a side. */
    private static Outline polygon(int sides, double turn, double x, double y, double radius) {
        Outline outline = new Outline();
        for (int i = 0; i < sides; i++) {
            double angle = 2 * Math.PI * (i + turn) / sides;
            outline.add(
                    i == 0 ? Pen.MOVE : Pen.LINE,
                    x + radius * StrictMath.sin(angle),
                    y - radius * StrictMath.cos(angle));
        }
        return outline;
    }

    private static List<Point> corners(Deck.Patch patch) {
        double left = patch.centre().x() - patch.length() / 2;
        double right = left + patch.length();
        double low = patch.centre().y() - patch.width() / 2;
        double high = low + patch.width();
        return List.of(new Point(left, low), new Point(right, low), new Point(right, high), new Point(left, high));
    }

    private static Point farCorner(Deck.Drawing drawing) {
        return new Point(
                drawing.corner().x() + drawing.width(), drawing.corner().y() + drawing.height());
    }

    private Outline closed(List<Point> corners) {
        return through(corners).add(Pen.LINE, left(corners.get(0)), top(corners.get(0)));
    }

    private Outline through(List<Point> points) {
        Outline outline = new Outline();
        for (Point point : points) {
            outline.add(outline.segments().isEmpty() ? Pen.MOVE : Pen.LINE, left(point), top(point));
        }
        return outline;
    }

    private double left(Point point) {
        return x.pixel(point.x() / deck.unit().inSi());
    }

    private double top(Point point) {
        return y.pixel(point.y() / deck.unit().inSi());
    }
}
