package org.proofload.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.proofload.Internal;
import org.proofload.plan.Deck.Point;
import org.proofload.plan.Unit.Dimension;

/** Reads a plan's {@code deck}, and the keys that name and place a channel on it. */
@Internal
public final class DeckReader {
    private static final int MOST_CORNERS = 200;
    private static final int MOST_ITEMS = 200;
    private static final int MOST_LINES = 32;
    private static final int LONGEST_LABEL = 60;
    private static final double FARTHEST_METRES = 100_000;
    private static final double VEHICLE_METRES = 2.5;
    private static final Unit METRE = Unit.of("m");

    private final Unit unit;

    private DeckReader(Unit unit) {
        this.unit = unit;
    }

    /** The deck alone, for a plan that is still being built. The channels of its lines are not looked up. */
    public static Deck read(YamlNode node) {
        return read(
                node,
                line -> line.get("channels").items().stream()
                        .map(YamlNode::text)
                        .toList());
    }

    static Deck read(YamlNode node, Channels channels) {
        Deck deck = read(node, line -> gauges(line, channels));
        // Only here, so that the Deck page still opens on such a path and can mend it.
        for (int i = 0; i < deck.paths().size(); i++) {
            if (deck.paths().get(i).length() == 0) {
                throw node.get("paths")
                        .items()
                        .get(i)
                        .error(
                                "a path ends where it begins",
                                "Give two different points, or a patch for a load that stands still");
            }
        }
        return deck;
    }

    private static Deck read(YamlNode node, Function<YamlNode, List<String>> gauges) {
        node.allow("unit", "size", "outline", "supports", "patches", "paths", "lines", "drawing");
        DeckReader reader = new DeckReader(
                node.find("unit").map(given -> given.unit(Dimension.LENGTH)).orElse(METRE));
        Set<String> lineNames = new HashSet<>();
        return new Deck(
                reader.unit,
                reader.outline(node),
                listed(node, "supports", MOST_ITEMS, reader::support),
                listed(node, "patches", MOST_ITEMS, reader::patch),
                listed(node, "paths", MOST_ITEMS, reader::path),
                listed(node, "lines", MOST_LINES, line -> new Deck.Line(lineName(line, lineNames), gauges.apply(line))),
                node.find("drawing").map(reader::drawing).orElse(null));
    }

    /** A channel's label, or the name of something on the deck. */
    public static String label(YamlNode node) {
        String text = node.text();
        if (text.length() > LONGEST_LABEL || text.chars().anyMatch(Character::isISOControl)) {
            throw node.error(
                    node.key() + " is " + Spelling.quote(text),
                    "Use one line of at most " + LONGEST_LABEL + " characters");
        }
        return text;
    }

    /** A channel's {@code position} or {@code across}, which states its unit. */
    public static double metres(YamlNode node) {
        return node.quantity(METRE);
    }

    private static <T> List<T> listed(YamlNode deck, String key, int most, Function<YamlNode, T> item) {
        return deck.find(key)
                .filter(list -> !list.items().isEmpty())
                .map(list -> list.items(most).stream().map(item).toList())
                .orElse(List.of());
    }

    private List<Point> outline(YamlNode deck) {
        if (deck.has("size") && deck.has("outline")) {
            throw deck.get("outline").error("the deck has both a size and an outline", "Keep one of the two");
        }
        if (deck.has("size")) {
            Point size = size(deck.get("size"));
            return List.of(new Point(0, 0), new Point(size.x(), 0), size, new Point(0, size.y()));
        }
        List<Point> corners = listed(deck, "outline", MOST_CORNERS, this::point);
        if (deck.has("outline") && new HashSet<>(corners).size() < 3) {
            throw deck.get("outline")
                    .error(
                            "an outline needs three different corners",
                            "Write it like [[0, 0], [9, 0], [9, 6], [0, 6]]");
        }
        return corners;
    }

    private Deck.Support support(YamlNode node) {
        node.allow("name", "at", "from", "to");
        if (node.has("at") == (node.has("from") || node.has("to"))) {
            throw node.error("a support needs one place", "Give 'at' for a column, or 'from' and 'to' for a wall");
        }
        return node.has("at")
                ? new Deck.Support(name(node), point(node.get("at")), point(node.get("at")))
                : new Deck.Support(name(node), point(node.get("from")), point(node.get("to")));
    }

    private Deck.Patch patch(YamlNode node) {
        node.allow("name", "at", "size");
        Point size = size(node.get("size"));
        return new Deck.Patch(name(node), point(node.get("at")), size.x(), size.y());
    }

    private Deck.Path path(YamlNode node) {
        node.allow("name", "from", "to", "width");
        return new Deck.Path(
                name(node),
                point(node.get("from")),
                point(node.get("to")),
                node.find("width").map(width -> width.positive(length(width))).orElse(VEHICLE_METRES));
    }

    private static String name(YamlNode node) {
        return node.find("name").map(DeckReader::label).orElse("");
    }

    private static String lineName(YamlNode line, Set<String> earlier) {
        String name = label(line.allow("name", "channels").get("name"));
        if (!earlier.add(name.toLowerCase(Locale.ROOT))) {
            throw line.get("name").error("two lines are named " + Spelling.quote(name), "Give each its own name");
        }
        return name;
    }

    private static List<String> gauges(YamlNode line, Channels channels) {
        YamlNode list = line.get("channels");
        List<Channel> gauges = channels.listed(list);
        if (gauges.size() < 2) {
            throw list.error("a line needs at least two channels", "List the gauges that lie on it");
        }
        Channel first = gauges.get(0);
        for (Channel gauge : gauges) {
            if (gauge.position() == null) {
                throw list.error(
                        gauge.name() + " is on a line but has no place",
                        "Give it a 'position' and an 'across', or take it off the line");
            }
            if (gauge.kind() != first.kind() || !gauge.unit().equals(first.unit())) {
                throw list.error(
                        gauge.name() + " and " + first.name() + " differ in kind or unit, so they make no profile",
                        "Give each kind and unit a line of its own");
            }
        }
        return gauges.stream().map(Channel::name).toList();
    }

    private Deck.Drawing drawing(YamlNode node) {
        node.allow("corner", "width", "image");
        YamlNode width = node.get("width");
        return new Deck.Drawing(
                Picture.read(node.get("image")),
                node.find("corner").map(this::point).orElse(new Point(0, 0)),
                width.positive(length(width)));
    }

    private Point size(YamlNode node) {
        Point size = point(node);
        if (size.x() <= 0 || size.y() <= 0) {
            throw node.error("size is not a length and a width above zero", "Write it like [9, 6.5]");
        }
        return size;
    }

    private Point point(YamlNode node) {
        List<YamlNode> pair = node.items();
        if (pair.size() != 2) {
            throw node.error(
                    node.key() + " needs two numbers, along and across, but has " + pair.size(),
                    "Write them like [4.5, 1.2], with decimal points");
        }
        return new Point(length(pair.get(0)), length(pair.get(1)));
    }

    private double length(YamlNode node) {
        double metres = node.in(unit) * unit.inSi();
        if (Math.abs(metres) > FARTHEST_METRES) {
            throw node.error(node.key() + " is " + node.text() + ", which is over 100 km", "Check its value and unit");
        }
        return metres;
    }
}
