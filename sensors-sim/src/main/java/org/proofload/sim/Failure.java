package org.proofload.sim;

import org.jspecify.annotations.Nullable;

/** The course of a bridge's weakness in one test: when it set in, the damage so far, and the load that was lost. */
final class Failure {
    private static final double SNAP_SECONDS = 0.2;
    private static final double CATCH_UP_SECONDS = 6;

    /** Damage from each share by which the jacks are pumped on against a bridge that sheds load. */
    private static final double DAMAGE_PER_STROKE = 5;

    private @Nullable Weakness weakness;
    private double resistance;
    private final double lostShare;
    private final double sheddingSeconds;
    private final double tickSeconds;
    private double began = Double.NaN;
    private double damage;

    Failure(Bridge bridge, Dice dice, double tickSeconds) {
        this.weakness = bridge.weakness();
        this.resistance = bridge.resistance();
        this.lostShare = bridge.lostShare();
        this.sheddingSeconds = dice.between(0, 1, 20);
        this.tickSeconds = tickSeconds;
    }

    void expect(Weakness kind, double aboveLoad) {
        weakness = kind;
        resistance = aboveLoad;
    }

    /** Returns the load that the bridge carries, of that which a sound one would. */
    double tick(double second, double offered) {
        double excess = offered / resistance - 1;
        if (Double.isNaN(began) && offered > resistance) {
            began = second;
        }
        if (weakness == null || Double.isNaN(began)) {
            return offered;
        }
        double age = second - began;
        if (weakness == Weakness.SHEDDING) {
            double progress = Math.min(1, age / sheddingSeconds);
            // Enough to outweigh what the lost load gives back.
            damage = Math.max(damage, progress * (0.15 + 3 * lostShare) + DAMAGE_PER_STROKE * Math.max(0, excess));
            return Math.min(offered, resistance) * (1 - progress * lostShare);
        }
        if (weakness == Weakness.SNAP_THROUGH) {
            double progress = Math.min(1, age / SNAP_SECONDS);
            damage = progress * (0.25 + 3 * lostShare);
            return offered * (1 - progress * lostShare * Math.max(0, 1 - age / CATCH_UP_SECONDS));
        }
        if (offered > resistance) {
            damage = weakness.grow(damage, excess, tickSeconds);
        }
        return offered;
    }

    /** NaN if it has not. */
    double beganAtSecond() {
        return began;
    }

    double damage() {
        return damage;
    }
}
