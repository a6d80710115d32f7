package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.rating.ReferenceValues.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command.Kind;
import org.proofload.plan.Plan;
import org.proofload.rating.Credit;
import org.proofload.rating.LoadRating;
import org.proofload.rating.OwnerTerms;
import org.proofload.rating.Posting;
import org.proofload.rating.Posting.Sign;
import org.proofload.rating.ReferenceValues;
import org.proofload.testing.Plans;

/** Which load a rating counts with, after each way in which a test can end. At midspan a kip gives 10 kip-ft. */
class CreditedLoadTest {
    private static final String PLAN = """
            format: 1
            name: Sixty feet
            channels:
              F1: {kind: load, unit: kip}
              F2: {kind: load, unit: kip}
              D1: {kind: displacement, unit: mm}
              D2: {kind: displacement, unit: mm}
            load: {channels: [F1, F2], unit: kip, steps: [30, 60, 90, 112.0924], hold: 10 s, tolerance: 2 %}
            criteria:
              - {name: sag, kind: deflection, channel: D1, limit: 50 mm}
            rating:
              lanes: 1
              sections:
                - {name: midspan, unit: kip-ft, effectPerLoad: 10, influence: {spans: 60 ft, at: 30 ft}}
            """;
    private static final String MIDSPAN = "- {name: midspan, unit: kip-ft, effectPerLoad: 10,";
    private static final String SUPPORT = "- {name: support, unit: kip, %s influence: {spans: 60 ft, at: 0 ft}}\n    ";

    /** A started test whose gauges read a tenth of the load. */
    private static final class Run {
        final Plan plan;
        final Site site;

        Run(String... oldAndNew) {
            String text = PLAN;
            for (int i = 0; i < oldAndNew.length; i += 2) {
                assertThat(text).contains(oldAndNew[i]);
                text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
            }
            plan = Plans.parse(text);
            site = new Site(plan);
            site.gauges.putAll(Map.of(
                    "F1", load -> load / 2, "F2", load -> load / 2, "D1", load -> load / 10, "D2", load -> load / 10));
        }

        Run held(double... loads) {
            if (site.state().phase() == State.Phase.SETUP) {
                site.start();
            }
            for (double load : loads) {
                site.ramp(load, 10).hold(14);
            }
            return this;
        }

        Run proven() {
            return held(plan.load().steps().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray());
        }

        OwnerTerms.Test test(String name) {
            return new OwnerTerms.Test(name, plan, site.state());
        }

        OwnerTerms terms() {
            return OwnerTerms.of(List.of(test("The test")));
        }

        Credit credit() {
            return rating(terms()).loads().get(0);
        }
    }

    private static LoadRating rating(OwnerTerms terms) {
        return Objects.requireNonNull(terms.rating());
    }

    private static Posting posting(OwnerTerms terms) {
        return Objects.requireNonNull(rating(terms).posting());
    }

    private static Posting.Row row(OwnerTerms terms, String vehicle) {
        return posting(terms).vehicles().stream()
                .filter(row -> row.name().equals(vehicle))
                .findFirst()
                .orElseThrow();
    }

    private static double value(OwnerTerms terms, ReferenceValues.Value value) {
        String quantity = value.quantity();
        if (quantity.startsWith("RF ")) {
            return row(terms, quantity.substring(3)).ratingFactor();
        }
        if (quantity.startsWith("posting load ")) {
            return row(terms, quantity.replaceAll("posting load | US tons", "")).postingTons();
        }
        return quantity.startsWith("L_T")
                ? row(terms, "Type 3S2").targetEffect()
                : posting(terms).sections().get(0).operating();
    }

    private static String answer(OwnerTerms terms) {
        return terms.answers().get(0).text();
    }

