package org.proofload.chart;

import java.math.BigDecimal;

/** SVG text under construction. It uses presentation attributes only, so it draws the same inline, alone and in Batik. */
final class Svg {
    static final String INK = "#1F2328";
    static final String MUTED = "#57606A";
    static final int FONT = 12;

    private final StringBuilder text = new StringBuilder();

    /** Adds an empty element; the attributes come as names and values in turn. */
    void add(String element, Object... attributes) {
        start(element, attributes).append("/>\n");
    }

    void open(String element, Object... attributes) {
        start(element, attributes).append(">\n");
    }

    void close(String element) {
        text.append("</").append(element).append(">\n");
    }

    void words(String element, String words, Object... attributes) {
        start(element, attributes).append('>').append(escape(words));
        close(element);
    }

    void label(String words, double x, double y, String anchor, String fill) {
        words("text", words, "x", x, "y", y, "text-anchor", anchor, "fill", fill);
    }

    void line(double x1, double y1, double x2, double y2, String stroke) {
        add("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", stroke);
    }

    void box(double x, double y, double width, double height, String fill, double opacity) {
        add("rect", "x", x, "y", y, "width", width, "height", height, "fill", fill, "fill-opacity", opacity);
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

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A generous guess, since the reader's font is not known. */
    static double widthOf(String words) {
        return 0.56 * FONT * words.length();
    }

    /** The words, cut short if they would be wider than this. */
    static String fitted(String words, double width) {
        int most = Math.max(2, (int) (width / widthOf(" ")));
        return words.length() <= most ? words : words.substring(0, most - 1) + "…";
    }

    private static String escape(String words) {
        StringBuilder safe = new StringBuilder();
        words.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.appendCodePoint(isXml(c) ? c : ' ');
            }
        });
        return safe.toString();
    }

    private static boolean isXml(int c) {
        return (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
