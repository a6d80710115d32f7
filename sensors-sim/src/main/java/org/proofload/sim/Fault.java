package org.proofload.sim;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a sensor or with the way its readings travel. It sets in once {@code fromSecond} has passed and
 * the true load has reached {@code fromLoad}, and lasts {@code seconds}.
 *
 * @param channel the sensor; for a transport fault, the stream that carries it, or null for every stream
 * @param size how bad it is: see each {@link Kind}
 */
public record Fault(
        Kind kind, @Nullable String channel, double fromSecond, double fromLoad, double seconds, double size) {

    public enum Kind {
        /** The channel is left out of its frames. */
        SILENT(true, 0),
        /** Every value is null. */
        NULLS(true, 0),
        /** The amplifier's overload value, times the size. */
        OUT_OF_RANGE(true, 1),
        /** One reading repeats exactly. */
        FROZEN(true, 0),
        /** Keeps its noise, but follows only the share {@code size} of any further movement. */
        LOOSE(true, 0),
        /** Keeps its noise, stops following, and loses the share {@code size} of its reading within a minute. */
        SLIPPING(true, 0.5),
        /** The sign is wrong. */
        REVERSED(true, 0),
        /** A lone wild sample every 10 s or so, of about {@code size} times the reading at the top load. */
        SPIKES(true, 1.5),
        /** Reads {@code size} times the truth. */
        MISREADING(true, 1.4),
        /** The share {@code size} of frames comes twice. */
        DUPLICATES(false, 0.3),
        /** Frames come {@code size} seconds late, in order. */
        LATE(false, 20),
        /** The share {@code size} of frames is overtaken by the next two. */
        REORDERED(false, 0.2),
        /** The share {@code size} of frames never comes. */
        LOST(false, 1),
        /** One retained frame, {@code size} seconds old, of a strong bridge under its top load. */
        RETAINED(false, 3600),
        /** The share {@code size} of frames is followed by a payload that is no frame. */
        MALFORMED(false, 0.1),
        /** The logger's clock jumps {@code size} seconds ahead. */
        CLOCK_FORWARD(false, 300),
        /** The logger's clock jumps {@code size} seconds back. */
        CLOCK_BACK(false, 300),
        /** One stream's clock is {@code size} seconds ahead of the others, or behind if negative. */
        CLOCK_OFFSET(false, -90),
        /** Nothing comes for {@code size} seconds; then the backlog does, at ten times real time. */
        OUTAGE(false, 120);

        private final boolean ofSensor;
        private final double usualSize;

        Kind(boolean ofSensor, double usualSize) {
            this.ofSensor = ofSensor;
            this.usualSize = usualSize;
        }

        /** True if it spoils one channel's values; false if it spoils whole frames. */
        public boolean ofSensor() {
            return ofSensor;
        }

        boolean needsChannel() {
            return ofSensor || this == CLOCK_OFFSET;
        }
    }

    public Fault {
        if (channel == null && kind.needsChannel()) {
            throw new IllegalArgumentException("This fault needs a channel");
        }
        if (!(fromSecond >= 0 && fromLoad >= 0 && seconds > 0 && Math.abs(size) <= 1e9)) {
            throw new IllegalArgumentException(
                    "A fault needs an onset of zero or more, a length above zero and a size within 1e9");
        }
    }

    /** A fault of the usual size that is there from the start and stays. */
    public static Fault of(Kind kind, @Nullable String channel) {
        return new Fault(kind, channel, 0, 0, Double.POSITIVE_INFINITY, kind.usualSize);
    }

    public Fault atSecond(double second) {
        return new Fault(kind, channel, second, fromLoad, seconds, size);
    }

    public Fault atLoad(double load) {
        return new Fault(kind, channel, fromSecond, load, seconds, size);
    }

    public Fault lasting(double length) {
        return new Fault(kind, channel, fromSecond, fromLoad, length, size);
    }

    public Fault sized(double newSize) {
        return new Fault(kind, channel, fromSecond, fromLoad, seconds, newSize);
    }

    /**
     * Draws a fault on any channel, setting in within the first {@code withinSeconds}. A reversed sensor and a clock
     * offset are there from the start. A misreading is drawn only for one of several load cells, since the readings
     * alone could not reveal it elsewhere. An outage is never drawn, so that released seeds keep their faults.
     */
    public static Fault random(RandomGenerator rng, Bridge bridge, double withinSeconds) {
        List<Gauge> cells = bridge.gauges().stream()
                .filter(gauge -> gauge.sensor() == Sensor.LOAD_CELL)
                .toList();
        Kind kind = pick(
                rng,
                Arrays.stream(Kind.values())
                        .filter(each -> each != Kind.OUTAGE)
                        .filter(each -> each != Kind.MISREADING || cells.size() > 1)
                        .toList());
        String channel =
                pick(rng, kind == Kind.MISREADING ? cells : bridge.gauges()).name();
        Fault staying = of(kind, channel).atSecond(rng.nextDouble(withinSeconds));
        Fault passing = staying.lasting(rng.nextDouble(5, 120));
        Fault either = rng.nextBoolean() ? staying : passing;
        int sign = rng.nextBoolean() ? 1 : -1;
        return switch (kind) {
            case SILENT, NULLS, FROZEN -> either;
            case OUT_OF_RANGE -> either.sized(sign);
            case LOOSE -> staying.sized(rng.nextDouble(0.1));
            case SLIPPING -> staying.sized(rng.nextDouble(0.2, 1));
            case REVERSED -> of(kind, channel);
            case SPIKES -> either.sized(rng.nextDouble(0.5, 3));
            case MISREADING -> staying.sized(1 + sign * rng.nextDouble(0.25, 0.6));
            case DUPLICATES, REORDERED, MALFORMED -> either.sized(rng.nextDouble(0.05, 0.5));
            case LATE -> either.sized(rng.nextDouble(2, 60));
            case LOST -> rng.nextBoolean() ? passing : either.sized(rng.nextDouble(0.02, 0.5));
            case OUTAGE -> staying;
            case RETAINED -> staying.sized(rng.nextDouble(600, 86_400));
            case CLOCK_FORWARD, CLOCK_BACK ->
                of(kind, sign > 0 ? channel : null).atSecond(staying.fromSecond).sized(rng.nextDouble(10, 3600));
            case CLOCK_OFFSET -> of(kind, channel).sized(sign * rng.nextDouble(10, 3600));
        };
    }

    private static <T> T pick(RandomGenerator rng, List<T> choices) {
        return choices.get(rng.nextInt(choices.size()));
    }
}
