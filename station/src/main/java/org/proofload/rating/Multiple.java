package org.proofload.rating;

import org.proofload.plan.MbeLoading;
import org.proofload.planning.beam.LoadModels;

/**
 * A section's proven effect, divided by the unfactored effect of each load model.
 *
 * @param provenEffect after the transfer factor
 * @param transferFactor 1 if the section stands only for itself
 */
public record Multiple(
        String section,
        String test,
        String unit,
        double provenEffect,
        double transferFactor,
        double lm1Effect,
        double ofLm1,
        double hl93StaticEffect,
        double ofHl93Static,
        double hl93DynamicEffect,
        double ofHl93Dynamic) {
    static Multiple of(ProvenEffect proven, MbeLoading loading) {
        double allowance = loading.dynamicAllowance();
        LoadModels still = LoadModels.on(proven.section().line(), loading.lanes(), 0);
        double moving = LoadModels.on(proven.section().line(), loading.lanes(), allowance)
                .hl93(allowance);
        double effect = proven.effect();
        return new Multiple(
                proven.section().name(),
                proven.test(),
                proven.section().unit().symbol(),
                effect,
                proven.transferFactor(),
                still.lm1(),
                effect / still.lm1(),
                still.hl93(),
                effect / still.hl93(),
                moving,
                effect / moving);
    }
}
