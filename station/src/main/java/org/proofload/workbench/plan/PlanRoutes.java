package org.proofload.workbench.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.proofload.plan.PlanSchema;
import org.proofload.plan.YamlEditor;
import org.proofload.web.Refusal;
import org.proofload.workbench.Call;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.Routes;

/** Reading and changing a job's plan. */
public final class PlanRoutes {
    private static final String PLAN = "jobs/:job/plan";

    private PlanRoutes() {}

    public static void addTo(Routes routes) {
        routes.get("plan-templates", call -> PlanTemplates.all());
        routes.get("plan-templates/:id", call -> PlanDocument.of(PlanTemplates.text(call.parameter("id"), "")));
        routes.get(
                "plan-schema",
                call -> new Routes.Content("application/json", PlanSchema.text().getBytes(StandardCharsets.UTF_8)));
        routes.get(PLAN, call -> PlanDocument.of(call.job().planText()));
        routes.put(
                PLAN,
                call -> change(call, before -> typedOver(before, call.json().path("text"))));
        routes.patch(
                PLAN,
                call -> change(
                        call,
                        before -> Edits.apply(
                                YamlEditor.ofPlan(JobFolder.PLAN, before),
                                call.json().path("edits"))));
    }

    private static PlanDocument change(Call call, UnaryOperator<String> change) {
        if (call.text("version").isEmpty()) {
            throw Refusal.badRequest("\"version\" is missing. Give that of the plan as you read it.");
        }
        return PlanDocument.of(new YamlFile(call.job(), JobFolder.PLAN).change(call.text("version"), change));
    }

    /** A browser's text box ends lines its own way, so the file's way is put back. */
    private static String typedOver(String before, JsonNode text) {
        String typed = text.asText().replaceFirst("^\uFEFF", "");
        if (!text.isTextual()
                || typed.isBlank()
                || !StandardCharsets.UTF_8.newEncoder().canEncode(typed)
                || typed.contains("\0")) {
            throw Refusal.badRequest("\"text\" must be the whole plan, as plain text.");
        }
        return before.contains("\r\n") ? typed.replaceAll("\r?\n", "\r\n") : typed;
    }
}
