package org.proofload.workbench.tools;

import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.system.SystemTool;

/** {@code plan system} on like components: transfer factors for the plan's target. */
final class TransferPageTool implements PageTool {
    @Override
    public String id() {
        return "transfer";
    }

    @Override
    public boolean isPerSection() {
        return false;
    }

    @Override
    public void follow(YamlEditor input, PlanPart plan) {
        SystemPageTool.followTarget(input, plan);
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        return SystemTool.run(input, run.progress());
    }
}
