package org.proofload.report.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A DejaVu font from the jar, embedded so that a report looks the same on a machine without fonts. */
final class PdfFont {
    /** A font at a size in points, in a colour. */
    record Style(PdfFont font, double size, int colour) {
        double width(String printable) {
            return size * printable.codePoints().mapToDouble(font::advance).sum();
        }

        double leading() {
            return 1.36 * size;
        }

        Style coloured(int other) {
            return new Style(font, size, other);
        }

        /** Printable lines of at most this width, broken at spaces where there are any. */
        List<String> wrap(String text, double width) {
            List<String> lines = new ArrayList<>();
            for (String line : font.printable(text).split("\n", -1)) {
                int start = 0;
                do {
                    int end = lineEnd(line, start, width);
                    lines.add(line.substring(start, end).stripTrailing());
                    start = end;
                } while (start < line.length());
            }
            return lines;
        }

        List<String> wrap(String text, double width, int mostLines) {
            List<String> lines = wrap(text, width);
            if (lines.size() <= mostLines) {
                return lines;
            }
            List<String> cut = new ArrayList<>(lines.subList(0, mostLines - 1));
            cut.add(wrap(lines.get(mostLines - 1), width - width(" …")).get(0) + " …");
            return cut;
        }

        private int lineEnd(String line, int start, double width) {
            int afterSpace = start;
            double used = 0;
            for (int i = start; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
                int c = line.codePointAt(i);
                used += size * font.advance(c);
                if (c == ' ') {
                    afterSpace = isBeforeUnit(line, i) ? afterSpace : i + 1;
                } else if (used > width + 0.01 && i > start) {
                    return afterSpace > start ? afterSpace : i;
                }
            }
            return line.length();
        }

        /** A number keeps a short unit on its line. */
        private static boolean isBeforeUnit(String line, int space) {
            return space > 0
                    && Character.isDigit(line.charAt(space - 1))
                    && UNIT.matcher(line).region(space + 1, line.length()).lookingAt();
        }

        /** One line, cut short if it is wider than this. */
        String fitted(String text, double width) {
            return wrap(text, width, 1).get(0);
        }
    }

    private static final Pattern UNIT = Pattern.compile("(%|[hms]|mm|min|kNm?|µε)(?![a-z])");

    final PDType0Font embedded;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    PdfFont(PDDocument pdf, String name) throws IOException {
        String resource = "/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
        try (InputStream in = Objects.requireNonNull(PdfFont.class.getResourceAsStream(resource), resource)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // With ligatures, a search for "verified" would miss its "fi".
            font.setEnableGsub(false);
            pdf.registerTrueTypeFontForClosing(font);
            embedded = PDType0Font.load(pdf, font, true);
            glyphs = font.getUnicodeCmapLookup();
            metrics = font.getHorizontalMetrics();
            unitsPerEm = font.getUnitsPerEm();
        }
    }

    Style at(double size, int colour) {
        return new Style(this, size, colour);
    }

    String printable(String text) {
        return PrintableText.of(text, this::canDraw);
    }

    /** The font has Arabic and Hebrew letters, but set from left to right they would spell something else. */
    private boolean canDraw(int c) {
        byte direction = Character.getDirectionality(c);
        return glyphs.getGlyphId(c) != 0
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                && Character.getType(c) != Character.FORMAT;
    }

    private double advance(int c) {
        return metrics.getAdvanceWidth(glyphs.getGlyphId(c)) / unitsPerEm;
    }
}
