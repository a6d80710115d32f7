package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.workbench.JobFolder;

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

    /** Whether each section of the plan has an input of its own. If not, the tool runs without sections too. */
    default boolean isPerSection() {
        return true;
    }

    /** Fills in a new input from the plan. The user may change these values. */
    default void begin(YamlEditor input, PlanPart plan) {}

    /** Writes into the input what the plan decides, so that the two never disagree. */
    default void follow(YamlEditor input, PlanPart plan) {}

    /** Changes when something changes that the tool reads from the job, other than its input and its tables. */
    default String stamp(JsonNode input, JobFolder job) {
        return "";
    }

    Answer run(YamlNode input, ToolRun run);

    /** What goes into the plan, given the answer's block and the input that it came from. */
    default List<Finding> findings(JsonNode block, JsonNode input, PlanPart plan) {
        return List.of();
    }
}
