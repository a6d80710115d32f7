package org.proofload.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartTest {
    private static final double[] X = {0, 1, 2, 3, 4};

    private static List<Element> elements(String svg, String tag) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static List<String> ticks(double... values) {
        Axis axis = new Axis();
        axis.include(values);
        return axis.scale(0, 400, 80).ticks().stream().map(Axis.Tick::label).toList();
    }

    @Test
    void usersTextStaysText() throws Exception {
        String name = "<script>\"a\" & b</script>";
        String svg = new Chart(name + (char) 7).line(name, Colour.BLUE, X, X).svg();
        assertEquals(List.of(), elements(svg, "script"));
        assertTrue(elements(svg, "text").stream()
                .anyMatch(text -> text.getTextContent().equals(name)));
    }

    @Test
    void ticksAreRoundAndCoverTheData() {
        assertEquals(List.of("0", "0.1", "0.2", "0.3", "0.4", "0.5"), ticks(0.03, 0.47));
        assertEquals(List.of("−500", "0", "500", "1000", "1500", "2000"), ticks(-20, 1750));
    }

    @Test
    void aMissingValueBreaksTheLine() throws Exception {
        String svg = new Chart("")
                .line("", Colour.BLUE, X, new double[] {1, 2, Double.NaN, 2, 1})
                .svg();
        assertEquals("MLML", elements(svg, "path").get(0).getAttribute("d").replaceAll("[^A-Z]", ""));
    }

    @Test
    void aBarIsAsTallAsItsValue() throws Exception {
        String svg = new Chart("")
                .bars("", Colour.GREEN, new double[] {0, 1}, new double[] {3, -1}, 0.5)
                .svg();
        List<Double> heights = elements(svg, "rect").stream()
                .skip(1)
                .map(bar -> Double.valueOf(bar.getAttribute("height")))
                .toList();
        assertEquals(3, heights.get(0) / heights.get(1), 0.001);
    }

    @Test
    void emptyFlatAndHugeDataStillGiveAChart() throws Exception {
        for (double value : new double[] {Double.NaN, 0, 7, -1e-12, 1e300, Double.POSITIVE_INFINITY}) {
            double[] y = {value, value, value, value, value};
            String svg = new Chart("Flat")
                    .line("line", Colour.BLUE, X, y)
                    .band("band", Colour.SKY, X, y, y)
                    .points("points", Colour.BLACK, y, y)
                    .horizontal("limit", Colour.VERMILION, value)
                    .svg();
            assertEquals(2, elements(svg, "svg").size());
            assertFalse(svg.contains("NaN") || svg.contains("Infinity"), svg);
        }
    }
}
