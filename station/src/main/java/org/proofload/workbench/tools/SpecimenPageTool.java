package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;

/** {@code calibrate lab}: the ratio curve from specimens that were tested to failure. */
final class SpecimenPageTool implements PageTool {
    @Override
    public String id() {
        return "specimen";
    }

    @Override
    public void follow(YamlEditor input, PlanPart plan) {
        input.set(YamlPath.of("name"), plan.ofSection("name"))
                .set(YamlPath.of("unit"), plan.ofSection("indicator", "unit"));
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        return run.tables().runLab(input);
    }

    @Override
    public List<Finding> findings(JsonNode block, JsonNode input, PlanPart plan) {
        return plan.forSection(block, YamlPath.of("ratio"));
    }
}
