package org.proofload.card;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the card of one plan says: the document of {@code --json}. Every number is as it is printed.
 *
 * @param targetBeta null for a plan without sections
 * @param betaError the largest numerical error of any β behind it; each β was lowered by its own
 * @param scales one for each section with an indicator, or a single one without gauges
 */
public record PocketCard(
        String name,
        String loadUnit,
        @Nullable Double targetBeta,
        @Nullable Double minBeta,
        double betaError,
        List<Scale> scales,
        List<Rule> rules) {

    /** What a box orders. */
    public enum Order {
        STOP,
        HOLD,
        CONTINUE,
        /** No higher load is needed here, but PROVEN waits for cycles, criteria or other sections. */
        TARGET_MET,
        PROVEN;

        String words() {
            return name().replace('_', ' ');
        }
    }

    /**
     * The steps as one section's gauges read them. Sections without an indicator are counted in on every scale.
     *
     * @param section null if no section has an indicator
     * @param rules those that hold for these gauges alone
     */
    public record Scale(@Nullable String section, List<GaugeLine> gauges, List<CardStep> steps, List<Rule> rules) {}

    /**
     * Gauges that share their thresholds.
     *
     * @param channels empty if the crew must work out the largest weight × reading itself
     */
    public record GaugeLine(List<String> channels, String unit) {}

    /**
     * One planned step.
     *
     * @param loads the measured loads for which its boxes hold
     * @param hold empty for a vehicle pass
     * @param boxes from the smallest reading up
     * @param leastSecantPercent reading ÷ load may fall to this part of its highest earlier value
     * @param leastGrowthPercent the widest weighted crack must have grown by this since the step before
     * @param expected what single gauges must read, where the boxes cannot show it
     */
    public record CardStep(
            int number,
            double load,
            Span loads,
            int cycles,
            String hold,
            @Nullable Double nextLoad,
            List<Box> boxes,
            @Nullable Integer leastSecantPercent,
            @Nullable Integer leastGrowthPercent,
            List<Expected> expected) {}

    /**
     * A stretch of readings with one order.
     *
     * @param mayGoOn whether the next step may be loaded, for another section's sake or for a contract load
     * @param readings for each line of gauges; null where no reading of those gauges falls in this box
     */
    public record Box(Order order, boolean mayGoOn, List<@Nullable Span> readings) {}

    /**
     * Both ends are included. They are negative for a gauge that falls under load.
     *
     * @param to null for no end
     */
    public record Span(BigDecimal from, @Nullable BigDecimal to) {
        String words() {
            String start = from.toPlainString();
            return (to == null
                            ? start + (from.signum() < 0 ? " or less" : " or more")
                            : start + " to " + to.toPlainString())
                    .replace('-', '−');
        }
    }

    /** A gauge's expected readings at a step. */
    public record Expected(String channel, Span readings) {}

    /** A paragraph below the steps. */
    public record Rule(String topic, String text) {}
}
