package org.proofload.planning.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.FastMath;
import org.proofload.plan.Quantities;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.section.ConcreteSection.Correction;
import org.proofload.planning.section.ConcreteSection.Layer;
import org.proofload.reliability.Distribution;

/** Reads a section's uncertain sizes and materials, and draws them by Latin hypercube. */
final class SectionDraws {
    private static final Unit MM = Unit.of("mm");
    private static final Unit MM2 = Unit.of("mm2");
    private static final Unit MPA = Unit.of("MPa");
    private static final int MOST_LAYERS = 12;
    private static final int MOST_SAMPLES = 1000;

    private final Random random = new Random(2015);
    private final int count;
    private final double tailCut;

    /** @param tailCut the probability left out of each tail of a strength that rests on a few samples */
    SectionDraws(int count, double tailCut) {
        this.count = count;
        this.tailCut = tailCut;
    }

    List<ConcreteSection> read(YamlNode root) {
        double[] width = sized(root.get("width"), MM, 10, 100_000);
        double[] height = sized(root.get("height"), MM, 20, 10_000);
        double[] cover = sized(root.get("cover"), MM, 1, 500);
        double[] steelModulus = sized(root.get("steelModulus"), MPA, 100_000, 300_000);
        double[] concrete = strength(root.get("concreteStrength"), 8, 200);
        double[] steel = strength(root.get("yieldStrength"), 100, 1000);
        double[] concreteModulus = root.find("concreteModulus")
                .map(given -> sized(given, MPA, 5000, 80_000))
                .orElseGet(() -> Figures.map(concrete, strength -> 3320 * Math.sqrt(strength) + 6900));
        YamlNode correction = root.get("strainCorrection").allow("c1", "c2", "c3");
        double[] c1 = drawn(correction.get("c1"), Inputs.positive(correction.get("c1"), null), 0.1, 3);
        double[] c2 = drawn(correction.get("c2"), Inputs.notNegative(correction.get("c2"), null), 0, 3);
        double[] c3 = drawn(correction.get("c3"), Inputs.positive(correction.get("c3"), null), 0.1, 20);
        List<Layer[]> bars = root.get("bars").items(MOST_LAYERS).stream()
                .map(node -> layer(node, width, height, cover))
                .toList();
        if (root.get("bars").items().stream().noneMatch(SectionDraws::inTension)) {
            throw root.get("bars").error("there are no bars at the tension face", "Add a layer with 'face: tension'");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new ConcreteSection(
                        width[i],
                        bars.stream()
                                .map(layer -> layer[i])
                                .sorted(Comparator.comparingDouble(Layer::depth).reversed())
                                .toList(),
                        steelModulus[i],
                        steel[i],
                        concrete[i],
                        concreteModulus[i],
                        new Correction(c1[i], c2[i], c3[i])))
                .toList();
    }

    private static boolean inTension(YamlNode layer) {
        return layer.get("face").choice(List.of("tension", "compression")).equals("tension");
    }

    private Layer[] layer(YamlNode node, double[] width, double[] height, double[] cover) {
        node.allow("face", "diameter", "inset", "area", "areaPerMetre", "spacing", "count");
        double diameter = Inputs.size(node.get("diameter"), MM);
        double inset = node.find("inset").map(given -> Inputs.size(given, MM)).orElse(0.0);
        double bar = Math.PI * diameter * diameter / 4;
        String key = Inputs.oneOf(node, "area", "areaPerMetre", "spacing", "count");
        YamlNode given = node.get(key);
        double[] amount = switch (key) {
            case "spacing" -> Figures.map(sized(given, MM, diameter, 2000), spacing -> bar / spacing * 1000);
            case "count" -> stratified(p -> bar * given.integer(1, 10_000));
            default -> sized(given, MM2, 1, 1e7);
        };
        boolean perMetre = key.equals("spacing") || key.equals("areaPerMetre");
        boolean tension = inTension(node);
        Layer[] layers = new Layer[count];
        for (int i = 0; i < count; i++) {
            double fromFace = cover[i] + inset + diameter / 2;
            if (fromFace >= height[i]) {
                throw node.error("in some draws these bars lie outside the section", "Check height, cover and inset");
            }
            layers[i] = new Layer(
                    perMetre ? amount[i] * width[i] / 1000 : amount[i], tension ? height[i] - fromFace : fromFace);
        }
        return layers;
    }

    /** A distribution, or a few samples: then ln x is Student's t with the scale of a further sample. */
    private double[] strength(YamlNode node, double least, double most) {
        if (!node.isMap() || !node.has("samples")) {
            return sized(node, MPA, least, most);
        }
        YamlNode samples = node.get("samples");
        int size;
        double logMean;
        double logSd;
        if (samples.isList()) {
            node.allow("samples");
            DescriptiveStatistics logs = new DescriptiveStatistics(
                    Figures.column(samples.items(MOST_SAMPLES), sample -> FastMath.log(Inputs.size(sample, MPA))));
            size = (int) logs.getN();
            logMean = logs.getMean();
            logSd = logs.getStandardDeviation();
        } else {
            node.allow("samples", "median", "logSd");
            size = samples.integer(1, MOST_SAMPLES);
            logMean = FastMath.log(Inputs.size(node.get("median"), MPA));
            logSd = node.get("logSd").number(0, 1);
        }
        if (size < 3 || logSd == 0) {
            throw samples.error(
                    "the samples cannot show the scatter", "Give three or more that differ, or a distribution");
        }
        TDistribution student = new TDistribution(null, size - 1);
        double scale = logSd * Math.sqrt(1 + 1.0 / size);
        double[] draws = stratified(p ->
                FastMath.exp(logMean + scale * student.inverseCumulativeProbability(tailCut + (1 - 2 * tailCut) * p)));
        return checked(node, draws, FastMath.exp(logMean), least, most, " MPa");
    }

    private double[] sized(YamlNode node, Unit unit, double least, double most) {
        Distribution variable = Quantities.variable(node, unit);
        return checked(node, stratified(variable::quantile), variable.mean(), least, most, " " + unit);
    }

    private double[] drawn(YamlNode node, Distribution variable, double least, double most) {
        return checked(node, stratified(variable::quantile), variable.mean(), least, most, "");
    }

    private static double[] checked(
            YamlNode node, double[] draws, double typical, double least, double most, String unit) {
        if (typical < least || typical > most) {
            throw node.error(
                    node.key() + " is " + Words.number(typical) + unit,
                    "Give from " + Words.number(least) + " to " + Words.number(most) + unit);
        }
        // Thorenfeldt's curve needs a strength above 3.4 MPa, which is within this bound.
        if (Arrays.stream(draws).anyMatch(value -> value < 0.45 * least || value > 10 * most)) {
            throw node.error(
                    node.key() + " scatters so widely that some draws are impossible",
                    "Use a lognormal distribution, less scatter, more samples or a larger tailCut");
        }
        return draws;
    }

    /** The middle of each of the equally likely strata, in random order. */
    private double[] stratified(DoubleUnaryOperator quantile) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return Figures.column(order, stratum -> quantile.applyAsDouble((stratum + 0.5) / count));
    }
}
