package org.proofload.chart;

import java.math.BigDecimal;
import java.util.Locale;
import org.proofload.plan.Picture;

/** SVG text under construction. It uses presentation attributes only, so it draws the same inline, alone and in Batik. */
final class SvgCanvas implements Canvas {
    private final StringBuilder text = new StringBuilder();

    /** @param description what a screen reader says of the picture */
    SvgCanvas(int width, int height, String description) {
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "role",
                "img",
                "font-family",
                "Helvetica, Arial, sans-serif",
                "font-size",
                LABEL_SIZE);
        words("title", description);
        box(0, 0, width, height, PAPER, 1);
    }

    /** Runs the drawing with its origin this far down. */
    void below(int top, Runnable drawing) {
        transformed("translate(0 " + top + ")", drawing);
    }

    /** The whole {@code <svg>} element. */
    String finished() {
        return text + "</svg>\n";
    }

    @Override
    public void title(String words, double x, double y) {
        words("text", words, "x", x, "y", y, "font-size", TITLE_SIZE, "font-weight", "bold", "fill", hex(INK));
    }

    @Override
    public void label(String words, double x, double y, Anchor anchor, int colour) {
        words(
                "text",
                words,
                "x",
                x,
                "y",
                y,
                "text-anchor",
                anchor.name().toLowerCase(Locale.ROOT),
                "fill",
                hex(colour));
    }

    @Override
    public void uprightLabel(String words, double x, double y) {
        transformed("translate(" + pair(x, y) + ") rotate(-90)", () -> label(words, 0, 0, Anchor.MIDDLE, INK));
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, int colour) {
        add("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", hex(colour));
    }

    @Override
    public void box(double x, double y, double width, double height, int colour, double opacity) {
        add("rect", "x", x, "y", y, "width", width, "height", height, "fill", hex(colour), "fill-opacity", opacity);
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        add(
                "circle",
                "cx",
                x,
                "cy",
                y,
                "r",
                radius,
                "fill",
                hex(colour),
                "stroke",
                hex(PAPER),
                "stroke-width",
                DOT_RIM);
    }

    @Override
    public void stroke(Outline outline, int colour, double width, boolean dashed) {
        add(
                "path",
                "d",
                path(outline),
                "fill",
                "none",
                "stroke",
                hex(colour),
                "stroke-width",
                width,
                "stroke-linejoin",
                "round",
                "stroke-linecap",
                dashed ? "butt" : "round",
                "stroke-dasharray",
                dashed ? pair(DASH, DASH_GAP) : "none");
    }

    @Override
    public void fill(Outline outline, int colour, double opacity) {
        add("path", "d", path(outline), "fill", hex(colour), "fill-opacity", opacity);
    }

    @Override
    public void picture(Picture picture, double x, double y, double width, double height) {
        add(
                "image",
                "x",
                x,
                "y",
                y,
                "width",
                width,
                "height",
                height,
                "opacity",
                PICTURE_OPACITY,
                "href",
                picture.dataUri());
    }

    @Override
    public void clipped(double x, double y, double width, double height, Runnable drawing) {
        // A nested viewport clips without an id, which could clash with another chart's on the same page.
        open(
                "svg",
                "x",
                x,
                "y",
                y,
                "width",
                width,
                "height",
                height,
                "viewBox",
                pair(x, y) + " " + pair(width, height));
        drawing.run();
        close("svg");
    }

    private void transformed(String transform, Runnable drawing) {
        open("g", "transform", transform);
        drawing.run();
        close("g");
    }

    /** Adds an empty element; the attributes come as names and values in turn. */
    private void add(String element, Object... attributes) {
        start(element, attributes).append("/>\n");
    }

    private void open(String element, Object... attributes) {
        start(element, attributes).append(">\n");
    }

    private void close(String element) {
        text.append("</").append(element).append(">\n");
    }

    private void words(String element, String words, Object... attributes) {
        start(element, attributes).append('>').append(escape(words));
        close(element);
    }

    private StringBuilder start(String element, Object... attributes) {
        text.append('<').append(element);
        for (int i = 0; i + 1 < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            text.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(value instanceof Double real ? number(real) : escape(value.toString()))
                    .append('"');
        }
        return text;
    }

    private static String path(Outline outline) {
        StringBuilder path = new StringBuilder();
        for (Outline.Segment segment : outline.segments()) {
            path.append(
                    switch (segment.pen()) {
                        case MOVE -> "M" + pair(segment.x(), segment.y());
                        case LINE -> "L" + pair(segment.x(), segment.y());
                        case SPECK -> "h" + number(Outline.SPECK_LENGTH);
                    });
        }
        return path.toString();
    }

    private static String pair(double first, double second) {
        return number(first) + " " + number(second);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Canvas.hundredths(value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String hex(int colour) {
        return String.format(Locale.ROOT, "#%06X", colour);
    }

    private static String escape(String words) {
        return Canvas.legible(words)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
