package org.proofload.planning.target;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.PriorReader;
import org.proofload.planning.beam.LoadModels;
import org.proofload.planning.target.SectionForecast.Outcome;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

/**
 * The loads that would prove one section, beside those of the codes and the user's own. A needed load is 0 if no test
 * is needed, and null if its method lacks input or does not get there.
 */
record SectionTargets(
        String name,
        String unit,
        double referenceYears,
        @Nullable Beta betaUntested,
        @Nullable Candidate byLowerBound,
        @Nullable Candidate byPrior,
        @Nullable Candidate byIndicator,
        List<Candidate> codes,
        List<Candidate> loads,
        @Nullable DesignCheck design) {

    /**
     * A test load and what it would show.
     *
     * @param load the load to add, in the unit of load
     * @param totalLoad the same with the permanent load, which is how the building codes state it
     * @param margin 1 − the total load effect ÷ the prior's mean resistance
     */
    record Candidate(
            String name,
            Estimate load,
            Estimate effect,
            double totalLoad,
            Beta betaLowerBound,
            @Nullable Outcome prior,
            @Nullable Outcome indicator,
            @Nullable Double expectedIndicator,
            @Nullable Double margin,
            @Nullable Double factorOnLm1,
            @Nullable Double factorOnHl93) {}

    /** Turns effects into candidates. */
    private record Judge(SectionForecast forecast, CodeLoads codes) {
        @Nullable
        Candidate needed(String name, @Nullable Estimate effect) {
            // At the top of its error, so that the load is sure to be enough.
            return effect == null
                    ? null
                    : candidate(name, new Estimate(effect.value() + effect.error(), effect.error()));
        }

        Candidate exact(String name, double effect) {
            return candidate(name, new Estimate(effect, 0));
        }

        private Candidate candidate(String name, Estimate estimate) {
            PlannedSection section = forecast.section;
            double effect = estimate.value();
            double perLoad = section.effectPerLoad();
            double permanent = codes.nominal() == null
                    ? section.permanent()
                    : codes.nominal().permanent();
            PriorReader.Basis basis = section.basis();
            LoadModels traffic = codes.traffic();
            return new Candidate(
                    name,
                    new Estimate(effect / perLoad, estimate.error() / perLoad),
                    estimate,
                    (permanent + effect) / perLoad,
                    forecast.lowerBound(effect),
                    forecast.byPrior(effect),
                    forecast.byIndicator(effect),
                    forecast.indicator(effect),
                    basis == null
                            ? null
                            : 1
                                    - (permanent + effect)
                                            / basis.prior().resistance().mean(),
                    traffic == null ? null : effect / traffic.lm1(),
                    traffic == null ? null : effect / traffic.hl93());
        }
    }

    static SectionTargets of(SectionForecast forecast, CodeLoads codes, List<Double> loads, double target) {
        PlannedSection section = forecast.section;
        Judge judge = new Judge(forecast, codes);
        Estimate bound = forecast.neededByLowerBound(target);
        double guess = bound == null ? section.model().traffic().mean() : bound.value();
        List<CodeLoads.Load> codeLoads = new ArrayList<>(codes.loads());
        DesignCheck design = DesignCheck.of(section, codes.loads());
        if (design != null && design.restoring() != null && codes.nominal() != null) {
            DesignCheck.Tested test = design.restoring().test();
            codeLoads.add(new CodeLoads.Load(
                    test.name(), test.total(), codes.nominal().permanent()));
        }
        return new SectionTargets(
                section.name(),
                section.unit().symbol(),
                section.referenceYears(),
                forecast.afterByPrior(0),
                judge.needed("by lower bound", bound),
                judge.needed("by prior", forecast.neededByPrior(target, 0.85 * guess)),
                judge.needed("by indicator", forecast.neededByIndicator(target, 0.8 * guess)),
                codeLoads.parallelStream()
                        .map(code -> judge.exact(code.name(), code.added()))
                        .toList(),
                loads.parallelStream()
                        .map(load -> judge.exact("given", load * section.effectPerLoad()))
                        .toList(),
                design);
    }

    List<Candidate> candidates() {
        List<Candidate> all = new ArrayList<>();
        addIfAny(all, byLowerBound);
        addIfAny(all, byPrior);
        addIfAny(all, byIndicator);
        all.addAll(codes);
        all.addAll(loads);
        return all;
    }

    private static void addIfAny(List<Candidate> all, @Nullable Candidate candidate) {
        if (candidate != null) {
            all.add(candidate);
        }
    }
}
