package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.PositionDraft;
import org.proofload.workbench.tools.PageTool.Finding;

/** A plan, which may be incomplete, and the section of it that a tool works on. */
final class PlanPart {
    private final String text;
    private final YamlEditor plan;
    private final int section;
    private final String position;

    PlanPart(String text) {
        this(text, YamlEditor.ofPlan(JobFolder.PLAN, text), 0, "");
    }

    PlanPart(PositionDraft draft) {
        this(draft.text(), YamlEditor.ofPlan(JobFolder.PLAN, draft.text()), 0, draft.name());
    }

    private PlanPart(String text, YamlEditor plan, int section, String position) {
        this.text = text;
        this.plan = plan;
        this.section = section;
        this.position = position;
    }

    PlanPart atSection(int index) {
        return new PlanPart(text, plan, index, position);
    }

    /** The name of the load position whose plan this is; empty for the job's own. */
    String position() {
        return position;
    }

    int sectionCount() {
        JsonNode sections = get("sections");
        return sections.isArray() ? sections.size() : sections.isObject() ? 1 : 0;
    }

    /** JSON's null where the plan has nothing, so that setting it elsewhere removes the value there. */
    JsonNode get(Object... path) {
        return get(YamlPath.of(path));
    }

    JsonNode get(YamlPath path) {
        JsonNode value = plan.at(path);
        return value.isMissingNode() ? NullNode.getInstance() : value;
    }

    JsonNode ofSection(Object... path) {
        return get(sectionPath().then(path));
    }

    /** The section for the plan's own readers. */
    YamlNode readSection() {
        return YamlNode.parse(JobFolder.PLAN, text).get("sections").items().get(section);
    }

    /** The values that a block has at these paths, for the same paths of the section. */
    List<Finding> forSection(JsonNode block, YamlPath... paths) {
        return Stream.of(paths)
                .map(path -> new Finding(
                        sectionPath().then(path.steps().toArray()),
                        block.at("/" + path.toString().replace('.', '/')),
                        sectionPath().then("basis", path.last())))
                .filter(finding -> !finding.value().isMissingNode())
                .toList();
    }

    YamlPath sectionPath() {
        return YamlPath.of("sections", section);
    }
}
