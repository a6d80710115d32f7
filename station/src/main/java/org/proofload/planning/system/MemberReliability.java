package org.proofload.planning.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.math3.util.FastMath;
import org.proofload.planning.Means;
import org.proofload.planning.Sampler;
import org.proofload.planning.system.Member.Section;
import org.proofload.reliability.Distribution;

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
    private final int comingLanes;
    private final int pastLanes;

    /** What one point asks of the mean resistance of each section's family. */
    final class Demands {
        private final double[] strength = new double[sections.size()];
        private final double[] permanent = new double[sections.size()];
        private final double[] past;
        private final double[] coming;
        private final double trafficFactor;
        private final double proofModel;
        private final double[] loadCell = new double[resistances - loadCells];

        private Demands(double[] point) {
            SharedVariables shared = member.shared();
            double effectModel = shared.effectModel(point);
            proofModel = shared.proofEffectModel(point);
            trafficFactor = effectModel * shared.trafficBias(point);
            Arrays.setAll(loadCell, k -> 1 + shared.proofLoadCov() * point[loadCells + k]);
            past = member.traffic().largest(member.yearsSurvived(), point, pastTraffic, pastLanes);
            coming = member.traffic().largest(1, point, comingTraffic, comingLanes);
            int families = member.families().size();
            double[] logSd = new double[families];
            double[] resistanceModel = new double[families];
            for (int f = 0; f < families; f++) {
                logSd[f] = member.families().get(f).logSd(point[covs + f]);
                resistanceModel[f] = member.families().get(f).resistanceModel(point);
            }
            for (int i = 0; i < strength.length; i++) {
                Section section = sections.get(i);
                int f = section.family();
                strength[i] = resistanceModel[f] * FastMath.exp(logSd[f] * (resistanceScore(i, point) - logSd[f] / 2));
                permanent[i] = effectModel * shared.permanent(section.permanent(), point, point[permanents + i]);
            }
        }

        double ofPastTraffic(int section) {
            return (permanent[section] + trafficFactor * past[section]) / strength[section];
        }

        double ofComingTraffic(int section) {
            return (permanent[section] + trafficFactor * coming[section]) / strength[section];
        }

        double ofProofLoad(int section, int loading, double effect) {
            return (permanent[section] + proofModel * loadCell[loading] * effect) / strength[section];
        }
    }

    /** @param proofEffects by section, then by loading */
    MemberReliability(Member member, double[][] proofEffects) {
        this.member = member;
        this.proofEffects = proofEffects;
        sections = member.sections();
        mixing = member.mixing().getData();
        loadCells = covs + member.families().size();
        resistances = loadCells + proofEffects[0].length;
        comingTraffic = resistances + sections.size();
        pastTraffic = comingTraffic + sections.size();
        permanents = pastTraffic + sections.size();
        comingLanes = permanents + sections.size();
        pastLanes = comingLanes + member.traffic().otherScores();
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
        int points = sections.size() <= 8 ? 2048 : sections.size() <= 30 ? 512 : 256;
        return adapted(4, Math.max(512, points)).integrate(this::evaluate, points);
    }

    /** Weighted points, this many for each section and two more, that lie where this test leaves its failures. */
    void draw(int points, ObjDoubleConsumer<Demands> weighted) {
        adapted(3, 256).draw(points, (point, weight) -> weighted.accept(new Demands(point), weight));
    }

    private Sampler adapted(int rounds, int points) {
        int dimensions = pastLanes + member.traffic().otherScores();
        Sampler sampler = new Sampler(dimensions, survived() + 1);
        for (int i = 0; i < sections.size(); i++) {
            double[] guess = SharedVariables.adverse(dimensions);
            for (int j = 0; j < sections.size(); j++) {
                guess[comingTraffic + j] = 1.5 * member.traffic().part(i, j);
                guess[resistances + j] = -mixing[i][j];
            }
            sampler.focus(i, guess);
        }
        sampler.focus(survived(), new double[dimensions]);
        sampler.adapt(this::evaluate, rounds, points);
        return sampler;
    }

    private void evaluate(double[] point, double[] values) {
        Demands demands = new Demands(point);
        double[] shown = new double[member.families().size()];
        Arrays.fill(shown, Double.NEGATIVE_INFINITY);
        double[] needed = new double[sections.size()];
        for (int i = 0; i < needed.length; i++) {
            int f = sections.get(i).family();
            shown[f] = Math.max(shown[f], demands.ofPastTraffic(i));
            for (int k = 0; k < proofEffects[i].length; k++) {
                shown[f] = Math.max(shown[f], demands.ofProofLoad(i, k, proofEffects[i][k]));
            }
            needed[i] = demands.ofComingTraffic(i);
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
}
