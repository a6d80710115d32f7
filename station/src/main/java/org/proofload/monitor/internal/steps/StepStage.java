package org.proofload.monitor.internal.steps;

import java.util.function.Function;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.Limit;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Plan;

/** The stage that turns holds and readings into each step's β values. */
public final class StepStage implements Part {
    public final Indicators indicators;
    public final StepAssessor assessor;
    public final StepTracker tracker;

    public StepStage(
            Plan plan,
            Rig rig,
            LoadingStage loading,
            Criteria criteria,
            Function<Limit, LimitCheck> checker,
            EventLog log) {
        indicators = new Indicators(plan, rig, log, checker);
        assessor = new StepAssessor(plan);
        tracker = new StepTracker(plan, rig, loading.path, loading.schedule, criteria, indicators, assessor);
    }
}
