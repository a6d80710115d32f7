package org.proofload.reliability;

import static org.proofload.reliability.Table.number;

import java.util.Arrays;
import java.util.Map;

/** One row of sweep.csv: a random model, and a step on it with either a ratio or a prior. */
final class SweepCase {
    final double effect;
    final double nextEffect;
    private final Map<String, String> row;
    private final SectionReliability section;
    private final Ratio ratio;
    private final Prior prior;

    SweepCase(Map<String, String> row) {
        this.row = row;
        effect = number(row, "effect");
        nextEffect = number(row, "nextEffect");
        section = new SectionReliability(new SectionModel(
                variable("resistanceModel"),
                variable("effectModel"),
                variable("proofEffectModel"),
                number(row, "correlation"),
                variable("deadLoad"),
                variable("superimposedLoad"),
                variable("trafficBias"),
                variable("traffic"),
                number(row, "proofLoadCov")));
        double[] x = numbers("ratio", 0);
        ratio = x.length == 0 ? null : new Ratio(x[0], x[1], (int) x[2]);
        prior = x.length == 0 ? new Prior(variable("prior"), number(row, "years")) : null;
    }

    Assessment assess(Goal goal) {
        return prior == null
                ? section.withIndicator(effect, ratio, nextEffect, goal)
                : section.withPrior(prior, effect, nextEffect, goal);
    }

    Beta next(double next) {
        return prior == null ? section.betaNext(effect, ratio, next) : section.betaNext(prior, effect, next);
    }

    Beta ifSurvived(double next) {
        return prior == null ? section.betaIfSurvived(effect, ratio, next) : section.betaAfter(prior, next);
    }

    Densities densities() {
        return prior == null ? section.densities(effect, ratio) : section.densities(prior, effect);
    }

    /** The numbers in a cell, after so many words. */
    double[] numbers(String column, int skip) {
        return Arrays.stream(row.get(column).split(" ", -1))
                .skip(skip)
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private Distribution variable(String column) {
        double[] p = numbers(column, 1);
        return switch (row.get(column).split(" ", -1)[0]) {
            case "normal" -> Distribution.normal(p[0], p[1]);
            case "lognormal" -> Distribution.lognormal(p[0], p[1]);
            case "gumbel" -> Distribution.gumbel(p[0], p[1]);
            case "gamma" -> Distribution.gamma(p[0], p[1]);
            case "weibull" -> Distribution.weibull(p[0], p[1]);
            case "uniform" -> Distribution.uniform(p[0], p[1]);
            case "triangular" -> Distribution.triangular(p[0], p[1], p[2]);
            default -> Distribution.constant(p[0]);
        };
    }

    @Override
    public String toString() {
        return "case " + row.get("case");
    }
}
