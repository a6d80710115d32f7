package org.proofload.monitor.internal.verdict;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.distress.StructureWatch;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.Breaches;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.signal.SignalStage;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.monitor.internal.steps.StepStage;
import org.proofload.monitor.internal.steps.StepTracker;
import org.proofload.plan.Plan;

/** The last stage: it judges the steps, latches STOP and gives the advice. It also takes the operator's commands. */
public final class VerdictStage implements Part {
    private final TestPhase phase;
    private final AfterProof afterProof;
    private final Latch latch;
    private final StepVerdicts steps;
    private final Conclusion conclusion;
    private final Situation situation;
    private final CommandRules rules;
    private final CommandDesk commands;
    public final Advice advice;
    public final RecordedAdvice recorded;

    public VerdictStage(
            Plan plan,
            TestPhase phase,
            SignalStage signals,
            LoadingStage loading,
            StructureWatch structure,
            Criteria criteria,
            StepStage stepStage,
            Breaches breaches,
            Alarms alarms,
            EventLog log) {
        this.phase = phase;
        StepTracker tracker = stepStage.tracker;
        StepAssessor assessor = stepStage.assessor;
        StepWords words = new StepWords(plan, assessor);
        StepJudge judge = new StepJudge(plan, assessor, words);
        latch = new Latch(alarms, breaches);
        ProofConditions conditions = new ProofConditions(loading, structure, criteria, tracker, words);
        steps = new StepVerdicts(plan, tracker, assessor, judge, loading.schedule, conditions, latch, log);
        conclusion =
                new Conclusion(plan, loading.schedule, criteria, stepStage, judge, words, steps, conditions, latch);
        afterProof = new AfterProof(signals.rig, loading, conclusion, steps, words);
        List<LimitCheck> checks = Stream.concat(stepStage.indicators.checks().stream(), criteria.checks().stream())
                .toList();
        situation = new Situation(
                phase, loading.schedule, loading.position, criteria, checks, tracker, steps, conclusion, latch);
        advice = new Advice(
                situation,
                new Orders(
                        plan.load(),
                        loading.schedule,
                        loading.position,
                        situation,
                        steps,
                        conclusion,
                        latch,
                        words,
                        stepStage.liveRisk),
                steps,
                latch,
                log);
        recorded = new RecordedAdvice(plan.load(), log, alarms, latch);
        rules = new CommandRules(plan, phase, signals.rig, loading.path, loading.schedule, criteria, log);
        commands = new CommandDesk(
                plan,
                phase,
                rules,
                new SensorCommands(signals.rig, signals.reception, structure, criteria, tracker),
                loading.schedule,
                steps,
                conclusion,
                latch,
                alarms,
                log);
    }

    /** Why a command cannot be carried out now, with the remedy; null if it can. */
    @Nullable
    public String refusal(Command command) {
        return rules.refusal(command);
    }

    public void take(Command command) {
        commands.take(command);
    }

    public boolean isConfirming() {
        return situation.confirming() != null;
    }

    /** Brings the latch and the steps up to date, adds its own warning to the faults, and then asks the table. */
    public void update(List<Fault> faults) {
        boolean blocked = false;
        for (Fault fault : faults) {
            blocked |= fault.blocking();
        }
        latch.update();
        steps.update();
        if (phase.isRunning()) {
            conclusion.update(blocked);
            afterProof.update(faults);
        }
        advice.update(faults);
    }

    public List<Step> steps() {
        return steps.all();
    }

    /** The latest step if it is trusted, or before any step what the priors say; else null. */
    @Nullable
    public Step trustedStep() {
        return steps.trusted();
    }

    public double cleared() {
        return situation.cleared();
    }

    /** What stands between a reached target and PROVEN. */
    public List<String> outstanding() {
        return conclusion.outstanding();
    }

    public List<String> waived() {
        return conclusion.waived();
    }
}
