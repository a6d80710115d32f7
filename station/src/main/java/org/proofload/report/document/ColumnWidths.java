package org.proofload.report.document;

import static org.proofload.report.document.PdfPages.WIDTH;

import java.util.Arrays;

/** Shares the width of a page among a table's columns, in points. */
final class ColumnWidths {
    static final double PADDING = 4;
    static final double BODY_SIZE = 8;
    static final double HEAD_SIZE = 7.6;

    private static final double WIDEST_UNBROKEN = 114;

    private ColumnWidths() {}

    /** Short cells stay on one line; columns of long text share what is left. */
    static double[] of(Block.Table table, Typeface body, Typeface head) {
        int count = table.columns().size();
        double[] least = new double[count];
        double[] wanted = new double[count];
        for (int i = 0; i < count; i++) {
            String title = table.columns().get(i).title();
            double widest = 0;
            for (Block.Row row : table.rows()) {
                widest = Math.max(widest, BODY_SIZE * widest(body, row.cells().get(i), "\n"));
            }
            double word = HEAD_SIZE * widest(head, title, "[ \n]");
            least[i] = Math.min(WIDEST_UNBROKEN, Math.max(widest, word)) + 2 * PADDING;
            wanted[i] = Math.min(WIDTH, Math.max(widest, HEAD_SIZE * widest(head, title, "\n"))) + 2 * PADDING;
        }
        double leastSum = Arrays.stream(least).sum();
        double wantedSum = Arrays.stream(wanted).sum();
        double[] widths = new double[count];
        if (wantedSum <= WIDTH) {
            Arrays.setAll(widths, i -> wanted[i] * WIDTH / wantedSum);
        } else if (leastSum < WIDTH) {
            Arrays.setAll(widths, i -> least[i] + (wanted[i] - least[i]) * (WIDTH - leastSum) / (wantedSum - leastSum));
        } else {
            double cap = capThatFits(least);
            Arrays.setAll(widths, i -> Math.min(cap, least[i]));
        }
        return widths;
    }

    /** Narrows the widest columns first, so that numbers are the last to break. */
    private static double capThatFits(double[] widths) {
        double[] sorted = Arrays.stream(widths).sorted().toArray();
        double left = WIDTH;
        int i = 0;
        while (i < sorted.length - 1 && sorted[i] * (sorted.length - i) <= left) {
            left -= sorted[i++];
        }
        return left / (sorted.length - i);
    }

    private static double widest(Typeface face, String text, String breaks) {
        return Arrays.stream(face.printable(text).split(breaks, -1))
                .mapToDouble(face::width)
                .max()
                .orElse(0);
    }
}
