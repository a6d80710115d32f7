package org.proofload.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    private static final double KEY_ROW = 18;
    private static final int LOAD_TINT = 0xE3F0F8;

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

    private record Tagged(Pin pin, @Nullable Box box, boolean load) {}

    private final Deck deck;
    private final DeckStructure structure;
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
        this.width = width;
        List<Point> all = DeckStructure.extremes(deck);
        pins.forEach(pin -> all.add(pin.at()));
        double top = TOP + (keyed && DeckStructure.needsAKey(deck, lines) ? KEY_ROW : 0);
        DoubleSummaryStatistics along = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics across = all.stream().mapToDouble(Point::y).summaryStatistics();
        double length = Math.max(1, along.getMax() - along.getMin());
        double breadth = Math.max(1, across.getMax() - across.getMin());
        double tallest = keyed ? TALLEST : TALLEST_OF_PLACES;
        double perMetre = Math.min((width - LEFT - 2 * MARGIN) / length, (tallest - 2 * MARGIN) / breadth);
        // A long, narrow deck leaves its tags no room of its own.
        double room = Math.min(TALLEST, Math.max(breadth * perMetre + 2 * MARGIN, 9.0 * pins.size()));
        height = (int) (top + room + BOTTOM);
        x = scale(along, LEFT, width - 2, perMetre);
        y = scale(across, top + room, top, perMetre);
        structure = new DeckStructure(deck, lines, x, y);
        List<Pin> gravestFirst = Stream.concat(
                        pins.stream().sorted(Comparator.comparing(Pin::standing).reversed()), loads(deck).stream())
                .toList();
        List<@Nullable Box> boxes = TagPlacer.place(
                new Box(LEFT + 2, top, width - LEFT - 4, room - 2),
                gravestFirst.stream()
                        .map(pin -> new TagPlacer.Wanted(
                                structure.left(pin.at()),
                                structure.top(pin.at()),
                                8 + signWidth(pin) + LabelWidths.of(pin.words()),
                                TAG_HEIGHT))
                        .toList());
        // The gravest are drawn last, on top.
        for (int i = boxes.size() - 1; i >= 0; i--) {
            tags.add(new Tagged(gravestFirst.get(i), boxes.get(i), i >= pins.size()));
        }
    }

    /** The names of the loads. A path's stands where the vehicle comes on. */
    private static List<Pin> loads(Deck deck) {
        return Stream.concat(
                        deck.patches().stream().map(patch -> new Pin(patch.centre(), patch.name(), Standing.SOUND)),
                        deck.paths().stream().map(path -> new Pin(path.from(), path.name(), Standing.SOUND)))
                .filter(pin -> !pin.words().isEmpty())
                .toList();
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
        return tags.stream().filter(tag -> tag.box() == null && !tag.load()).count();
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
        structure.drawKey(canvas, LEFT, 12 + (keyed ? KEY_ROW : 0));
        structure.draw(canvas);
        for (Tagged tag : tags) {
            Box box = tag.box();
            double left = structure.left(tag.pin().at());
            double top = structure.top(tag.pin().at());
            if (box != null) {
                int ink = tag.load() ? Colour.BLUE.rgb : Canvas.INK;
                canvas.line(left, top, box.nearestX(left), box.nearestY(top), ink);
                canvas.dot(left, top, 3.5, ink);
            } else if (!tag.load()) {
                sign(canvas, tag.pin().standing(), left, top);
            }
        }
        tags.forEach(tag -> drawTag(canvas, tag));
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

    private static void drawTag(Canvas canvas, Tagged tag) {
        Pin pin = tag.pin();
        Box box = tag.box();
        if (box != null) {
            Standing standing = pin.standing();
            canvas.box(box.left(), box.top(), box.width(), box.height(), tag.load() ? LOAD_TINT : standing.tint, 1);
            canvas.stroke(box.edge(), tag.load() ? Colour.BLUE.rgb : standing.ink, 0.75, false);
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
}
