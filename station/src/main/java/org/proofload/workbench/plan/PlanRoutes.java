package org.proofload.workbench.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.proofload.plan.PlanSchema;
import org.proofload.plan.YamlEditor;
import org.proofload.web.Refusal;
import org.proofload.workbench.Call;
import org.proofload.workbench.CampaignFile;
import org.proofload.workbench.CampaignRenames;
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
        routes.get(PLAN, call -> shown(call.job(), call.job().planText()));
        routes.put(
                PLAN,
                call -> change(
                        call, before -> YamlFile.typedOver(before, call.json().path("text"))));
        routes.patch(PLAN, PlanRoutes::edit);
    }

    private static PlanDocument shown(JobFolder job, String text) {
        return new CampaignFile(job).exists() ? PlanDocument.ofShared(text) : PlanDocument.of(text);
    }

    private static PlanDocument edit(Call call) {
        JsonNode edits = call.json().path("edits");
        AtomicReference<String> earlier = new AtomicReference<>("");
        PlanDocument changed = change(call, before -> {
            earlier.set(before);
            return Edits.apply(YamlEditor.ofPlan(JobFolder.PLAN, before), edits);
        });
        CampaignRenames.follow(call.job(), Objects.requireNonNull(earlier.get()), edits);
        return changed;
    }

    private static PlanDocument change(Call call, UnaryOperator<String> change) {
        if (call.text("version").isEmpty()) {
            throw Refusal.badRequest("\"version\" is missing. Give that of the plan as you read it.");
        }
        return shown(call.job(), new YamlFile(call.job(), JobFolder.PLAN).change(call.text("version"), change));
    }
}
