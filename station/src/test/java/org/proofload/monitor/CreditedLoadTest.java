package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.RatedSite.MIDSPAN;
import static org.proofload.monitor.RatedSite.PLAN;
import static org.proofload.monitor.RatedSite.SUPPORT;
import static org.proofload.monitor.RatedSite.answer;
import static org.proofload.monitor.RatedSite.assertWithheld;
import static org.proofload.monitor.RatedSite.posting;
import static org.proofload.monitor.RatedSite.rating;
import static org.proofload.monitor.RatedSite.row;
import static org.proofload.monitor.RatedSite.value;
import static org.proofload.rating.ReferenceValues.check;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command.Kind;
import org.proofload.plan.Plan;
import org.proofload.rating.Credit;
import org.proofload.rating.OwnerTerms;
import org.proofload.rating.Posting.Sign;
import org.proofload.testing.Plans;

/** Which load a rating counts with, after each way in which a test can end. */
class CreditedLoadTest {
    @Test
    void aTargetThatWasHeldCountsInFull() {
        OwnerTerms terms = new RatedSite().proven().terms();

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
        RatedSite run = new RatedSite("50 mm", "10 mm").held(30, 60, 90);
        run.site.ramp(105, 10).hold(3).ramp(0, 10);

        assertThat(run.site.verdict()).isEqualTo(Verdict.STOP);
        check("R6", value -> value(run.terms(), value));
        assertThat(answer(run.terms()))
                .startsWith("Post, in US tons: Type 3 at 14, Type 3S2 at 20,")
                .contains("inspect the bridge");
    }

    @Test
    void earlyDistressClosesTheBridgeHoweverFarTheCrewLoadsOn() {
        OwnerTerms terms = new RatedSite("50 mm", "4 mm").proven().terms();

        check("R7", value -> value(terms, value));
        assertThat(posting(terms).closed()).isTrue();
        assertThat(answer(terms)).startsWith("Close the bridge: no legal vehicle may cross it.");
    }

