package org.proofload.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.StructureConclusion.Ending;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.rating.OwnerTerms;

/**
 * A load position with its replayed recordings, and how it ended.
 *
 * @param sections those that it was planned to test
 * @param tests in order, without any that was never started
 * @param sealed whether the campaign holds the seal of each
 * @param planned null for a recording alone
 */
record TestedPosition(
        String name,
        List<String> sections,
        List<CheckedTest> tests,
        boolean sealed,
        @Nullable PlannedPosition planned) {

    static TestedPosition of(
            Campaign campaign, Campaign.Position position, Function<Campaign.Recorded, CheckedTest> checked) {
        List<CheckedTest> tests = new ArrayList<>();
        boolean sealed = true;
        for (Campaign.Recorded recorded : position.recordings()) {
            CheckedTest test = checked.apply(recorded);
            if (!test.isEmpty()) {
                tests.add(test);
                sealed &= recorded.seal() != null;
            }
        }
        return new TestedPosition(
                position.name(),
                position.sections(),
                List.copyOf(tests),
                sealed,
                new PlannedPosition(campaign, position));
    }

    /** The test that counts: one in which the structure failed, or else the latest. A retest never undoes a failure. */
    @Nullable
    CheckedTest deciding() {
        CheckedTest deciding = null;
        for (CheckedTest test : tests) {
            if (!test.isVerified()) {
                return test;
            }
            if (deciding == null || (!deciding.failed() && (test.failed() || !deciding.isAfter(test)))) {
                deciding = test;
            }
        }
        return deciding;
    }

    /** Why the verified test that counts is not one of this position as the campaign describes it; null if it is. */
    @Nullable
    String misfit() {
        CheckedTest test = deciding();
        return test == null || planned == null ? null : planned.misfit(test);
    }

    /** A test that ended with an inspection due, which no later one has made up for. A retest's zeroing hides the cause. */
    @Nullable
    CheckedTest uninspected() {
        return tests.stream()
                .filter(test -> test.conduct().inspectionDue())
                .filter(test ->
                        tests.stream().noneMatch(later -> later.conduct().inspected() && follows(later, test)))
                .findFirst()
                .orElse(null);
    }

    private boolean follows(CheckedTest later, CheckedTest test) {
        return later.isAfter(test) || (!test.isAfter(later) && tests.indexOf(later) > tests.indexOf(test));
    }

    /** For the owner's terms: the test that counts, and each other one that may have left the structure weaker. */
    List<OwnerTerms.Test> forTheOwner() {
        CheckedTest deciding = deciding();
        if (deciding == null) {
            return List.of();
        }
        CheckedTest uninspected = uninspected();
        return tests.stream()
                .filter(test -> test.equals(deciding)
                        || test.equals(uninspected)
                        || test.failed()
                        || (follows(test, deciding) && test.state().verdict() != Verdict.PROVEN))
                .map(test -> new OwnerTerms.Test(
                        test.equals(deciding) ? name : name + " (" + test.name() + ")",
                        test.verifiedPlan(),
                        test.state(),
                        true,
                        test.conduct().inspectionDue(),
                        planned == null ? null : planned.plan()))
                .toList();
    }

    Ending ending() {
        CheckedTest test = deciding();
        if (test == null) {
            return Ending.NOT_TESTED;
        }
        if (!test.isVerified()) {
            return Ending.NOT_VERIFIED;
        }
        if (test.failed()) {
            return Ending.FAILED;
        }
        return test.state().verdict() == Verdict.PROVEN && sealed && misfit() == null && uninspected() == null
                ? Ending.PROVEN
                : Ending.UNDECIDED;
    }

    String reason() {
        CheckedTest test = deciding();
        if (test == null) {
            return "It has not been tested.";
        }
        if (!test.isVerified()) {
            return test.name() + " is refused. " + test.verification().message();
        }
        State state = test.state();
        String why = String.join(" ", state.reasons());
        String misfit = misfit();
        if (!test.failed() && misfit != null) {
            return misfit;
        }
        CheckedTest uninspected = uninspected();
        if (state.verdict() == Verdict.PROVEN && uninspected != null) {
            return test.name() + " shows PROVEN, but " + uninspected.name()
                    + " ended with an inspection due, and no later test records one.";
        }
        return switch (state.verdict()) {
            case PROVEN ->
                sealed ? why : "Its test shows PROVEN, but has not been finished and sealed in the campaign.";
            case STOP -> "Its test ended with STOP. " + why;
            case HOLD -> "Its recording ends at HOLD. " + why;
            case CONTINUE -> "Its recording ends before the test had reached its goal. " + why;
        };
    }

    StructureConclusion.PositionResult result() {
        return new StructureConclusion.PositionResult(
                name,
                ending(),
                reason(),
                tests.stream()
                        .map(test -> new StructureConclusion.TestResult(
                                test.name(),
                                test.verification().seal(),
                                test.verification().outcome(),
                                test.isVerified() ? test.state().verdict() : null,
                                test.equals(deciding()),
                                test.recorded()))
                        .toList());
    }
}
