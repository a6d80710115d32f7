package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.proofload.card.CardWords;
import org.proofload.card.PocketCard;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.JobStudies;

/** {@code plan card}: shows the pocket card as text. {@link JobStudies} gives it as a file. */
final class CardPageTool implements PageTool {
    @Override
    public String id() {
        return "card";
    }

    @Override
    public boolean isPerSection() {
        return false;
    }

    @Override
    public String stamp(JsonNode input, JobFolder job) {
        return JobStudies.stampOfPlans(job);
    }

    @Override
    public Answer run(YamlNode input, ToolRun run) {
        String position = input.allow("name", "position", "paper")
                .find("position")
                .map(YamlNode::text)
                .orElse("");
        PocketCard card = JobStudies.card(run.job(), position, run.progress());
        return new Answer(card, CardWords.lines(card), List.of(), "", List.of());
    }
}
