package org.proofload.campaign;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.rating.OwnerTerms;
import org.proofload.recording.Verification;
import org.proofload.reliability.Beta;

/**
 * The one answer for a structure, from all its tests: the document of {@code conclude --json}.
 *
 * @param headline the verdict in words, with what it covers
 * @param target null if no test has a reliability model
 * @param period "annual" or "50-year", to stand before β
 * @param betaSystem the sum bound over the counted sections; null if one of them has no β
 * @param governing the counted section with the lowest β
 * @param wholeStructure whether every critical section that is known is covered. Recordings alone never are
 * @param notTested what the conclusion says nothing of
 * @param assumptions those of the campaign's shared plan
 * @param owner null if a recording does not verify
 */
public record StructureConclusion(
        Finding verdict,
        String headline,
        List<String> reasons,
        String name,
        boolean simulated,
        @Nullable Double target,
        String period,
        Campaign.Decides decides,
        @Nullable Double betaSystem,
        @Nullable Double betaSystemError,
        @Nullable String governing,
        List<SectionResult> sections,
        List<PositionResult> positions,
        boolean wholeStructure,
        List<String> notTested,
        List<Caution> cautions,
        List<String> assumptions,
        @Nullable OwnerTerms owner) {

    /** The verdict for the structure. */
    public enum Finding {
        PROVEN,
        NOT_PROVEN,
        /** A recording is altered, incomplete or not the one that the campaign sealed. No β is given. */
        NOT_VERIFIED;

        public String words() {
            return name().replace('_', ' ');
        }
    }

    /** What a section's β rests on. */
    public enum Ground {
        INDICATOR("its indicator"),
        PRIOR("its prior and the load carried"),
        LOWER_BOUND("the load carried alone"),
        PRIOR_ALONE("its prior alone, as it was not tested"),
        TRANSFER("a transfer factor"),
        FAILED("nothing, as its test met a stop criterion"),
        NONE("nothing, as no step was completed");

        private final String words;

        Ground(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /**
     * One section, or one family of alike components.
     *
     * @param position that of the test which it rests on; null for an untested one
     * @param load that of the test's last step
     * @param counted false for a section that its family stands for
     */
    public record SectionResult(
            String name,
            @Nullable Double beta,
            @Nullable Double betaError,
            Beta.Bound bound,
            Ground basis,
            @Nullable String position,
            @Nullable String recording,
            @Nullable Double load,
            @Nullable String loadUnit,
            @Nullable Double transferFactor,
            boolean counted) {

        @Nullable
        Beta index() {
            return beta == null ? null : new Beta(beta, Objects.requireNonNullElse(betaError, 0.0), bound);
        }
    }

    /** Something that a reader must know beside the verdict. In JSON it is its text alone. */
    public record Caution(Kind kind, @JsonValue String text) {
        /** What it is about. */
        public enum Kind {
            SIMULATED("Simulated"),
            RECORDINGS_ALONE("No campaign"),
            RETESTED("Tested again"),
            UNFINISHED("Not finished"),
            WAIVED("Criterion waived"),
            NO_MODEL("No β for a test"),
            IN_SEVERAL_TESTS("Loaded twice"),
            OTHER_MODEL("Model changed"),
            STOP_LIFTED("STOP lifted"),
            RESIDUALS_LEFT_OUT("Residuals left out"),
            POSITIONS_MISSING("Positions missing"),
            TRANSFER("Untested spans");

            private final String label;

            Kind(String label) {
                this.label = label;
            }

            public String label() {
                return label;
            }

            /** Whether a report says it already, in its banner or among the qualifications of a test. */
            public boolean isToldByTheTests() {
                return this == SIMULATED || this == UNFINISHED || this == WAIVED || this == STOP_LIFTED;
            }
        }
    }

    /** How a position ended. */
    public enum Ending {
        PROVEN,
        /** The structure's response gave STOP, in any of its tests. */
        FAILED,
        UNDECIDED,
        NOT_TESTED,
        NOT_VERIFIED;

        public String words() {
            return name().replace('_', ' ');
        }
    }

    /** One load position, with its recordings in order. */
    public record PositionResult(String name, Ending result, String reason, List<TestResult> recordings) {}

    /**
     * One recording.
     *
     * @param seal null if its chain is broken
     * @param verdict null if it does not verify
     * @param counts false for one that a retest has replaced
     */
    public record TestResult(
            String file,
            @Nullable String seal,
            Verification.Outcome verification,
            @Nullable Verdict verdict,
            boolean counts,
            @JsonIgnore Campaign.Recorded recorded) {}

    /**
     * From a campaign, which names the critical sections and the target.
     *
     * @param checked replays a recording, or remembers having done so
     */
    public static StructureConclusion of(Campaign campaign, Function<Campaign.Recorded, CheckedTest> checked) {
        Structure structure = Structure.of(campaign, checked);
        return new Concluder(structure, structure.described()).conclude();
    }

    /** From recordings alone. Each is a position, their sections make the system, and their highest target applies. */
    public static StructureConclusion of(List<CheckedTest> tests) {
        return of(tests, null);
    }

    /** The same, with a plan that gives its {@code rating} and {@code life} to the tests that have none. */
    public static StructureConclusion of(List<CheckedTest> tests, @Nullable Plan presentPlan) {
        return new Concluder(Structure.of(tests), presentPlan).conclude();
    }
}
