package org.proofload.planning.life;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.SectionModel;

/**
 * A section through the years (de Vries 2026, chapter 3). Year t of its life is the calendar year {@code built} + t.
 *
 * @param referenceYears the period of which the model's variable load is the maximum
 * @param deterioration the resistance loses {@code perYear} of its first value in each year after {@code start}
 * @param growth the variable load is multiplied by {@code start} + {@code perYear}·t
 * @param tests the proof load effect by calendar year; a test comes before that year's traffic
 */
record ServiceLife(
        SectionModel model,
        double referenceYears,
        Distribution resistance,
        Trend deterioration,
        Trend growth,
        int built,
        int until,
        SortedMap<Integer, Double> tests) {

    /** A change in a straight line. */
    record Trend(Distribution start, Distribution perYear) {
        static final Trend NO_DETERIORATION = new Trend(Distribution.constant(0), Distribution.constant(0));
        static final Trend NO_GROWTH = new Trend(Distribution.constant(1), Distribution.constant(0));
    }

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

    ServiceLife with(Trend otherDeterioration, Trend otherGrowth, SortedMap<Integer, Double> otherTests) {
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
