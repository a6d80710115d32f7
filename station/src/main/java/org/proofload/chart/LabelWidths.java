package org.proofload.chart;

/** How much room a label takes. */
final class LabelWidths {
    private LabelWidths() {}

    /** A generous guess, since the reader's font is not known. */
    static double of(String words) {
        return 0.56 * Canvas.LABEL_SIZE * words.length();
    }

    /** The words, cut short if they would be wider than this. */
    static String fitted(String words, double width) {
        int most = Math.max(2, (int) (width / of(" ")));
        return words.length() <= most ? words : words.substring(0, most - 1) + "…";
    }
}
