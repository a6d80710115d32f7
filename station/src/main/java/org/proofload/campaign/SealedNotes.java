package org.proofload.campaign;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a position's plan says of its campaign. The campaign's file can be edited and these cannot, so a conclusion reads them
 * back. Recordings hold this wording for good.
 */
final class SealedNotes {
    private static final String FAILED = " met a stop criterion, so the campaign cannot end in a pass.";
    private static final String POSITIONS = " load positions. Only their joint conclusion speaks for the structure.";
    private static final Pattern FAILURE = Pattern.compile("The test of (.+)" + Pattern.quote(FAILED));
    private static final Pattern ONE_OF = Pattern.compile("This is one of (\\d{1,4})" + Pattern.quote(POSITIONS));

    private SealedNotes() {}

    static String failure(String position) {
        return "The test of " + position + FAILED;
    }

    static String oneOf(int positions) {
        return "This is one of " + positions + POSITIONS;
    }

    /** The positions that had failed before one of the tests, if no failure is among these. A rehearsal may be done again. */
    static List<String> failuresLeftOut(Structure structure) {
        List<CheckedTest> tests = structure.tests();
        return tests.stream().anyMatch(CheckedTest::failed)
                ? List.of()
                : found(tests.stream().filter(test -> !test.state().simulated()), FAILURE)
                        .distinct()
                        .toList();
    }

    /** The most that the campaign had when one of its tests was planned; 0 if none says. */
    static int positions(Structure structure) {
        return found(structure.tests().stream(), ONE_OF)
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    private static Stream<String> found(Stream<CheckedTest> tests, Pattern note) {
        return tests.flatMap(test -> test.verifiedPlan().assumptions().stream())
                .map(note::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1));
    }
}
