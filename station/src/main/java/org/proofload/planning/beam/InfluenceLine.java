package org.proofload.planning.beam;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.proofload.Internal;

/**
 * The moment or shear at one section of a beam on rigid supports, for 1 kN at any place, by the three-moment equation.
 * Places are in m from the first support. An axle that stands on a shear section counts on its adverse side.
 */
public final class InfluenceLine {
    /** What acts on the section. Sagging moment is positive, and so is shear just right of a support. */
    public enum Effect {
        MOMENT,
        SHEAR
    }

    private static final double SAME_PLACE = 1e-9;
    private static final double ANY_ORDINATE = Double.NEGATIVE_INFINITY;
    private static final int STRIPS_PER_SPAN = 2000;
    static final int STEPS_PER_SPAN = 50;

    private final double[] supports;
    private final double[] stiffness;
    private final Effect effect;
    private final double section;
    private final int home;

    /** The effect of a unit load term in the equation of each support. */
    private final double[] supportWeights;

    private final double factor;
    private final double peak;

    /** @param factor on every ordinate: its sign is the direction of failure, its size a share and a change of unit */
    InfluenceLine(double[] spans, double[] stiffness, Effect effect, double section, double factor) {
        supports = new double[spans.length + 1];
        for (int i = 0; i < spans.length; i++) {
            supports[i + 1] = supports[i] + spans[i];
        }
        this.stiffness = stiffness.clone();
        this.effect = effect;
        this.section = section;
        this.factor = factor;
        home = spanAt(section);
        supportWeights = supportWeights(spans);
        peak = Math.max(at(section), Arrays.stream(strips()).map(this::at).max().orElseThrow());
    }

    private double[] supportWeights(double[] spans) {
        int count = supports.length;
        RealMatrix equations = MatrixUtils.createRealIdentityMatrix(count);
        for (int i = 1; i < count - 1; i++) {
            double left = spans[i - 1] / stiffness[i - 1];
            double right = spans[i] / stiffness[i];
            equations.setEntry(i, i - 1, i > 1 ? left : 0);
            equations.setEntry(i, i, 2 * (left + right));
            equations.setEntry(i, i + 1, i < count - 2 ? right : 0);
        }
        double along = (section - supports[home]) / spans[home];
        double[] uses = new double[count];
        uses[home] = effect == Effect.MOMENT ? 1 - along : -1 / spans[home];
        uses[home + 1] = effect == Effect.MOMENT ? along : 1 / spans[home];
        // The end supports carry no moment.
        uses[0] = 0;
        uses[count - 1] = 0;
        return new LUDecomposition(equations)
                .getSolver()
                .solve(new ArrayRealVector(uses))
                .toArray();
    }

    private int spanAt(double place) {
        int found = Arrays.binarySearch(supports, place);
        return Math.max(0, Math.min(supports.length - 2, found >= 0 ? found : -found - 2));
    }

    /** The effect of 1 kN here; 0 off the beam. */
    public double at(double place) {
        boolean onSection = Math.abs(place - section) < SAME_PLACE;
        if (!onSection && (place < 0 || place > length())) {
            return 0;
        }
        int span = onSection ? home : spanAt(place);
        double length = supports[span + 1] - supports[span];
        double a = place - supports[span];
        double b = length - a;
        double ordinate = -a
                * b
                * ((length + b) * supportWeights[span] + (length + a) * supportWeights[span + 1])
                / (length * stiffness[span]);
        if (span == home) {
            double x = section - supports[span];
            boolean before = onSection ? factor < 0 : a < x;
            if (effect == Effect.MOMENT) {
                ordinate += (before ? a * (length - x) : b * x) / length;
            } else {
                ordinate += (before ? -a : b) / length;
            }
        }
        return factor * ordinate;
    }

    public double length() {
        return supports[supports.length - 1];
    }

    public double section() {
        return section;
    }

    public double[] supports() {
        return supports.clone();
    }

    /** The largest effect of 1 kN. */
    public double peak() {
        return peak;
    }

    /** The effect of 1 kN/m wherever it adds to the effect. */
    public double adverseArea() {
        return area(0);
    }

