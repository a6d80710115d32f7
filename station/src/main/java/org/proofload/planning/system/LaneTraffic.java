package org.proofload.planning.system;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.planning.Sampler;
import org.proofload.planning.system.Member.Section;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.StandardNormal;

/**
 * The traffic effects at all sections of a member, in one lane or several. At section i, with mean m of its {@code traffic}:
 *
 * <pre>
 * Q = traffic(u) + m · Σ share(ρ·u + √(1 − ρ²)·v)      summed over the other lanes
 * </pre>
 *
 * <p>The scores u of the first lane, and v of each other lane, are correlated between sections by one kernel.
 */
final class LaneTraffic {
    private static final int MOST_OTHER_LANES = 5;

    /** @param share its effect while the first lane has its annual maximum, as a multiple of that maximum's mean */
    private record Lane(Distribution share, double correlation) {}

    private final List<Section> sections;
    private final List<Lane> otherLanes;

    /** Null if the sections' traffic is independent. */
    private final double @Nullable [][] mixing;

    /** Reads the keys {@code trafficCorrelation} and {@code otherLanes}. */
    LaneTraffic(YamlNode root, List<Section> sections) {
        this.sections = sections;
        mixing = root.find("trafficCorrelation")
                .map(node -> CorrelationReader.alongTheBeam(node, sections).getData())
                .orElse(null);
        otherLanes = root.find("otherLanes").stream()
                .flatMap(list -> list.items(MOST_OTHER_LANES).stream())
                .map(LaneTraffic::lane)
                .toList();
    }

    private static Lane lane(YamlNode node) {
        node.allow("share", "correlation");
        Distribution share = Inputs.positive(node.get("share"), null);
        if (share.mean() > 1) {
            throw node.get("share")
                    .error(
                            "the share is above 1",
                            "Give a fraction such as 0.3, and take the heaviest lane as the first");
        }
        return new Lane(
                share, node.find("correlation").map(given -> given.number(0, 1)).orElse(0.0));
    }

    boolean isCorrelated() {
        return mixing != null;
    }

    boolean hasOtherLanes() {
        return !otherLanes.isEmpty();
    }

    /** How many scores the other lanes take for one period, beside the first lane's one for each section. */
    int otherScores() {
        return otherLanes.size() * sections.size();
    }

    /** The part that independent score j has in the score of section i. */
    double part(int i, int j) {
        return mixing != null ? mixing[i][j] : i == j ? 1 : 0;
    }

    /**
     * The effects in the year in which the first lane is heaviest; −∞ for no years.
     *
     * @param first where the first lane's scores start in the point
     * @param others where those of the other lanes start
     */
    double[] largest(double years, double[] point, int first, int others) {
        double[] effects = new double[sections.size()];
        if (years == 0) {
            Arrays.fill(effects, Double.NEGATIVE_INFINITY);
            return effects;
        }
        for (int i = 0; i < effects.length; i++) {
            Distribution annual = sections.get(i).traffic();
            double score = largestScore(years, score(i, point, first));
            effects[i] = annual.fromStandardNormal(score);
            for (int l = 0; l < otherLanes.size(); l++) {
                Lane lane = otherLanes.get(l);
                double own = score(i, point, others + l * effects.length);
                effects[i] += annual.mean()
                        * lane.share().fromStandardNormal(Sampler.correlated(score, own, lane.correlation()));
            }
        }
        return effects;
    }

    /** All lanes as the one variable that a plan takes: with other lanes, a Gumbel of the sum's mean and variance. */
    Distribution together(int section) {
        Distribution first = sections.get(section).traffic();
        if (otherLanes.isEmpty()) {
            return first;
        }
        double mean = first.mean();
        double common = first.sd();
        double ownVariance = 0;
        for (Lane lane : otherLanes) {
            double sd = first.mean() * lane.share().sd();
            mean += first.mean() * lane.share().mean();
            common += lane.correlation() * sd;
            ownVariance += (1 - lane.correlation() * lane.correlation()) * sd * sd;
        }
        return Distribution.gumbel(mean, Math.sqrt(common * common + ownVariance));
    }

    private double score(int section, double[] point, int start) {
        if (mixing == null) {
            return point[start + section];
        }
        double score = 0;
        for (int j = 0; j < mixing.length; j++) {
            score += mixing[section][j] * point[start + j];
        }
        return score;
    }

    /** Turns a score of the largest of some years into the score that this value has among single years. */
    private static double largestScore(double years, double score) {
        if (years == 1) {
            return score;
        }
        double log =
                score < 0 ? FastMath.log(StandardNormal.cdf(score)) : FastMath.log1p(-StandardNormal.survival(score));
        return -StandardNormal.quantile(Math.min(1 - 1e-16, -FastMath.expm1(log / years)));
    }
}
