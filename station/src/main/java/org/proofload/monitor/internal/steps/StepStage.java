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
    public final LiveRisk liveRisk;
    public final Assurance assurance;

    public StepStage(
            Plan plan,
            Rig rig,
            LoadingStage loading,
            Criteria criteria,
            Function<Limit, LimitCheck> checker,
            EventLog log) {
        assessor = new StepAssessor(plan);
        assurance = new Assurance(plan, assessor);
        ModelChecks model = new ModelChecks(plan, assessor);
        indicators = new Indicators(plan, rig, model, log, checker);
        liveRisk = new LiveRisk(plan, rig, loading.schedule, indicators.sections(), assessor);
        GaugeDoubts doubts = new GaugeDoubts(plan, rig, loading, criteria, indicators.sections(), model, log);
        tracker = new StepTracker(plan, rig, loading, criteria, indicators, assessor, doubts, liveRisk);
    }
}
