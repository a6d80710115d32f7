package org.proofload.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Course;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/**
 * What the tests of one structure mean to its owner.
 *
 * @param headline the answer in a few sentences, for page 1; empty if the plans ask for nothing
 */
public record OwnerTerms(List<String> headline, List<Level> levels) {
    /** A recording that has been verified, at its end. */
    public record Test(String name, Plan plan, State state) {}

    /**
     * What a job knows beyond its recordings.
     *
     * @param presentPlan the text of the job's plan today, which lends {@code rating} and {@code life} to a test without them
     * @param transferFactors by section: its proven effect is divided by this, to stand for alike spans
     * @param notTested critical sections and parts that no test loaded
     * @param decidingBeta the β that the conclusion holds against the target; null to take the lowest section's
     */
    public record Job(
            @Nullable String presentPlan,
            Map<String, Double> transferFactors,
            List<String> notTested,
            @Nullable Double decidingBeta) {
        public static final Job NONE = new Job(null, Map.of(), List.of(), null);
    }

    /** A named target. */
    public record Level(String name, double beta, boolean reached) {}

    public static OwnerTerms of(List<Test> tests) {
        return of(tests, Job.NONE);
    }

    public static OwnerTerms of(List<Test> tests, Job job) {
        List<Level> levels = new ArrayList<>();
        tests.stream()
                .flatMap(test -> test.plan().targets().stream())
                .distinct()
                .forEach(target -> levels.add(new Level(target.name(), target.beta(), isReached(target, tests, job))));
        return new OwnerTerms(
                levels.stream()
                        .map(level -> level.name() + " (β " + Words.beta(level.beta()) + ") is "
                                + (level.reached() ? "reached." : "not reached."))
                        .toList(),
                levels);
    }

    private static boolean isReached(Plan.Target target, List<Test> tests, Job job) {
        return (job.decidingBeta() == null || job.decidingBeta() >= target.beta())
                && tests.stream()
                        .allMatch(test -> test.state().verdict() == Verdict.PROVEN
                                && test.state().course().targets().stream()
                                        .filter(each -> each.beta() >= target.beta())
                                        .map(Course.Target::reachedAt)
                                        .anyMatch(load -> load != null));
    }

    /** For a terminal. */
    public List<String> lines() {
        return headline;
    }
}
