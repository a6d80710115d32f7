package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.planning.system.SystemTool;

/** {@code plan system} on a beam, with its search. The page makes the job's positions from the answer's campaign. */
final class SystemPageTool implements PageTool {
    private static final YamlPath SEARCH = YamlPath.of("search");

    @Override
    public String id() {
        return "system";
    }

    @Override
    public boolean isPerSection() {
        return false;
    }

    @Override
    public void follow(YamlEditor input, PlanPart plan) {
        followTarget(input, plan);
        if (!plan.get("name").asText("").isEmpty()) {
            input.set(YamlPath.of("name"), plan.get("name"));
        }
        if (input.at(SEARCH).isObject()) {
            input.set(SEARCH.then("unit"), plan.get("load", "unit"));
            JsonNode minBeta = plan.get("risk", "minBeta");
            if (minBeta.asText("").isEmpty()) {
                input.remove(SEARCH.then("risk"));
            } else {
                input.set(SEARCH.then("risk", "minBeta"), minBeta);
            }
        }
    }

    /** Of several named targets, the first decides. */
    static void followTarget(YamlEditor input, PlanPart plan) {
        JsonNode target = plan.get("target", 0).deepCopy();
        input.set(YamlPath.of("target"), target instanceof ObjectNode map ? map.without("name") : target);
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        return SystemTool.run(input, run.progress());
    }
}
