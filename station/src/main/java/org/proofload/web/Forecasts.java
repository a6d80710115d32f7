package org.proofload.web;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Densities;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.SectionReliability;

/** Reliability worked out on request from the latest step. It takes milliseconds: keep it off the event loop. */
final class Forecasts {
    record WhatIf(double load, List<Outcome> sections) {}

    /**
     * @param betaNext null with neither an indicator, a guess at it nor a prior
     * @param betaIfSurvived with no new measurement
     */
    record Outcome(
            String name, @Nullable Beta betaNext, @Nullable Double risk, Beta betaIfSurvived) {}

    /** @param densities null where nothing trusted is known of the resistance */
    record Resistance(
            String section,
            String unit,
            double load,
            @Nullable Densities densities) {}

    /** What is known of a section: a ratio, a prior or neither, and the effect that it has carried. */
    private record Knowledge(
            double effect, @Nullable Ratio ratio, @Nullable Prior prior) {}

    private final List<Section> sections;
    private final List<SectionReliability> engines;

    Forecasts(Plan plan) {
        sections = plan.sections();
        engines = sections.stream()
                .map(each -> new SectionReliability(each.model()))
                .toList();
    }

    WhatIf whatIf(List<Step> steps, double load) {
        return new WhatIf(
                load,
                IntStream.range(0, sections.size())
                        .mapToObj(i -> outcome(i, steps, load))
                        .toList());
    }

    Resistance resistance(List<Step> steps, int index) {
        Knowledge known = knowledge(index, steps);
        Densities densities = null;
        if (known.ratio() != null) {
            densities = engines.get(index).densities(known.effect(), known.ratio());
        } else if (known.prior() != null) {
            densities = engines.get(index).densities(known.prior(), known.effect());
        }
        Section section = sections.get(index);
        return new Resistance(
                section.name(), section.unit().symbol(), known.effect() / section.effectPerLoad(), densities);
    }

    private Outcome outcome(int index, List<Step> steps, double load) {
        Section section = sections.get(index);
        SectionReliability engine = engines.get(index);
        Knowledge known = knowledge(index, steps);
        double next = load * section.effectPerLoad();
        double highest = Math.max(next, known.effect());
        Beta during;
        Beta after;
        if (known.ratio() != null) {
            during = engine.betaNext(known.effect(), known.ratio(), next);
            after = engine.betaIfSurvived(known.effect(), known.ratio(), next);
        } else if (known.prior() != null) {
            during = engine.betaNext(known.prior(), known.effect(), next);
            after = engine.betaAfter(known.prior(), highest);
        } else {
            during = null;
            after = engine.lowerBound(highest);
        }
        Ratio guess = guess(index, steps);
        if (guess != null) {
            Beta guessed = engine.betaNext(known.effect(), guess, next);
            during = during == null || guessed.value() < during.value() ? guessed : during;
        }
        return new Outcome(section.name(), during, during == null ? null : during.probability(), after);
    }

    /** The ratio at the cautious indicator of a doubted gauge. As in the verdict, it adds risk and never proof. */
    private @Nullable Ratio guess(int index, List<Step> steps) {
        Section.Indicator indicator = sections.get(index).indicator();
        if (steps.isEmpty() || indicator == null) {
            return null;
        }
        Step.Result result = steps.get(steps.size() - 1).sections().get(index);
        Double value = result.indicator();
        boolean guessed = result.basis() == Step.Basis.PRIOR || result.basis() == Step.Basis.LOWER_BOUND;
        return guessed && value != null && value <= indicator.ratio().top()
                ? indicator.ratio().at(value)
                : null;
    }

    private Knowledge knowledge(int index, List<Step> steps) {
        Section section = sections.get(index);
        if (steps.isEmpty()) {
            return new Knowledge(0, null, section.prior());
        }
        Step.Result result = steps.get(steps.size() - 1).sections().get(index);
        if (result.basis() == Step.Basis.INDICATOR && section.indicator() != null && result.indicator() != null) {
            return new Knowledge(result.effect(), section.indicator().ratio().at(result.indicator()), null);
        }
        return new Knowledge(result.effect(), null, result.basis() == Step.Basis.PRIOR ? section.prior() : null);
    }
}
