package org.proofload.monitor;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.reliability.Beta;

/**
 * A held level above all earlier ones, and what it showed. Loads are in the plan's load unit.
 *
 * @param load the measured median, or the sustained load of a vehicle pass
 * @param time when the hold was complete, in test time; null for a row of a table
 * @param nextLoad the planned load that {@code betaNext} refers to
 */
public record Step(
        double load,
        Verdict verdict,
        List<Result> sections,
        @Nullable Instant time,
        @Nullable Double nextLoad,
        List<String> reasons) {

    /** What a section's result rests on. */
    public enum Basis {
        INDICATOR,
        PRIOR,
        /** The section has neither a trusted indicator nor a prior, so {@code betaAfter} is the lower bound. */
        LOWER_BOUND,
        /** The data cannot be trusted, or is off the ratio curve: only {@code betaLowerBound} is given. */
        UNTRUSTED
    }

    /**
     * One section's reliability after a step. A value that does not apply is null.
     *
     * @param indicator on another basis than {@link Basis#INDICATOR}, a cautious guess that only bounds the risk
     * @param errors the numerical error of each value, under its name
     * @param bounds each β that is only a bound, under its name
     */
    public record Result(
            String name,
            double effect,
            @Nullable Double indicator,
            @Nullable Double betaAfter,
            double betaLowerBound,
            @Nullable Double betaDuring,
            @Nullable Double betaNext,
            @Nullable Double loadToTarget,
            @Nullable Double loadAtRiskLimit,
            Basis basis,
            Map<String, Double> errors,
            Map<String, Beta.Bound> bounds) {}
}
