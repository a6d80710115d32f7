package org.proofload.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.proofload.plan.Picture;

/** Draws a figure, and finds the labels that touch another, lie under a line or leave it. Widths are Helvetica's. */
final class Collisions implements Canvas {
    private record Label(String words, Rectangle2D box) {}

    private final List<Label> labels = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    static List<String> in(Drawable figure) {
        Collisions drawn = new Collisions();
        figure.draw(drawn);
        List<String> found = new ArrayList<>();
        Rectangle2D whole = new Rectangle2D.Double(0, 0, figure.widthPixels(), figure.heightPixels());
        for (int i = 0; i < drawn.labels.size(); i++) {
            Label label = drawn.labels.get(i);
            drawn.labels.stream()
                    .limit(i)
                    .filter(other -> other.box.intersects(label.box))
                    .forEach(other -> found.add(label.words + " touches " + other.words));
            if (drawn.lines.stream().anyMatch(label.box::intersectsLine)) {
                found.add("a line crosses " + label.words);
            }
            if (!whole.contains(label.box)) {
                found.add(label.words + " leaves the figure");
            }
        }
        return found;
    }

    private static double width(String words) {
        FontMetrics helvetica = Standard14Fonts.getAFM("Helvetica");
        return words.codePoints()
                        .mapToDouble(c -> helvetica.getCharacterWidth(
                                GlyphList.getAdobeGlyphList().codePointToName(c)))
                        .map(width -> width == 0 ? 600 : width)
                        .sum()
                * LABEL_SIZE
                / 1000;
    }

    @Override
    public void label(String words, double x, double y, Anchor anchor, int colour) {
        double width = width(words);
        double left = switch (anchor) {
            case START -> x;
            case MIDDLE -> x - width / 2;
            case END -> x - width;
        };
        labels.add(new Label(words, new Rectangle2D.Double(left, y - 9, width, 11)));
    }

    @Override
    public void uprightLabel(String words, double x, double y) {
        labels.add(new Label(words, new Rectangle2D.Double(x - 9, y - width(words) / 2, 12, width(words))));
    }

    @Override
    public void stroke(Outline outline, int colour, double width, boolean dashed) {
        List<Outline.Segment> points = outline.segments();
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).pen() == Outline.Pen.LINE) {
                lines.add(new Line2D.Double(
                        points.get(i - 1).x(),
                        points.get(i - 1).y(),
                        points.get(i).x(),
                        points.get(i).y()));
            }
        }
    }

    @Override
    public void title(String words, double x, double y) {
        label(words, x, y, Anchor.START, INK);
    }

    @Override
    public void clipped(double x, double y, double width, double height, Runnable drawing) {
        drawing.run();
    }

    /** The grid is faint, and lies under everything. */
    @Override
    public void line(double x1, double y1, double x2, double y2, int colour) {}

    @Override
    public void box(double x, double y, double width, double height, int colour, double opacity) {}

    @Override
    public void dot(double x, double y, double radius, int colour) {
        lines.add(new Line2D.Double(x, y - radius, x, y + radius));
    }

    @Override
    public void fill(Outline outline, int colour, double opacity) {}

    @Override
    public void picture(Picture picture, double x, double y, double width, double height) {}
}
