package org.proofload.reliability;

/**
 * The uncertain loads on a section and the errors of the models that describe it. All effects share one unit.
 *
 * @param resistanceModel θR, the error of the resistance
 * @param effectModel θE, the error of the calculated load effect in service
 * @param proofEffectModel θP, the same for the proof load
 * @param correlation between the standard normals behind θE and θP, from −1 to 1
 * @param trafficBias C, the time-invariant uncertainty of the traffic effect
 * @param traffic Q, the annual maximum traffic effect
 * @param proofLoadCov the coefficient of variation of the proof load, which is normal
 */
public record SectionModel(
        Distribution resistanceModel,
        Distribution effectModel,
        Distribution proofEffectModel,
        double correlation,
        Distribution deadLoad,
        Distribution superimposedLoad,
        Distribution trafficBias,
        Distribution traffic,
        double proofLoadCov) {
    public SectionModel {
        Require.positive(resistanceModel.mean(), "the mean of resistanceModel");
        Require.positive(effectModel.mean(), "the mean of effectModel");
        Require.positive(proofEffectModel.mean(), "the mean of proofEffectModel");
        Require.that(correlation >= -1 && correlation <= 1, "the correlation must lie between -1 and 1");
        Require.positive(trafficBias.mean(), "the mean of trafficBias");
        Require.notNegative(traffic.mean(), "the mean of traffic");
        Require.notNegative(proofLoadCov, "proofLoadCov");
    }
}
