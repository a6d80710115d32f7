package org.proofload.card;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.PositionPlan;
import org.proofload.card.PocketCard.Rule;

/** The card of one position of a campaign. */
public final class PositionCards {
    private PositionCards() {}

    /** From the plan that the position gets, given the tests that the campaign holds now. */
    public static PocketCard of(
            Campaign campaign, Campaign.Position position, PositionPlan made, DoubleConsumer progress) {
        List<String> remarks = new ArrayList<>(made.notes());
        boolean othersToCome = campaign.positions().stream()
                .anyMatch(other -> !other.name().equals(position.name())
                        && other.recordings().stream().allMatch(each -> each.seal() == null));
        if (othersToCome) {
            remarks.add(
                    "Print this card again if another position is tested first. What that test leaves in the gauges lowers these limits.");
        }
        remarks.add("PROVEN here is this position alone, and not the structure.");
        return CardMaker.of(made.plan(), List.of(new Rule("Campaign", String.join(" ", remarks))), progress);
    }
}