    private static void assertWithheld(OwnerTerms terms, String why) {
        assertThat(rating(terms).vouched()).as(why).isFalse();
        assertThat(answer(terms)).contains(why).doesNotContain("Post,", "No posting", "LM1");
        assertThat(posting(terms).vehicles())
                .filteredOn(row -> row.kind() != Posting.Kind.DESIGN)
                .allMatch(row -> row.sign() == Sign.WITHHELD && row.postedTons() == null);
    }

    @Test
    void aTargetThatWasHeldCountsInFull() {
        OwnerTerms terms = new Run().proven().terms();

        check("R5", value -> value(terms, value));
        assertThat(row(terms, "Type 3S2").sign()).as("at a factor of exactly 1").isEqualTo(Sign.NONE);
        assertThat(answer(terms))
                .startsWith("Post, in US tons: SU4 at 22, SU5 at 22, SU6 at 21 and SU7 at 20.")
                .contains("Not rated: shear.", "recalled");
        assertThat(terms.notes()).anyMatch(note -> note.startsWith("A rating factor of 1 meets no target β."));
        assertThat(terms.cautions()).anyMatch(caution -> caution.contains("'one-lane-governs'"));
        assertThat(Json.tree(terms).at("/rating/posting/recalled").toString())
                .contains("OP = kO", "0.88", "RF = OP", "1.3 and 2.2", "33 %");
    }

    @Test
    void distressOnTheWayUpLeavesTheStepBeforeIt() {
        Run run = new Run("50 mm", "10 mm").held(30, 60, 90);
        run.site.ramp(105, 10).hold(3).ramp(0, 10);

        assertThat(run.site.verdict()).isEqualTo(Verdict.STOP);
        check("R6", value -> value(run.terms(), value));
        assertThat(answer(run.terms()))
                .startsWith("Post, in US tons: Type 3 at 14, Type 3S2 at 20,")
                .contains("inspect the bridge");
    }

    @Test
    void earlyDistressClosesTheBridgeHoweverFarTheCrewLoadsOn() {
        OwnerTerms terms = new Run("50 mm", "4 mm").proven().terms();

        check("R7", value -> value(terms, value));
        assertThat(posting(terms).closed()).isTrue();
        assertThat(answer(terms)).startsWith("Close the bridge: no legal vehicle may cross it.");
    }

    @Test
    void theMultiplesAreOfTheUnfactoredModels() {
        OwnerTerms terms = new Run(
                        "112.0924",
                        "120",
                        MIDSPAN,
                        "- {name: midspan, unit: kNm, effectPerLoad: 15,",
                        "60 ft, at: 30 ft",
                        "10 m, at: 5 m")
                .proven()
                .terms();

        var multiple = rating(terms).multiples().get(0);
        check(
                "R8",
                value -> Map.of(
                                "LM1 kNm", multiple.lm1Effect(),
                                "HL-93 kNm, SI axles", multiple.hl93StaticEffect(),
                                "multiple of LM1", multiple.ofLm1(),
                                "multiple of HL-93", multiple.ofHl93Static())
                        .get(value.quantity()));
        // 1800 ÷ (1.33 × 484 + 116.25) = 2.368
        assertThat(answer(terms))
                .contains("1.08 × LM1, and 2.36 × HL-93 with a dynamic allowance of 33 %, in one lane");
        assertThat(terms.cautions())
                .as("one axle gives 11.12 kNm per kip")
                .anyMatch(caution -> caution.contains("gives only 11.12"));
    }

    @Test
    void aStepThatCreepsPastItsLimitAfterItsHoldDoesNotCount() {
        Run run = new Run("50 mm", "9.2 mm").held(30, 60, 90);
        run.site.grow("D1", 0.3, 20).hold(25);

        assertThat(run.site.stepVerdicts()).endsWith(Verdict.CONTINUE);
        assertThat(run.credit().load()).isEqualTo(60);
    }

