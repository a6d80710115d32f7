package org.proofload.planning.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.planning.TextTable;
import org.proofload.planning.beam.LoadModels;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Estimate;
import org.proofload.reliability.Goal;
import org.proofload.reliability.SectionModel;
import org.proofload.reliability.SectionReliability;

/**
 * The static proof effect P that reaches an annual β when nothing is known of the resistance. Failure is θP·P < θE·C·Q,
 * with the variables of de Vries's Table 3.1.
 *
 * @param load the test load that gives P; null without a test load
 */
record StaticProof(
        double beta,
        Estimate effect,
        @Nullable Double factorOnLm1,
        @Nullable Double factorOnHl93,
        @Nullable Double load) {
    /** The Dutch disapproval level of CC2, the usage level of the RBK, and the disapproval level of CC3. */
    static final List<Double> USUAL_TARGETS = List.of(3.4, 3.7, 4.0);

    /** The error of each effect includes that of the traffic's mean. */
    static List<StaticProof> of(
            Estimate mean,
            double cov,
            List<Double> targets,
            @Nullable LoadModels codes,
            @Nullable Double effectPerLoad) {
        Distribution none = Distribution.constant(0);
        SectionReliability reliability = new SectionReliability(new SectionModel(
                Distribution.constant(1),
                Distribution.lognormal(1, 0.11),
                Distribution.lognormal(1, 0.10),
                0,
                none,
                none,
                Distribution.lognormal(1, 0.10),
                Distribution.gumbel(mean.value(), cov * mean.value()),
                0));
        List<StaticProof> proofs = new ArrayList<>();
        for (double target : targets) {
            Estimate effect = Objects.requireNonNull(
                    reliability.lowerBoundOnly(0, new Goal(target, 0)).effectToTarget());
            proofs.add(new StaticProof(
                    target,
                    new Estimate(effect.value(), effect.error() + effect.value() * mean.error() / mean.value()),
                    codes == null ? null : effect.value() / codes.lm1(),
                    codes == null ? null : effect.value() / codes.hl93(),
                    effectPerLoad == null ? null : effect.value() / effectPerLoad));
        }
        return proofs;
    }

    static List<String> lines(List<StaticProof> proofs, String unit, @Nullable String loadUnit) {
        TextTable table =
                new TextTable("Annual β", "Proof effect " + unit, "× LM1", "× HL-93", "Test load " + loadUnit);
        for (StaticProof proof : proofs) {
            table.add(
                    Words.beta(proof.beta()),
                    Figures.estimate(proof.effect()),
                    Figures.fixed(proof.factorOnLm1(), 2),
                    Figures.fixed(proof.factorOnHl93(), 2),
                    proof.load() == null ? "" : Words.atLeast(proof.load()));
        }
        List<String> lines = new ArrayList<>(List.of("With nothing known of the resistance, the model of de Vries's"
                + " chapter 3 asks for this static effect. 'plan target' gives the load by your own model."));
        lines.addAll(table.lines());
        return lines;
    }
}
