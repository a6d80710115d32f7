package org.proofload.campaign;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.plan.Section;
import org.proofload.planning.system.TransferTool;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;
import org.proofload.reliability.Prior;
import org.proofload.reliability.RatioCurve;
import org.proofload.reliability.SectionReliability;

/**
 * How tested components speak for alike ones that are not tested: the proven effect is divided by the transfer factor,
 * and one component is judged at that effect (de Vries 2026, chapter 6).
 */
record Transfer(Campaign.Alike family, double factor) {
    /** The range of targets for which the published model gives a factor. */
    private static final double LEAST_TARGET = 2;

    private static final double MOST_TARGET = 6;
    private static final int HALVINGS = 12;

    private record Case(TransferTool.Mode mode, int components, int tested, double target) {}

    /** A factor takes about a second, and a page asks for the same few again and again. */
    private static final Map<Case, Double> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KNOWN = 256;

    /** The factor is taken at the top of its numerical error, and never below 1. */
    static Transfer of(Campaign.Alike family, double target) {
        if (KNOWN.size() > MOST_KNOWN) {
            KNOWN.clear();
        }
        Case asked = new Case(
                family.mode(),
                family.components(),
                family.sections().size(),
                Math.max(LEAST_TARGET, Math.min(MOST_TARGET, target)));
        return new Transfer(family, KNOWN.computeIfAbsent(asked, each -> {
            Estimate factor = TransferTool.factor(each.mode(), each.components(), each.tested(), each.target());
            return Math.max(1, factor.value() + factor.error());
        }));
    }

    /** Such as "midspan (all 3 alike)". */
    String name() {
        return String.join(" and ", family.sections()) + " (all " + family.components() + " alike)";
    }

    /** The family's index by one tested section, on the same basis as that section's own. */
    Beta beta(Section section, Step.Result tested) {
        Double indicator = tested.basis() == Step.Basis.INDICATOR ? tested.indicator() : null;
        return new Judged(section, tested.basis() != Step.Basis.UNTRUSTED).at(tested.effect(), factor, indicator);
    }

    /**
     * The index that a tested section must show for its family to have the wanted one. With an indicator that is the
     * highest over the planned steps, each with the reading at which the family just passes.
     */
    double neededOf(Section section, List<Double> steps, double wanted) {
        Judged judged = new Judged(section, true);
        Section.Indicator indicator = section.indicator();
        double needed = Double.NaN;
        for (double step : indicator == null ? List.<Double>of() : steps) {
            double effect = step * section.effectPerLoad();
            RatioCurve curve = Objects.requireNonNull(indicator).ratio();
            DoublePredicate passes =
                    reading -> judged.at(effect, factor, reading).value() >= wanted;
            if (passes.test(curve.bottom()) && !passes.test(curve.top())) {
                double own = judged.at(effect, 1, lastThat(passes, curve.bottom(), curve.top()))
                        .value();
                needed = own < needed ? needed : own;
            }
        }
        if (!Double.isNaN(needed)) {
            return needed;
        }
        double most = 4 * factor * steps.get(steps.size() - 1) * section.effectPerLoad();
        return judged.at(lastThat(effect -> judged.at(effect, factor, null).value() >= wanted, most, 0), 1, null)
                .value();
    }

    /** A section's own index after a load, with the most favourable reading. */
    static double atBest(Section section, double load) {
        Section.Indicator indicator = section.indicator();
        return new Judged(section, true)
                .at(
                        load * section.effectPerLoad(),
                        1,
                        indicator == null ? null : indicator.ratio().bottom())
                .value();
    }

    /** Halves the way from a value that passes to one that does not, and ends on one that passes. */
    private static double lastThat(DoublePredicate passes, double good, double bad) {
        double passing = good;
        double failing = bad;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (passing + failing) / 2;
            if (passes.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    /** A section's index by its indicator, or without one by its prior or the lower bound. */
    private record Judged(Section section, @Nullable Prior prior, SectionReliability engine) {
        Judged(Section section, boolean withPrior) {
            this(section, withPrior ? section.prior() : null, new SectionReliability(section.model()));
        }

        /** With the effect divided by a factor. */
        Beta at(double effect, double factor, @Nullable Double reading) {
            Section.Indicator indicator = section.indicator();
            if (reading == null || indicator == null) {
                return prior == null ? engine.lowerBound(effect / factor) : engine.betaAfter(prior, effect / factor);
            }
            return engine.betaAfter(
                    effect / factor, section.transferred(indicator.ratio().at(reading), effect, factor));
        }
    }
}
