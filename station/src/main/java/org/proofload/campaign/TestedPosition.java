package org.proofload.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.StructureConclusion.Ending;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;

/**
 * A load position with its replayed recordings, and how it ended.
 *
 * @param sections those that it was planned to test
 * @param tests in order, without any that was never started
 * @param sealed whether the campaign holds the seal of each
 */
record TestedPosition(String name, List<String> sections, List<CheckedTest> tests, boolean sealed) {

    static TestedPosition of(Campaign.Position position, Function<Campaign.Recorded, CheckedTest> checked) {
        List<CheckedTest> tests = new ArrayList<>();
        boolean sealed = true;
        for (Campaign.Recorded recorded : position.recordings()) {
            CheckedTest test = checked.apply(recorded);
            if (!test.isEmpty()) {
                tests.add(test);
                sealed &= recorded.seal() != null;
            }
        }
        return new TestedPosition(position.name(), position.sections(), List.copyOf(tests), sealed);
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
        return test.state().verdict() == Verdict.PROVEN
                        && sealed
                        && test.lacking(sections).isEmpty()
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
        if (!test.failed() && !test.lacking(sections).isEmpty()) {
            return test.name() + " is no test of " + String.join(", ", test.lacking(sections))
                    + ": its plan has no such section.";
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
