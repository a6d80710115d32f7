package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Unit.Dimension;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.StandardNormal;

/**
 * Simulates the strength of a rectangular member from the published scatter of its sizes and materials, with what was
 * measured on site held fixed. It works in N and mm, on a fixed point set, so the result is the same on every JVM.
 */
@Internal
public final class MemberStrength {
    private static final List<String> MEASURABLE =
            List.of("width", "effectiveDepth", "steelArea", "concreteStrength", "yieldStrength");
    private static final List<Unit> UNITS =
            List.of(Unit.of("mm"), Unit.of("mm"), Unit.of("mm2"), Unit.of("MPa"), Unit.of("MPa"));
    private static final int WIDTH = 0;
    private static final int DEPTH = 1;
    private static final int AREA = 2;
    private static final int CONCRETE = 3;
    private static final int STEEL = 4;
    private static final int IN_PLACE = 5;
    private static final int MODEL = 6;
    private static final int POINTS = 1 << 12;
    private static final double INCH = 25.4;
    private static final double PSI = Unit.of("psi").factorTo(Unit.of("MPa"));

    /** Specified strength in ksi, bias and COV: Aguilar et al. 2024, Table 6-1. */
    private static final double[][] CONCRETES = {
        {3, 1.31, 0.17}, {4, 1.24, 0.15}, {5, 1.19, 0.135}, {6, 1.15, 0.125}, {8, 1.11, 0.11}, {12, 1.08, 0.11}
    };

    /** Bias and COV of the shear equation for three ranges of depth: Aguilar et al. 2024, Tables 6-4 and 6-5. */
    private static final double[][] SHEAR_ERRORS = {
        {1.71, 0.20, 1.35, 0.25, 0.58, 0.22}, // 318-14 without stirrups
        {1.71, 0.19, 1.42, 0.22, 1.42, 0.22}, // 318-14 with
        {1.33, 0.15, 1.42, 0.18, 1.38, 0.23}, // 318-19 without
        {1.45, 0.19, 1.28, 0.20, 1.28, 0.20} // 318-19 with
    };

    /** Strength ÷ nominal strength, and the numerical error of its mean. */
    record Scatter(double bias, double cov, double error) {}

    private final double[] specified = {0, 0, 0, 0, 0, 1, 1};
    private final List<Distribution> inputs = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();
    private final ToDoubleFunction<double[]> strength;
    private final double toUnit;

    public MemberStrength(String preset, YamlNode section, Unit unit) {
        boolean shear = preset.endsWith("shear");
        boolean slab = preset.contains("slab");
        if (unit.dimension() != (shear ? Dimension.FORCE : Dimension.MOMENT)) {
            throw section.error(
                    "this preset gives a " + (shear ? "force" : "moment") + ", but the effects are in " + unit,
                    "Change the section's unit or the preset");
        }
        toUnit = Unit.of(shear ? "N" : "Nmm").factorTo(unit);
        List<String> keys = new ArrayList<>(MEASURABLE.subList(0, shear ? STEEL : STEEL + 1));
        for (int i = 0; i < keys.size(); i++) {
            specified[i] = size(section.get(keys.get(i)), UNITS.get(i));
        }
        keys.addAll(shear ? List.of("equation", "stirrups") : List.of());
        section.allow(keys.toArray(String[]::new));
        inputs.add(slab ? Distribution.constant(specified[WIDTH]) : biased(WIDTH, 1.01, 0.04));
        if (shear) {
            inputs.add(Distribution.normal(specified[DEPTH] - (slab ? 0.375 : 0.25) * INCH, 0.5 * INCH));
        } else {
            inputs.add(slab ? biased(DEPTH, 0.92, 0.12) : biased(DEPTH, 0.99, 0.04));
        }
        inputs.add(biased(AREA, 1, 0.015));
        inputs.add(biased(CONCRETE, concrete(1), concrete(2)));
        strength = shear ? shear(section) : flexure(section);
        inputs.add(
                IN_PLACE,
                preset.startsWith("aguilar") ? Distribution.lognormal(1.03, 0.14 * 1.03) : Distribution.constant(1));
    }

    private ToDoubleFunction<double[]> flexure(YamlNode section) {
        if (specified[AREA] * specified[STEEL] > 0.4 * specified[CONCRETE] * specified[WIDTH] * specified[DEPTH]) {
            throw section.error(
                    "the section has so much steel that it would crush before yielding",
                    "Check the sizes and their units, or give the resistance as a distribution");
        }
        inputs.add(biased(STEEL, 1.13, 0.03));
        inputs.add(biased(MODEL, 1.02, 0.06));
        return x -> {
            double tension = x[AREA] * x[STEEL];
            return x[MODEL] * tension * (x[DEPTH] - tension / (1.7 * x[CONCRETE] * x[IN_PLACE] * x[WIDTH]));
        };
    }

