package org.proofload.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.plan.InputException;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.workbench.plan.SharedPlanText;

/** Gives a campaign the new name of a section or a channel that a form has renamed in the plan. */
public final class CampaignRenames {
    private static final YamlPath POSITIONS = YamlPath.of("positions");

    private CampaignRenames() {}

    /** For edits that have just been made to the plan. */
    public static void follow(JobFolder job, String planBefore, JsonNode edits) {
        CampaignFile file = new CampaignFile(job);
        if (!file.exists()) {
            return;
        }
        List<String> sections = new SharedPlanText(planBefore).sectionNames();
        try {
            file.change(campaign -> edits.forEach(edit -> follow(campaign, sections, edit)));
        } catch (InputException shownAsAnUnknownName) {
            // The plan is saved, and the Positions page marks the name that it no longer has.
        }
    }

    private static void follow(YamlEditor campaign, List<String> sections, JsonNode edit) {
        JsonNode path = edit.path("path");
        int index = path.path(1).asInt(-1);
        String name = edit.path("value").asText("").strip();
        if (edit.has("renameChannel")) {
            renameChannel(
                    campaign,
                    edit.path("renameChannel").asText(),
                    edit.path("to").asText());
        } else if (path.size() == 3
                && path.path(0).asText().equals("sections")
                && path.path(2).asText().equals("name")
                && index >= 0
                && index < sections.size()
                && !name.isEmpty()
                && !sections.contains(name)) {
            renameSection(campaign, sections.get(index), name);
        }
    }

    private static void renameSection(YamlEditor campaign, String old, String name) {
        Stream.concat(
                        CampaignFile.items(campaign, POSITIONS).stream().map(position -> position.then("sections")),
                        CampaignFile.items(campaign, YamlPath.of("alike")).stream()
                                .flatMap(family -> Stream.of(family.then("section"), family.then("sections"))))
                .forEach(names -> {
                    if (campaign.at(names).isObject()) {
                        campaign.rename(names.then(old), name);
                        return;
                    }
                    CampaignFile.items(campaign, names).stream()
                            .filter(item -> campaign.at(item).asText().equalsIgnoreCase(old))
                            .forEach(item -> campaign.set(item, new TextNode(name)));
                });
    }

    /** A criterion's name ends in that of its channel. */
    private static void renameChannel(YamlEditor campaign, String old, String name) {
        for (YamlPath position : CampaignFile.items(campaign, POSITIONS)) {
            campaign.rename(position.then("channels", old), name);
            for (YamlPath criterion : CampaignFile.items(campaign, position.then("criteria"))) {
                String named = campaign.at(criterion).asText();
                if (named.endsWith(" " + old)) {
                    campaign.set(criterion, new TextNode(named.substring(0, named.length() - old.length()) + name));
                }
            }
        }
    }
}
