package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.proofload.ingest.tables.InputTables;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;

/**
 * A planning tool as the workbench runs it. Its input is the file that its command takes, and starts as the resource
 * {@code ID.yaml}. {@link ToolRoutes} lists the tools, and the page has a form for each.
 */
interface PageTool {
    /**
     * A value for the plan.
     *
     * @param basis where the plan keeps the value's source
     */
    record Finding(YamlPath path, JsonNode value, YamlPath basis) {}

    /** Names it in routes and files. */
    String id();

    /** Whether each section of the plan has an input of its own. */
    default boolean isPerSection() {
        return true;
    }

    /** Fills in a new input from the plan. The user may change these values. */
    default void begin(YamlEditor input, PlanPart plan) {}

    /** Writes into the input what the plan decides, so that the two never disagree. */
    void follow(YamlEditor input, PlanPart plan);

    Answer run(YamlNode input, InputTables tables);

    /** What goes into the plan, given the answer's block and the input that it came from. */
    List<Finding> findings(JsonNode block, JsonNode input, PlanPart plan);
}
