package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.planning.Figures;
import org.proofload.planning.system.Annealing.Scored;
import org.proofload.planning.system.SearchSpace.Judge;
import org.proofload.reliability.Beta;

/**
 * Finds the test that reaches the target with the least load, in three stages: several searches from scratch on a quick
 * index, a finer search around the best on an index drawn for it, and the full calculation, which sets the loads.
 */
final class TestSearch {
    private static final int POINTS = 1024;
    private static final int STARTS = 6;
    private static final int STEPS_PER_POSITION = 700;
    private static final int FINALISTS = 2;
    private static final int MOST_CONFIRMATIONS = 5;

    /** A test whose β is this little above the target, after its error, is not made lighter. */
    private static final double SPARE = 0.02;

    /** The same for a test that is only shown beside the one that was asked for. */
    private static final double SPARE_IF_COMPARED = 0.06;

    /** A search on the sections' curves alone is so cheap that it can be this many times as long. */
    private static final int CHEAP = 8;

    /** Beyond this product of steps and sections, a search is cut short to keep within its minute. */
    private static final int MOST_WORK = 160_000;

    /**
     * @param concluded the β that the conclusion of its campaign will give
     * @param margin by how much the deciding β is above the target, less its numerical error
     * @param loadError the part by which that error leaves the loads uncertain
     */
    record Found(Judge judge, TestLayout layout, TestOutcome outcome, Beta concluded, double margin, double loadError) {
        boolean reaches() {
            return margin >= 0;
        }
    }

    private final Member member;
    private final SearchSpace space;
    private final SummedForecast forecast;
    private final double target;
    private final int count;
    private final int steps;
    private final ToDoubleFunction<double[]> summed;

    /** At which every section, tested alone, has about the target's β. */
    private final double[] usualEffects;

    TestSearch(Member member, SearchSpace space, SummedForecast forecast, double target) {
        this.member = member;
        this.space = space;
        this.forecast = forecast;
        this.target = target;
        count = member.sections().size();
        steps = Math.min(
                STEPS_PER_POSITION * space.mostPositions(),
                MOST_WORK / (count + 2 * member.families().size()));
        summed = forecast.interpolated();
        double[] traffic =
                IntStream.range(0, count).mapToDouble(member::meanTraffic).toArray();
        double ratio = 1;
        while (ratio < 4 && summed.applyAsDouble(times(ratio, traffic)) < target) {
            ratio *= 1.02;
        }
        usualEffects = times(ratio, traffic);
    }

    private static double[] times(double factor, double[] effects) {
        return Figures.map(effects, effect -> factor * effect);
    }

    /**
     * If no layout reaches the target, the answer is the one that comes nearest.
     *
     * @param isAnswer false if it is only to be compared, so that its loads may be set less closely
     */
    Found find(Judge judge, boolean isAnswer, DoubleConsumer progress) {
        List<TestLayout> candidates = explore(judge, progress);
        QuickIndex quick = QuickIndex.near(member, candidates.get(0).effects(count), POINTS);
        progress.accept(0.55);
        Annealing fine = annealing(index(judge, quick, 0, 0));
        TestLayout best = candidates.stream()
                .map(fine::settle)
                .sorted(Comparator.comparingDouble(Scored::score))
                .limit(FINALISTS)
                .toList()
                .parallelStream()
                .map(finalist -> fine.refine(finalist.layout(), steps / 2))
                .toList()
                .stream()
                .min(Comparator.comparingDouble(Scored::score))
                .orElseThrow()
                .layout();
        progress.accept(0.7);
        return confirm(judge, isAnswer, best.inOrder(), quick, done -> progress.accept(0.7 + 0.3 * done));
    }

    /** The best layout of each start, the best first. */
    private List<TestLayout> explore(Judge judge, DoubleConsumer progress) {
        boolean cheap = judge == Judge.CONCLUDE;
        Annealing rough = annealing(cheap ? summed : QuickIndex.near(member, usualEffects, POINTS)::beta);
        List<Scored> results = new ArrayList<>();
        for (int first = 0; first < STARTS; first += 2) {
            progress.accept(0.05 + 0.45 * first / STARTS);
            results.addAll(IntStream.range(first, first + 2)
                    .parallel()
                    .mapToObj(seed -> rough.explore(seed, cheap ? CHEAP * steps : steps))
                    .toList());
        }
        return results.stream()
                .sorted(Comparator.comparingDouble(Scored::score))
                .map(Scored::layout)
                .toList();
    }

    private Annealing annealing(ToDoubleFunction<double[]> index) {
        return new Annealing(space, index, target, usualEffects);
    }

    /** The deciding β, with a correction to each quick index. */
    private ToDoubleFunction<double[]> index(Judge judge, QuickIndex quick, double toSystem, double toSummed) {
        return effects -> judge == Judge.SYSTEM
                ? quick.beta(effects) + toSystem
                : Math.min(quick.beta(effects) + toSystem, summed.applyAsDouble(effects) + toSummed);
    }

    /** Scales the loads until the full calculation is just above the target, also at the bottom of its error. */
    Found confirm(Judge judge, boolean isAnswer, TestLayout start, QuickIndex quick, DoubleConsumer progress) {
        double spare = isAnswer ? SPARE : SPARE_IF_COMPARED;
        Set<TestLoad> tried = new HashSet<>();
        TestLayout layout = annealing(index(judge, quick, -0.01 - spare / 2, -0.003 - spare / 2))
                .settle(start)
                .layout()
                .roundedUp();
        Found best = null;
        while (tried.size() < MOST_CONFIRMATIONS && tried.add(layout.load())) {
            double[] effects = layout.effects(count);
            TestOutcome outcome = TestOutcome.of(member, "", layout.effectsByPosition(count));
            Beta concluded = forecast.beta(effects);
            double system = least(outcome.system());
            double margin = (judge == Judge.SYSTEM ? system : Math.min(system, least(concluded))) - target;
            Found found = new Found(judge, layout, outcome, concluded, margin, loadError(outcome, quick));
            best = best == null || isBetter(found, best) ? found : best;
            if (outcome.system() == null || (margin >= 0 && margin <= spare)) {
                break;
            }
            progress.accept(1 - 1.0 / (1 + tried.size()));
            double aim = spare / 4 * tried.size();
            layout = annealing(index(
                            judge,
                            quick,
                            system - quick.beta(effects) - aim,
                            least(concluded) - summed.applyAsDouble(effects) - aim))
                    .settle(layout)
                    .layout()
                    .roundedUp();
        }
        return Objects.requireNonNull(best);
    }

    private static boolean isBetter(Found one, Found other) {
        return (one.reaches() && other.reaches())
                ? one.layout().load().sum() < other.layout().load().sum()
                : one.margin() > other.margin();
    }

    private static double least(@Nullable Beta beta) {
        return beta == null ? -Beta.LIMIT : beta.value() - beta.error();
    }

    private static double loadError(TestOutcome outcome, QuickIndex quick) {
        double[] effects = outcome.largestEffects();
        double slope = (quick.beta(effects) - quick.beta(times(0.97, effects))) / 0.03;
        Beta system = outcome.system();
        return system == null ? 0 : system.error() / Math.max(0.01, slope);
    }
}
