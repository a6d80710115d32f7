package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.planning.target.PriorTool;

/** {@code plan prior}: shows what a prior comes to, before it goes into the plan. */
final class PriorPageTool implements PageTool {
    /** The keys of a prior that say what has happened to the section, however its resistance is given. */
    static final List<String> CONDITION = List.of("deterioration", "yearsSurvived");

    private static final YamlPath SECTION = YamlPath.of("sections", 0);

    @Override
    public String id() {
        return "prior";
    }

    @Override
    public void begin(YamlEditor input, PlanPart plan) {
        if (plan.ofSection("prior").isObject()) {
            input.set(SECTION.then("prior"), plan.ofSection("prior"));
        }
    }

    /** The model only adds the β of the untested section, so an incomplete one is left out. */
    @Override
    public void follow(YamlEditor input, PlanPart plan) {
        JsonNode model = plan.ofSection("model");
        input.set(SECTION.then("name"), plan.ofSection("name"))
                .set(SECTION.then("unit"), plan.ofSection("unit"))
                .set(SECTION.then("model"), isFilledIn(model) ? model : NullNode.getInstance());
        // A trial that was begun before the plan stated a loss of strength must not take that loss away.
        CONDITION.forEach(key -> input.set(SECTION.then("prior", key), plan.ofSection("prior", key)));
    }

    private static boolean isFilledIn(JsonNode value) {
        boolean filled = value.isContainerNode() || !value.asText().isEmpty();
        for (JsonNode part : value) {
            filled &= isFilledIn(part);
        }
        return filled;
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        return PriorTool.run(input);
    }

    @Override
    public List<Finding> findings(JsonNode block, JsonNode input, PlanPart plan) {
        return plan.forSection(input.path("sections").path(0), YamlPath.of("prior"));
    }
}
