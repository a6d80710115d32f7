package org.proofload.ingest.dic;

import java.util.ArrayList;
import java.util.List;

/**
 * A simulated shear span seen by a camera: rigid blocks on either side of a vertical crack at x = 1010 mm, on a grid of
 * 20 mm. The image has 0.5 mm pixels and y downwards, with the support's soffit at pixel (100, 900).
 */
public final class CrackedBeam {
    /** Gauges of 400 mm at 0.6, 0.75 … 1.5 m: those at 0.9 and 1.05 m span the crack, and that at 1.2 m just does. */
    public static final String DIC = """
            dic:
              north:
                pixel: 0.5 mm
                origin: [100, 900]
                yAxis: down
                effectiveDepth: 500 mm
                reinforcement: 60 mm
                from: 0.6 m
                to: 1.5 m
                spacing: 150 mm
                support: 0 m
            """;

    /** The rest of a plan whose indicator is that line. */
    public static final String PLAN = """
            format: 1
            name: Simulated shear span
            target: {class: CC3}
            risk: {minBeta: 0}
            channels: {F: {kind: load, unit: kN}}
            load: {channels: [F], unit: kN, steps: [457, 549, 640], hold: 1 min, tolerance: 2 %}
            sections:
              - name: support
                unit: kN
                effectPerLoad: 1
                model:
                  resistanceModel: {distribution: lognormal, mean: 1.0, cov: 0.15}
                  effectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
                  proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
                  correlation: 0.7
                  deadLoad: {distribution: normal, mean: 415, cov: 0.05}
                  trafficBias: {distribution: lognormal, mean: 1.1, cov: 0.10}
                  traffic: {distribution: gumbel, mean: 390, cov: 0.035}
                  proofLoadCov: 0.02
                indicator: {unit: mm, dic: north}
                ratio:
                  specimens: 5
                  exponential: {mean: {a: 1.5, b: 3.0, c: 0.88}, sd: {a: 0.53, b: 2.1, c: -0.05}, upTo: 0.85}
            """;

    private CrackedBeam() {}

    /** Points as x, y, u, v in pixels, after the crack has opened and the whole has shifted and turned. */
    public static List<double[]> points(double openingMm, double radians) {
        List<double[]> points = new ArrayList<>();
        for (int x = 300; x <= 1800; x += 20) {
            for (int y = 0; y <= 120; y += 20) {
                double opened = x + (x > 1010 ? openingMm : 0);
                double u = opened * Math.cos(radians) - y * Math.sin(radians) + 3 - x;
                double v = opened * Math.sin(radians) + y * Math.cos(radians) - 7 - y;
                points.add(new double[] {100 + 2 * x, 900 - 2 * y, 2 * u, -2 * v});
            }
        }
        return points;
    }
}
