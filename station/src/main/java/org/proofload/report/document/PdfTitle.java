package org.proofload.report.document;

import static org.proofload.report.document.Document.ACCENT;
import static org.proofload.report.document.Document.MUTED;
import static org.proofload.report.document.PdfPages.LEFT;
import static org.proofload.report.document.PdfPages.RIGHT;
import static org.proofload.report.document.PdfPages.WIDTH;

import java.io.IOException;
import java.util.List;
import org.proofload.plan.Picture;
import org.proofload.report.document.PdfFont.Style;

/** The head of the first page, or of a part. It is kept low, as the conclusion needs the rest of the page. */
final class PdfTitle {
    static final double LABEL_WIDTH = 50;

    private PdfTitle() {}

    static void draw(PdfPages pages, String kind, String name, Stationery stationery) throws IOException {
        double width = WIDTH;
        double below = pages.y;
        Picture logo = stationery.logo();
        if (logo != null) {
            PictureSize size = PictureSize.ofLogo(logo);
            if (!pages.picture(logo, RIGHT - size.width(), pages.y, size.width(), size.height())) {
                pages.textBefore(pages.regular.at(7, MUTED), "The logo cannot be shown.", RIGHT, pages.y);
            }
            width -= size.width() + 12;
            below += size.height() + 2;
        }
        pages.flow(pages.bold.at(10, MUTED), kind);
        pages.y += 2;
        Style large = pages.bold.at(19, ACCENT);
        Style style = large.wrap(name, width).size() > 1 ? pages.bold.at(13, ACCENT) : large;
        pages.y = Math.max(below, lines(pages, style, style.wrap(name, width), LEFT));
        titleBlock(pages, stationery.titleBlock());
    }

    /** Two facts to a row, each on two lines at most. The chapter on the job has them whole. */
    private static void titleBlock(PdfPages pages, List<Block.Fact> facts) throws IOException {
        Style style = pages.regular.at(8.4, Block.Tone.PLAIN.ink);
        pages.y += facts.isEmpty() ? 0 : 3;
        double below = pages.y;
        for (int i = 0; i < facts.size(); i++) {
            double x = LEFT + i % 2 * WIDTH / 2;
            pages.y = i % 2 == 0 ? below : pages.y;
            pages.text(pages.bold.at(8.4, MUTED), facts.get(i).label(), x, pages.y);
            List<String> text = style.wrap(facts.get(i).text(), WIDTH / 2 - LABEL_WIDTH - 8, 2);
            below = Math.max(below, lines(pages, style, text, x + LABEL_WIDTH));
        }
        pages.y = below;
    }

    /** Returns the height below them, and does not move on. */
    private static double lines(PdfPages pages, Style style, List<String> lines, double x) throws IOException {
        for (int i = 0; i < lines.size(); i++) {
            pages.text(style, lines.get(i), x, pages.y + i * style.leading());
        }
        return pages.y + lines.size() * style.leading();
    }
}
