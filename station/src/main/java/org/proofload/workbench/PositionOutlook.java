package org.proofload.workbench;

import java.util.List;
import org.proofload.campaign.PositionPlan;
import org.proofload.plan.PlanSummary;

/**
 * What the crew should read before a position's test.
 *
 * @param notes what the campaign changes in its plan
 * @param cautions those of {@code check}
 */
record PositionOutlook(String name, List<PositionPlan.Residual> residuals, List<String> notes, List<String> cautions) {
    static PositionOutlook of(String name, PositionPlan made) {
        return new PositionOutlook(name, made.residuals(), made.notes(), PlanSummary.cautions(made.plan()));
    }
}
