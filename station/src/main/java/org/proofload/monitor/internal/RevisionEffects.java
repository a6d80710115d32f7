package org.proofload.monitor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/**
 * What an amendment or a correction does to a test.
 *
 * @param before the state under the plan in force
 * @param after the state once the test has been worked out again
 * @param loosened each way in which it makes the structure look better or asks less of it. With any, it is an override
 * @param stopKept whether a STOP would stand that the readings no longer give
 */
public record RevisionEffects(State before, State after, List<String> loosened, boolean stopKept) {
    /** β is shown with two decimals. */
    private static final int HUNDREDTHS = 100;

    static RevisionEffects of(Plan was, Plan now, State before, State after, boolean stopKept) {
        List<String> loosened = new ArrayList<>();
        for (int i = 0; i < Math.min(before.steps().size(), after.steps().size()); i++) {
            compare(before.steps().get(i), after.steps().get(i), now, loosened);
        }
        if (before.verdict() != Verdict.PROVEN && after.verdict() == Verdict.PROVEN) {
            loosened.add("The test becomes PROVEN.");
        }
        if (stopKept) {
            loosened.add("The readings no longer give the STOP.");
        }
        loosened.addAll(Loosening.between(was, now));
        return new RevisionEffects(before, after, List.copyOf(loosened), stopKept);
    }

    private static void compare(Step before, Step after, Plan plan, List<String> loosened) {
        for (Step.Result then : before.sections()) {
            after.sections().stream()
                    .filter(result -> result.name().equals(then.name())
                            && (rises(then.betaAfter(), result.betaAfter())
                                    || (Objects.equals(before.nextLoad(), after.nextLoad())
                                            && rises(then.betaNext(), result.betaNext()))))
                    .forEach(result -> loosened.add("β of " + then.name() + " rises at "
                            + Words.quantity(after.load(), plan.load().unit()) + "."));
        }
    }

    private static boolean rises(@Nullable Double before, @Nullable Double after) {
        return after != null && (before == null || Math.round((after - before) * HUNDREDTHS) > 0);
    }

    /** For the log. */
    String words(Plan plan) {
        List<String> steps = new ArrayList<>();
        for (int i = 0; i < after.steps().size(); i++) {
            String now = standing(after.steps().get(i), plan);
            String then = i < before.steps().size() ? standing(before.steps().get(i), plan) : "none";
            if (!now.equals(then)) {
                steps.add("Step " + (i + 1) + " was " + then + ", and is now " + now + ".");
            }
        }
        if (before.steps().size() > after.steps().size()) {
            steps.add("There are now " + after.steps().size() + " steps in place of "
                    + before.steps().size() + ".");
        }
        return Stream.concat(steps.isEmpty() ? Stream.of("No step changes.") : steps.stream(), loosened.stream())
                .collect(Collectors.joining(" "));
    }

    private static String standing(Step step, Plan plan) {
        Step.Result worst = StepAssessor.least(step, Step.Result::betaAfter);
        Double beta = worst == null ? null : worst.betaAfter();
        return step.verdict() + " at " + Words.quantity(step.load(), plan.load().unit())
                + (beta == null ? "" : " with β " + Words.beta(beta));
    }
}
