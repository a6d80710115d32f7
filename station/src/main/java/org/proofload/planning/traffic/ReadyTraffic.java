package org.proofload.planning.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Figures;
import org.proofload.planning.beam.InfluenceLine;
import org.proofload.reliability.Estimate;

/**
 * The annual maximum traffic effect at a section, taken from a published value or an owner's table, and never from
 * beyond what they cover.
 *
 * @param basis its source and limits, for the plan
 */
record ReadyTraffic(
        Estimate mean,
        Estimate cov,
        String basis,
        List<String> cautions,
        @Nullable Chart chart) {
    /** Spans that were rounded in another unit still match. */
    private static final double SAME_SPAN_METRES = 0.005;

    private static final String DYNAMICS = "Allow for those in trafficBias.";
    private static final String OWN_DATA = "records of traffic, or a table that covers it under bySpan";

    static ReadyTraffic ofPreset(YamlNode node, YamlNode influence, InfluenceLine line, Unit unit) {
        TrafficPreset preset = TrafficPreset.read(node, unit);
        double span = simpleSpan(influence, line, "the preset is");
        if (span > TrafficPreset.SPAN_METRES + SAME_SPAN_METRES) {
            throw influence
                    .get("spans")
                    .error(
                            "the span is " + metres(span) + ", and the preset holds up to "
                                    + metres(TrafficPreset.SPAN_METRES) + ". Scaling it up by a load model is unsafe",
                            "Give " + OWN_DATA);
        }
        if (!preset.covers(line.section() / span)) {
            throw influence
                    .get("at")
                    .error(
                            "the preset is for a section " + preset.place,
                            "Put the section in " + preset.reach() + ", or give records of traffic");
        }
        double share = share(influence);
        if (share > 1) {
            throw influence.get("share").error("the preset is for one lane", "Give at most 100 %, or " + OWN_DATA);
        }
        List<String> cautions = new ArrayList<>(List.of(TrafficPreset.LIMITS + " " + DYNAMICS));
        if (span < TrafficPreset.SPAN_METRES - SAME_SPAN_METRES) {
            cautions.add("The preset is the value for " + metres(TrafficPreset.SPAN_METRES) + ". On " + metres(span)
                    + " it is safe, but asks for more test load than records of traffic would.");
        }
        if (preset == TrafficPreset.SHEAR) {
            cautions.add("The value is for a section near the support. Right at the support the shear is higher.");
        }
        return new ReadyTraffic(
                new Estimate(share * Unit.of(preset.unit).convert(preset.mean, unit), 0),
                new Estimate(preset.cov, 0),
                "Preset " + preset.key + ofLane(share) + ", from " + TrafficPreset.THESIS + ", " + preset.printedIn
                        + ": one lane, " + preset.place + " of a simple span up to "
                        + metres(TrafficPreset.SPAN_METRES) + ". " + TrafficPreset.LIMITS,
                cautions,
                null);
    }

    /** @param rows by rising span, with their means in the unit */
    static ReadyTraffic ofTable(YamlNode node, List<SpanRow> rows, YamlNode influence, InfluenceLine line, Unit unit) {
        double span = simpleSpan(influence, line, "a table by span is");
        double shortest = rows.get(0).spanMetres();
        double longest = rows.get(rows.size() - 1).spanMetres();
        String covered = rows.size() == 1
                ? "a span of " + metres(shortest)
                : "spans of " + Words.number(shortest) + " to " + metres(longest);
        if (span < shortest - SAME_SPAN_METRES || span > longest + SAME_SPAN_METRES) {
            throw influence
                    .get("spans")
                    .error(
                            "the span is " + metres(span) + ", and the table covers " + covered,
                            "A table is never extrapolated, so add a row that reaches this span");
        }
        int above = (int) rows.stream()
                .filter(row -> row.spanMetres() < span - SAME_SPAN_METRES)
                .count();
        boolean listed = rows.get(above).spanMetres() <= span + SAME_SPAN_METRES;
        List<SpanRow> used = rows.subList(listed ? above : above - 1, above + 1);
        double share = share(influence);
        Estimate mean = read(rows, used, span, row -> share * row.mean());
        String file = node.get("file").text();
        return new ReadyTraffic(
                mean,
                read(rows, used, span, SpanRow::cov),
                node.find("source")
                                .map(source -> source.text() + ", in " + file)
                                .orElse("The owner's table " + file)
                        + ofLane(share) + ": annual maxima for simple " + covered + ", "
                        + (listed
                                ? "read at " + metres(span)
                                : "interpolated at " + metres(span) + " between "
                                        + Words.number(used.get(0).spanMetres()) + " and "
                                        + metres(used.get(1).spanMetres()))
                        + ".",
                tableCautions(rows),
                chart(rows, span, mean.value() / share, unit));
    }

    /**
     * The value on the straight line between the rows. Its error is the distance to the parabola that also passes through
     * the next nearest row or, if there is none, to the higher of the two rows.
     */
    private static Estimate read(
            List<SpanRow> rows, List<SpanRow> used, double span, ToDoubleFunction<SpanRow> column) {
        if (used.size() == 1) {
            return new Estimate(column.applyAsDouble(used.get(0)), 0);
        }
        double straight = through(used, span, column);
        List<SpanRow> three = new ArrayList<>(used);
        rows.stream()
                .filter(row -> !used.contains(row))
                .min(Comparator.comparingDouble(row -> Math.abs(row.spanMetres() - span)))
                .ifPresent(three::add);
        double other = three.size() == 3
                ? through(three, span, column)
                : used.stream().mapToDouble(column).max().orElseThrow();
        double error = Math.abs(other - straight);
        return new Estimate(straight, error < 1e-9 * straight ? 0 : error);
    }

    private static double through(List<SpanRow> rows, double span, ToDoubleFunction<SpanRow> column) {
        return PolynomialFunctionLagrangeForm.evaluate(
                Figures.column(rows, SpanRow::spanMetres), Figures.column(rows, column), span);
    }

    private static List<String> tableCautions(List<SpanRow> rows) {
        List<String> cautions = new ArrayList<>(List.of(
                "The table is taken to hold the annual Gumbel maxima of one lane, at this section's place in the span."
                        + " Allow in trafficBias for any dynamic effect or growth that it leaves out."));
        for (int i = 1; i < rows.size() && cautions.size() == 1; i++) {
            if (rows.get(i).mean() < rows.get(i - 1).mean()) {
                cautions.add(
                        "The table's mean falls from " + metres(rows.get(i - 1).spanMetres()) + " to "
                                + metres(rows.get(i).spanMetres()) + ", where it should rise. Check those rows.");
            }
        }
        return cautions;
    }

    private static Chart chart(List<SpanRow> rows, double span, double mean, Unit unit) {
        double[] spans = Figures.column(rows, SpanRow::spanMetres);
        double[] means = Figures.column(rows, SpanRow::mean);
        return new Chart("Annual maximum of one lane, by span")
                .size(760, 320)
                .x("Span", "m")
                .y("Mean", unit.symbol())
                .thinLine("", Colour.BLUE, spans, means)
                .points("the table", Colour.BLUE, spans, means)
                .points("this span", Colour.VERMILION, new double[] {span}, new double[] {mean});
    }

    private static double simpleSpan(YamlNode influence, InfluenceLine line, String subject) {
        if (line.supports().length != 2) {
            throw influence
                    .get("spans")
                    .error(subject + " for a simple span, and this beam is continuous", "Give records of traffic");
        }
        if (line.wholeArea() < -1e-6) {
            throw influence
                    .get("sign")
                    .error(subject + " for effects in the direction of the beam's own weight", "Remove sign");
        }
        return line.length();
    }

    private static double share(YamlNode influence) {
        return influence.find("share").map(given -> given.fraction(10)).orElse(1.0);
    }

    private static String ofLane(double share) {
        return share == 1 ? "" : ", times " + Words.number(share);
    }

    private static String metres(double length) {
        return Words.number(length) + " m";
    }
}
