package org.proofload.planning.sensitivity;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

/**
 * How firm the β of a plan or a test is: the document of {@code --json}. Loads are in {@code loadUnit}.
 *
 * @param recorded whether the load and the readings are a recording's
 * @param sections from the lowest β up
 * @param others the sections that were not studied, from the lowest β up
 */
public record Sensitivity(
        String name,
        boolean recorded,
        double targetBeta,
        double load,
        String loadUnit,
        List<OfSection> sections,
        List<Other> others,
        List<String> cautions) {

    public Sensitivity withCaution(String caution) {
        List<String> all = Stream.concat(Stream.of(caution), cautions.stream()).toList();
        return new Sensitivity(name, recorded, targetBeta, load, loadUnit, sections, others, all);
    }

    /**
     * One section.
     *
     * @param period "annual" or such as "50-year"
     * @param indicator with its offset; null on another basis
     * @param importance largest first; empty if β is only a bound
     * @param changes from the one that lowers β most
     */
    public record OfSection(
            String name,
            Step.Basis basis,
            String period,
            @Nullable Double indicator,
            Beta betaLowerBound,
            Consequence unchanged,
            List<Importance> importance,
            List<Change> changes) {}

    /** A section's β as it is. */
    public record Other(String name, Beta beta) {}

    /**
     * A variable's part in failure.
     *
     * @param alpha the rise of β per unit of the variable's normal score: above zero for a resistance
     * @param share alpha² as a fraction of the sum over all variables
     */
    public record Importance(String variable, String name, Estimate alpha, Estimate share) {}

    /**
     * One input at both ends of its range.
     *
     * @param input its path among the ranges in a file
     * @param range a fraction of the value, except that a correlation's is added to it
     */
    public record Change(
            String input,
            String name,
            double value,
            String unit,
            double range,
            Consequence lower,
            Consequence higher) {}

    /**
     * What follows from one set of inputs.
     *
     * @param beta null if the indicator is then beyond the top of its ratio curve
     * @param neededLoad 0 if no test is needed, and null if no load reaches the target
     */
    public record Consequence(@Nullable Beta beta, @Nullable Estimate neededLoad, boolean meetsTarget) {}
}
