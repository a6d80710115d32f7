package org.proofload.web;

/** A token bucket, for one thread. */
final class RateLimit {
    private final double burst;
    private final double perSecond;
    private double left;
    private long filledNanos = System.nanoTime();

    RateLimit(double burst, double perSecond) {
        this.burst = burst;
        this.perSecond = perSecond;
        this.left = burst;
    }

    boolean allows(long nowNanos) {
        left = Math.min(burst, left + (nowNanos - filledNanos) / 1e9 * perSecond);
        filledNanos = nowNanos;
        if (left < 1) {
            return false;
        }
        left--;
        return true;
    }

    void take(String what) {
        if (!allows(System.nanoTime())) {
            throw new Refusal(429, "Too many " + what + ". Wait a few seconds and try again.");
        }
    }
}
