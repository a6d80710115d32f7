package org.proofload.reliability;

import java.util.List;
import org.proofload.Internal;

/** Sections of which any one failing fails the structure. */
@Internal
public final class SeriesSystem {
    private SeriesSystem() {}

    /**
     * β = −Φ⁻¹(Σ Pf). However the sections are correlated, the true index is no lower. Its error is that of the
     * sections, each weighted with its part of the sum.
     */
    public static Beta sumBound(List<Beta> sections) {
        Require.that(!sections.isEmpty(), "a system needs a section");
        if (sections.size() == 1) {
            return sections.get(0);
        }
        double sum = 0;
        double change = 0;
        for (Beta section : sections) {
            sum += section.probability();
            change += StandardNormal.density(section.value()) * section.error();
        }
        double beta = -StandardNormal.quantile(Math.min(1, sum));
        if (Math.abs(beta) >= Beta.LIMIT) {
            return Beta.of(beta, 0);
        }
        boolean allBounds = sections.stream().allMatch(section -> section.bound() == Beta.Bound.AT_LEAST);
        return new Beta(beta, change / StandardNormal.density(beta), allBounds ? Beta.Bound.AT_LEAST : Beta.Bound.NONE);
    }

    /**
     * The index that each open section needs for the sum bound to meet a target: they share equally what the known
     * sections leave. If those leave nothing, every section counts as open.
     */
    public static double share(double target, List<Beta> known, int open) {
        Require.that(open > 0, "no section is open");
        double allowed = StandardNormal.survival(target);
        double left = allowed;
        for (Beta section : known) {
            left -= section.probability();
        }
        return -StandardNormal.quantile(left > 0 ? left / open : allowed / (open + known.size()));
    }
}
