package org.proofload.monitor.internal.criteria;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.plan.Criterion;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;

/**
 * What a value is held against.
 *
 * @param unit null for a fraction, which is shown as a percentage
 * @param warn the utilisation at which it warns
 */
public record Limit(
        String name,
        Kind kind,
        List<Signal> signals,
        double limit,
        @Nullable Unit unit,
        double warn,
        long confirmNanos) {

    /** The plan's kinds of criterion under their own names, and those that codes and indicators add. */
    public enum Kind {
        STRAIN,
        DEFLECTION,
        CRACK_WIDTH,
        RESIDUAL_DEFLECTION,
        RESIDUAL_CRACK_WIDTH,
        STIFFNESS_LOSS,
        CREEP,
        DEFLECTION_PROFILE,
        LINEARITY,
        PERMANENCY,
        REPEATABILITY,
        RATIO_CURVE;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether the limit is on the reading itself. */
        boolean isDirect() {
            return this == STRAIN || this == DEFLECTION || this == CRACK_WIDTH;
        }
    }

    public static Limit of(Criterion criterion, List<Signal> gauges) {
        return new Limit(
                criterion.name(),
                Kind.valueOf(criterion.kind().name()),
                gauges,
                criterion.limit(),
                criterion.relative() ? null : gauges.get(0).unit,
                criterion.warn(),
                criterion.confirm().toNanos());
    }

    /** Its name, to begin a sentence. */
    public String title() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** Such as "its limit of 5 mm". */
    public String words() {
        return (kind == Kind.RATIO_CURVE ? "the top of its ratio curve, " : "its limit of ") + words(limit);
    }

    String exceededWords(double reading) {
        return title() + " reached " + words(reading)
                + (words(reading).equals(words(limit)) ? ", just beyond " : ", beyond ") + words() + ".";
    }

    private String words(double reading) {
        return unit == null ? Words.percent(reading) : Words.quantity(reading, unit);
    }

    /** A reading in the unit that is shown. */
    public double shown(double reading) {
        return unit == null ? 100 * reading : reading;
    }
}
