package org.proofload.chart;

import org.proofload.Internal;
import org.proofload.plan.Picture;

/**
 * What a chart is drawn on: SVG text, or a page of a PDF. Lengths are in pixels, y counts downwards, colours are
 * 0xRRGGBB, and text is placed by its baseline.
 */
@Internal
public interface Canvas {
    int INK = 0x1F2328;
    int MUTED = 0x57606A;
    int PAPER = 0xFFFFFF;
    int LABEL_SIZE = 12;
    int TITLE_SIZE = 14;
    int DASH = 6;
    int DASH_GAP = 4;
    /** The width of the rim that keeps overlapping dots apart. */
    double DOT_RIM = 0.75;

    double PICTURE_OPACITY = 0.7;

    /** The point of a label that stands at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** Bold text in ink, which begins at x. */
    void title(String words, double x, double y);

    void label(String words, double x, double y, Anchor anchor, int colour);

    /** Text in ink that reads upwards, centred on y. */
    void uprightLabel(String words, double x, double y);

    /** A straight line, one pixel wide. */
    void line(double x1, double y1, double x2, double y2, int colour);

    void box(double x, double y, double width, double height, int colour, double opacity);

    void dot(double x, double y, double radius, int colour);

    /** Corners are round, and so are the ends of a line that is not dashed. */
    void stroke(Outline outline, int colour, double width, boolean dashed);

    void fill(Outline outline, int colour, double opacity);

    /** Stretches a picture over this box, pale enough for what is drawn on it to stand out. */
    void picture(Picture picture, double x, double y, double width, double height);

    /** Runs the drawing, and hides what falls outside this box. */
    void clipped(double x, double y, double width, double height, Runnable drawing);

    /** The words with a space for each character that XML forbids, so that every format shows the same text. */
    static String legible(String words) {
        StringBuilder text = new StringBuilder();
        words.codePoints()
                .map(c -> (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF ? c : ' ')
                .forEach(text::appendCodePoint);
        return text.toString();
    }

    /** A length in whole hundredths of a pixel, which is as finely as any format draws. */
    static long hundredths(double pixels) {
        return Math.round(pixels * 100);
    }
}