    /** The effect of 1 kN/m over the whole beam. */
    public double wholeArea() {
        double area = area(ANY_ORDINATE);
        // Where the two signs cancel, as for shear at midspan, what is left is rounding and no effect.
        return Math.abs(area) < 1e-12 * area(0) ? 0 : area;
    }

    /** Whether the section fails by hogging. */
    @Internal
    public boolean hogs() {
        return effect == Effect.MOMENT && factor < 0;
    }

    /** The largest effect of a vehicle that crosses in either direction. */
    public double largest(Vehicle vehicle) {
        return Math.max(largest(vehicle, -1, ANY_ORDINATE), largest(vehicle, 1, ANY_ORDINATE));
    }

    /** The same without the axles that relieve the section. */
    double largestUnrelieved(Vehicle vehicle) {
        return Math.max(largest(vehicle, -1, 0), largest(vehicle, 1, 0));
    }

    /** The effect that a vehicle is sure to have had if it crossed in one direction, whichever that was. */
    @Internal
    public double largestOneWay(Vehicle vehicle) {
        return Math.min(largest(vehicle, -1, ANY_ORDINATE), largest(vehicle, 1, ANY_ORDINATE));
    }

    /** @param floor the least ordinate that an axle counts with */
    private double largest(Vehicle vehicle, int direction, double floor) {
        DoubleUnaryOperator effectAt = origin -> of(vehicle, origin, direction, floor);
        double largest = 0;
        for (int axle = 0; axle < vehicle.axles(); axle++) {
            largest = Math.max(largest, effectAt.applyAsDouble(section - direction * vehicle.place(axle)));
        }
        // On one span the line is straight, so an axle on the section governs.
        return supports.length > 2 ? Math.max(largest, largestOnGrid(vehicle, direction, effectAt)) : largest;
    }

    private double largestOnGrid(Vehicle vehicle, int direction, DoubleUnaryOperator effectAt) {
        double step = length() / ((supports.length - 1) * STEPS_PER_SPAN);
        double first = direction > 0 ? -vehicle.length() : 0;
        double best = first;
        double largest = 0;
        for (int n = 0; n * step <= length() + vehicle.length(); n++) {
            double value = effectAt.applyAsDouble(first + n * step);
            if (value > largest) {
                largest = value;
                best = first + n * step;
            }
        }
        for (int n = -10; n <= 10; n++) {
            largest = Math.max(largest, effectAt.applyAsDouble(best + n * step / 10));
        }
        return largest;
    }

    /** The effect of axles whose places count from the first support. */
    public double of(Vehicle standing) {
        return of(standing, 0, 1, ANY_ORDINATE);
    }

    private double of(Vehicle vehicle, double origin, int direction, double floor) {
        double sum = 0;
        for (int axle = 0; axle < vehicle.axles(); axle++) {
            double ordinate = at(origin + direction * vehicle.place(axle));
            sum += vehicle.load(axle) * (ordinate < floor ? floor : ordinate);
        }
        return sum;
    }

    private double area(double floor) {
        double[] edges = edges();
        double[] middles = strips();
        double sum = 0;
        for (int i = 0; i < middles.length; i++) {
            int piece = i / STRIPS_PER_SPAN;
            sum += Math.max(floor, at(middles[i])) * (edges[piece + 1] - edges[piece]) / STRIPS_PER_SPAN;
        }
        return sum;
    }

    /** The line is smooth between these. */
    private double[] edges() {
        double[] edges = Arrays.copyOf(supports, supports.length + 1);
        edges[supports.length] = section;
        Arrays.sort(edges);
        return edges;
    }

    /** The middles of narrow strips that cover the beam. */
    double[] strips() {
        double[] edges = edges();
        double[] middles = new double[(edges.length - 1) * STRIPS_PER_SPAN];
        Arrays.setAll(middles, i -> {
            int piece = i / STRIPS_PER_SPAN;
            return edges[piece] + (edges[piece + 1] - edges[piece]) * (i % STRIPS_PER_SPAN + 0.5) / STRIPS_PER_SPAN;
        });
        return middles;
    }
}
