package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.planning.Inputs;
import org.proofload.planning.sensitivity.SensitivityRequest;
import org.proofload.planning.sensitivity.SensitivityTool;
import org.proofload.planning.sensitivity.SensitivityView;
import org.proofload.report.RecordedSensitivity;
import org.proofload.workbench.CampaignFile;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.JobStudies;

/** {@code plan sensitivity}: of the job's plan, of one of its positions or of one of its recordings. */
final class SensitivityPageTool implements PageTool {
    @Override
    public String id() {
        return "sensitivity";
    }

    @Override
    public boolean isPerSection() {
        return false;
    }

    /** The form could no longer reach the readings that were given for a section that has gone. */
    @Override
    public void follow(YamlEditor input, PlanPart plan) {
        List<String> names = IntStream.range(0, plan.sectionCount())
                .mapToObj(i -> plan.get("sections", i, "name").asText())
                .toList();
        if (input.at(YamlPath.of("expected")) instanceof ObjectNode bySection) {
            input.set(YamlPath.of("expected"), bySection.deepCopy().retain(names));
        }
    }

    @Override
    public String stamp(JsonNode input, JobFolder job) {
        return input.has("recording")
                ? JobStudies.stampOfRecording(job, inJob(input.get("recording").asText()))
                : JobStudies.stampOfPlans(job);
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        boolean recorded = Inputs.oneOf(input, "plan", "recording").equals("recording");
        SensitivityRequest request = SensitivityRequest.read(input);
        if (recorded) {
            return SensitivityView.answer(RecordedSensitivity.of(
                    JobStudies.recording(run.job(), inJob(input.get("recording").text())), request, run.progress()));
        }
        String position = input.find("position").map(YamlNode::text).orElse("");
        String own = position.isEmpty() ? JobFolder.PLAN : CampaignFile.NAME;
        if (!inJob(input.get("plan").text()).equals(own)) {
            throw input.get("plan").error("the workbench works on the job's own " + own, "Choose again what to study");
        }
        return SensitivityView.answer(
                SensitivityTool.ofPlan(JobStudies.planned(run.job(), position), request, run.progress()));
    }

    /** The input lies in the folder of the tools, and names the job's files from there. */
    private static String inJob(String name) {
        return name.replaceFirst("^\\.\\./", "");
    }
}
