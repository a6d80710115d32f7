package org.proofload.ingest.payload;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.plan.Channel;
import org.proofload.plan.Source.Input;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** One channel as a source sends it, with the way from the source's values to raw readings. */
public final class ChannelMapping {
    private final Input input;
    private final @Nullable Channel channel;
    private final double[] missing;
    private final @Nullable Unit sentIn;
    private final @Nullable String refusal;

    /** @param channel null for a name that the plan does not have */
    ChannelMapping(Input input, @Nullable Channel channel, double[] missing) {
        this(input, channel, missing, input.unit(), null);
    }

    private ChannelMapping(
            Input input, @Nullable Channel channel, double[] missing, @Nullable Unit sentIn, @Nullable String refusal) {
        this.input = input;
        this.channel = channel;
        this.missing = missing;
        this.sentIn = sentIn;
        this.refusal = refusal;
    }

    /** Refuses a record with two fields for one channel, as nothing says which is meant. */
    static void requireDistinct(Stream<ChannelMapping> targets) {
        Set<String> seen = new HashSet<>();
        targets.filter(ChannelMapping::planned).forEach(target -> {
            if (!seen.add(target.name())) {
                throw new IllegalArgumentException("it gives " + target.name() + " twice");
            }
        });
    }

    public String name() {
        return input.channel();
    }

    boolean planned() {
        return channel != null;
    }

    public Input input() {
        return input;
    }

    boolean isOn(String topic) {
        String filter = input.topic();
        return filter == null || TopicFilters.matches(filter, topic);
    }

    /** Why every value is taken as missing; null if they are not. */
    @Nullable
    String refusal() {
        return refusal;
    }

    /** The raw reading that a sent value stands for; NaN if it is missing. */
    double reading(double sent) {
        for (double marker : missing) {
            // A marker that went through a 32-bit float has lost digits.
            if (sent == marker || (float) sent == (float) marker) {
                return Double.NaN;
            }
        }
        double value = sentIn == null || channel == null ? sent : sentIn.convert(sent, channel.unit());
        return refusal == null && Double.isFinite(value) ? value : Double.NaN;
    }

    /** This channel from a source that says which unit it sends. */
    public ChannelMapping stating(String label) {
        if (channel == null || input.raw() || label.isBlank()) {
            return this;
        }
        Optional<Unit> stated = Unit.parse(label);
        Unit planned = input.unit();
        if (planned != null) {
            return stated.isEmpty() || stated.get().equals(planned)
                    ? this
                    : refused(label, "but the plan says that it is sent in " + planned + ". Correct one of the two");
        }
        if (stated.equals(Optional.of(channel.unit()))) {
            return this;
        }
        boolean convertible =
                stated.isPresent() && stated.get().dimension() == channel.unit().dimension();
        boolean calibrated = channel.calibration().gain() != 1;
        if (convertible && calibrated) {
            return refused(
                    label,
                    "and its gain may or may not convert that to " + channel.unit() + ". Add 'unit: " + stated.get()
                            + "' to convert first, or 'unit: raw', to its entry in the source's channels");
        }
        if (convertible) {
            return new ChannelMapping(input, channel, missing, stated.get(), null);
        }
        return calibrated
                ? this
                : refused(
                        label,
                        "which cannot be converted to " + channel.unit()
                                + ". Give the channel a calibration, or its entry in the source's channels a 'unit:'");
    }

    /** This channel with every value missing, for a cause that follows its name. */
    ChannelMapping refusing(String cause) {
        return new ChannelMapping(input, channel, missing, null, name() + " " + cause);
    }

    private ChannelMapping refused(String label, String rest) {
        return new ChannelMapping(
                input, channel, missing, null, name() + " is sent in " + Spelling.quote(label) + ", " + rest);
    }
}
