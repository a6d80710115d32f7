package org.proofload.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.reliability.Distribution.gumbel;
import static org.proofload.reliability.Distribution.lognormal;
import static org.proofload.reliability.Distribution.normal;
import static org.proofload.reliability.Distribution.triangular;
import static org.proofload.reliability.Distribution.uniform;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The limit states as they are written, sampled with no tricks, on a weak section where failures are common. */
class MonteCarloTest {
    private static final int DRAWS = 300_000;
    private static final double EFFECT = 900;
    private static final double NEXT = 1100;
    private static final int YEARS = 3;

    private final SplittableRandom random = new SplittableRandom(5);
    private final SectionReliability section = new SectionReliability(new SectionModel(
            uniform(0.8, 1.2),
            lognormal(1, 0.15),
            normal(1, 0.1),
            0.6,
            normal(500, 60),
            triangular(0, 0, 300),
            lognormal(1.1, 0.2),
            gumbel(1000, 150),
            0.05));

    /** One draw of θR and of the total effects. */
    private record Draw(double resistanceModel, double now, double next, double service, double past) {}

    /** The failures among the draws that met a condition. */
    private static final class Tally {
        private double draws;
        private double failures;

        void add(boolean condition, boolean failed) {
            draws += condition ? 1 : 0;
            failures += condition && failed ? 1 : 0;
        }

        void assertMatches(double probability) {
            double share = failures / draws;
            assertThat(failures).isGreaterThan(1000);
            assertThat(probability).isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / draws)));
        }
    }

    @Test
    void theIndicatorUpdateCountsTheSameFailures() {
        Tally during = new Tally();
        Tally after = new Tally();
        Tally bound = new Tally();
        Tally next = new Tally();
        Tally ifSurvived = new Tally();
        Tally inPlot = new Tally();
        var ratio = new Ratio(1.3, 0.15, 3);
        Densities plot = section.densities(EFFECT, ratio);
        for (int i = 0; i < DRAWS; i++) {
            Draw draw = draw();
            double studentT = random.nextGaussian() / Math.sqrt(random.nextExponential());
            double resistance = draw.resistanceModel() * (1.3 + 0.15 * Math.sqrt(4.0 / 3) * studentT) * draw.now();
            during.add(true, resistance < draw.now());
            bound.add(true, draw.now() < draw.service());
            after.add(resistance > draw.now(), resistance < draw.service());
            next.add(resistance > draw.now(), resistance < draw.next());
            ifSurvived.add(resistance > draw.next(), resistance < draw.service());
            inPlot.add(resistance > draw.now(), inMiddleThird(plot, resistance));
        }
        Assessment result = section.withIndicator(EFFECT, ratio, NEXT, PublishedModels.GOAL);
        during.assertMatches(result.betaDuring().probability());
        bound.assertMatches(result.betaLowerBound().probability());
        after.assertMatches(result.betaAfter().probability());
        next.assertMatches(result.betaNext().probability());
        ifSurvived.assertMatches(section.betaIfSurvived(EFFECT, ratio, NEXT).probability());
        inPlot.assertMatches(middleThird(plot, plot.resistanceAfter()));
    }

    @Test
    void thePriorUpdateCountsTheSameFailures() {
        Tally during = new Tally();
        Tally after = new Tally();
        Tally next = new Tally();
        Tally plotBefore = new Tally();
        Tally plotAfter = new Tally();
        Tally plotService = new Tally();
        var prior = new Prior(normal(2000, 400), YEARS);
        Densities plot = section.densities(prior, EFFECT);
        for (int i = 0; i < DRAWS; i++) {
            Draw draw = draw();
            double resistance = draw.resistanceModel() * random.nextGaussian(2000, 400);
            boolean survived = resistance > Math.max(draw.past(), draw.now());
            during.add(resistance > draw.past(), resistance < draw.now());
            after.add(survived, resistance < draw.service());
            next.add(survived, resistance < draw.next());
            plotBefore.add(true, inMiddleThird(plot, resistance));
            plotAfter.add(survived, inMiddleThird(plot, resistance));
            plotService.add(true, inMiddleThird(plot, draw.service()));
        }
        Assessment result = section.withPrior(prior, EFFECT, NEXT, PublishedModels.GOAL);
        during.assertMatches(result.betaDuring().probability());
        after.assertMatches(result.betaAfter().probability());
        next.assertMatches(result.betaNext().probability());
        plotBefore.assertMatches(middleThird(plot, plot.resistanceBefore()));
        plotAfter.assertMatches(middleThird(plot, plot.resistanceAfter()));
        plotService.assertMatches(middleThird(plot, plot.loadEffect()));
    }

    private Draw draw() {
        double shared = random.nextGaussian();
        double effectModel = lognormalAt(1, 0.15, shared);
        double proof = (1 + 0.1 * (0.6 * shared + 0.8 * random.nextGaussian())) * random.nextGaussian(1, 0.05);
        double permanent =
                effectModel * (random.nextGaussian(500, 60) + 300 * Math.min(random.nextDouble(), random.nextDouble()));
        double perTraffic = effectModel * lognormalAt(1.1, 0.2 / 1.1, random.nextGaussian());
        double past = 0;
        for (int year = 0; year < YEARS; year++) {
            past = Math.max(past, annualMaximum());
        }
        return new Draw(
                random.nextDouble(0.8, 1.2),
                permanent + EFFECT * proof,
                permanent + NEXT * proof,
                permanent + perTraffic * annualMaximum(),
                permanent + perTraffic * past);
    }

    private double annualMaximum() {
        return 1000 - 150 * Math.sqrt(6) / Math.PI * (0.5772157 + Math.log(random.nextExponential()));
    }

    private static double lognormalAt(double mean, double cov, double score) {
        return mean / Math.sqrt(1 + cov * cov) * Math.exp(Math.sqrt(Math.log1p(cov * cov)) * score);
    }

    private static boolean inMiddleThird(Densities plot, double value) {
        List<Double> x = plot.x();
        return value > (x.get(39) + x.get(40)) / 2 && value < (x.get(79) + x.get(80)) / 2;
    }

    private static double middleThird(Densities plot, List<Double> density) {
        return density.subList(40, 80).stream().mapToDouble(value -> value).sum()
                * (plot.x().get(1) - plot.x().get(0));
    }
}
