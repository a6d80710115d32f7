package org.proofload.monitor.internal.signal;

import java.time.Duration;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.monitor.internal.rules.Timing;
import org.proofload.monitor.internal.rules.TypingRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;

/** When one sensor's samples were taken and when they came: its rate, its silences, and its offset to test time. */
public final class SensorClock implements Part {
    private final Timing timing;
    private final boolean manual;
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

    SensorClock(Timing timing, Channel channel) {
        Duration staleAfter = channel.staleAfter();
        this.timing = timing;
        this.manual = channel.manual();
        if (manual) {
            statedNanos =
                    channel.kind() == Channel.Kind.LOAD ? TypingRules.LOAD_KNOWN_NANOS : TypingRules.NEVER_STALE_NANOS;
        } else {
            statedNanos = staleAfter == null ? 0 : staleAfter.toNanos();
        }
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
    public boolean advance(long testNanos) {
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
        return !manual
                && seenNanos != Nanos.NEVER
                && ClockRules.isLeap(stampNanos + offsetNanos - seenNanos, intervalNanos(), now - arrivalNanos);
    }

    /** Takes the latest stamp to have been the test time at which it arrived. */
    void align(long now, long testNanos) {
        seenNanos = testNanos - (now - latestStampArrivalNanos);
        offsetNanos = seenNanos - latestStampNanos;
        arrivalNanos = latestStampArrivalNanos;
        lateFrames = 0;
    }

    public void cut() {
        cut = true;
    }

    boolean hasData() {
        return arrivalNanos != Nanos.NEVER;
    }

    /** Whether frames are coming in, whatever their stamps. */
    boolean isLive(long now) {
        return !manual && !cut && now - latestStampArrivalNanos <= staleAfterNanos();
    }

    public boolean isStale(long now) {
        return !manual && (cut || now - arrivalNanos > staleAfterNanos());
    }

    boolean jumpedBack() {
        return lateFrames >= ClockRules.LATE_FRAMES_OF_A_JUMP
                && seenNanos - (latestStampNanos + offsetNanos) > maxGapNanos();
    }

    /** The longest silence by the station's clock. */
    public long staleAfterNanos() {
        return statedNanos > 0 ? statedNanos : ClockRules.longestPauseNanos(ClockRules.STALE_NANOS, arrivals.nanos());
    }

    /** The longest pause by the samples' own times. */
    public long maxGapNanos() {
        return statedNanos > 0 ? statedNanos : ClockRules.longestPauseNanos(timing.gapNanos(), intervalNanos());
    }

    /** Whether the plan states how long it may be silent. */
    public boolean isStated() {
        return statedNanos > 0;
    }

    public long intervalNanos() {
        return interval.nanos();
    }

    long offsetNanos() {
        return offsetNanos;
    }

    public long seenNanos() {
        return seenNanos;
    }

    public long arrivalNanos() {
        return arrivalNanos;
    }

    /** The time that its latest frame covered. */
    long spanNanos() {
        return spanNanos;
    }
}
