package org.proofload.report.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.proofload.chart.Canvas;
import org.proofload.chart.Drawable;
import org.proofload.chart.Outline;
import org.proofload.plan.Picture;

/** Draws a chart across a page, as lines and real text in the report's own fonts. */
final class PdfCanvas implements Canvas {
    /** The distance of the control points that make four Bézier curves a circle. */
    private static final float KAPPA = 0.5523f;

    private static final int ROUND = 1;
    private static final int BUTT = 0;

    private interface Painting {
        void paint() throws IOException;
    }

    private final PdfPages pages;
    private final PDPageContentStream content;
    private final Map<Float, PDExtendedGraphicsState> opacities = new HashMap<>();

    private PdfCanvas(PdfPages pages) {
        this.pages = pages;
        content = pages.content();
    }

    /** In points, when it is as wide as the page's text. */
    static double height(Drawable chart) {
        return scale(chart) * chart.heightPixels();
    }

    /** Draws it at the present height, and moves below it. */
    static void draw(Drawable chart, PdfPages pages) throws IOException {
        PdfCanvas canvas = new PdfCanvas(pages);
        float scale = scale(chart);
        try {
            canvas.isolated(() -> {
                canvas.content.transform(
                        new Matrix(scale, 0, 0, -scale, (float) PdfPages.LEFT, (float) (pages.paper.height - pages.y)));
                canvas.box(0, 0, chart.widthPixels(), chart.heightPixels(), PAPER, 1);
                chart.draw(canvas);
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        pages.y += height(chart);
    }

    private static float scale(Drawable chart) {
        return (float) PdfPages.WIDTH / chart.widthPixels();
    }

    @Override
    public void title(String words, double x, double y) {
        text(pages.bold.at(TITLE_SIZE, INK), words, x, y, Anchor.START);
    }

    @Override
    public void label(String words, double x, double y, Anchor anchor, int colour) {
        text(pages.regular.at(LABEL_SIZE, colour), words, x, y, anchor);
    }

    @Override
    public void uprightLabel(String words, double x, double y) {
        isolated(() -> {
            content.transform(Matrix.getRotateInstance(-Math.PI / 2, rounded(x), rounded(y)));
            label(words, 0, 0, Anchor.MIDDLE, INK);
        });
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, int colour) {
        isolated(() -> {
            pen(colour, 1, BUTT);
            content.moveTo(rounded(x1), rounded(y1));
            content.lineTo(rounded(x2), rounded(y2));
            content.stroke();
        });
    }

    @Override
    public void box(double x, double y, double width, double height, int colour, double opacity) {
        filled(colour, opacity, () -> rectangle(x, y, width, height));
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        isolated(() -> {
            pages.fillColour(colour);
            pen(PAPER, DOT_RIM, BUTT);
            circle(rounded(x), rounded(y), rounded(radius));
            content.fillAndStroke();
        });
    }

    @Override
    public void stroke(Outline outline, int colour, double width, boolean dashed) {
        isolated(() -> {
            pen(colour, width, dashed ? BUTT : ROUND);
            if (dashed) {
                content.setLineDashPattern(new float[] {DASH, DASH_GAP}, 0);
            }
            path(outline);
            content.stroke();
        });
    }

    @Override
    public void fill(Outline outline, int colour, double opacity) {
        filled(colour, opacity, () -> path(outline));
    }

    @Override
    public void picture(Picture picture, double x, double y, double width, double height) {
        PDImageXObject image;
        try {
            image = pages.embed(picture);
        } catch (IOException | IllegalArgumentException undecodable) {
            // A plan's check reads only the picture's frame. The test's report must not fail for what is inside.
            label("The drawing cannot be shown.", x + 4, y + LABEL_SIZE + 2, Anchor.START, MUTED);
            return;
        }
        isolated(() -> content.drawImage(
                image, new Matrix(rounded(width), 0, 0, -rounded(height), rounded(x), rounded(y + height))));
        box(x, y, width, height, PAPER, 1 - PICTURE_OPACITY);
    }

    @Override
    public void clipped(double x, double y, double width, double height, Runnable drawing) {
        isolated(() -> {
            rectangle(x, y, width, height);
            content.clip();
            drawing.run();
        });
    }

    /** Keeps a painting's colours, clip and transform from reaching the next one. */
    private void isolated(Painting painting) {
        try {
            content.saveGraphicsState();
            painting.paint();
            content.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void filled(int colour, double opacity, Painting shape) {
        isolated(() -> {
            pages.fillColour(colour);
            content.setGraphicsStateParameters(opacities.computeIfAbsent((float) opacity, alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant(alpha);
                return state;
            }));
            shape.paint();
            content.fill();
        });
    }

    private void pen(int colour, double width, int cap) throws IOException {
        pages.strokeColour(colour);
        content.setLineWidth(rounded(width));
        content.setLineJoinStyle(ROUND);
        content.setLineCapStyle(cap);
    }

    private void rectangle(double x, double y, double width, double height) throws IOException {
        content.addRect(rounded(x), rounded(y), rounded(width), rounded(height));
    }

    private void circle(float x, float y, float r) throws IOException {
        float k = KAPPA * r;
        content.moveTo(x + r, y);
        content.curveTo(x + r, y + k, x + k, y + r, x, y + r);
        content.curveTo(x - k, y + r, x - r, y + k, x - r, y);
        content.curveTo(x - r, y - k, x - k, y - r, x, y - r);
        content.curveTo(x + k, y - r, x + r, y - k, x + r, y);
    }

    private void path(Outline outline) throws IOException {
        for (Outline.Segment segment : outline.segments()) {
            float x = rounded(segment.x());
            float y = rounded(segment.y());
            switch (segment.pen()) {
                case MOVE -> content.moveTo(x, y);
                case LINE -> content.lineTo(x, y);
                case SPECK -> content.lineTo(x + (float) Outline.SPECK_LENGTH, y);
            }
        }
    }

    private void text(PdfFont.Style style, String words, double x, double y, Anchor anchor) {
        String printable = style.font().face.printable(Canvas.legible(words));
        float left = rounded(x) - (float) (partBefore(anchor) * style.width(printable));
        isolated(() -> {
            pages.fillColour(style.colour());
            content.beginText();
            content.setFont(style.font().embedded, (float) style.size());
            // The chart's y counts downwards, which would turn the letters over.
            content.setTextMatrix(new Matrix(1, 0, 0, -1, left, rounded(y)));
            content.showText(printable);
            content.endText();
        });
    }

    /** How much of a label lies before its x. */
    static double partBefore(Anchor anchor) {
        return switch (anchor) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
    }

    private static float rounded(double pixels) {
        return (float) (Canvas.hundredths(pixels) / 100.0);
    }
}
