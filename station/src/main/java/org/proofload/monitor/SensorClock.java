package org.proofload.monitor;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** When one sensor's samples were taken and when they came: its rate, its silences, and its offset to test time. */
final class SensorClock {
    private static final long LONGEST_DEFAULT_SILENCE = 300 * Nanos.SECOND;
    private static final long LEAP_NANOS = 60 * Nanos.SECOND;
    private static final int LATE_FRAMES_OF_A_JUMP = 3;

    private final Timing timing;
    private final long statedNanos;
    private final Cadence interval = new Cadence();
    private final Cadence arrivals = new Cadence();
    private long offsetNanos;
    private long seenNanos = Nanos.NEVER;
    private long arrivalNanos = Nanos.NEVER;
    private long spanNanos;
    private long latestStampNanos;
    private long latestStampArrivalNanos = Nanos.NEVER;
    private int lateFrames;
    private boolean cut;

    SensorClock(Timing timing, @Nullable Duration staleAfter) {
        this.timing = timing;
        this.statedNanos = staleAfter == null ? 0 : staleAfter.toNanos();
    }

    /** Notes a frame with these first and last times, as stamped. */
    void arrived(long now, long firstNanos, long lastNanos) {
        latestStampNanos = lastNanos;
        latestStampArrivalNanos = now;
        if (lastNanos + offsetNanos <= seenNanos) {
            lateFrames++;
            return;
        }
        if (hasData() && now > arrivalNanos) {
            arrivals.add(now - arrivalNanos);
        }
        arrivalNanos = now;
        spanNanos = lastNanos - firstNanos;
        lateFrames = 0;
        cut = false;
    }

    /** Moves on to a sample; false if it is late. */
    boolean advance(long testNanos) {
        if (testNanos <= seenNanos) {
            return false;
        }
        if (seenNanos != Nanos.NEVER) {
            interval.add(testNanos - seenNanos);
        }
        seenNanos = testNanos;
        return true;
    }

    /** Whether a stamp is further ahead than the time that has passed can explain. */
    boolean leaps(long now, long stampNanos) {
        return seenNanos != Nanos.NEVER
                && (stampNanos + offsetNanos - seenNanos) / 3 > LEAP_NANOS / 3 + intervalNanos() + (now - arrivalNanos);
    }

    /** Takes the latest stamp to have been the test time at which it arrived. */
    void align(long now, long testNanos) {
        seenNanos = testNanos - (now - latestStampArrivalNanos);
        offsetNanos = seenNanos - latestStampNanos;
        arrivalNanos = latestStampArrivalNanos;
        lateFrames = 0;
    }

    void cut() {
        cut = true;
    }

    boolean hasData() {
        return arrivalNanos != Nanos.NEVER;
    }

    /** Whether frames are coming in, whatever their stamps. */
    boolean isLive(long now) {
        return !cut && now - latestStampArrivalNanos <= staleAfterNanos();
    }

    boolean isStale(long now) {
        return cut || now - arrivalNanos > staleAfterNanos();
    }

    boolean jumpedBack() {
        return lateFrames >= LATE_FRAMES_OF_A_JUMP && seenNanos - (latestStampNanos + offsetNanos) > maxGapNanos();
    }

    /** The longest silence by the station's clock. */
    long staleAfterNanos() {
        return statedNanos > 0
                ? statedNanos
                : Math.max(Timing.STALE_NANOS, 3 * Math.min(arrivals.nanos(), LONGEST_DEFAULT_SILENCE / 3));
    }

    /** The longest pause by the samples' own times. */
    long maxGapNanos() {
        return statedNanos > 0
                ? statedNanos
                : Math.max(timing.gapNanos(), 3 * Math.min(intervalNanos(), LONGEST_DEFAULT_SILENCE / 3));
    }

    boolean isStated() {
        return statedNanos > 0;
    }

    long intervalNanos() {
        return interval.nanos();
    }

    long offsetNanos() {
        return offsetNanos;
    }

    long seenNanos() {
        return seenNanos;
    }

    long arrivalNanos() {
        return arrivalNanos;
    }

    /** The time that its latest frame covered. */
    long spanNanos() {
        return spanNanos;
    }
}
