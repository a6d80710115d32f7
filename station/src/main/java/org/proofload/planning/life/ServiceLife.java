package org.proofload.planning.life;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.YearlyTrend;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.SectionModel;

/**
 * A section through the years (de Vries 2026, chapter 3). Year t of its life is the calendar year {@code built} + t.
 *
 * @param referenceYears the period of which the model's variable load is the maximum
 * @param tests the proof load effect by calendar year; a test comes before that year's traffic
 */
record ServiceLife(
        SectionModel model,
        double referenceYears,
        Distribution resistance,
        YearlyTrend deterioration,
        YearlyTrend growth,
        int built,
        int until,
        SortedMap<Integer, Double> tests) {

    /**
     * Each index is given that all earlier years were survived, and null if the model holds that impossible.
     *
     * @param beta of failure in this year, in a test or in service
     * @param betaInService the same, given that this year's test was survived too
     * @param betaOfTest null in a year without one
     */
    record Year(
            int year,
            @Nullable Beta beta,
            @Nullable Beta betaInService,
            @Nullable Beta betaOfTest) {}

    /** The years of one set of assumptions. */
    record Scenario(String name, List<Year> years) {}

    ServiceLife with(YearlyTrend otherDeterioration, YearlyTrend otherGrowth, SortedMap<Integer, Double> otherTests) {
        return new ServiceLife(
                model, referenceYears, resistance, otherDeterioration, otherGrowth, built, until, otherTests);
    }

    /** With one more test, in place of any in that year, and ending in another year. */
    ServiceLife withTest(int year, double effect, int end) {
        SortedMap<Integer, Double> more = new TreeMap<>(tests.headMap(end + 1));
        more.put(year, effect);
        return new ServiceLife(model, referenceYears, resistance, deterioration, growth, built, end, more);
    }
}
