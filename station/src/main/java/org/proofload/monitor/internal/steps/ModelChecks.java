package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Trust;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.rules.ModelRules;
import org.proofload.plan.Channel;
import org.proofload.plan.ExpectedResponse;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.reliability.Prior;
import org.proofload.reliability.RatioCurve;

/** Asks of a step's readings whether they are those of the engineer's model. A live test and a table both ask here. */
public final class ModelChecks {
    private final Plan plan;
    private final StepAssessor assessor;

    public ModelChecks(Plan plan, StepAssessor assessor) {
        this.plan = plan;
        this.assessor = assessor;
    }

    /** Each channel that has an expected response at this load, against it. */
    public List<Trust.Comparison> comparisons(StepReadings readings) {
        List<Trust.Comparison> all = new ArrayList<>();
        for (Channel channel : plan.channels().all()) {
            ExpectedResponse model = channel.expected();
            StepReadings.Reading reading = readings.of(channel.name());
            double expected = model == null ? Double.NaN : expected(model, readings.load());
            if (model != null && reading != null && !Double.isNaN(expected)) {
                all.add(new Trust.Comparison(
                        channel.name(),
                        channel.unit().symbol(),
                        readings.load(),
                        reading.value(),
                        expected,
                        model.within(),
                        !ModelRules.isOutsideBand(reading.value(), expected, model.within(), reading.scatter())));
            }
        }
        return all;
    }

    /** A step that is held a little above the model's last point is still at that point. */
    public double expected(ExpectedResponse model, double load) {
        double last = model.lastLoad();
        return load > last && load <= LoadRules.topOf(last, plan.load())
                ? model.at(last) * load / last
                : model.at(load);
    }

    public Objection objection(Trust.Comparison outside) {
        return new Objection(
                outside.channel(),
                Fault.Kind.UNEXPECTED,
                "reads " + Words.number(outside.measured()) + " " + outside.unit() + " at "
                        + Words.quantity(outside.load(), plan.load().unit()) + ", where "
                        + Words.number(outside.expected()) + " ± " + Words.percent(outside.within()) + " is expected");
    }

    /**
     * Doubts an indicator by the resistance that it implies: mean X(indicator) · the effect acting.
     *
     * @param value the indicator with its offset
     * @param earlier the steps at which it was trusted
     */
    public @Nullable Objection implausible(int index, double value, StepReadings now, List<StepReadings> earlier) {
        Section section = plan.sections().get(index);
        Section.Indicator indicator = Objects.requireNonNull(section.indicator());
        IndicatorChecks checks = new IndicatorChecks(plan, indicator);
        RatioCurve curve = indicator.ratio();
        String lead = checks.lead(now);
        if (lead == null || value > curve.top()) {
            return null;
        }
        double implied = StepAssessor.impliedResistance(section, now.load(), value);
        double cov = curve.at(value).sd() / curve.at(value).mean();
        String implies = "implies a resistance of " + Words.quantity(implied, section.unit()) + " at "
                + Words.quantity(now.load(), plan.load().unit());
        Prior prior = section.prior();
        if (prior != null
                && ModelRules.isRuledOutByPrior(
                        implied,
                        cov,
                        prior.resistance().mean(),
                        prior.resistance().sd() / prior.resistance().mean())) {
            return new Objection(
                    lead, Fault.Kind.UNEXPECTED, implies + ", which the prior of " + section.name() + " rules out");
        }
        // Curves from specimens are flat at small crack widths, so there the implied resistance climbs honestly.
        if (curve.specimens() > 0
                || ModelRules.isFlat(
                        curve.at(curve.bottom()).mean(), curve.at(curve.top()).mean())) {
            return null;
        }
        double load = ModelRules.REFERENCE_LOAD * now.load();
        double then = Math.min(
                value,
                indicator.offset() + interpolated(load, now.load(), value - indicator.offset(), checks, earlier));
        double climb = continued(section, now.load(), value) / continued(section, load, then) - 1;
        double riseOfEffect =
                StepAssessor.actingEffect(section, now.load()) / StepAssessor.actingEffect(section, load) - 1;
        if (ModelRules.climbsBeyondScatter(climb, cov) && then >= curve.bottom()) {
            return climbs(lead, implies, climb, load);
        }
        // The finer signs count only where a proof would rest on this reading.
        if (ModelRules.climbsBeyondScatter(climb, cov) || ModelRules.climbsWithTheEffect(climb, riseOfEffect)) {
            return assessor.provesAlone(index, now.load(), value) ? climbs(lead, implies, climb, load) : null;
        }
        for (StepReadings step : earlier) {
            double sinceStep = implied
                            / StepAssessor.impliedResistance(
                                    section, step.load(), Math.min(value, indicator.offset() + checks.value(step)))
                    - 1;
            if (ModelRules.isComparable(step.load(), now.load())
                    && ModelRules.climbsBeyondScatter(sinceStep, cov)
                    && assessor.provesAlone(index, now.load(), value)) {
                return climbs(lead, implies, sinceStep, step.load());
            }
        }
        return null;
    }

    private Objection climbs(String gauge, String implies, double climb, double fromLoad) {
        return new Objection(
                gauge,
                Fault.Kind.UNEXPECTED,
                implies + ". That has climbed by " + Words.percent(climb) + " since "
                        + Words.quantity(fromLoad, plan.load().unit())
                        + ", so it may read low, or the load cells high");
    }

    /** The implied resistance, with the curve continued below its bottom. This serves only to doubt, and never gives a β. */
    private static double continued(Section section, double load, double value) {
        double bottom = Objects.requireNonNull(section.indicator()).ratio().bottom();
        return StepAssessor.impliedResistance(section, load, value) * ModelRules.belowTheCurve(value, bottom);
    }

    /** The indicator at a lower load, straight between the origin and the steps. */
    private static double interpolated(
            double load, double lastLoad, double last, IndicatorChecks checks, List<StepReadings> earlier) {
        double belowLoad = 0;
        double below = 0;
        for (StepReadings step : earlier) {
            if (step.load() >= load) {
                return below + (checks.value(step) - below) * (load - belowLoad) / (step.load() - belowLoad);
            }
            belowLoad = step.load();
            below = checks.value(step);
        }
        return below + (last - below) * (load - belowLoad) / (lastLoad - belowLoad);
    }
}
