package org.proofload.monitor.internal.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.steps.StepAssessor;

/** Warns of loading on after the target, and ends the watch on the gauges once a proven structure is unloaded, and in a break. */
final class AfterProof implements Part {
    private final Rig rig;
    private final LoadingStage loading;

    private final Conclusion conclusion;
    private final StepVerdicts steps;
    private final StepWords words;
    private boolean closed;

    private @Nullable Fault loadedOn;

    AfterProof(Rig rig, LoadingStage loading, Conclusion conclusion, StepVerdicts steps, StepWords words) {
        this.rig = rig;
        this.loading = loading;

        this.conclusion = conclusion;
        this.steps = steps;
        this.words = words;
    }

    /** @param paused whether the gauges are in a break, or have drifted in one */
    void update(List<Fault> faults, boolean paused) {
        boolean over = (paused && !loading.path.isLoaded())
                || (conclusion.isProven()
                        && !loading.path.isWatchedAt(rig.load.seenNanos())
                        && (closed || rig.signals().stream().noneMatch(Signal::isQuestioned)));
        if (over != closed) {
            closed = over;
            rig.watchGauges(!closed);
        }
        Step step = steps.trusted();

        if (step == null || !conclusion.isReached() || !loading.position.isAbove(loading.schedule.cleared(false))) {
            loadedOn = null;
        } else if (loadedOn == null) {
            Step.Result worst = StepAssessor.least(step, Step.Result::betaNext);
            Double next = step.nextLoad();
            loadedOn = Fault.Kind.LOADED_ON.on(
                    "load",
                    "The load is rising above " + words.load(step.load())
                            + ", which has already reached the target. No more load is needed."
                            + (worst == null || next == null
                                    ? ""
                                    : " The step to " + words.load(next) + " has "
                                            + StepWords.risk(StepAssessor.betaNext(worst)) + "."),
                    false);
        }
        if (loadedOn != null) {
            faults.add(loadedOn);
        }
    }

    boolean isWatching() {
        return !closed;
    }
}
