package org.proofload.planning.section;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * One draw of a cracked rectangular section in bending, in N and mm: plane strains, no tension in the concrete,
 * Thorenfeldt's curve in compression and elastic-plastic steel.
 *
 * @param layers the first is the deepest, and carries the gauge
 */
record ConcreteSection(
        double width,
        List<Layer> layers,
        double steelModulus,
        double yieldStrength,
        double concreteStrength,
        double concreteModulus,
        Correction correction) {
    private static final double CRUSHING_STRAIN = 0.0035;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** Bars at a depth below the compressed face. */
    record Layer(double area, double depth) {}

    /** A gauge averages over cracks and the concrete between them: it reads [c1 + c2·(ε/εy)^c3]·ε for a strain ε. */
    record Correction(double c1, double c2, double c3) {}

    double yieldStrain() {
        return yieldStrength / steelModulus;
    }

    /** Whether the gauge can reach the yield strain before the concrete crushes. */
    boolean yields() {
        double strain = steelStrain(yieldStrain());
        return net(strain, crushingDepth(strain)) > 0;
    }

    /** The moment at which the gauge reads this strain. Past crushing it stays at what was reached. */
    double moment(double gaugeStrain) {
        double strain = steelStrain(gaugeStrain);
        if (net(strain, crushingDepth(strain)) <= 0) {
            strain = root(trial -> net(trial, crushingDepth(trial)), 1e-9, strain);
            return moment(strain, crushingDepth(strain));
        }
        double steel = strain;
        return moment(strain, root(depth -> net(steel, depth), 0, crushingDepth(strain)));
    }

    private double steelStrain(double gaugeStrain) {
        return root(
                strain -> (correction.c1() + correction.c2() * FastMath.pow(strain / yieldStrain(), correction.c3()))
                                * strain
                        - gaugeStrain,
                0,
                1.001 * gaugeStrain / correction.c1());
    }

    /** The depth of the neutral axis at which the top fibre crushes. */
    private double crushingDepth(double strain) {
        return layers.get(0).depth() * CRUSHING_STRAIN / (CRUSHING_STRAIN + strain);
    }

    /** Compression less tension, for a strain in the deepest bars and a depth of the neutral axis. */
    private double net(double strain, double axis) {
        double curvature = strain / (layers.get(0).depth() - axis);
        double force = width * axis * GAUSS.integrate(up -> concreteStress(curvature * axis * up));
        for (Layer layer : layers) {
            force -= tension(layer, curvature, axis);
        }
        return force;
    }

    private double moment(double strain, double axis) {
        double curvature = strain / (layers.get(0).depth() - axis);
        double moment = width * axis * axis * GAUSS.integrate(up -> up * concreteStress(curvature * axis * up));
        for (Layer layer : layers) {
            moment += tension(layer, curvature, axis) * (layer.depth() - axis);
        }
        return moment;
    }

    private double tension(Layer layer, double curvature, double axis) {
        double elastic = steelModulus * curvature * (layer.depth() - axis);
        return layer.area() * Math.max(-yieldStrength, Math.min(yieldStrength, elastic));
    }

    private double concreteStress(double strain) {
        double n = 0.8 + concreteStrength / 17;
        double r = strain / (concreteStrength / concreteModulus * n / (n - 1));
        return r <= 0 ? 0 : concreteStrength * n * r / (n - 1 + FastMath.exp(n * FastMath.log(r)));
    }

    private static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-7, 1e-8 * high, 0).solve(200, function, low, high);
    }
}