    @Test
    void theMultiplesAreOfTheUnfactoredModels() {
        OwnerTerms terms = new RatedSite(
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
        RatedSite run = new RatedSite("50 mm", "9.2 mm").held(30, 60, 90);
        run.site.grow("D1", 0.3, 20).hold(25);

        assertThat(run.site.stepVerdicts()).endsWith(Verdict.CONTINUE);
        assertThat(run.credit().load()).isEqualTo(60);
    }

    @Test
    void aResidualCountsAgainstTheStepThatLeftItEvenIfTheCrewLoadsOn() {
        RatedSite run = new RatedSite(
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
        RatedSite run = new RatedSite(
                        "criteria:", "criteria:\n  - {kind: creep, channel: D1, limit: 0.1 mm, over: 3 s, after: 1 s}")
                .held(30, 60);
        run.site.ramp(90, 10).grow("D1", 0.4, 6).hold(8).ramp(0, 10);

        assertThat(run.site.reasons()).contains("Creep");
        assertThat(run.credit().load()).isEqualTo(60);
    }

    @Test
    void aStopWithoutItsCrackGaugeMayHideDamage() {
        RatedSite run = new RatedSite("50 mm", "10 mm", "D2: {kind: displacement", "D2: {kind: crack-width").held(30);
        run.site.command(Kind.DROP, "D2");

        assertWithheld(run.held(60, 90, 112).terms(), "damage may have gone unseen");
    }

    @Test
    void aProofThatALimitWithdrawsFallsBackAStep() {
        RatedSite run = new RatedSite("50 mm", "11.4 mm").proven();
        assertThat(run.site.verdict()).isEqualTo(Verdict.PROVEN);
        run.site.grow("D1", 0.3, 20).hold(25);

        assertThat(posting(run.terms()).sections().get(0))
                .extracting("provenEffect", "kO")
                .containsExactly(900.0, 0.88);
    }

    @Test
    void anOperatorsStopCountsAsDistressAtTheLoadThatWasOn() {
        RatedSite run = new RatedSite().held(30, 60, 90);
        run.site.command(Kind.STOP);

        assertThat(run.credit()).extracting("load", "outcome").containsExactly(60.0, Credit.Outcome.DISTRESS);
    }

    @Test
    void aStructureThatShedLoadStaysClosed() {
        RatedSite run = new RatedSite().held(30, 60, 90);
        run.site.ramp(105, 10).grow("D1", 3, 10).grow("D2", 3, 10).ramp(95, 10).hold(5);

        assertThat(run.site.reasons()).contains("shedding");
        assertWithheld(run.terms(), "Keep the bridge closed until an engineer has assessed it.");
    }

    @Test
    void aStopAtTheFirstStepCreditsNothing() {
        assertWithheld(new RatedSite("50 mm", "2 mm").held(30).terms(), "Keep the bridge closed");
    }

    @Test
    void aTestHasNoRatingUntilItEndsAndAPeakNeverCounts() {
        RatedSite run = new RatedSite().held(30, 60, 90);
        run.site.ramp(112, 10).ramp(0, 20);
        assertWithheld(run.terms(), "Finish it first");

        run.site.command(Kind.FINISH);
        assertThat(rating(run.terms()).vouched()).isTrue();
        check("R6", value -> value(run.terms(), value));
    }

    @Test
    void loadCellsThatDisagreeOrALoadThatWasLostLeaveNoRating() {
        RatedSite disagreeing = new RatedSite().held(30, 60);
        disagreeing.site.gauges.put("F1", load -> load / 2 + 1.5 * (load - 60));
        disagreeing.held(90).site.command(Kind.FINISH);
        assertThat(disagreeing.credit().load()).isEqualTo(60);
        assertWithheld(disagreeing.terms(), "The load cells are in doubt");

        RatedSite lost = new RatedSite().held(30, 60);
        lost.site.ramp(30, 0.5).hold(5).command(Kind.FINISH);
        assertWithheld(lost.terms(), "An inspection was called for");
    }

    @Test
    void aProofBelowEveryTargetLoadOrWithAWaiverOrWithLoweredStepsCountsWith88Percent() {
        RatedSite light = new RatedSite(", 112.0924", "").proven();
        RatedSite waived = new RatedSite().held(30);
        waived.site.command(Kind.WAIVE, "sag");
        RatedSite lowered = new RatedSite("112.0924", "120, 150").held(30, 60, 90);
        lowered.site.amend(120.0);

        for (RatedSite run : List.of(light, waived.held(60, 90, 112.0924), lowered.held(120))) {
            assertThat(run.site.verdict()).isEqualTo(Verdict.PROVEN);
            assertThat(posting(run.terms()).sections().get(0).kO()).isEqualTo(0.88);
        }
    }

    @Test
    void aSectionCountsByThePositionThatLoadedItAndUntilThenNothingIsVouchedFor() {
        RatedSite bending = new RatedSite(MIDSPAN, SUPPORT.formatted("") + MIDSPAN).proven();
        assertWithheld(bending.terms(), "No test loaded the section support");

        RatedSite shear =
                new RatedSite(MIDSPAN, SUPPORT.formatted("effectPerLoad: 0.75,") + MIDSPAN.replace("10", "2")).proven();
        OwnerTerms both = OwnerTerms.of(List.of(bending.test("Bending"), shear.test("Shear")));

        assertThat(rating(both).notCovered()).isEmpty();
        assertThat(row(both, "Type 3S2").section()).isEqualTo("support");
        assertThat(row(both, "Type 3S2").ratingFactor())
                .isCloseTo(0.75 * 112.0924 / (1.4 * 1.33 * 49.6667), within(1e-4));
        assertThat(row(both, "SU7").section()).isEqualTo("midspan");
        assertThat(row(both, "SU7").ratingFactor()).isCloseTo(0.6711, within(1e-4));
    }

    @Test
    void distressLimitsASectionUntilALaterTestInAnotherPlaceCarriesMore() {
        RatedSite stopped = new RatedSite("50 mm", "10 mm").proven();
        RatedSite sameDay = new RatedSite().proven();
        RatedSite repeat = new RatedSite();
        RatedSite later = new RatedSite("30, 60, 90, 112.0924", "56.0462", "effectPerLoad: 10", "effectPerLoad: 20");
        for (RatedSite nextDay : List.of(repeat, later)) {
            nextDay.site.now += 86_400 * Nanos.SECOND;
            nextDay.proven();
        }

        check("R6", value -> value(OwnerTerms.of(List.of(sameDay.test("A"), stopped.test("B"))), value));
        check("R6", value -> value(OwnerTerms.of(List.of(repeat.test("A"), stopped.test("B"))), value));
        check("R5", value -> value(OwnerTerms.of(List.of(later.test("A"), stopped.test("B"))), value));
    }

    @Test
    void aTransferFactorDividesTheEffectAndAPositionLeftUndoneWithholds() {
        List<OwnerTerms.Test> tests = List.of(new RatedSite().proven().test("Span 1"));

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
        RatedSite bare = new RatedSite(PLAN.substring(PLAN.indexOf("rating:")), "").proven();
        assertThat(bare.terms().lines()).isEmpty();

        OwnerTerms lent = OwnerTerms.of(List.of(bare.test("Old")), OwnerTerms.Job.of(Plans.parse(PLAN)));
        check("R5", value -> value(lent, value));
        assertThat(answer(lent)).endsWith("This uses values that were given after the test.");

        Plan flattering = Plans.parse(PLAN.replace("effectPerLoad: 10", "effectPerLoad: 14"));
        OwnerTerms sealed = OwnerTerms.of(List.of(new RatedSite().proven().test("New")), OwnerTerms.Job.of(flattering));
        check("R5", value -> value(sealed, value));
        assertThat(sealed.givenAfterTheTest()).isFalse();
    }
}
