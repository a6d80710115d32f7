package org.proofload.campaign;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;

/** Enters a recording and its seal in the text of a campaign, and leaves the rest of the text as it was. */
public final class CampaignSeals {
    private CampaignSeals() {}

    /**
     * A recording that the position lists without a seal is given it. A seal that the campaign holds is never replaced.
     *
     * @param name the recording's file, as the campaign is to name it
     * @param seal null while its test is open
     */
    public static String enter(
            String file,
            String text,
            Function<String, Path> files,
            String positionName,
            String name,
            @Nullable String seal) {
        Campaign campaign = Campaign.parse(file, text, files);
        Campaign.Position position = campaign.position(positionName);
        List<Campaign.Recorded> recordings = position.recordings();
        int place = recordings.stream()
                .map(each -> each.file().normalize())
                .toList()
                .indexOf(files.apply(name).normalize());
        String held = place < 0 ? null : recordings.get(place).seal();
        if (held != null) {
            if (seal != null && !held.equalsIgnoreCase(seal)) {
                throw InputException.in(
                        file,
                        "it holds another seal for " + name + ", so the recording has changed",
                        "Put the sealed recording back");
            }
            return text;
        }
        YamlPath entry = YamlPath.of(
                "positions",
                campaign.positions().indexOf(position),
                "recordings",
                place < 0 ? recordings.size() : place);
        String changed = new YamlEditor(file, text)
                .set(
                        entry,
                        JsonNodeFactory.instance.objectNode().put("file", name).put("seal", seal))
                .text();
        // Refuses a recording that another position has.
        Campaign.parse(file, changed, files);
        return changed;
    }
}
