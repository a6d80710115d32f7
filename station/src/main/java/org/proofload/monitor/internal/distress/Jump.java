package org.proofload.monitor.internal.distress;

import org.proofload.monitor.internal.rules.DistressRules;

/** A sudden change of a gauge that the load does not explain, from its start until it returns or is accepted. */
final class Jump {
    /** The last point before it. */
    Point base = new Point(0, 0, 0, 0);

    long openedNanos;
    long lastNanos;
    int points;

    /** The reading less what the base predicts at the present load. */
    double offset;

    double furthest;

    /** The gauge's size before it. */
    double size;

    double threshold;

    /** Whether it goes the way in which the load moves the gauge. */
    boolean grows;

    /** Whether the gauge had already been recovering as the load came off. */
    boolean inUnloading;

    /** Whether it came too fast for traffic. */
    boolean isFracture;

    /** How long criteria wait for it to return. */
    long graceNanos = DistressRules.GRACE_NANOS;

    /** Whether it is what a vehicle's pass left behind. */
    boolean afterPass;

    static Jump from(Point base, long timeNanos, double size, double threshold, boolean grows) {
        Jump jump = new Jump();
        jump.base = base;
        jump.openedNanos = timeNanos;
        jump.size = size;
        jump.threshold = threshold;
        jump.grows = grows;
        return jump;
    }

    /** Takes the next reading, and says whether the gauge is back where the load would have it. */
    boolean returnsWith(long timeNanos, double load, double reading) {
        double elastic = afterPass || base.load() <= 0 ? 0 : base.reading() * (load / base.load() - 1);
        double before = offset;
        offset = reading - base.reading() - elastic;
        furthest = Math.abs(offset) > Math.abs(furthest) ? offset : furthest;
        lastNanos = timeNanos;
        points++;
        if (afterPass) {
            return Math.abs(offset) <= threshold;
        }
        // Under another load the prediction is rough, so only a jump back shows a return.
        double doubt = Math.abs(elastic) / 2;
        return Math.abs(offset) <= Math.min(threshold / 2 + doubt, Math.abs(furthest) / 2)
                && (doubt <= threshold / 2 || Math.abs(offset - before) > threshold);
    }

    long ageNanos() {
        return lastNanos - openedNanos;
    }

    /** A single point may be a lorry in the next lane, which is not worth a word. */
    boolean hasLasted() {
        return points > 2;
    }

    boolean hasStayed() {
        return points >= DistressRules.JUMP_POINTS
                && ageNanos() >= (afterPass ? DistressRules.GRACE_NANOS : DistressRules.STAYED_NANOS)
                && Math.abs(offset) > threshold;
    }

    boolean coincidesWith(Jump other) {
        return base.timeNanos() <= other.openedNanos + DistressRules.SAME_MOMENT_NANOS
                && other.base.timeNanos() <= openedNanos + DistressRules.SAME_MOMENT_NANOS;
    }

    /** As a part of the gauge's size. */
    double part() {
        return Math.abs(offset) / size;
    }
}
