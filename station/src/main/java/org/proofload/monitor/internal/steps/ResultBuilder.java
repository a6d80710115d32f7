package org.proofload.monitor.internal.steps;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step.Basis;
import org.proofload.monitor.Step.Result;
import org.proofload.plan.Section;
import org.proofload.reliability.Assessment;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

/** Collects the errors and bounds of one result as its values are taken. */
final class ResultBuilder {
    private final Map<String, Double> errors = new TreeMap<>();
    private final Map<String, Beta.Bound> bounds = new TreeMap<>();

    Result of(Section section, double effect, @Nullable Double indicator, Assessment found, Basis basis) {
        return new Result(
                section.name(),
                effect,
                indicator,
                beta("betaAfter", found.betaAfter()),
                beta("betaLowerBound", found.betaLowerBound()),
                optional("betaDuring", found.betaDuring()),
                optional("betaNext", found.betaNext()),
                load("loadToTarget", found.effectToTarget(), section),
                load("loadAtRiskLimit", found.effectAtRiskLimit(), section),
                basis,
                errors,
                bounds);
    }

    Result untrusted(Section section, double effect, @Nullable Double indicator, Beta lowerBound) {
        double bound = beta("betaLowerBound", lowerBound);
        return new Result(
                section.name(),
                effect,
                indicator,
                null,
                bound,
                null,
                null,
                null,
                null,
                Basis.UNTRUSTED,
                errors,
                bounds);
    }

    private double beta(String name, Beta beta) {
        errors.put(name, beta.error());
        if (beta.bound() != Beta.Bound.NONE) {
            bounds.put(name, beta.bound());
        }
        return beta.value();
    }

    private @Nullable Double optional(String name, @Nullable Beta beta) {
        return beta == null ? null : beta(name, beta);
    }

    private @Nullable Double load(String name, @Nullable Estimate effect, Section section) {
        if (effect == null) {
            return null;
        }
        errors.put(name, effect.error() / section.effectPerLoad());
        return effect.value() / section.effectPerLoad();
    }
}
