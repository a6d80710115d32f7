package org.proofload.planning.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.YamlNode;
import org.proofload.planning.system.Equipment.Stand;
import org.proofload.planning.system.SearchSpace.Judge;
import org.proofload.planning.system.TestSearch.Found;

/**
 * Tries every combination of positions on the grid. For each, it halves the ranges of the loads until they are within
 * 0.5 %, and drops a range only if its top falls short of the target or its bottom is heavier than the best so far.
 * bench/search runs the larger cases.
 */
final class BruteForce {
    private static final double RESOLUTION = 1.005;

    /** How much more load the search may need: both answers are rounded up, and stop within 0.02 of the target. */
    static final double ALLOWED = 1.01;

    /** Both after the full calculation has set their loads. */
    record Comparison(Found searched, Found exhaustive, long combinations, double ratio) {}

    private final SearchSpace space;
    private final Predicate<TestLayout> reaches;
    private final List<LoadedPosition> positions = new ArrayList<>();
    private @Nullable TestLayout best;
    private double least = Double.POSITIVE_INFINITY;
    private long combinations;

    private BruteForce(SearchSpace space, Predicate<TestLayout> reaches) {
        this.space = space;
        this.reaches = reaches;
        space.equipment().forEach(kind -> listPositions(kind, List.of(), 0));
        for (int count = 1; count <= space.mostPositions(); count++) {
            combine(new TestLayout(List.of()), 0, count);
        }
    }

    static Comparison compare(Member member, String search, double target) {
        SearchSpace space = SearchSpace.read(YamlNode.parse("search", search), member);
        SummedForecast forecast = new SummedForecast(member);
        int count = member.sections().size();
        // These points are not the search's, and know nothing of its answer.
        QuickIndex quick = QuickIndex.near(
                member,
                IntStream.range(0, count)
                        .mapToDouble(i -> 1.5 * member.meanTraffic(i))
                        .toArray(),
                2048);
        ToDoubleFunction<double[]> summed = forecast.interpolated();
        BruteForce all = new BruteForce(space, layout -> {
            double[] effects = layout.effects(count);
            return (space.judge() == Judge.SYSTEM || summed.applyAsDouble(effects) >= target)
                    && quick.beta(effects) >= target;
        });
        TestSearch searcher = new TestSearch(member, space, forecast, target);
        Found searched = searcher.find(space.judge(), true, done -> {});
        Found exhaustive = searcher.confirm(space.judge(), true, Objects.requireNonNull(all.best), quick, done -> {});
        return new Comparison(
                searched,
                exhaustive,
                all.combinations,
                space.least().of(searched.layout().load())
                        / space.least().of(exhaustive.layout().load()));
    }

    private void listPositions(Equipment kind, List<Stand> standing, int from) {
        for (Stand stand : kind.stands.subList(from, kind.stands.size())) {
            if (kind.hasRoom(standing, stand)) {
                List<Stand> more = new ArrayList<>(standing);
                more.add(stand);
                positions.add(new LoadedPosition(kind, more, kind.greatestAxle));
                listPositions(kind, more, stand.index + 1);
            }
        }
    }

    private void combine(TestLayout chosen, int from, int left) {
        if (left == 0) {
            combinations++;
            halve(chosen.scaled(0.1), chosen);
            return;
        }
        for (int n = from; n < positions.size(); n++) {
            combine(chosen.with(chosen.positions().size(), positions.get(n)), n + 1, left - 1);
        }
    }

    private void halve(TestLayout bottom, TestLayout top) {
        if (space.least().of(bottom.load()) * RESOLUTION >= least || !reaches.test(top)) {
            return;
        }
        double load = space.least().of(top.load());
        if (load < least) {
            least = load;
            best = top;
        }
        int widest = 0;
        for (int k = 1; k < top.positions().size(); k++) {
            widest = width(bottom, top, k) > width(bottom, top, widest) ? k : widest;
        }
        LoadedPosition position = top.positions().get(widest);
        LoadedPosition middle = position.at(position.axle() - width(bottom, top, widest) / 2);
        halve(bottom, top.with(widest, middle));
        halve(bottom.with(widest, middle), top);
    }

    private static double width(TestLayout bottom, TestLayout top, int k) {
        return top.positions().get(k).axle() - bottom.positions().get(k).axle();
    }

    /** Runs from the project's root. The exit status is 1 if the search needs more load than it may. */
    public static void main(String[] args) {
        Member member = Member.read(YamlNode.read(Path.of("config", "planning", "two-span.yaml")));
        boolean passes = true;
        for (String keys : List.of(
                "positions: 2, grid: 0.5 m, judgedBy: conclude, least: balanced",
                "positions: 3, grid: 1.25 m, judgedBy: conclude, least: sum",
                "positions: 3, grid: 1.25 m, judgedBy: conclude, least: position",
                "positions: 2, grid: 1.25 m, judgedBy: system, least: balanced")) {
            Comparison result = compare(
                    member, "{" + keys + ", equipment: {name: tandem, axle: 600 kN, spacings: 1.2 m, count: 2}}", 3.61);
            System.out.printf(
                    Locale.ROOT,
                    "%s%n  %d combinations; the search needs %.3f times their least load%n",
                    keys,
                    result.combinations(),
                    result.ratio());
            System.out.println("  search: " + SearchTool.brief(result.searched()));
            System.out.println("  brute force: " + SearchTool.brief(result.exhaustive()));
            passes &= result.searched().reaches() && result.ratio() <= ALLOWED;
        }
        System.exit(passes ? 0 : 1);
    }
}
