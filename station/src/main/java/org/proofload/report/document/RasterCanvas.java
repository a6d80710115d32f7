package org.proofload.report.document;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Canvas;
import org.proofload.chart.Drawable;
import org.proofload.chart.Outline;
import org.proofload.plan.Picture;

/** Draws a chart as a PNG. Its letters are shapes from the jar's fonts, so it needs no screen and no installed font. */
final class RasterCanvas implements Canvas {
    /** About 240 to the inch across a page. */
    private static final int PIXELS_ACROSS = 1600;

    private final Graphics2D graphics;
    private final Typeface regular;
    private final Typeface bold;

    private RasterCanvas(Graphics2D graphics, Typeface regular, Typeface bold) {
        this.graphics = graphics;
        this.regular = regular;
        this.bold = bold;
    }

    static byte[] png(Drawable chart, Typeface regular, Typeface bold) throws IOException {
        // Java would otherwise connect to any display that the environment names, and fail if that is gone.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        double scale = (double) PIXELS_ACROSS / chart.widthPixels();
        BufferedImage image = new BufferedImage(
                PIXELS_ACROSS, (int) Math.round(scale * chart.heightPixels()), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(new Color(PAPER));
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.scale(scale, scale);
        chart.draw(new RasterCanvas(graphics, regular, bold));
        graphics.dispose();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(image, "png", out);
        }
        return file.toByteArray();
    }

    @Override
    public void title(String words, double x, double y) {
        text(bold, TITLE_SIZE, words, AffineTransform.getTranslateInstance(x, y), Anchor.START, INK);
    }

    @Override
    public void label(String words, double x, double y, Anchor anchor, int colour) {
        text(regular, LABEL_SIZE, words, AffineTransform.getTranslateInstance(x, y), anchor, colour);
    }

    @Override
    public void uprightLabel(String words, double x, double y) {
        text(regular, LABEL_SIZE, words, new AffineTransform(0, -1, 1, 0, x, y), Anchor.MIDDLE, INK);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, int colour) {
        draw(new Line2D.Double(x1, y1, x2, y2), colour, 1, BasicStroke.CAP_BUTT, null);
    }

    @Override
    public void box(double x, double y, double width, double height, int colour, double opacity) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(x, y, x + width, y + height);
        paint(box, colour, opacity);
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        Shape circle = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        paint(circle, colour, 1);
        draw(circle, PAPER, DOT_RIM, BasicStroke.CAP_BUTT, null);
    }

    @Override
    public void stroke(Outline outline, int colour, double width, boolean dashed) {
        int cap = dashed ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND;
        draw(path(outline), colour, width, cap, dashed ? new float[] {DASH, DASH_GAP} : null);
    }

    @Override
    public void fill(Outline outline, int colour, double opacity) {
        paint(path(outline), colour, opacity);
    }

    @Override
    public void picture(Picture picture, double x, double y, double width, double height) {
        BufferedImage image = decoded(picture);
        if (image == null) {
            label("The drawing cannot be shown.", x + 4, y + LABEL_SIZE + 2, Anchor.START, MUTED);
            return;
        }
        graphics.drawImage(
                image, new AffineTransform(width / image.getWidth(), 0, 0, height / image.getHeight(), x, y), null);
        box(x, y, width, height, PAPER, 1 - PICTURE_OPACITY);
    }

    private static @Nullable BufferedImage decoded(Picture picture) {
        try {
            return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(picture.bytes())));
        } catch (IOException | IllegalArgumentException undecodable) {
            return null;
        }
    }

    @Override
    public void clipped(double x, double y, double width, double height, Runnable drawing) {
        Shape before = graphics.getClip();
        graphics.clip(new Rectangle2D.Double(x, y, width, height));
        drawing.run();
        graphics.setClip(before);
    }

    private void text(Typeface face, double size, String words, AffineTransform place, Anchor anchor, int colour) {
        String printable = face.printable(Canvas.legible(words));
        place.scale(size, size);
        place.translate(-PdfCanvas.partBefore(anchor) * face.width(printable), 0);
        paint(place.createTransformedShape(face.outline(printable)), colour, 1);
    }

    private void paint(Shape shape, int colour, double opacity) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour, true));
        graphics.fill(shape);
    }

    private void draw(Shape shape, int colour, double width, int cap, float @Nullable [] dashes) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke((float) width, cap, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(shape);
    }

    private static Path2D path(Outline outline) {
        Path2D path = new Path2D.Double();
        for (Outline.Segment to : outline.segments()) {
            if (to.pen() == Outline.Pen.MOVE) {
                path.moveTo(to.x(), to.y());
            } else {
                path.lineTo(to.x() + (to.pen() == Outline.Pen.SPECK ? Outline.SPECK_LENGTH : 0), to.y());
            }
        }
        return path;
    }
}
