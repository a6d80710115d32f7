package org.proofload.planning.sensitivity;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Section;
import org.proofload.reliability.BasicVariable;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.SectionModel;

/**
 * Everything that a section's β is worked out from, as the plan has it or with one input changed.
 *
 * @param ratioMean a factor on the whole ratio curve
 * @param ratioCov a factor on its COV
 * @param readings a factor on what the gauges read, without the offset
 */
record SectionInputs(
        SectionModel model,
        @Nullable Prior prior,
        double effectPerLoad,
        double ratioMean,
        double ratioCov,
        double readings) {

    static SectionInputs of(Section section) {
        return new SectionInputs(section.model(), section.prior(), section.effectPerLoad(), 1, 1, 1);
    }

    Prior requirePrior() {
        return Objects.requireNonNull(prior);
    }

    Ratio adjusted(Ratio ratio) {
        return new Ratio(ratioMean * ratio.mean(), ratioMean * ratioCov * ratio.sd(), ratio.specimens());
    }

    /** The mean times one factor, and the COV times another. */
    SectionInputs changed(BasicVariable variable, double mean, double cov) {
        UnaryOperator<Distribution> change = given -> given.scaled(mean).widened(cov);
        return switch (variable) {
            case RATIO -> new SectionInputs(model, prior, effectPerLoad, mean, cov, readings);
            case PRIOR ->
                with(new Prior(
                        change.apply(requirePrior().resistance()),
                        requirePrior().yearsSurvived()));
            default ->
                with(new SectionModel(
                        variable == BasicVariable.RESISTANCE_MODEL
                                ? change.apply(model.resistanceModel())
                                : model.resistanceModel(),
                        variable == BasicVariable.EFFECT_MODEL
                                ? change.apply(model.effectModel())
                                : model.effectModel(),
                        variable == BasicVariable.PROOF_EFFECT_MODEL
                                ? change.apply(model.proofEffectModel())
                                : model.proofEffectModel(),
                        model.correlation(),
                        variable == BasicVariable.DEAD_LOAD ? change.apply(model.deadLoad()) : model.deadLoad(),
                        variable == BasicVariable.SUPERIMPOSED_LOAD
                                ? change.apply(model.superimposedLoad())
                                : model.superimposedLoad(),
                        variable == BasicVariable.TRAFFIC_BIAS
                                ? change.apply(model.trafficBias())
                                : model.trafficBias(),
                        variable == BasicVariable.TRAFFIC ? change.apply(model.traffic()) : model.traffic(),
                        variable == BasicVariable.PROOF_LOAD ? cov * model.proofLoadCov() : model.proofLoadCov()));
        };
    }

    SectionInputs withCorrelation(double correlation) {
        return with(new SectionModel(
                model.resistanceModel(),
                model.effectModel(),
                model.proofEffectModel(),
                Math.max(-1, Math.min(1, correlation)),
                model.deadLoad(),
                model.superimposedLoad(),
                model.trafficBias(),
                model.traffic(),
                model.proofLoadCov()));
    }

    SectionInputs withEffectPerLoad(double factor) {
        return new SectionInputs(model, prior, factor * effectPerLoad, ratioMean, ratioCov, readings);
    }

    SectionInputs withReadings(double factor) {
        return new SectionInputs(model, prior, effectPerLoad, ratioMean, ratioCov, factor);
    }

    SectionInputs withYearsSurvived(double factor) {
        return with(
                new Prior(requirePrior().resistance(), factor * requirePrior().yearsSurvived()));
    }

    private SectionInputs with(Prior other) {
        return new SectionInputs(model, other, effectPerLoad, ratioMean, ratioCov, readings);
    }

    private SectionInputs with(SectionModel other) {
        return new SectionInputs(other, prior, effectPerLoad, ratioMean, ratioCov, readings);
    }
}
