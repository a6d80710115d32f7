package org.proofload.monitor.internal.verdict;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Course;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.distress.StructureWatch;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.Breaches;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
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
    private final Rig rig;
    private final LoadSchedule schedule;
    private final StepStage stepStage;
    private final TypedEntries entries;
    private final Breaks breaks;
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
        this.rig = signals.rig;
        this.schedule = loading.schedule;
        this.stepStage = stepStage;
        entries = new TypedEntries(plan, signals, loading.schedule);
        breaks = new Breaks(plan.load(), signals, loading.path, log);
        StepTracker tracker = stepStage.tracker;
        StepAssessor assessor = stepStage.assessor;
        StepWords words = new StepWords(plan, assessor);
        StepJudge judge = new StepJudge(plan, assessor, words);
        latch = new Latch(alarms, breaches);
        ProofConditions conditions = new ProofConditions(loading, structure, criteria, tracker, words);
        steps = new StepVerdicts(plan, tracker, assessor, judge, loading.schedule, conditions, latch, log);
        conclusion = new Conclusion(
                plan, loading.schedule, criteria, stepStage, judge, words, steps, conditions, latch, alarms);
        afterProof = new AfterProof(signals.rig, loading, conclusion, steps, words);
        List<LimitCheck> checks = Stream.concat(stepStage.indicators.checks().stream(), criteria.checks().stream())
                .toList();
        situation = new Situation(
                phase,
                loading.schedule,
                loading.position,
                criteria,
                checks,
                tracker,
                steps,
                conclusion,
                latch,
                breaks,
                rig);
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
        rules = new CommandRules(
                plan,
                phase,
                signals.rig,
                loading.path,
                new StepAmendments(plan, loading.schedule, steps, assessor, judge, words),
                entries,
                breaks,
                latch,
                criteria,
                log);
        commands = new CommandDesk(
                phase,
                rules,
                new SensorCommands(signals.rig, signals.reception, structure, criteria, tracker),
                loading.schedule,
                steps,
                conclusion,
                entries,
                breaks,
                latch,
                alarms,
                log);
    }

    /** Why a command cannot be carried out now, with the remedy; null if it can. */
    @Nullable
    public String refusal(Command command) {
        return rules.refusal(command);
    }

    /** Carries out a command. For an entry that was corrected later, the first values are those that were replaced. */
    public void take(Command command, Map<String, Double> firstValues) {
        commands.take(command, firstValues);
    }

    /** The plan has been amended, or an entry corrected. With steps, they replace those to come. */
    public void revised(List<Double> newSteps) {
        if (newSteps.stream().anyMatch(schedule::isAhead)) {
            commands.amendSteps(newSteps);
        } else {
            commands.judgeAnew();
        }
    }

    /** The STOP of an earlier monitor of this test that this one would not give; null if there is none. */
    public @Nullable String stopLostFrom(VerdictStage earlier) {
        return latch.covers(earlier.latch) ? null : String.join(" ", earlier.latch.reasons());
    }

    public void keepStop(String reasons) {
        latch.stop(
                AlarmKey.KEPT_STOP,
                "This STOP stands until an operator lifts it, though the readings no longer give it: " + reasons);
    }

    public void join(Signal signal) {
        rig.join(signal, phase.isRunning() && afterProof.isWatching());
    }

    public Course course(List<Step> shown, int revision) {
        return new Course(
                stepStage.assessor.targets(shown),
                schedule.goingOnTo(),
                breaks.all(),
                phase.isFinished()
                        ? List.of()
                        : entries.due(
                                advice.action(),
                                stepStage.tracker.isAwaitingReadings()
                                        || !breaks.awaited().isEmpty()),
                entries.entries(),
                revision,
                latch.canBeLifted() && !phase.isFinished());
    }

    public boolean isConfirming() {
        return situation.confirming() != null;
    }

    /** Brings the latch and the steps up to date, adds its own warning to the faults, and then asks the table. */
    public void update(List<Fault> faults) {
        breaks.update();
        breaks.filter(faults);
        entries.addTo(faults);
        boolean blocked = breaks.isPaused();
        for (Fault fault : faults) {
            blocked |= fault.blocking();
        }
        latch.update();
        steps.update();
        if (phase.get() != State.Phase.SETUP) {
            conclusion.update(blocked);
            afterProof.update(faults, breaks.isPaused() || breaks.hasDrift());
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
