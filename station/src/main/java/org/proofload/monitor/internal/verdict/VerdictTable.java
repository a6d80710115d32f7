package org.proofload.monitor.internal.verdict;

import java.util.Set;
import org.proofload.monitor.Verdict;

/** The verdict table of docs/verdicts.md. The first row that applies is the verdict. */
final class VerdictTable {

    /** The rows, in the order of the table. */
    enum Row {
        STOPPED(Verdict.STOP),
        PLAN_STOP(Verdict.STOP),
        NOT_STARTED(Verdict.HOLD),
        INSPECTION(Verdict.HOLD),
        CONFIRMING(Verdict.HOLD),
        PROVEN(Verdict.PROVEN),
        SUSPENDED(Verdict.HOLD),
        FAULT(Verdict.HOLD),
        AWAITING_READINGS(Verdict.HOLD),
        DOUBTED(Verdict.HOLD),
        ABOVE_CLEARED(Verdict.HOLD),
        SUSTAINING(Verdict.HOLD),
        HOLDING(Verdict.HOLD),
        TARGET_REACHED(Verdict.HOLD),
        UNLOAD(Verdict.CONTINUE),
        RECOVERING(Verdict.HOLD),
        NEXT_STEP(Verdict.CONTINUE);

        final Verdict verdict;

        Row(Verdict verdict) {
            this.verdict = verdict;
        }
    }

    private VerdictTable() {}

    static Row decide(Set<Fact> facts) {
        if (facts.contains(Fact.STOPPED)) {
            return Row.STOPPED;
        }

        if (facts.contains(Fact.PLAN_CANNOT_GO_ON)) {
            return Row.PLAN_STOP;
        }
        if (facts.contains(Fact.NOT_STARTED)) {
            return Row.NOT_STARTED;
        }
        if (facts.contains(Fact.INSPECTION_DUE)) {
            return Row.INSPECTION;
        }
        if (facts.contains(Fact.CONFIRMING)) {
            return Row.CONFIRMING;
        }
        if (facts.contains(Fact.PROOF_COMPLETE) && !facts.contains(Fact.STEP_DOUBTED)) {
            return Row.PROVEN;
        }
        if (facts.contains(Fact.SUSPENDED)) {
            return Row.SUSPENDED;
        }
        if (facts.contains(Fact.BLOCKING_FAULT)) {
            return Row.FAULT;
        }
        if (facts.contains(Fact.AWAITING_READINGS)) {
            return Row.AWAITING_READINGS;
        }
        if (facts.contains(Fact.STEP_DOUBTED)) {
            return Row.DOUBTED;
        }
        if (facts.contains(Fact.ABOVE_CLEARED)) {
            return Row.ABOVE_CLEARED;
        }
        if (facts.contains(Fact.SUSTAINING)) {
            return Row.SUSTAINING;
        }
        if (facts.contains(Fact.HOLDING)) {
            return Row.HOLDING;
        }
        if (facts.contains(Fact.TARGET_REACHED)) {
            return Row.TARGET_REACHED;
        }
        if (facts.contains(Fact.MUST_UNLOAD)) {
            return Row.UNLOAD;
        }
        if (facts.contains(Fact.RECOVERING)) {
            return Row.RECOVERING;
        }
        return Row.NEXT_STEP;
    }

    /** Adds a fact if it holds. */
    static void note(Set<Fact> facts, Fact fact, boolean holds) {
        if (holds) {
            facts.add(fact);
        }
    }
}
