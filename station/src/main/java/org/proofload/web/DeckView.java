package org.proofload.web;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Deck;
import org.proofload.plan.Deck.Point;

/** A deck as a page draws it, with every length in the deck's unit. */
@Internal
public record DeckView(
        String unit,
        List<Point> outline,
        List<Deck.Support> supports,
        List<Deck.Patch> patches,
        List<Deck.Path> paths,
        List<Deck.Line> lines,
        @Nullable Sheet drawing,
        List<Spot> places) {

    /** Where the drawing lies. The picture is fetched by itself, so that no verdict waits for it on a slow link. */
    public record Sheet(Point corner, double width, double height, int checksum) {}

    /** Where a channel is. */
    public record Spot(String channel, double x, double y) {}

    /** The places are in metres, by channel. */
    public static DeckView of(Deck deck, Map<String, Point> places) {
        double metres = deck.unit().inSi();
        Deck.Drawing drawing = deck.drawing();
        return new DeckView(
                deck.unit().symbol(),
                deck.outline().stream().map(corner -> in(metres, corner)).toList(),
                deck.supports().stream()
                        .map(each -> new Deck.Support(each.name(), in(metres, each.from()), in(metres, each.to())))
                        .toList(),
                deck.patches().stream()
                        .map(each -> new Deck.Patch(
                                each.name(), in(metres, each.centre()), each.length() / metres, each.width() / metres))
                        .toList(),
                deck.paths().stream()
                        .map(each -> new Deck.Path(
                                each.name(), in(metres, each.from()), in(metres, each.to()), each.width() / metres))
                        .toList(),
                deck.lines(),
                drawing == null
                        ? null
                        : new Sheet(
                                in(metres, drawing.corner()),
                                drawing.width() / metres,
                                drawing.height() / metres,
                                drawing.picture().base64().hashCode()),
                places.entrySet().stream()
                        .map(place -> new Spot(
                                place.getKey(),
                                place.getValue().x() / metres,
                                place.getValue().y() / metres))
                        .toList());
    }

    /** The document that holds the picture, or null in its place. */
    public record Image(@Nullable String image) {
        public static Image of(@Nullable Deck deck) {
            Deck.Drawing drawing = deck == null ? null : deck.drawing();
            return new Image(drawing == null ? null : drawing.picture().dataUri());
        }
    }

    private static Point in(double metres, Point point) {
        return new Point(point.x() / metres, point.y() / metres);
    }
}
