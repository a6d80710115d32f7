package org.proofload.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.RatioCurve;
import org.proofload.reliability.SectionModel;

/**
 * A cross-section whose reliability the test is to prove. Load effects are in {@code unit}.
 *
 * @param effectPerLoad the load effect here of one unit of test load
 * @param referenceYears the period that its β in service is for: 1 for a bridge
 * @param cautions what should be known of its prior and its offset
 */
public record Section(
        String name,
        Unit unit,
        double effectPerLoad,
        SectionModel model,
        @Nullable Indicator indicator,
        @Nullable Prior prior,
        double referenceYears,
        List<String> cautions) {

    /** "annual" or "50-year", to stand before β. */
    public String period() {
        return period(referenceYears);
    }

    public static String period(double years) {
        return years == 1 ? "annual" : Words.number(years) + "-year";
    }

    /**
     * What a reading says of an alike component, for which the effect P is divided by a transfer factor f. The strength
     * above the permanent load G is divided too, which scales X − 1 by (G + P) ÷ (f·G + P).
     */
    @Internal
    public Ratio transferred(Ratio read, double effect, double factor) {
        double permanent = model.deadLoad().mean() + model.superimposedLoad().mean();
        double scale = read.mean() > 1 ? (permanent + effect) / (factor * permanent + effect) : 1;
        return new Ratio(1 + scale * (read.mean() - 1), scale * read.sd(), read.specimens());
    }

    /**
     * The largest weighted reading so far, plus an offset, and the resistance ratio that it indicates.
     *
     * @param offset what the permanent load had caused before zeroing
     */
    public record Indicator(Unit unit, List<Channel.Term> weights, double offset, RatioCurve ratio) {}
}
