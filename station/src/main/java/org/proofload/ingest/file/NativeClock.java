package org.proofload.ingest.file;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.binary.ChannelValues;
import org.proofload.ingest.binary.NativeChannel;
import org.proofload.monitor.Nanos;
import org.proofload.plan.ImportSettings;
import org.proofload.plan.Unit;

/** The times of one pass through channels of a logger's own file: by their interval, or from a channel of times. */
final class NativeClock {
    private final NativeChannel.Timing timing;
    private final NativeChannel.Content content;
    private final @Nullable ChannelValues values;
    private final @Nullable Unit unit;
    private final ZonedTimes zoned;
    private @Nullable NumericTimes numeric;
    private @Nullable Long startNanos;
    private @Nullable Double ahead;
    private long count;

    private NativeClock(
            NativeChannel.Timing timing,
            NativeChannel.Content content,
            @Nullable ChannelValues values,
            @Nullable Unit unit,
            ImportSettings settings) {
        this.timing = timing;
        this.content = content;
        this.values = values;
        this.unit = unit;
        zoned = ZonedTimes.assuming(settings.zone());
    }

    static NativeClock even(NativeChannel.Timing timing, ImportSettings settings) {
        return new NativeClock(timing, NativeChannel.Content.NUMBERS, null, null, settings);
    }

    /** @param unit of a channel of numbers; null if neither the file nor the plan states it */
    static NativeClock of(
            NativeChannel.Timing timing,
            NativeChannel channel,
            ChannelValues values,
            @Nullable Unit unit,
            ImportSettings settings) {
        return new NativeClock(timing, channel.content(), values, unit, settings);
    }

    boolean hasNext() {
        return values == null || ahead != null || values.hasNext();
    }

    long next() throws Stamps.Unreadable {
        if (values == null) {
            double seconds = timing.firstSeconds() + count++ * timing.intervalSeconds();
            Long start = start();
            return (start == null ? 0 : start) + NumericTimes.nanos(seconds, NumericTimes.SECONDS);
        }
        if (content == NativeChannel.Content.NUMBERS) {
            return fromNumber(values);
        }
        long nanos = values.nextNanos();
        if (nanos < 0) {
            throw new Stamps.Unreadable("its time is not between 1970 and 2200", "Check the logger's clock");
        }
        return content == NativeChannel.Content.LOCAL_TIMES ? zoned.local(nanos) : nanos;
    }

    private long fromNumber(ChannelValues numbers) throws Stamps.Unreadable {
        double value = ahead == null ? numbers.next() : ahead;
        ahead = null;
        if (Double.isNaN(value)) {
            throw new Stamps.Unreadable("it has no time", "Check the logger's channel of times");
        }
        if (numeric == null) {
            ahead = numbers.hasNext() ? numbers.next() : null;
            numeric = new NumericTimes(value, ahead == null ? Double.NaN : ahead - value, unit, start(), zoned);
        }
        return numeric.nanos(value);
    }

    private @Nullable Long start() throws Stamps.Unreadable {
        Instant start = timing.start();
        if (startNanos == null && start != null) {
            startNanos = timing.local() ? zoned.local(Nanos.of(start)) : Nanos.of(start);
        }
        return startNanos;
    }

    /** Known once a time has been read. */
    boolean dated() {
        return timing.start() != null
                || content != NativeChannel.Content.NUMBERS
                || (numeric != null && numeric.dated());
    }

    String assumed() {
        return (numeric == null ? "" : numeric.remark()) + zoned.assumed();
    }
}
