package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.proofload.plan.DistributionReader;
import org.proofload.plan.InputException;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.planning.Inputs;
import org.proofload.planning.section.SectionTool;

/** {@code calibrate section}: the ratio curve, the offset and the prior of a section in bending. */
final class SectionPageTool implements PageTool {
    @Override
    public String id() {
        return "section";
    }

    /** A prior is asked for only where the plan's effects are for the whole width, so its permanent load is too. */
    @Override
    public void follow(YamlEditor input, PlanPart plan) {
        input.set(YamlPath.of("name"), plan.ofSection("name")).set(YamlPath.of("unit"), plan.ofSection("unit"));
        if (input.at(YamlPath.of("prior")).asText().equals("true")) {
            input.set(YamlPath.of("permanent"), new TextNode(permanent(plan)));
        }
    }

    /** Empty while the plan lacks it. */
    private static String permanent(PlanPart plan) {
        try {
            YamlNode section = plan.readSection();
            Unit unit = Inputs.effectUnit(section.get("unit"));
            YamlNode model = section.get("model");
            double superimposed = model.find("superimposedLoad")
                    .map(given -> DistributionReader.read(given, unit).mean())
                    .orElse(0.0);
            return Words.quantity(
                    DistributionReader.read(model.get("deadLoad"), unit).mean() + superimposed, unit);
        } catch (InputException incomplete) {
            return "";
        }
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        input.get("prior").bool();
        return SectionTool.run(input, run.progress());
    }

    @Override
    public List<Finding> findings(JsonNode block, JsonNode input, PlanPart plan) {
        JsonNode found = block.deepCopy();
        // The tool knows nothing of the section's condition, and the prior would be too high without it.
        for (String key : PriorPageTool.CONDITION) {
            if (found.get("prior") instanceof ObjectNode prior
                    && !plan.ofSection("prior", key).isNull()) {
                prior.set(key, plan.ofSection("prior", key));
            }
        }
        return plan.forSection(
                found,
                YamlPath.of("indicator", "unit"),
                YamlPath.of("indicator", "offset"),
                YamlPath.of("ratio"),
                YamlPath.of("prior"));
    }
}