    @Test
    void aResidualCountsAgainstTheStepThatLeftItEvenIfTheCrewLoadsOn() {
        Run run = new Run(
                "tolerance: 2 %",
                "tolerance: 2 %, baseline: 0, cycles: 1",
                "criteria:",
                "criteria:\n  - {kind: residual-deflection, channel: D1, limit: 0.2 mm, wait: 5 s}");
        run.held(30, 0, 60);
        run.site.gauges.put("D1", load -> 0.3 + load * 0.095);
        run.held(0, 90);

        assertThat(run.site.reasons()).containsIgnoringCase("residual");
        assertThat(run.credit().load()).isEqualTo(30);
    }

    @Test
    void creepInAHoldThatIsNeverCompletedLeavesTheStepBeforeIt() {
        Run run = new Run(
                        "criteria:", "criteria:\n  - {kind: creep, channel: D1, limit: 0.1 mm, over: 3 s, after: 1 s}")
                .held(30, 60);
        run.site.ramp(90, 10).grow("D1", 0.4, 6).hold(8).ramp(0, 10);

        assertThat(run.site.reasons()).contains("Creep");
        assertThat(run.credit().load()).isEqualTo(60);
    }

    @Test
    void aStopWithoutItsCrackGaugeMayHideDamage() {
        Run run = new Run("50 mm", "10 mm", "D2: {kind: displacement", "D2: {kind: crack-width").held(30);
        run.site.command(Kind.DROP, "D2");

        assertWithheld(run.held(60, 90, 112).terms(), "damage may have gone unseen");
    }

    @Test
    void aProofThatALimitWithdrawsFallsBackAStep() {
        Run run = new Run("50 mm", "11.4 mm").proven();
        assertThat(run.site.verdict()).isEqualTo(Verdict.PROVEN);
        run.site.grow("D1", 0.3, 20).hold(25);

        assertThat(posting(run.terms()).sections().get(0))
                .extracting("provenEffect", "kO")
                .containsExactly(900.0, 0.88);
    }

    @Test
    void anOperatorsStopCountsAsDistressAtTheLoadThatWasOn() {
        Run run = new Run().held(30, 60, 90);
        run.site.command(Kind.STOP);

        assertThat(run.credit()).extracting("load", "outcome").containsExactly(60.0, Credit.Outcome.DISTRESS);
    }

    @Test
    void aStructureThatShedLoadStaysClosed() {
        Run run = new Run().held(30, 60, 90);
        run.site.ramp(105, 10).grow("D1", 3, 10).grow("D2", 3, 10).ramp(95, 10).hold(5);

        assertThat(run.site.reasons()).contains("shedding");
        assertWithheld(run.terms(), "Keep the bridge closed until an engineer has assessed it.");
    }

    @Test
    void aStopAtTheFirstStepCreditsNothing() {
        assertWithheld(new Run("50 mm", "2 mm").held(30).terms(), "Keep the bridge closed");
    }

    @Test
    void aTestHasNoRatingUntilItEndsAndAPeakNeverCounts() {
        Run run = new Run().held(30, 60, 90);
        run.site.ramp(112, 10).ramp(0, 20);
        assertWithheld(run.terms(), "Finish it first");

        run.site.command(Kind.FINISH);
        assertThat(rating(run.terms()).vouched()).isTrue();
        check("R6", value -> value(run.terms(), value));
    }

    @Test
    void loadCellsThatDisagreeOrALoadThatWasLostLeaveNoRating() {
        Run disagreeing = new Run().held(30, 60);
        disagreeing.site.gauges.put("F1", load -> load / 2 + 1.5 * (load - 60));
        disagreeing.held(90).site.command(Kind.FINISH);
        assertThat(disagreeing.credit().load()).isEqualTo(60);
        assertWithheld(disagreeing.terms(), "The load cells are in doubt");

        Run lost = new Run().held(30, 60);
        lost.site.ramp(30, 0.5).hold(5).command(Kind.FINISH);
        assertWithheld(lost.terms(), "An inspection was called for");
    }

