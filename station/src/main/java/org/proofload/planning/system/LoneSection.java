package org.proofload.planning.system;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.proofload.plan.PriorReader;
import org.proofload.plan.SectionReader;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;
import org.proofload.reliability.SectionReliability;

/** A section of a member as a plan has it, apart from the others, and what the station's update will say of it. */
final class LoneSection {
    private static final double LARGEST_COV = 2;

    /** Its {@code unit}, {@code model} and {@code prior}, as YAML. */
    final String keys;

    final double meanTraffic;

    private final Prior prior;
    private final SectionReliability reliability;
    private final Map<Double, Beta> known = new ConcurrentHashMap<>();

    LoneSection(Member member, int index) {
        Member.Section section = member.sections().get(index);
        ComponentFamily family = member.families().get(section.family());
        SharedVariables shared = member.shared();
        keys = String.join(
                "\n",
                "unit: " + section.unit().symbol(),
                "model:",
                "  deadLoad: " + written(section.permanent()),
                "  traffic: " + written(member.traffic().together(index)),
                "  trafficBias: " + written(shared.trafficBias()),
                "  resistanceModel: " + written(family.resistanceModel()),
                "  effectModel: " + written(shared.effectModel()),
                "  proofEffectModel: " + written(shared.proofEffectModel()),
                "  correlation: " + Words.number(shared.correlation()),
                "  proofLoadCov: " + Words.number(shared.proofLoadCov()),
                "prior:",
                "  resistance: " + written(resistance(family)),
                "  yearsSurvived: " + Words.number(member.yearsSurvived()));
        meanTraffic = member.meanTraffic(index);
        // Read back, so that the forecast is of the rounded values that the station will get.
        YamlNode node = YamlNode.parse("section " + section.name() + " as a plan would have it", keys);
        prior = PriorReader.read(node.get("prior"), section.unit(), null).prior();
        reliability = new SectionReliability(SectionReader.model(node.get("model"), section.unit()));
    }

    /** The family's mean resistance times a section's own scatter, by the mean and variance of that product. */
    private static Distribution resistance(ComponentFamily family) {
        Distribution mean = family.meanResistance();
        Distribution cov = family.resistanceCov();
        double own = cov.mean() * cov.mean() + cov.sd() * cov.sd();
        double sd = Math.sqrt(mean.sd() * mean.sd() * (1 + own) + mean.mean() * mean.mean() * own);
        return Set.of("lognormal", "constant").contains(mean.family())
                ? Distribution.lognormal(mean.mean(), sd)
                : switch (mean.family()) {
                    case "gumbel" -> Distribution.gumbel(mean.mean(), sd);
                    case "gamma" -> Distribution.gamma(mean.mean(), sd);
                    case "weibull" -> Distribution.weibull(mean.mean(), sd);
                    default -> Distribution.normal(mean.mean(), sd);
                };
    }

    private static String written(Distribution variable) {
        if (variable.sd() == 0) {
            return Words.number(variable.mean());
        }
        String start = "{distribution: " + variable.family();
        if (variable.family().equals("triangular")) {
            double min = variable.quantile(0);
            double max = variable.quantile(1);
            double mode = Math.max(min, Math.min(max, 3 * variable.mean() - min - max));
            return start + ", min: " + Words.number(min) + ", mode: " + Words.number(mode) + ", max: "
                    + Words.number(max) + "}";
        }
        double cov = variable.sd() / variable.mean();
        return start + ", mean: " + Words.number(variable.mean())
                + (cov <= LARGEST_COV ? ", cov: " + Words.number(cov) : ", sd: " + Words.number(variable.sd())) + "}";
    }

    /** Its annual β once it has carried this effect; 0 is no test. */
    Beta after(double effect) {
        Beta beta = known.get(effect);
        if (beta == null) {
            beta = reliability.betaAfter(prior, effect);
            known.put(effect, beta);
        }
        return beta;
    }

    /** The risk of a step from one effect to the next. */
    Beta step(double from, double to) {
        return reliability.betaNext(prior, from, to);
    }
}
