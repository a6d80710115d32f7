package org.proofload.monitor.internal.verdict;

import org.proofload.monitor.Command;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.plan.Plan;

/** Carries out commands, and logs each with who gave it and why. */
final class CommandDesk {
    private final Plan plan;
    private final TestPhase phase;
    private final CommandRules rules;
    private final SensorCommands sensors;
    private final LoadSchedule schedule;
    private final StepVerdicts steps;
    private final Conclusion conclusion;
    private final Latch latch;
    private final Alarms alarms;
    private final EventLog log;

    CommandDesk(
            Plan plan,
            TestPhase phase,
            CommandRules rules,
            SensorCommands sensors,
            LoadSchedule schedule,
            StepVerdicts steps,
            Conclusion conclusion,
            Latch latch,
            Alarms alarms,
            EventLog log) {
        this.plan = plan;
        this.phase = phase;
        this.rules = rules;
        this.sensors = sensors;
        this.schedule = schedule;
        this.steps = steps;
        this.conclusion = conclusion;
        this.latch = latch;
        this.alarms = alarms;
        this.log = log;
    }

    void take(Command command) {
        String refusal = rules.refusal(command);
        if (refusal != null) {
            log.add(new LogEvent.CommandRefused(command, refusal));
            return;
        }
        String channel = rules.subject(command);
        log.add(new LogEvent.CommandGiven(
                command, channel, rules.isOverride(command), plan.load().unit()));
        carryOut(command);
    }

    private void carryOut(Command command) {
        String why = command.reason().isBlank() ? "." : ": " + command.reason();
        switch (command.kind()) {
            case ZERO ->
                sensors.zero(
                        rules.zeroed(command).stream().filter(rules::isReadable).toList());
            case ZERO_ON_NEXT_DATA -> sensors.zeroOnNextData(rules.zeroed(command), phase.isRunning());
            case START -> {
                phase.moveTo(State.Phase.RUNNING);
                sensors.start();
            }
            case NOTE -> {}
            case ACKNOWLEDGE -> alarms.acknowledge(command.by());
            case STOP -> latch.stop(AlarmKey.OPERATOR_STOP, command.by() + " stopped the test" + why);
            case REQUEST_STOP ->
                alarms.raise(
                        new AlarmKey(AlarmKey.Cause.STOP_REQUEST, command.by()),
                        command.by() + " asks for a stop" + why);
            case AMEND_STEPS -> {
                schedule.amend(command.steps());
                latch.lift(AlarmKey.OPERATOR_STOP);
                latch.lift(AlarmKey.RECORDED_STOP);
                conclusion.reopen();
                steps.amended();
            }
            case VOUCH -> sensors.vouch(rules.signal(command));
            case DROP -> {
                sensors.drop(rules.signal(command));
                conclusion.withdrawProof();
            }
            case INSPECTION -> sensors.inspected();
            case INDEPENDENT_CHECK -> {
                sensors.checkedIndependently(rules.signal(command));
                conclusion.reopen();
            }
            case WAIVE -> rules.criteria(command).forEach(LimitCheck::waive);
            case VOID -> {
                sensors.voidStretch(rules.signal(command), command.fromNanos(), command.toNanos());
                conclusion.reopen();
            }
            case ALIGN_CLOCKS -> sensors.alignClocks(log.now());
            case FINISH -> {
                phase.moveTo(State.Phase.FINISHED);
                alarms.acknowledge(command.by());
            }
        }
    }
}