    @Test
    void aProofBelowEveryTargetLoadOrWithAWaiverOrWithLoweredStepsCountsWith88Percent() {
        Run light = new Run(", 112.0924", "").proven();
        Run waived = new Run().held(30);
        waived.site.command(Kind.WAIVE, "sag");
        Run lowered = new Run("112.0924", "120, 150").held(30, 60, 90);
        lowered.site.amend(120.0);

        for (Run run : List.of(light, waived.held(60, 90, 112.0924), lowered.held(120))) {
            assertThat(run.site.verdict()).isEqualTo(Verdict.PROVEN);
            assertThat(posting(run.terms()).sections().get(0).kO()).isEqualTo(0.88);
        }
    }

    @Test
    void aSectionCountsByThePositionThatLoadedItAndUntilThenNothingIsVouchedFor() {
        Run bending = new Run(MIDSPAN, SUPPORT.formatted("") + MIDSPAN).proven();
        assertWithheld(bending.terms(), "No test loaded the section support");

        Run shear = new Run(MIDSPAN, SUPPORT.formatted("effectPerLoad: 0.75,") + MIDSPAN.replace("10", "2")).proven();
        OwnerTerms both = OwnerTerms.of(List.of(bending.test("Bending"), shear.test("Shear")));

        assertThat(rating(both).notCovered()).isEmpty();
        assertThat(row(both, "Type 3S2").section()).isEqualTo("support");
        assertThat(row(both, "Type 3S2").ratingFactor())
                .isCloseTo(0.75 * 112.0924 / (1.4 * 1.33 * 49.6667), within(1e-4));
        assertThat(row(both, "SU7").section()).isEqualTo("midspan");
        assertThat(row(both, "SU7").ratingFactor()).isCloseTo(0.6711, within(1e-4));
    }

    @Test
    void distressLimitsASectionUntilALaterTestCarriesMore() {
        Run stopped = new Run("50 mm", "10 mm").proven();
        Run sameDay = new Run().proven();
        Run later = new Run();
        later.site.now += 86_400 * Nanos.SECOND;
        later.proven();

        check("R6", value -> value(OwnerTerms.of(List.of(sameDay.test("A"), stopped.test("B"))), value));
        check("R5", value -> value(OwnerTerms.of(List.of(later.test("A"), stopped.test("B"))), value));
    }

    @Test
    void aTransferFactorDividesTheEffectAndAPositionLeftUndoneWithholds() {
        List<OwnerTerms.Test> tests = List.of(new Run().proven().test("Span 1"));

        OwnerTerms terms = OwnerTerms.of(
                tests,
                new OwnerTerms.Job(
                        null, Map.of("midspan", 1.1), List.of("Abutments"), List.of(), null, false, List.of()));
        assertThat(row(terms, "Type 3S2").ratingFactor()).isCloseTo(0.88 / 1.1, within(1e-6));
        assertThat(answer(terms)).contains("Not rated: shear, Abutments.");
        assertWithheld(
                OwnerTerms.of(
                        tests,
                        new OwnerTerms.Job(null, Map.of(), List.of(), List.of("Span 2"), null, false, List.of())),
                "Span 2 has not been tested");
    }

    @Test
    void aRatingThatIsGivenAfterTheTestSaysSoAndNeverDisplacesASealedOne() {
        Run bare = new Run(PLAN.substring(PLAN.indexOf("rating:")), "").proven();
        assertThat(bare.terms().lines()).isEmpty();

        OwnerTerms lent = OwnerTerms.of(List.of(bare.test("Old")), OwnerTerms.Job.of(Plans.parse(PLAN)));
        check("R5", value -> value(lent, value));
        assertThat(answer(lent)).endsWith("This uses values that were given after the test.");

        Plan flattering = Plans.parse(PLAN.replace("effectPerLoad: 10", "effectPerLoad: 14"));
        OwnerTerms sealed = OwnerTerms.of(List.of(new Run().proven().test("New")), OwnerTerms.Job.of(flattering));
        check("R5", value -> value(sealed, value));
        assertThat(sealed.givenAfterTheTest()).isFalse();
    }
}
