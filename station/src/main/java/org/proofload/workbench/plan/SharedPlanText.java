package org.proofload.workbench.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.proofload.plan.FieldProblem;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanCheck;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.workbench.JobFolder;

/** The plan of a job that has load positions. It may leave the steps and each effect per load to them. */
public final class SharedPlanText {
    private static final YamlPath STEPS = YamlPath.of("load", "steps");
    private static final YamlPath CYCLES = YamlPath.of("load", "cycles");
    private static final YamlPath SECTIONS = YamlPath.of("sections");

    private final String text;
    private final YamlEditor plan;

    /** The text may be incomplete, or no YAML at all. */
    public SharedPlanText(String text) {
        this.text = text;
        plan = editor(text);
    }

    private static YamlEditor editor(String text) {
        try {
            return YamlEditor.ofPlan(JobFolder.PLAN, text);
        } catch (InputException amongItsProblems) {
            return YamlEditor.ofPlan(JobFolder.PLAN, "format: 1\n");
        }
    }

    /** In the plan's order; empty for a section that has no name yet. */
    public List<String> sectionNames() {
        List<String> names = new ArrayList<>();
        while (!plan.at(SECTIONS.then(names.size())).isMissingNode()) {
            names.add(plan.at(SECTIONS.then(names.size(), "name")).asText());
        }
        return names;
    }

    /** A code test sets its own steps. */
    public boolean lacksSteps() {
        return isEmpty(plan.at(STEPS)) && plan.at(YamlPath.of("code")).isMissingNode();
    }

    public boolean lacksEffectOf(String section) {
        int index = sectionNames().indexOf(section);
        return index >= 0 && isEmpty(plan.at(effectOf(index)));
    }

    public static boolean isEmpty(JsonNode value) {
        return value.isEmpty() && value.asText().isEmpty();
    }

    /** Its faults, less the gaps that a position can fill. */
    public List<FieldProblem> problems() {
        List<YamlPath> gaps = gaps();
        List<FieldProblem> own = new PlanCheck(JobFolder.PLAN, text)
                .problems().stream()
                        .filter(problem -> !gaps.contains(problem.path()))
                        .toList();
        if (gaps.isEmpty() || !own.isEmpty()) {
            return own;
        }
        // A gap hides the faults that its reader would have met after it. Filling it in moves the lines.
        return filledIn().problems().stream()
                .map(problem -> new FieldProblem(problem.path(), 0, problem.message(), problem.missing()))
                .toList();
    }

    /** With made-up values in its gaps, so only for looking up names. */
    public Optional<Plan> withStandIns() {
        return filledIn().plan();
    }

    private PlanCheck filledIn() {
        YamlEditor filled = editor(text);
        for (YamlPath gap : gaps()) {
            filled.set(gap, gap.equals(STEPS) ? standInSteps() : new TextNode("1"));
        }
        return new PlanCheck(JobFolder.PLAN, gaps().isEmpty() ? text : filled.text());
    }

    /** As many as the plan gives cycles for, and above any baseline. */
    private JsonNode standInSteps() {
        var steps = JsonNodeFactory.instance.arrayNode();
        for (int i = 0; i < Math.max(1, plan.at(CYCLES).size()); i++) {
            steps.add(Math.round(1e5 * Math.pow(1.25, i)));
        }
        return steps;
    }

    private List<YamlPath> gaps() {
        List<YamlPath> gaps = new ArrayList<>();
        if (lacksSteps() && plan.at(STEPS.parent()).isObject()) {
            gaps.add(STEPS);
        }
        for (int i = 0; i < sectionNames().size(); i++) {
            if (isEmpty(plan.at(effectOf(i)))) {
                gaps.add(effectOf(i));
            }
        }
        return gaps;
    }

    private static YamlPath effectOf(int section) {
        return SECTIONS.then(section, "effectPerLoad");
    }
}
