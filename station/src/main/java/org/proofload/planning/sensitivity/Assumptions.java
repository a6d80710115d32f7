package org.proofload.planning.sensitivity;

import static org.proofload.planning.sensitivity.InputRanges.CORRELATION;
import static org.proofload.planning.sensitivity.InputRanges.COV;
import static org.proofload.planning.sensitivity.InputRanges.MEAN;
import static org.proofload.planning.sensitivity.InputRanges.YEARS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.proofload.monitor.Step.Basis;
import org.proofload.plan.Section;
import org.proofload.reliability.BasicVariable;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.SectionModel;

/** The inputs that bear on a section's β, and the random variables among them. */
final class Assumptions {
    /**
     * One number of the plan.
     *
     * @param key its path among the ranges in a file
     * @param moved gives the inputs with this one moved by a signed range
     */
    record Assumption(
            String key, String name, double value, String unit, double range, DoubleFunction<SectionInputs> moved) {}

    /** A variable that has scatter. */
    record Scattered(BasicVariable variable, String key, String name) {}

    final List<Assumption> all = new ArrayList<>();
    final List<Scattered> scattered = new ArrayList<>();

    private final SectionInputs inputs;
    private final InputRanges ranges;

    Assumptions(StudiedSection studied, double load, InputRanges ranges) {
        Section section = studied.section();
        this.inputs = SectionInputs.of(section);
        this.ranges = ranges;
        String unit = section.unit().symbol();
        if (studied.basis() == Basis.INDICATOR) {
            indicator(studied, load);
        }
        if (studied.basis() == Basis.PRIOR || studied.foreseesFromPrior()) {
            prior(studied.basis(), unit);
        }
        SectionModel model = section.model();
        // The lower bound takes no resistance, and has the permanent load on both sides.
        if (studied.basis() != Basis.LOWER_BOUND) {
            factor(BasicVariable.RESISTANCE_MODEL, "resistanceModel", "resistance model", model.resistanceModel());
            variable(BasicVariable.DEAD_LOAD, "deadLoad", "dead load", model.deadLoad(), unit);
            variable(
                    BasicVariable.SUPERIMPOSED_LOAD,
                    "superimposedLoad",
                    "superimposed load",
                    model.superimposedLoad(),
                    unit);
        }
        boolean building = section.referenceYears() != 1;
        variable(
                BasicVariable.TRAFFIC,
                building ? "liveLoad" : "traffic",
                building ? "live load" : "traffic",
                model.traffic(),
                unit);
        factor(BasicVariable.TRAFFIC_BIAS, "trafficBias", "traffic bias", model.trafficBias());
        factor(BasicVariable.EFFECT_MODEL, "effectModel", "effect model", model.effectModel());
        proofLoad(model);
    }

    private void indicator(StudiedSection studied, double load) {
        Ratio ratio = Objects.requireNonNull(studied.ratio(inputs, load));
        variable(BasicVariable.RATIO, "ratio", "ratio curve", Distribution.normal(ratio.mean(), ratio.sd()), "");
        Section.Indicator gauge = Objects.requireNonNull(studied.section().indicator());
        double read = Objects.requireNonNull(studied.indicator(inputs, load)) - gauge.offset();
        add("readings", MEAN, "gauge readings", read, gauge.unit().symbol(), by -> inputs.withReadings(1 + by));
    }

    /** Beside an indicator, the prior only says what the gauges will read. */
    private void prior(Basis basis, String unit) {
        Distribution resistance = inputs.requirePrior().resistance();
        if (basis == Basis.INDICATOR) {
            variable(BasicVariable.PRIOR, "prior", "prior", Distribution.constant(resistance.mean()), unit);
        } else {
            variable(BasicVariable.PRIOR, "prior", "prior", resistance, unit);
            double years = inputs.requirePrior().yearsSurvived();
            add(YEARS, YEARS, "years survived", years, "", by -> inputs.withYearsSurvived(1 + by));
        }
    }

    private void proofLoad(SectionModel model) {
        factor(BasicVariable.PROOF_EFFECT_MODEL, "proofEffectModel", "proof effect model", model.proofEffectModel());
        add(
                "effectPerLoad",
                MEAN,
                "effect per load",
                inputs.effectPerLoad(),
                "",
                by -> inputs.withEffectPerLoad(1 + by));
        add(
                "proofLoadCov",
                COV,
                "proof load, COV",
                model.proofLoadCov(),
                "",
                by -> inputs.changed(BasicVariable.PROOF_LOAD, 1, 1 + by));
        if (model.proofLoadCov() > 0) {
            scattered.add(new Scattered(BasicVariable.PROOF_LOAD, "proofLoadCov", "proof load"));
        }
        double range = ranges.of(CORRELATION, CORRELATION);
        if (range > 0
                && model.effectModel().sd() > 0
                && model.proofEffectModel().sd() > 0) {
            all.add(new Assumption(
                    CORRELATION,
                    "correlation",
                    model.correlation(),
                    "",
                    range,
                    by -> inputs.withCorrelation(model.correlation() + by)));
        }
    }

    /** A factor of exactly 1 says that the plan has no such error. */
    private void factor(BasicVariable variable, String key, String name, Distribution distribution) {
        if (!distribution.equals(Distribution.constant(1))) {
            variable(variable, key, name, distribution, "");
        }
    }

    private void variable(BasicVariable variable, String key, String name, Distribution distribution, String unit) {
        double mean = distribution.mean();
        add(key + "." + MEAN, MEAN, name + ", mean", mean, unit, by -> inputs.changed(variable, 1 + by, 1));
        if (distribution.sd() > 0) {
            scattered.add(new Scattered(variable, key, name));
            double cov = mean == 0 ? 0 : distribution.sd() / Math.abs(mean);
            add(key + "." + COV, COV, name + ", COV", cov, "", by -> inputs.changed(variable, 1, 1 + by));
        }
    }

    /** A percentage of zero would change nothing. */
    private void add(
            String key, String kind, String name, double value, String unit, DoubleFunction<SectionInputs> moved) {
        double range = ranges.of(key, kind);
        if (range > 0 && value != 0) {
            all.add(new Assumption(key, name, value, unit, range, moved));
        }
    }
}
