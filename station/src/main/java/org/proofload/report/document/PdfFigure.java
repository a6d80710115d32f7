package org.proofload.report.document;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Draws the little of SVG that {@link org.proofload.chart.Chart} uses, as lines and real text. A general renderer would
 * need the machine's fonts, and turn the labels into outlines.
 */
final class PdfFigure {
    private static final Pattern PATH_STEP = Pattern.compile("([A-Za-z])([^A-Za-z]*)");
    private static final Pattern TRANSFORM = Pattern.compile("(\\w+)\\(([^)]*)\\)");
    /** The distance of the control points that make four Bézier curves a circle. */
    private static final float KAPPA = 0.5523f;

    private final PdfPages pages;
    private final Element root;
    private final float scale;
    private final Map<Float, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfFigure(PdfPages pages, String svg) throws IOException {
        this.pages = pages;
        try {
            root = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalArgumentException("a chart is not well formed", e);
        }
        scale = (float) PdfPages.WIDTH / number(root, "width");
    }

    double height() {
        return scale * number(root, "height");
    }

    /** Draws it across the page, at the present height. */
    void draw() throws IOException {
        PDPageContentStream content = pages.content();
        content.saveGraphicsState();
        content.transform(new Matrix(scale, 0, 0, -scale, (float) PdfPages.LEFT, (float) (PdfPages.HEIGHT - pages.y)));
        children(root, content);
        content.restoreGraphicsState();
        pages.y += height();
    }

    private void children(Element parent, PDPageContentStream content) throws IOException {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && !element.getTagName().equals("title")) {
                content.saveGraphicsState();
                style(element, content);
                shape(element, content);
                content.restoreGraphicsState();
            }
        }
    }

    private void style(Element element, PDPageContentStream content) throws IOException {
        for (Matcher step = TRANSFORM.matcher(element.getAttribute("transform")); step.find(); ) {
            double[] by = numbers(step.group(2));
            content.transform(
                    switch (step.group(1)) {
                        case "translate" -> Matrix.getTranslateInstance((float) by[0], (float) by[1]);
                        case "rotate" -> Matrix.getRotateInstance(Math.toRadians(by[0]), 0, 0);
                        default -> throw unknown(step.group(1));
                    });
        }
        if (paints(element, "fill")) {
            pages.fillColour(Integer.decode(element.getAttribute("fill")));
        }
        if (element.hasAttribute("fill-opacity")) {
            content.setGraphicsStateParameters(opacities.computeIfAbsent(number(element, "fill-opacity"), alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant(alpha);
                return state;
            }));
        }
        if (paints(element, "stroke")) {
            pages.strokeColour(Integer.decode(element.getAttribute("stroke")));
            content.setLineWidth(element.hasAttribute("stroke-width") ? number(element, "stroke-width") : 1);
            content.setLineJoinStyle(1);
            content.setLineCapStyle(element.getAttribute("stroke-linecap").equals("round") ? 1 : 0);
        }
        if (paints(element, "stroke-dasharray")) {
            double[] dashes = numbers(element.getAttribute("stroke-dasharray"));
            content.setLineDashPattern(new float[] {(float) dashes[0], (float) dashes[1]}, 0);
        }
    }

    private void shape(Element element, PDPageContentStream content) throws IOException {
        switch (element.getTagName()) {
            case "g" -> children(element, content);
            case "svg" -> {
                // A chart's inner viewport keeps the coordinates, and only clips.
                rectangle(element, content);
                content.clip();
                children(element, content);
            }
            case "text" -> text(element, content);
            default -> {
                outline(element, content);
                if (!paints(element, "stroke")) {
                    content.fill();
                } else if (paints(element, "fill")) {
                    content.fillAndStroke();
                } else {
                    content.stroke();
                }
            }
        }
    }

    private static void outline(Element element, PDPageContentStream content) throws IOException {
        switch (element.getTagName()) {
            case "rect" -> rectangle(element, content);
            case "line" -> {
                content.moveTo(number(element, "x1"), number(element, "y1"));
                content.lineTo(number(element, "x2"), number(element, "y2"));
            }
            case "circle" -> circle(number(element, "cx"), number(element, "cy"), number(element, "r"), content);
            case "path" -> path(element.getAttribute("d"), content);
            default -> throw unknown(element.getTagName());
        }
    }

    private static void rectangle(Element box, PDPageContentStream content) throws IOException {
        content.addRect(number(box, "x"), number(box, "y"), number(box, "width"), number(box, "height"));
    }

    private static void circle(float x, float y, float r, PDPageContentStream content) throws IOException {
        float k = KAPPA * r;
        content.moveTo(x + r, y);
        content.curveTo(x + r, y + k, x + k, y + r, x, y + r);
        content.curveTo(x - k, y + r, x - r, y + k, x - r, y);
        content.curveTo(x - r, y - k, x - k, y - r, x, y - r);
        content.curveTo(x + k, y - r, x + r, y - k, x + r, y);
    }

    private static void path(String steps, PDPageContentStream content) throws IOException {
        float x = 0;
        float y = 0;
        for (Matcher step = PATH_STEP.matcher(steps); step.find(); ) {
            double[] to = numbers(step.group(2));
            switch (step.group(1)) {
                case "M", "L" -> {
                    x = (float) to[0];
                    y = (float) to[1];
                }
                case "h" -> x += (float) to[0];
                default -> throw unknown(step.group(1));
            }
            if (step.group(1).equals("M")) {
                content.moveTo(x, y);
            } else {
                content.lineTo(x, y);
            }
        }
    }

    private void text(Element element, PDPageContentStream content) throws IOException {
        PdfFont font = element.getAttribute("font-weight").equals("bold") ? pages.bold : pages.regular;
        float size = number(element.hasAttribute("font-size") ? element : root, "font-size");
        String words = font.printable(element.getTextContent()).replace('\n', ' ');
        double before = switch (element.getAttribute("text-anchor")) {
            case "middle" -> 0.5;
            case "end" -> 1;
            default -> 0;
        };
        float x = number(element, "x") - (float) (before * font.at(size, 0).width(words));
        content.beginText();
        content.setFont(font.embedded, size);
        content.setTextMatrix(new Matrix(1, 0, 0, -1, x, number(element, "y")));
        content.showText(words);
        content.endText();
    }

    private static boolean paints(Element element, String attribute) {
        return element.hasAttribute(attribute)
                && !element.getAttribute(attribute).equals("none");
    }

    private static float number(Element element, String attribute) {
        return Float.parseFloat(element.getAttribute(attribute));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static IllegalArgumentException unknown(String what) {
        return new IllegalArgumentException("a chart uses '" + what + "', which the PDF cannot draw");
    }
}
