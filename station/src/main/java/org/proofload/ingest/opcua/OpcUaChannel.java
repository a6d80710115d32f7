package org.proofload.ingest.opcua;

import java.lang.reflect.Array;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.payload.ChannelMapping;
import org.proofload.ingest.payload.FrameBuilder;
import org.proofload.ingest.support.SourceTimes;

/** One channel of an OPC UA subscription: its values as samples, and a steady value as a repeated one. */
final class OpcUaChannel {
    static final long NO_TIME = -1;
    private static final long REPEAT_NANOS = SourceTimes.SECOND / 2;
    /** A change stamped further than this before a repeat is on another clock, which the monitor must see. */
    private static final long LONGEST_OVERLAP_NANOS = 5 * SourceTimes.SECOND;

    /** So many new stamps in a row on one value, each this soon after the last, show that every measurement is sent. */
    private static final int TELLING_RESTAMPS = 3;

    private static final long LONGEST_RESTAMP_NANOS = 5 * SourceTimes.SECOND;

    private final ChannelMapping target;
    /** How often the server looks at the value. Its answer may be set after the first values have come. */
    private final LongSupplier samplingNanos;

    private boolean begun;
    private int restamps;
    private double held = Double.NaN;
    private long stampNanos = NO_TIME;
    private long sampleNanos = NO_TIME;
    private long heardNanos = NO_TIME;
    /** How far the source's clock is ahead of the server's, once a change has shown it. */
    private @Nullable Long leadNanos;

    OpcUaChannel(ChannelMapping target, LongSupplier samplingNanos) {
        this.target = target;
        this.samplingNanos = samplingNanos;
    }

    String name() {
        return target.name();
    }

    @Nullable
    Long leadNanos() {
        return leadNanos;
    }

    static long nanos(@Nullable DateTime time) {
        return time == null || time.getJavaTime() <= 0 ? NO_TIME : SourceTimes.nanos(time.getJavaInstant());
    }

    /**
     * Throws IllegalArgumentException with a cause if the value has not the shape that the plan expects.
     *
     * @param serverNanos the server's time, for a value that has none
     * @return false if the value is no new measurement, and so gives no sample
     */
    boolean take(DataValue value, long serverNanos, long usualLeadNanos, FrameBuilder.Batch batch) {
        boolean first = !begun;
        double before = held;
        begun = true;
        held = Double.NaN;
        double[] samples = samples(value);
        held = target.input().interval() == null ? samples[0] : Double.NaN;
        long source = nanos(value.sourceTime());
        long server = nanos(value.serverTime());
        heardNanos = server == NO_TIME || first ? serverNanos : server;
        // The first value is whatever the server had, of any age. It counts once the server has shown itself alive.
        if (first || (source == stampNanos && source != NO_TIME && Double.compare(before, held) == 0)) {
            stampNanos = source;
            return false;
        }
        boolean restamped = source != NO_TIME && source != stampNanos;
        // An element of an array is stamped anew whenever another changes.
        if (restamps < TELLING_RESTAMPS && target.input().index() == null) {
            restamps = restamped && held == before && source - stampNanos <= LONGEST_RESTAMP_NANOS ? restamps + 1 : 0;
        }
        if (restamped && server != NO_TIME) {
            leadNanos = source - server;
        }
        long time = source == NO_TIME ? heardNanos + lead(usualLeadNanos) : source;
        boolean overlaps = time >= stampNanos && time <= sampleNanos && sampleNanos - time < LONGEST_OVERLAP_NANOS;
        stampNanos = source == NO_TIME ? stampNanos : source;
        Duration interval = target.input().interval();
        long[] times = SourceTimes.spaced(time, interval == null ? 0 : interval.toNanos() / 1e9, samples.length);
        for (int i = 0; i < samples.length; i++) {
            // A change that a repeat has overtaken follows it, or the monitor would pass it over as late.
            sampleNanos = overlaps ? Math.max(times[i], sampleNanos + 1) : times[i];
            batch.add(target, sampleNanos, samples[i]);
        }
        return true;
    }

    /**
     * Repeats a good value that the server, by this time on its clock, has looked at again and found the same. It
     * knows nothing of the time between its looks, so there is never more than one repeat for each. A source that sends
     * every measurement is never repeated: its silence means that it has stopped.
     */
    void repeat(long tickNanos, long usualLeadNanos, FrameBuilder.Batch batch) {
        long sampling = samplingNanos.getAsLong();
        long spacing = Math.max(REPEAT_NANOS, sampling);
        long serverNanos = tickNanos - sampling;
        long time = serverNanos + lead(usualLeadNanos);
        if (!Double.isNaN(held)
                && restamps < TELLING_RESTAMPS
                && serverNanos - heardNanos >= spacing
                && time - sampleNanos >= spacing) {
            sampleNanos = time;
            batch.add(target, time, held);
        }
    }

    /** The value may have changed unseen. */
    void forget() {
        held = Double.NaN;
    }

    private long lead(long usualNanos) {
        return leadNanos == null ? usualNanos : leadNanos;
    }

    private double[] samples(DataValue value) {
        Object content = value.value().value();
        // An uncertain value is no better than a bad one for a verdict.
        if (content == null || !value.statusCode().isGood()) {
            return new double[] {Double.NaN};
        }
        Integer index = target.input().index();
        if (!content.getClass().isArray()) {
            if (index != null) {
                throw new IllegalArgumentException("it is not an array, so remove its index");
            }
            return new double[] {number(content)};
        }
        int length = Array.getLength(content);
        if (index != null) {
            if (index >= length) {
                throw new IllegalArgumentException("it has " + length + " elements, and the first has index 0");
            }
            return new double[] {number(Array.get(content, index))};
        }
        if (target.input().interval() == null) {
            throw new IllegalArgumentException(
                    "it is an array. Give it an interval if it holds samples in time, or an index to take one element");
        }
        double[] samples = new double[length];
        for (int i = 0; i < length; i++) {
            samples[i] = number(Array.get(content, i));
        }
        return samples;
    }

    private static double number(@Nullable Object element) {
        if (element != null && !(element instanceof Number)) {
            throw new IllegalArgumentException("its value is not a number");
        }
        return element instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
