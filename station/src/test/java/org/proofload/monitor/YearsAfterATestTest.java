package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.rating.OwnerTerms;
import org.proofload.rating.YearsAhead;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;
import org.proofload.reliability.SectionReliability;
import org.proofload.reliability.StandardNormal;
import org.proofload.testing.Plans;

/** The levels that De Beek reaches, and for how long. Its published β is 3.99 at 1000 kN. */
class YearsAfterATestTest {
    private static final String[] CHANGES = {"target: {beta: 4.0}", """
        life: {built: 1963, until: 2046, deterioration: {afterYears: 20, perYear: 0.25 %}, growth: {perYear: 0.4 %}}
        target: [{name: Motorway, class: CC3}, {name: Usage, class: RBK-usage}, {name: Design, class: RBK-design}]""", "[600, 1000, 1400, 1700, 1750]", "[600, 1000]"
    };
    private static final Plan PLAN = Plans.parse(Plans.deBeekWith(CHANGES));
    private static final State ENDED_SHORT =
            Site.deBeek(CHANGES).start().steps(600, 1000).state();
    private static final List<OwnerTerms.Test> TESTS = List.of(new OwnerTerms.Test("De Beek", PLAN, ENDED_SHORT));

    @Test
    void aTestThatEndsShortOfItsTargetStillReachesALowerOneForSomeYears() {
        OwnerTerms terms = OwnerTerms.of(TESTS);

        assertThat(ENDED_SHORT.verdict()).isEqualTo(Verdict.STOP);
        assertThat(terms.levels())
                .extracting("name", "reached")
                .containsExactly(tuple("Motorway", false), tuple("Usage", true), tuple("Design", false));
        List<YearsAhead.Year> years = Objects.requireNonNull(terms.life()).years();
        assertThat(years.get(0).year()).isEqualTo(2026);
        assertThat(years.get(0).beta()).isCloseTo(3.988, within(0.01));
        int until = Objects.requireNonNull(terms.levels().get(1).holdsUntil());
        assertThat(years.get(until - 2026).beta()).isGreaterThanOrEqualTo(3.7);
        assertThat(years.get(until - 2025).beta()).isLessThan(3.7);
        assertThat(terms.answers().get(0).text())
                .contains(
                        "Usage (β 3.70) holds until the end of " + until + ".",
                        "Design (β 4.70) is not reached.",
                        "0.25 % of the resistance");
        assertThat(Json.tree(terms).at("/levels/2/status").asText()).contains("own pairing with a recalled level");
    }

    @Test
    void aTransferFactorOrTheConclusionsOwnBetaCanTakeALevelAway() {
        for (OwnerTerms.Job job : List.of(
                new OwnerTerms.Job(null, Map.of("midspan", 1.2), List.of(), List.of(), null, true, List.of()),
                new OwnerTerms.Job(PLAN, Map.of(), List.of(), List.of(), 3.6, true, List.of()))) {
            OwnerTerms terms = OwnerTerms.of(TESTS, job);

            assertThat(terms.levels()).hasSize(3).noneMatch(level -> level.reached());
            assertThat(terms.life()).isNull();
        }
    }

    @Test
    void anUntestedSectionAddsTheRiskOfItsPrior() {
        Section tested = PLAN.sections().get(0);
        Prior prior = new Prior(Distribution.lognormal(5200, 260), 0);
        Section other = new Section("span 2", tested.unit(), 1, tested.model(), null, prior, 1, List.of());
        double risk = StandardNormal.survival(3.988)
                + new SectionReliability(other.model()).betaAfter(prior, 0).probability();

        OwnerTerms terms = OwnerTerms.of(
                TESTS, new OwnerTerms.Job(null, Map.of(), List.of(), List.of(), null, true, List.of(other)));

        List<YearsAhead.Year> years = Objects.requireNonNull(terms.life()).years();
        assertThat(years.get(0).beta())
                .isCloseTo(-StandardNormal.quantile(risk), within(0.01))
                .isLessThan(3.97);
        assertThat(years).hasSize(21);
    }

    @Test
    void aStopByTheOperatorLeavesNoLevelAndNoYear() {
        State stopped = Site.deBeek(CHANGES)
                .start()
                .steps(600, 1000)
                .command(Command.Kind.STOP)
                .state();

        OwnerTerms terms = OwnerTerms.of(List.of(new OwnerTerms.Test("De Beek", PLAN, stopped)));

        assertThat(terms.answers().get(0).text()).startsWith("No level counts, as a test was stopped");
        assertThat(terms.levels()).hasSize(3).noneMatch(level -> level.reached());
        assertThat(terms.life()).isNull();
    }
}
