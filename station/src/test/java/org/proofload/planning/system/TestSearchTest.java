package org.proofload.planning.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.proofload.plan.PlanReader;
import org.proofload.plan.YamlNode;
import org.proofload.planning.system.SearchSpace.Judge;
import org.proofload.planning.system.TestSearch.Found;
import org.proofload.testing.Cli;

class TestSearchTest {
    @Test
    void bruteForceFindsNoLighterTestOnACoarseGrid() {
        Member member = Member.read(YamlNode.read(Path.of("src/test/resources/reference/system-search.yaml")));
        BruteForce.Comparison result = BruteForce.compare(
                member,
                "{positions: 2, grid: 1.5 m, equipment: [{name: axle, axle: 650 kN, count: 2},"
                        + " {name: lorry, axle: [200 kN, 800 kN], spacings: 3 m}]}",
                3.5);
        assertThat(result.combinations()).isGreaterThan(1000);
        assertThat(result.searched().reaches() && result.exhaustive().reaches()).isTrue();
        assertThat(result.ratio()).isBetween(1 / BruteForce.ALLOWED, BruteForce.ALLOWED);
    }

    /** The thesis tests with 1.55 and 1.35 times 300 kN: on two axles, on four, and on two. */
    @Test
    void twoSpansNeedLessLoadThanThePublishedTestByEveryMeasure() {
        Member member = Member.read(YamlNode.read(Cli.CONFIG.resolve("planning/two-span.yaml")));
        YamlNode example = YamlNode.read(Cli.CONFIG.resolve("planning/two-span-search.yaml"));
        Member.Test published = member.tests().get(1);
        Found found = new TestSearch(
                        member,
                        SearchSpace.read(example.get("search"), member),
                        new SummedForecast(member),
                        PlanReader.targetBeta(example.get("target")))
                .find(Judge.CONCLUDE, true, done -> {});

        TestOutcome theirs = TestOutcome.of(member, "", published.effects(member.sections()));
        double beta = Objects.requireNonNull(theirs.system()).value();
        assertThat(found.outcome().meets(beta)).isTrue();
        assertThat(found.concluded().value()).isGreaterThan(beta);
        assertThat(published.load()).isEqualTo(new TestLoad(465, 1620, 3480));
        TestLoad load = found.layout().load();
        assertThat(load.largestAxle()).isLessThan(465);
        assertThat(load.heaviestPosition()).isLessThan(1620);
        assertThat(load.sum()).isLessThan(3480);
    }
}
