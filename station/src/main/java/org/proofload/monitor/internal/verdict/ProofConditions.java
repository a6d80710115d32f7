package org.proofload.monitor.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.distress.StructureWatch;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.steps.StepTracker;

/** What must be done or judged before a reached target is a proof. It only asks, and changes nothing. */
final class ProofConditions {
    private final LoadingStage loading;
    private final StructureWatch structure;
    private final Criteria criteria;
    private final StepTracker tracker;
    private final StepWords words;

    ProofConditions(
            LoadingStage loading, StructureWatch structure, Criteria criteria, StepTracker tracker, StepWords words) {
        this.loading = loading;
        this.structure = structure;
        this.criteria = criteria;
        this.tracker = tracker;
        this.words = words;
    }

    /** In sentences for the crew; empty if nothing is left. */
    List<String> outstanding() {
        Double repeat = loading.schedule.repeat();
        if (repeat != null) {
            return List.of("The plan has further cycles at " + words.load(repeat) + ".");
        }
        if (criteria.awaitsUnloading()) {
            return List.of("A residual has yet to be judged.");
        }
        List<String> left = new ArrayList<>(criteria.outstanding());
        structure
                .uninspected()
                .forEach(
                        gauge -> left.add(
                                gauge
                                        + " jumped, and the structure has not been inspected since. Look at it, then record the inspection."));
        if (structure.awaitsInspection()) {
            left.add("The structure has yet to be inspected.");
        }
        left.addAll(tracker.objections());
        return left;
    }

    /** Whether a reading of the last moments has yet to show what it is. */
    boolean isTooEarly() {
        return structure.hasFreshJump() || criteria.confirming() != null;
    }
}
