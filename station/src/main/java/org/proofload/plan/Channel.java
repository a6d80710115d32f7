package org.proofload.plan;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Unit.Dimension;

/**
 * A sensor, or a combination of sensors. Every value is in the channel's unit.
 *
 * @param range what a working sensor can read, after calibration and before zeroing
 * @param noise the least standard deviation to assume; the monitor measures it as well
 * @param position along the structure, in metres
 * @param terms for a derived channel, the zeroed readings that it adds up; empty for a sensor
 * @param expected its zeroed reading by the engineer's model, if the plan gives one
 * @param manual whether its values are typed in, and not logged
 * @param label what the crew calls it; empty if the plan gives none
 * @param across the place at right angles to {@code position}, in metres
 */
public record Channel(
        String name,
        Kind kind,
        Unit unit,
        Calibration calibration,
        @Nullable Range range,
        double noise,
        @Nullable Duration staleAfter,
        boolean zeroed,
        @Nullable Double position,
        List<Term> terms,
        @Nullable ExpectedResponse expected,
        boolean manual,
        String label,
        @Nullable Double across) {
    /** A logged channel with no expected response, no label and no place across the deck. */
    public Channel(
            String name,
            Kind kind,
            Unit unit,
            Calibration calibration,
            @Nullable Range range,
            double noise,
            @Nullable Duration staleAfter,
            boolean zeroed,
            @Nullable Double position,
            List<Term> terms) {
        this(name, kind, unit, calibration, range, noise, staleAfter, zeroed, position, terms, null, false, "", null);
    }

    /** What a channel measures. */
    public enum Kind {
        LOAD(Dimension.FORCE, Dimension.PRESSURE, Dimension.LINE_LOAD),
        STRAIN(Dimension.STRAIN),
        DISPLACEMENT(Dimension.LENGTH),
        CRACK_WIDTH(Dimension.LENGTH),
        TEMPERATURE(Dimension.TEMPERATURE),
        OTHER(Dimension.values());

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<Dimension> dimensions;

        Kind(Dimension... dimensions) {
            this.dimensions = List.of(dimensions);
        }

        @Internal
        public Dimension[] dimensions() {
            return dimensions.toArray(Dimension[]::new);
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Reading = sign · (gain · raw + offset). */
    public record Calibration(
            double gain,
            double offset,
            int sign,
            @Nullable String serial,
            @Nullable LocalDate date,
            List<SensorCheck> checks) {
        public static final Calibration NONE = new Calibration(1, 0, 1, null, null);

        /** A calibration that has not been checked on site. */
        public Calibration(double gain, double offset, int sign, @Nullable String serial, @Nullable LocalDate date) {
            this(gain, offset, sign, serial, date, List.of());
        }

        public double apply(double raw) {
            return sign * (gain * raw + offset);
        }
    }

    /** The ends are included. */
    public record Range(double min, double max) {}

    /** A channel's share in a sum; the factor includes any change of unit. */
    public record Term(String channel, double factor) {}

    public boolean derived() {
        return !terms.isEmpty();
    }

    /** The name with its label, as people read it. Messages and files use the name alone. */
    public String title() {
        return label.isEmpty() ? name : name + " · " + label;
    }
}
