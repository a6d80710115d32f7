package org.proofload.card;

import java.util.List;
import org.proofload.card.PocketCard.Order;
import org.proofload.plan.Criterion;
import org.proofload.plan.Plan;

/**
 * What is ordered at one step, given what one section's reading shows.
 *
 * @param canMeetTarget false if the plan, or a section without an indicator, rules that out for any reading
 * @param canGoOn likewise for the next step
 * @param sharesTheStep whether other sections have scales of their own, and may need the next step
 */
record StepOrders(PlannedStep step, boolean canMeetTarget, boolean canGoOn, boolean sharesTheStep) {
    record Given(Order order, boolean mayGoOn) {}

    static final Given STOP = new Given(Order.STOP, false);

    /** @param unread the sections without an indicator */
    static StepOrders of(PlannedStep step, List<SectionMargins> unread, int scales) {
        return new StepOrders(
                step,
                step.canEndTheTest() && unread.stream().allMatch(section -> section.meetsTargetUnread(step)),
                step.next() != null && unread.stream().allMatch(section -> section.mayGoOnUnread(step)),
                scales > 1);
    }

    /** A doubt on the card may be none to the station. So a doubted reading is HOLD only where a believed one is no STOP. */
    Given given(boolean meetsTarget, boolean mayGoOn, boolean believed) {
        if (!believed) {
            return mayGoOn || (meetsTarget && !sharesTheStep) ? new Given(Order.HOLD, false) : STOP;
        }
        if (!meetsTarget) {
            return mayGoOn ? new Given(Order.CONTINUE, true) : STOP;
        }
        return new Given(proofWaits() ? Order.TARGET_MET : Order.PROVEN, mayGoOn && isMoreLoadWanted());
    }

    boolean isMoreLoadWanted() {
        Double contract = step.plan().contractLoad();
        return sharesTheStep || (contract != null && step.load() < contract);
    }

    private boolean proofWaits() {
        Plan plan = step.plan();
        return sharesTheStep
                || step.cycles() > 1
                || plan.code() != null
                || plan.sections().isEmpty()
                || plan.criteria().stream()
                        .anyMatch(each -> each.kind().isResidual() || each.kind() == Criterion.Kind.CREEP);
    }
}