    private ToDoubleFunction<double[]> shear(YamlNode section) {
        boolean edition2019 = section.get("equation")
                .choice(List.of("aci-318-14", "aci-318-19"))
                .endsWith("19");
        YamlNode stirrups = section.find("stirrups")
                .map(given -> given.allow("area", "spacing", "yieldStrength"))
                .orElse(null);
        double areaPerLength = stirrups == null
                ? 0
                : size(stirrups.get("area"), UNITS.get(AREA)) / size(stirrups.get("spacing"), UNITS.get(WIDTH));
        specified[STEEL] = stirrups == null ? 0 : size(stirrups.get("yieldStrength"), UNITS.get(STEEL));
        // Grade 40 bars exceed their specified strength by more than grade 60 bars do.
        inputs.add(specified[STEEL] < 50_000 * PSI ? biased(STEEL, 1.26, 0.07) : biased(STEEL, 1.14, 0.04));
        double inches = specified[DEPTH] / INCH - 1e-9;
        int range = inches <= 10 ? 0 : inches <= 33 ? 1 : 2;
        double[] errors = SHEAR_ERRORS[(edition2019 ? 2 : 0) + (stirrups == null ? 0 : 1)];
        inputs.add(biased(MODEL, errors[2 * range], errors[2 * range + 1]));
        if (range == 2 && stirrups == null && !edition2019) {
            cautions.add("Deep members without stirrups carry on average only 58 % of their ACI 318-14 shear strength;"
                    + " the prior allows for that, the drawings' rating does not.");
        }
        return x -> {
            double sizeEffect = areaPerLength > 0 ? 1 : Math.min(1, 1.4 / Math.sqrt(1 + x[DEPTH] / INCH / 10));
            double newer = 8 * sizeEffect * StrictMath.cbrt(x[AREA] / (x[WIDTH] * x[DEPTH]));
            double factor = !edition2019 ? 2 : areaPerLength > 0 ? Math.max(2, newer) : newer;
            double concrete = factor * Math.sqrt(x[CONCRETE] * x[IN_PLACE] * PSI) * x[WIDTH] * x[DEPTH];
            // The source prefers the model error on the concrete's part alone.
            return x[MODEL] * concrete + areaPerLength * x[STEEL] * x[DEPTH];
        };
    }

    /** The strength by the design equation, in the section's unit. */
    double nominal() {
        return strength.applyAsDouble(specified) * toUnit;
    }

    public List<String> cautions() {
        return List.copyOf(cautions);
    }

    /** The scatter with nothing measured, or with each measured input replaced by its value or distribution. */
    Scatter simulate(@Nullable YamlNode measured) {
        List<Distribution> known = measured == null ? inputs : with(measured);
        SobolSequenceGenerator points = new SobolSequenceGenerator(known.size());
        double nominal = strength.applyAsDouble(specified);
        double[] halves = new double[2];
        double squares = 0;
        for (int n = 0; n < POINTS; n++) {
            double[] x = points.nextVector();
            for (int i = 0; i < x.length; i++) {
                x[i] = input(known, i, StandardNormal.quantile(x[i] + 0.5 / POINTS));
            }
            double ratio = strength.applyAsDouble(x) / nominal;
            halves[2 * n / POINTS] += ratio / POINTS;
            squares += ratio * ratio / POINTS;
        }
        double mean = halves[0] + halves[1];
        return new Scatter(mean, Math.sqrt(Math.max(0, squares - mean * mean)) / mean, Math.abs(halves[0] - halves[1]));
    }

    /** Draws one strength ÷ nominal strength from a source of standard normal scores. Any thread may call it. */
    public ToDoubleFunction<DoubleSupplier> ratio(@Nullable YamlNode measured) {
        List<Distribution> known = measured == null ? inputs : with(measured);
        double nominal = strength.applyAsDouble(specified);
        return scores -> {
            double[] x = new double[known.size()];
            for (int i = 0; i < x.length; i++) {
                x[i] = input(known, i, scores.getAsDouble());
            }
            return strength.applyAsDouble(x) / nominal;
        };
    }

    private double input(List<Distribution> known, int input, double score) {
        return Math.max(known.get(input).fromStandardNormal(score), 0.01 * specified[input]);
    }

    private List<Distribution> with(YamlNode measured) {
        measured.allow(
                MEASURABLE.subList(0, specified[STEEL] == 0 ? STEEL : STEEL + 1).toArray(String[]::new));
        List<Distribution> known = new ArrayList<>(inputs);
        for (int i = 0; i < MEASURABLE.size(); i++) {
            YamlNode node = measured.find(MEASURABLE.get(i)).orElse(null);
            if (node == null) {
                continue;
            }
            known.set(i, Quantities.variable(node, UNITS.get(i)));
            double ratio = known.get(i).mean() / specified[i];
            if (ratio < 0.2 || ratio > 5) {
                throw node.error(
                        node.key() + " is " + Words.number(ratio) + " times its specified value", "Check its unit");
            }
            if (i == CONCRETE) {
                // Cores measure the strength in place.
                known.set(IN_PLACE, Distribution.constant(1));
            }
        }
        return known;
    }

    private Distribution biased(int input, double bias, double cov) {
        return Distribution.normal(bias * specified[input], cov * bias * specified[input]);
    }

    /** A column of the table of concretes, interpolated and held level beyond its ends. */
    private double concrete(int column) {
        double ksi = Math.max(3, Math.min(12, specified[CONCRETE] / PSI / 1000));
        int row = 1;
        while (CONCRETES[row][0] < ksi) {
            row++;
        }
        double[] low = CONCRETES[row - 1];
        double[] high = CONCRETES[row];
        return low[column] + (high[column] - low[column]) * (ksi - low[0]) / (high[0] - low[0]);
    }

    private static double size(YamlNode node, Unit unit) {
        return node.positive(node.quantity(unit));
    }
}
