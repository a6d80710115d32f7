package org.proofload.report.chapter;

import java.util.Set;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.log.Fault;

/** What a report may say of a criterion. It is met only if it was judged for the last loading, on trusted gauges. */
enum CriterionResult {
    EXCEEDED("Exceeded"),
    UNCONFIRMED("Beyond, unconfirmed"),
    WAIVED("Waived"),
    NOT_JUDGED("Not judged"),
    DOUBTED("Gauge in doubt"),
    BRIEFLY_BEYOND("Beyond, briefly"),
    WARNED("Met, with a warning"),
    MET("Met");

    /** A criterion keeps its value under these, though its gauge cannot be taken at its word. */
    private static final Set<String> DOUBTS = Set.of(
            Fault.Kind.UNEXPECTED.label(),
            Fault.Kind.WEAK_RESPONSE.label(),
            Fault.Kind.UNSEEN.label(),
            Fault.Kind.VOUCHED.label());

    final String words;

    CriterionResult(String words) {
        this.words = words;
    }

    static CriterionResult of(State.Criterion criterion, State state) {
        boolean waived = state.trust().waived().contains(criterion.name());
        return switch (criterion.status()) {
            case EXCEEDED -> EXCEEDED;
            case CONFIRMING -> UNCONFIRMED;
            case WAITING, NOT_JUDGED -> waived ? WAIVED : NOT_JUDGED;
            case OK, WARNING -> waived ? WAIVED : isDoubted(criterion, state) ? DOUBTED : byWorstValue(criterion);
        };
    }

    private static boolean isDoubted(State.Criterion criterion, State state) {
        return state.conditions().stream()
                .anyMatch(condition -> DOUBTS.contains(condition.name())
                        && criterion.channels().contains(condition.subject()));
    }

    private static CriterionResult byWorstValue(State.Criterion criterion) {
        Double worst = criterion.worst();
        if (worst == null || worst < criterion.warn()) {
            return MET;
        }
        return worst > 1 ? BRIEFLY_BEYOND : WARNED;
    }

    boolean isJudged() {
        return this != WAIVED && this != NOT_JUDGED && this != DOUBTED;
    }
}
