package org.proofload.rating;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.planning.TextTable;

/**
 * What the tests of one structure mean to its owner.
 *
 * @param givenAfterTheTest whether any values came from the job's present plan, which no seal covers
 * @param rating null if no plan has a {@code rating}
 * @param levelsWithheld whether no level counts, as a test was stopped, is missing or is in doubt
 * @param life null if no plan has a {@code life}, or no target is reached
 */
public record OwnerTerms(
        boolean simulated,
        boolean givenAfterTheTest,
        @Nullable LoadRating rating,
        List<Level> levels,
        boolean levelsWithheld,
        @Nullable YearsAhead life,
        List<String> cautions) {
    /**
     * A recording that is intact, at its end.
     *
     * @param confirmed whether the present method comes to the recorded result
     * @param uninspected whether an inspection is due that the state does not show
     * @param presentPlan its position's plan today, which goes before the job's
     */
    public record Test(
            String name,
            Plan plan,
            State state,
            boolean confirmed,
            boolean uninspected,
            @Nullable Plan presentPlan) {
        public Test(String name, Plan plan, State state) {
            this(name, plan, state, true, false, null);
        }
    }

    /**
     * What a job knows beyond its recordings.
     *
     * @param presentPlan the job's plan today. It lends {@code rating} and {@code life} to a test without them, and with a
     *     deciding β its targets are the ones judged
     * @param transferFactors by section: its proven effect is divided by this, to stand for alike spans
     * @param notTested critical sections and parts that no test loaded
     * @param undone positions that were planned, and have no test that is theirs
     * @param decidingBeta the β that a campaign holds against its target; null without a campaign
     * @param system whether the sections' probabilities of failure add up, instead of the lowest β deciding
     * @param byPrior the sections that no test loaded, and that count by their prior
     */
    public record Job(
            @Nullable Plan presentPlan,
            Map<String, Double> transferFactors,
            List<String> notTested,
            List<String> undone,
            @Nullable Double decidingBeta,
            boolean system,
            List<Section> byPrior) {
        public static final Job NONE = of(null);

        /** That of a single test. */
        public static Job of(@Nullable Plan presentPlan) {
            return new Job(presentPlan, Map.of(), List.of(), List.of(), null, false, List.of());
        }
    }

    public static OwnerTerms of(List<Test> tests) {
        return of(tests, Job.NONE);
    }

    public static OwnerTerms of(List<Test> tests, Job job) {
        List<String> cautions = new ArrayList<>();
        List<CreditRules> judged = tests.stream().map(CreditRules::new).toList();
        Briefs briefs = new Briefs(job.presentPlan(), cautions);
        LoadRating rating = new LoadRater(judged, job, briefs, cautions).rate();
        LevelJudge levels = new LevelJudge(judged, job, briefs, cautions);
        if (rating == null
                && tests.stream()
                        .anyMatch(test -> test.plan().load().passes()
                                && test.plan().sections().isEmpty())) {
            cautions.add("To turn the load carried into postings, give the plan a 'rating'.");
        }
        return new OwnerTerms(
                tests.stream().anyMatch(test -> test.state().simulated()),
                briefs.hasLent(),
                rating,
                levels.levels(),
                levels.isWithheld(),
                levels.years(),
                cautions.stream().distinct().toList());
    }

    /** The answers to the owner's questions; none if the plans ask for nothing. */
    @JsonProperty
    public List<OwnerWords.Answer> answers() {
        return new OwnerWords(this).answers();
    }

    /** The values as they are shown, rounded to the safe side. */
    @JsonProperty
    public List<OwnerTables.Table> tables() {
        OwnerTables all = new OwnerTables(this);
        return Stream.of(all.postings(), all.capacities(), all.multiples())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** The load that each test counts with, what the rating was given, and how sure the rules are. */
    @JsonProperty
    public List<String> notes() {
        OwnerWords words = new OwnerWords(this);
        return Stream.of(words.credits(), rating == null ? List.<String>of() : rating.inputs(), words.sources())
                .flatMap(List::stream)
                .toList();
    }

    /** For a terminal. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        answers().forEach(answer -> lines.add(answer.question() + ": " + answer.text()));
        for (OwnerTables.Table table : tables()) {
            TextTable text = new TextTable(table.headings());
            table.rows().forEach(text::add);
            lines.addAll(List.of("", table.caption()));
            lines.addAll(text.lines());
        }
        if (!notes().isEmpty()) {
            lines.add("");
        }
        lines.addAll(notes());
        cautions.forEach(caution -> lines.add("Caution: " + caution));
        return lines;
    }
}
