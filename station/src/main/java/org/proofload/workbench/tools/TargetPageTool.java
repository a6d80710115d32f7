package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.planning.target.TargetTool;

/** {@code plan target}: the load that reaches the target, and the steps to it. It needs no channels yet. */
final class TargetPageTool implements PageTool {
    @Override
    public String id() {
        return "target";
    }

    @Override
    public boolean isPerSection() {
        return false;
    }

    @Override
    public void follow(YamlEditor input, PlanPart plan) {
        ArrayNode sections = JsonNodeFactory.instance.arrayNode();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < plan.sectionCount(); i++) {
            JsonNode section = without(plan.get("sections", i), "basis");
            if (section.get("indicator") instanceof ObjectNode indicator) {
                indicator.remove(List.of("weights", "dic"));
            }
            sections.add(section);
            names.add(section.path("name").asText());
        }
        input.set(YamlPath.of("target"), without(plan.get("target", 0), "name"))
                .set(YamlPath.of("risk"), plan.get("risk"))
                .set(YamlPath.of("load", "unit"), plan.get("load", "unit"))
                .set(YamlPath.of("load", "tolerance"), plan.get("load", "tolerance"))
                .set(YamlPath.of("sections"), sections);
        // The form could no longer reach what was given for a section that has gone.
        for (String key : List.of("expected", "codes")) {
            if (input.at(YamlPath.of(key)) instanceof ObjectNode bySection) {
                input.set(YamlPath.of(key), bySection.deepCopy().retain(names));
            }
        }
    }

    private static JsonNode without(JsonNode value, String key) {
        JsonNode copy = value.deepCopy();
        return copy instanceof ObjectNode map ? map.without(key) : copy;
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        return TargetTool.run(
                input,
                named -> {
                    throw named.error("the workbench works on the job's own plan", "Remove 'plan'");
                },
                true,
                run.progress());
    }

    @Override
    public List<Finding> findings(JsonNode block, JsonNode input, PlanPart plan) {
        JsonNode steps = block.path("load").path("steps");
        return steps.isArray()
                ? List.of(new Finding(YamlPath.of("load", "steps"), steps, YamlPath.of("basis", "steps")))
                : List.of();
    }
}
