package org.proofload.monitor.internal.steps;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.steps.ResponseEnvelope.Point;

/** How a gauge answered the load at the last step at which it was trusted, and whether later readings agree with that. */
final class TrustedResponse implements Part {
    private Point step = new Point(0, 0, 0);

    /** 0 if it did not clearly respond. */
    private double secant;

    private @Nullable Point onItsRamp;

    /** Whether the gauge has been unloaded or unseen since it was last compared. */
    private boolean uncompared;

    private boolean reloading;

    void take(Point held, ResponseEnvelope envelope, double real) {
        step = held;
        secant = Math.abs(held.reading() - envelope.rest().reading()) > 2 * real ? envelope.secant(held) : 0;
        onItsRamp = envelope.below(GaugeRules.COMPARED_AT * held.load());
        uncompared = false;
        reloading = false;
    }

    boolean exists() {
        return step.load() > 0;
    }

    void unloaded() {
        uncompared = true;
        reloading = true;
    }

    void unseen() {
        uncompared = true;
    }

    /**
     * A gauge may lose part of its gain while nobody sees it. Back under an earlier load, it must read as much as it did.
     * Returns the part that it has lost, or 0. Each unloading or gap is judged once.
     *
     * @param lagged the same point with the lowest load that a lagging gauge may be showing
     */
    double lossAt(Point point, Point lagged, Point rest, double real) {
        boolean onRamps = reloading && onItsRamp != null;
        Point before = reloading && onItsRamp != null ? onItsRamp : step;
        Point now = onRamps ? point : lagged;
        if (!uncompared || secant == 0 || now.load() < before.load()) {
            return 0;
        }
        uncompared = false;
        double sign = Math.signum(step.reading());
        double due = Math.abs(before.reading()) * now.load() / before.load();
        // A reading below zero without load is made good elsewhere.
        double lost = due - sign * now.reading() + Math.min(0, sign * rest.reading());
        return lost > Math.max(real, GaugeRules.LEAST_STALL * due) ? lost / due : 0;
    }

    /** A gauge that stuck during a hold shows that only when the load comes off. */
    boolean staysUpAt(double load, double reading) {
        return secant != 0
                && !uncompared
                && GaugeRules.staysUp(load / step.load(), reading / step.reading())
                && Math.abs(reading / step.reading() - 1) < GaugeRules.LARGEST_SMALL_LOSS;
    }

    /** Whether a new loading has come far enough, and has given the earlier secant. */
    boolean isFollowedAt(double load, double newSecant) {
        return load >= LimitRules.LEAST_PART_OF_REFERENCE * step.load()
                && (secant == 0 || GaugeRules.followsAsBefore(newSecant / secant, load / step.load()));
    }

    /** The part by which a secant falls short of the trusted one, or 0. */
    double shortfall(double newSecant) {
        return secant == 0 ? 0 : Math.max(0, 1 - newSecant / secant);
    }
}
