package org.proofload.workbench.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.FieldProblem;
import org.proofload.plan.InputException;
import org.proofload.plan.PlanCheck;
import org.proofload.plan.PlanSummary;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.rating.RatingForecast;
import org.proofload.workbench.JobFolder;

/**
 * A job's plan as the page gets it.
 *
 * @param tree the values, each as text; null if the text is no YAML map
 * @param shared whether load positions share it; its cautions and its summary are then theirs to give
 * @param cautions those of {@code check}; like the summary, empty until the plan is valid
 */
public record PlanDocument(
        String text,
        String version,
        @Nullable JsonNode tree,
        boolean valid,
        boolean shared,
        List<Problem> errors,
        List<String> cautions,
        List<String> summary) {

    /** A {@link FieldProblem} with its path as a plain list. */
    public record Problem(List<Object> path, long line, String message, boolean missing) {
        public static Problem of(FieldProblem problem) {
            return new Problem(problem.path().steps(), problem.line(), problem.message(), problem.missing());
        }
    }

    public static PlanDocument of(String text) {
        PlanCheck check = new PlanCheck(JobFolder.PLAN, text);
        List<String> cautions = new ArrayList<>();
        List<String> summary = new ArrayList<>();
        check.plan().ifPresent(plan -> {
            RatingForecast rating = new RatingForecast(plan);
            cautions.addAll(PlanSummary.cautions(plan));
            cautions.addAll(rating.cautions());
            summary.addAll(PlanSummary.describe(plan));
            summary.addAll(rating.lines());
        });
        return new PlanDocument(
                text,
                YamlFile.version(text),
                tree(text),
                check.plan().isPresent(),
                false,
                check.problems().stream().map(Problem::of).toList(),
                cautions,
                summary);
    }

    static PlanDocument ofShared(String text) {
        List<Problem> errors =
                new SharedPlanText(text).problems().stream().map(Problem::of).toList();
        return new PlanDocument(
                text, YamlFile.version(text), tree(text), errors.isEmpty(), true, errors, List.of(), List.of());
    }

    private static @Nullable JsonNode tree(String text) {
        try {
            JsonNode tree = YamlEditor.ofPlan(JobFolder.PLAN, text).at(YamlPath.ROOT);
            return tree.isObject() ? tree : null;
        } catch (InputException amongTheErrors) {
            return null;
        }
    }
}
