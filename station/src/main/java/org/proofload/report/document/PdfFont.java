package org.proofload.report.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A typeface that is embedded in a PDF. */
final class PdfFont {
    /** A font at a size in points, in a colour. */
    record Style(PdfFont font, double size, int colour) {
        double width(String printable) {
            return size * font.face.width(printable);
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
            for (String line : font.face.printable(text).split("\n", -1)) {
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
                used += size * font.face.advance(c);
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

    final Typeface face;
    final PDType0Font embedded;

    PdfFont(PDDocument pdf, String name) throws IOException {
        face = new Typeface(name);
        pdf.registerTrueTypeFontForClosing(face.font);
        embedded = PDType0Font.load(pdf, face.font, true);
    }

    Style at(double size, int colour) {
        return new Style(this, size, colour);
    }
}
