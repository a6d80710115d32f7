package org.proofload.report.document;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.proofload.plan.Picture;
import org.proofload.report.document.PdfFont.Style;

/** Pages that are filled from the top down. Lengths are in points, and y counts from a page's upper edge. */
final class PdfPages implements Closeable {
    static final double LEFT = 60;
    static final double RIGHT = Paper.A4.width - 50;
    static final double WIDTH = RIGHT - LEFT;
    static final double TOP = 66;
    static final int RULE = 0xD8DEE4;

    final Paper paper;
    final double bottom;
    final PdfFont regular;
    final PdfFont bold;
    final PdfFont mono;
    private final PDDocument pdf;
    private final List<PDPage> pages = new ArrayList<>();
    private PDPageContentStream content;
    /** Where the next thing goes. */
    double y = TOP;

    PdfPages(PDDocument pdf, Paper paper) throws IOException {
        this.paper = paper;
        bottom = paper.height - 62;
        this.pdf = pdf;
        regular = new PdfFont(pdf, Typeface.REGULAR);
        bold = new PdfFont(pdf, Typeface.BOLD);
        mono = new PdfFont(pdf, Typeface.MONO);
        content = addPage();
    }

    private PDPageContentStream addPage() throws IOException {
        PDPage page = new PDPage(new PDRectangle((float) paper.width, (float) paper.height));
        pdf.addPage(page);
        pages.add(page);
        return new PDPageContentStream(pdf, page);
    }

    PDImageXObject embed(Picture picture) throws IOException {
        return PDImageXObject.createFromByteArray(pdf, picture.bytes(), "drawing");
    }

    /** False if the picture cannot be decoded, which a check of its frame does not show. */
    boolean picture(Picture picture, double x, double top, double width, double height) throws IOException {
        PDImageXObject image;
        try {
            image = embed(picture);
        } catch (IOException | IllegalArgumentException undecodable) {
            return false;
        }
        content.drawImage(image, (float) x, (float) (paper.height - top - height), (float) width, (float) height);
        return true;
    }

    /** Goes on to a new page, unless this one is still empty. */
    void turn() throws IOException {
        if (y > TOP) {
            content.close();
            content = addPage();
            y = TOP;
        }
    }

    /** Turns the page if this much does not fit on it. */
    void need(double height) throws IOException {
        if (y + height > bottom) {
            turn();
        }
    }

    /** Leaves a space, except at the top of a page. */
    void skip(double height) {
        y += y > TOP ? height : 0;
    }

    int count() {
        return pages.size();
    }

    /** Pages count from 1. */
    PDPage page(int number) {
        return pages.get(number - 1);
    }

    /** Goes back to add to a page. */
    void revisit(int number) throws IOException {
        content.close();
        content = new PDPageContentStream(pdf, page(number), AppendMode.APPEND, true, true);
    }

    PDPageContentStream content() {
        return content;
    }

    /** Writes one line of printable text whose box begins at {@code top}. */
    void text(Style style, String line, double x, double top) throws IOException {
        if (line.isEmpty()) {
            return;
        }
        fillColour(style.colour());
        content.beginText();
        content.setFont(style.font().embedded, (float) style.size());
        content.newLineAtOffset((float) x, (float) (paper.height - top - 1.02 * style.size()));
        content.showText(line);
        content.endText();
    }

    void textBefore(Style style, String line, double right, double top) throws IOException {
        text(style, line, right - style.width(line), top);
    }

    /** Writes text across the page, and on over the next ones. */
    void flow(Style style, String text) throws IOException {
        List<String> lines = style.wrap(text, WIDTH);
        need(Math.min(8, lines.size()) * style.leading());
        for (String line : lines) {
            need(style.leading());
            text(style, line, LEFT, y);
            y += style.leading();
        }
    }

    void box(int colour, double x, double top, double width, double height) throws IOException {
        fillColour(colour);
        content.addRect((float) x, (float) (paper.height - top - height), (float) width, (float) height);
        content.fill();
    }

    void rule(int colour, double top) throws IOException {
        box(colour, LEFT, top - 0.5, WIDTH, 0.5);
    }

    void fillColour(int rgb) throws IOException {
        content.setNonStrokingColor(part(rgb, 16), part(rgb, 8), part(rgb, 0));
    }

    void strokeColour(int rgb) throws IOException {
        content.setStrokingColor(part(rgb, 16), part(rgb, 8), part(rgb, 0));
    }

    private static float part(int rgb, int shift) {
        return ((rgb >> shift) & 0xFF) / 255f;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
