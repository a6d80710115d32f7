package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;

/** {@code plan traffic}: the traffic effect, and the effect of one unit of test load. */
final class TrafficPageTool implements PageTool {
    @Override
    public String id() {
        return "traffic";
    }

    @Override
    public void follow(YamlEditor input, PlanPart plan) {
        input.set(YamlPath.of("name"), plan.ofSection("name")).set(YamlPath.of("unit"), plan.ofSection("unit"));
        if (input.at(YamlPath.of("testLoad")).isObject()) {
            input.set(YamlPath.of("testLoad", "unit"), plan.get("load", "unit"));
        }
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        return run.tables().runTraffic(input);
    }

    @Override
    public List<Finding> findings(JsonNode block, JsonNode input, PlanPart plan) {
        return plan.forSection(block, YamlPath.of("effectPerLoad"), YamlPath.of("model", "traffic"));
    }
}
