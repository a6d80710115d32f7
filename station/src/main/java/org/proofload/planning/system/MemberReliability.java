package org.proofload.planning.system;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.proofload.planning.Figures;
import org.proofload.planning.Means;
import org.proofload.planning.Sampler;
import org.proofload.planning.system.Member.Section;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.StandardNormal;

/**
 * The next year's reliability of each section of a member and of all together, given the years and the test survived.
 *
 * <p>With everything else drawn, each load asks a least mean resistance of a family. That one variable, the widest, is
 * integrated exactly. Function i is the failure of section i.
 */
final class MemberReliability {
    private final Member member;
    private final List<Section> sections;
    private final double[][] mixing;

    /** By section, then by loading. */
    private final double[][] proofEffects;

    // Where each group of scores starts in a point.
    private final int covs = SharedVariables.SCORES;
    private final int loadCells;
    private final int resistances;
    private final int comingTraffic;
    private final int pastTraffic;
    private final int permanents;

    MemberReliability(Member member, Member.Test test) {
        this.member = member;
        sections = member.sections();
        mixing = member.mixing().getData();
        proofEffects = sections.stream()
                .map(section -> Figures.column(test.loadings(), loading -> loading.applyAsDouble(section.line())))
                .toArray(double[][]::new);
        loadCells = covs + member.families().size();
        resistances = loadCells + test.loadings().size();
        comingTraffic = resistances + sections.size();
        pastTraffic = comingTraffic + sections.size();
        permanents = pastTraffic + sections.size();
    }

    int anyFails() {
        return sections.size();
    }

    int survived() {
        return sections.size() + 1;
    }

    double largestProofEffect(int section) {
        return Math.max(0, Arrays.stream(proofEffects[section]).max().orElse(0));
    }

    Means integrate() {
        int dimensions = permanents + sections.size();
        Sampler sampler = new Sampler(dimensions, survived() + 1);
        for (int i = 0; i < sections.size(); i++) {
            double[] guess = SharedVariables.adverse(dimensions);
            guess[comingTraffic + i] = 1.5;
            for (int j = 0; j < sections.size(); j++) {
                guess[resistances + j] = -mixing[i][j];
            }
            sampler.focus(i, guess);
        }
        sampler.focus(survived(), new double[dimensions]);
        int points = sections.size() <= 8 ? 2048 : sections.size() <= 30 ? 512 : 256;
        sampler.adapt(this::evaluate, 4, Math.max(512, points));
        return sampler.integrate(this::evaluate, points);
    }

    private void evaluate(double[] point, double[] values) {
        SharedVariables shared = member.shared();
        double effectModel = shared.effectModel(point);
        double proofModel = shared.proofEffectModel(point);
        double bias = shared.trafficBias(point);
        int families = member.families().size();
        double[] logSd = new double[families];
        double[] resistanceModel = new double[families];
        double[] shown = new double[families];
        for (int f = 0; f < families; f++) {
            logSd[f] = member.families().get(f).logSd(point[covs + f]);
            resistanceModel[f] = member.families().get(f).resistanceModel(point);
            shown[f] = Double.NEGATIVE_INFINITY;
        }
        double[] needed = new double[sections.size()];
        for (int i = 0; i < needed.length; i++) {
            Section section = sections.get(i);
            int f = section.family();
            double strength = resistanceModel[f] * FastMath.exp(logSd[f] * (resistanceScore(i, point) - logSd[f] / 2));
            double permanent = effectModel * shared.permanent(section.permanent(), point, point[permanents + i]);
            double carried = effectModel * bias * pastTraffic(section.traffic(), point[pastTraffic + i]);
            for (int k = 0; k < proofEffects[i].length; k++) {
                double loadCell = 1 + shared.proofLoadCov() * point[loadCells + k];
                carried = Math.max(carried, proofModel * loadCell * proofEffects[i][k]);
            }
            shown[f] = Math.max(shown[f], (permanent + carried) / strength);
            double coming = effectModel * bias * section.traffic().fromStandardNormal(point[comingTraffic + i]);
            needed[i] = (permanent + coming) / strength;
        }
        combine(shown, needed, values);
    }

    /** From the mean resistance that each family has shown and each section will need, to the probabilities. */
    private void combine(double[] shown, double[] needed, double[] values) {
        double[] stands = new double[shown.length];
        double survived = 1;
        for (int f = 0; f < shown.length; f++) {
            stands[f] = member.families().get(f).meanResistance().survival(shown[f]);
            survived *= stands[f];
        }
        if (!(survived > 0)) {
            return;
        }
        double[] familyRisk = new double[shown.length];
        for (int i = 0; i < needed.length; i++) {
            int f = sections.get(i).family();
            if (needed[i] > shown[f]) {
                Distribution mean = member.families().get(f).meanResistance();
                double between = stands[f] > 0.5
                        ? mean.cdf(needed[i]) - mean.cdf(shown[f])
                        : stands[f] - mean.survival(needed[i]);
                double risk = Math.max(0, Math.min(1, between / stands[f]));
                values[i] = survived * risk;
                familyRisk[f] = Math.max(familyRisk[f], risk);
            }
        }
        double anyRisk = 0;
        for (double risk : familyRisk) {
            anyRisk += risk * (1 - anyRisk);
        }
        values[anyFails()] = survived * anyRisk;
        values[survived()] = survived;
    }

    private double resistanceScore(int section, double[] point) {
        double score = 0;
        for (int j = 0; j < mixing.length; j++) {
            score += mixing[section][j] * point[resistances + j];
        }
        return score;
    }

    /** The largest of the years survived. */
    private double pastTraffic(Distribution annual, double score) {
        double years = member.yearsSurvived();
        if (years == 0 || years == 1) {
            return years == 0 ? Double.NEGATIVE_INFINITY : annual.fromStandardNormal(score);
        }
        double log =
                score < 0 ? FastMath.log(StandardNormal.cdf(score)) : FastMath.log1p(-StandardNormal.survival(score));
        double above = Math.min(1 - 1e-16, -FastMath.expm1(log / years));
        return annual.fromStandardNormal(-StandardNormal.quantile(above));
    }
}
