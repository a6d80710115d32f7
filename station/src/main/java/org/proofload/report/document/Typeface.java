package org.proofload.report.document;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A DejaVu font from the jar, so that a report looks the same on a machine without fonts. Lengths are in ems. */
final class Typeface {
    static final String REGULAR = "DejaVuSansCondensed";
    static final String BOLD = "DejaVuSansCondensed-Bold";
    static final String MONO = "DejaVuSansMono";

    /** It lies in memory, and holds nothing that needs closing. */
    final TrueTypeFont font;

    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    Typeface(String name) throws IOException {
        String resource = "/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(resource), resource)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // With ligatures, a search for "verified" would miss its "fi".
        font.setEnableGsub(false);
        glyphs = font.getUnicodeCmapLookup();
        metrics = font.getHorizontalMetrics();
        unitsPerEm = font.getUnitsPerEm();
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

    double advance(int c) {
        return metrics.getAdvanceWidth(glyphs.getGlyphId(c)) / unitsPerEm;
    }

    double width(String printable) {
        return printable.codePoints().mapToDouble(this::advance).sum();
    }

    /** The letters' shapes, from the origin along the baseline, with y counting downwards. */
    Path2D outline(String printable) {
        Path2D outline = new Path2D.Double();
        double x = 0;
        for (int c : printable.codePoints().toArray()) {
            try {
                GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(c));
                if (glyph != null) {
                    AffineTransform place = new AffineTransform(1 / unitsPerEm, 0, 0, -1 / unitsPerEm, x, 0);
                    outline.append(glyph.getPath().getPathIterator(place), false);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            x += advance(c);
        }
        return outline;
    }
}
