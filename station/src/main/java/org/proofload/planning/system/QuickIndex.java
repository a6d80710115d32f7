package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proofload.planning.Figures;
import org.proofload.planning.system.MemberReliability.Demands;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.StandardNormal;

/**
 * The system's β as a function of the largest proof effect at each section, on one small set of points that is drawn
 * once. It is thousands of times quicker than {@link MemberReliability}, and its error hardly differs between similar
 * tests, so it ranks them well. All positions share one load-cell error here.
 */
final class QuickIndex {
    private static final int KNOTS = 2048;

    /** This many points are drawn for each one that is kept. */
    private static final int THINNING = 24;

    private final Member member;
    private final List<Demands> points;
    private final double[] weights;
    private final List<Family> families = new ArrayList<>();

    // By section, then by point: the mean resistance that the permanent load and a unit of proof effect show.
    private final float[][] byPermanent;
    private final float[][] byUnitEffect;

    /** Sections that share an uncertain mean resistance. */
    private final class Family {
        final int[] sections;
        final float[] past = new float[weights.length];
        final double[] standsComing = new double[weights.length];

        /** The survival function of the mean resistance, at even steps. */
        final double[] survival;

        final double least;
        final double knotsPerUnit;

        Family(Distribution mean, int[] sections) {
            this.sections = sections;
            float[] coming = new float[weights.length];
            double mostNeeded = 0;
            for (int n = 0; n < weights.length; n++) {
                for (int i : sections) {
                    past[n] = Math.max(past[n], (float) points.get(n).ofPastTraffic(i));
                    coming[n] = Math.max(coming[n], (float) points.get(n).ofComingTraffic(i));
                }
                mostNeeded = Math.max(mostNeeded, coming[n]);
            }
            least = Math.max(0, 0.999 * mean.fromStandardNormal(-Beta.LIMIT));
            double most = Math.min(1.001 * mean.fromStandardNormal(Beta.LIMIT), 3 * Math.max(mostNeeded, least));
            knotsPerUnit = KNOTS / (most - least);
            survival = Figures.map(Figures.spread(least, most + 1 / knotsPerUnit, KNOTS + 2), mean::survival);
            Arrays.setAll(standsComing, n -> stands(coming[n]));
        }

        double stands(float demand) {
            double place = (demand - least) * knotsPerUnit;
            place = place < 0 ? 0 : place > KNOTS ? KNOTS : place;
            int knot = (int) place;
            return survival[knot] + (place - knot) * (survival[knot + 1] - survival[knot]);
        }
    }

    /** For each point, its weight times the probability of having stood a test, and of standing the next year too. */
    private final class Chances {
        final double[] stood = weights.clone();
        final double[] stays = weights.clone();
        double survived;
        double fails;

        Chances(double[] effects) {
            float[] shown = new float[weights.length];
            for (Family family : families) {
                System.arraycopy(family.past, 0, shown, 0, shown.length);
                for (int i : family.sections) {
                    raise(shown, byPermanent[i], byUnitEffect[i], (float) effects[i]);
                }
                multiply(family, shown);
            }
            for (int n = 0; n < stood.length; n++) {
                survived += stood[n];
                fails += stood[n] - stays[n];
            }
        }

        private void multiply(Family family, float[] shown) {
            for (int n = 0; n < shown.length; n++) {
                double stands = family.stands(shown[n]);
                stood[n] *= stands;
                stays[n] *= Math.min(stands, family.standsComing[n]);
            }
        }

        /** The part that a point has in the failures. */
        double failing(int n) {
            return fails > 0 ? (stood[n] - stays[n]) / fails : 0;
        }
    }

    private QuickIndex(Member member, List<Demands> points, List<Double> weights) {
        this.member = member;
        this.points = points;
        this.weights = Figures.column(weights, weight -> weight);
        int count = member.sections().size();
        byPermanent = new float[count][points.size()];
        byUnitEffect = new float[count][points.size()];
        for (int n = 0; n < points.size(); n++) {
            for (int i = 0; i < count; i++) {
                double permanent = points.get(n).ofProofLoad(i, 0, 0);
                byPermanent[i][n] = (float) permanent;
                byUnitEffect[i][n] = (float) (points.get(n).ofProofLoad(i, 0, 1) - permanent);
            }
        }
        for (int f = 0; f < member.families().size(); f++) {
            int family = f;
            int[] sections = IntStream.range(0, count)
                    .filter(i -> member.sections().get(i).family() == family)
                    .toArray();
            if (sections.length > 0) {
                families.add(new Family(member.families().get(f).meanResistance(), sections));
            }
        }
    }

    /**
     * @param effects those of a test like the ones that are to be ranked
     * @param points about how many to keep
     */
    static QuickIndex near(Member member, double[] effects, int points) {
        List<Demands> drawn = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        double[][] oneLoading =
                Arrays.stream(effects).mapToObj(effect -> new double[] {effect}).toArray(double[][]::new);
        int each = Math.min(2048, Integer.highestOneBit(THINNING * points / (effects.length + 2)));
        new MemberReliability(member, oneLoading).draw(each, (demands, weight) -> {
            drawn.add(demands);
            weights.add(weight);
        });
        return new QuickIndex(member, drawn, weights).thinned(effects, points);
    }

    /**
     * Keeps each point with a chance that follows its part in the survivals, and in the failures of this test, of a
     * lighter one and of none. A kept point takes over the weight of those dropped, so no mean changes.
     */
    private QuickIndex thinned(double[] effects, int wanted) {
        Chances tested = new Chances(effects);
        Chances lighter = new Chances(Figures.map(effects, effect -> 0.85 * effect));
        Chances untested = new Chances(new double[effects.length]);
        List<Demands> kept = new ArrayList<>();
        List<Double> keptWeights = new ArrayList<>();
        double due = 0.5;
        for (int n = 0; n < weights.length; n++) {
            double part = 0.3 * tested.failing(n)
                    + 0.3 * lighter.failing(n)
                    + 0.1 * untested.failing(n)
                    + 0.2 * (tested.survived > 0 ? tested.stood[n] / tested.survived : 0)
                    + 0.1 / weights.length;
            double chance = Math.min(1, wanted * part);
            due += chance;
            if (due >= 1) {
                due--;
                kept.add(points.get(n));
                keptWeights.add(weights[n] / chance);
            }
        }
        return new QuickIndex(member, kept, keptWeights);
    }

    private static void raise(float[] shown, float[] permanent, float[] unit, float effect) {
        for (int n = 0; n < shown.length; n++) {
            shown[n] = Math.max(shown[n], permanent[n] + unit[n] * effect);
        }
    }

    /** A test that cannot be survived gets the highest β, so that a search lowers its load. */
    double beta(double[] effects) {
        Chances chances = new Chances(effects);
        return ofFailure(chances.survived > 0 ? chances.fails / chances.survived : 0);
    }

    static double ofFailure(double probability) {
        return Math.max(-Beta.LIMIT, Math.min(Beta.LIMIT, -StandardNormal.quantile(Math.min(1, probability))));
    }
}
