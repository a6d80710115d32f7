package org.proofload.workbench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.PositionPlan;
import org.proofload.plan.Plan;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.web.Refusal;
import org.proofload.workbench.plan.SharedPlanText;

/**
 * A position's plan for the tool that finds its steps. It need not have steps, and its target is the position's share.
 *
 * @param name the position's
 */
public record PositionDraft(String name, String text) {
    /**
     * Stand-in steps, as multiples of the load that equals the traffic's effect. With alike spans the share depends on
     * the steps, and is the highest that any of them needs. These cover the usual range.
     */
    private static final double[] LADDER = {1, 1.25, 1.5, 1.75, 2, 2.5};

    private static final YamlPath TARGET = YamlPath.of("target");

    /** Of the position at this place in the campaign, counted from 0. */
    public static PositionDraft of(JobFolder job, String place) {
        CampaignFile file = new CampaignFile(job);
        Campaign campaign = file.read();
        if (!place.matches("\\d{1,2}")
                || Integer.parseInt(place) >= campaign.positions().size()) {
            throw new Refusal(404, "The job has no such position.");
        }
        int index = Integer.parseInt(place);
        Campaign.Position position = campaign.positions().get(index);
        YamlEditor draft = YamlEditor.ofPlan(JobFolder.PLAN, campaign.shared().draft(position));
        Campaign standIn = file.parse(withSteps(file.text(), ladder(draft.text())));
        Plan raised = PositionPlan.beforeAnyTest(standIn, standIn.positions().get(index))
                .plan();
        draft.set(TARGET, YamlEditor.ofPlan(JobFolder.PLAN, raised.text()).at(TARGET));
        return new PositionDraft(position.name(), draft.text());
    }

    private static ArrayNode ladder(String draft) {
        Plan plan = new SharedPlanText(draft)
                .withStandIns()
                .orElseThrow(() -> new Refusal(409, "Correct the position's other fields first."));
        double equalToTraffic = plan.sections().stream()
                .mapToDouble(section -> section.model().traffic().mean() / section.effectPerLoad())
                .max()
                .orElseThrow(() -> new Refusal(409, "Tick the sections that the position tests first."));
        ArrayNode steps = JsonNodeFactory.instance.arrayNode();
        for (double multiple : LADDER) {
            steps.add(Math.ceil(100 * multiple * equalToTraffic) / 100);
        }
        return steps;
    }

    /** Every position gets them, as the others may have no steps yet either. An empty value removes the plan's. */
    private static String withSteps(String text, ArrayNode steps) {
        YamlEditor campaign = CampaignFile.editor(text);
        for (YamlPath position : CampaignFile.items(campaign, YamlPath.of("positions"))) {
            YamlPath load = position.then("load");
            campaign.set(load.then("steps"), steps)
                    .set(load.then("cycles"), new TextNode(""))
                    .set(load.then("contract"), new TextNode(""));
        }
        return campaign.text();
    }
}
