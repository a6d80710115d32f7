package org.proofload.workbench.tools;

import java.util.List;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.planning.phi.PhiTool;

/** {@code calibrate phi}: β against the resistance factor. Nothing of it goes into the plan. */
final class PhiPageTool implements PageTool {
    @Override
    public String id() {
        return "phi";
    }

    @Override
    public boolean isPerSection() {
        return false;
    }

    /** Starts from the member of the plan's first section, if its prior names a preset. */
    @Override
    public void begin(YamlEditor input, PlanPart plan) {
        if (!plan.ofSection("prior", "preset").asText("").isBlank()) {
            List.of("preset", "section", "measured")
                    .forEach(key -> input.set(YamlPath.of(key), plan.ofSection("prior", key)));
        }
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        return PhiTool.run(input);
    }
}
