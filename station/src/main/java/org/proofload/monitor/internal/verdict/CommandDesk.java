package org.proofload.monitor.internal.verdict;

import java.util.List;
import java.util.Map;
import org.proofload.monitor.Command;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.signal.Sensor;

/** Carries out commands, and logs each with who gave it and why. */
final class CommandDesk {

    private final TestPhase phase;
    private final CommandRules rules;
    private final SensorCommands sensors;
    private final LoadSchedule schedule;
    private final StepVerdicts steps;
    private final Conclusion conclusion;
    private final TypedEntries entries;
    private final Breaks breaks;
    private final Latch latch;
    private final Alarms alarms;
    private final EventLog log;

    CommandDesk(
            TestPhase phase,
            CommandRules rules,
            SensorCommands sensors,
            LoadSchedule schedule,
            StepVerdicts steps,
            Conclusion conclusion,
            TypedEntries entries,
            Breaks breaks,
            Latch latch,
            Alarms alarms,
            EventLog log) {
        this.entries = entries;
        this.breaks = breaks;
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

    /** @param firstValues for an entry, those of its values that a correction has replaced */
    void take(Command command, Map<String, Double> firstValues) {
        String refusal = rules.refusal(command);
        if (refusal != null) {
            log.add(new LogEvent.CommandRefused(command, refusal));
            return;
        }
        String channel = rules.subject(command);
        log.add(new CommandGiven(command, channel, rules.isOverride(command), rules.details(command)));
        carryOut(command, firstValues);
    }

    private void unless(boolean changed, String why) {
        if (!changed) {
            log.add(new LogEvent.NothingChanged(why));
        }
    }

    /** Replaces the steps to come, so that the plan's end and its risk are judged anew. */
    void amendSteps(List<Double> loads) {
        schedule.amend(loads);
        judgeAnew();
    }

    void judgeAnew() {
        conclusion.reopen();
        steps.amended();
    }

    private void carryOut(Command command, Map<String, Double> firstValues) {
        String why = command.reason().isBlank() ? "." : ": " + command.reason();
        switch (command.kind()) {
            case ZERO -> {
                List<Sensor> readable =
                        rules.zeroed(command).stream().filter(rules::isReadable).toList();
                sensors.zero(readable);
                breaks.zeroed(readable);
            }
            case ZERO_ON_NEXT_DATA -> {
                sensors.zeroOnNextData(rules.zeroed(command), phase.isRunning());
                breaks.zeroed(rules.zeroed(command));
            }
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
                latch.lift(AlarmKey.OPERATOR_STOP);
                latch.lift(AlarmKey.RECORDED_STOP);
                amendSteps(command.steps());
            }
            case GO_ON -> {
                List<Double> loads = command.steps();
                schedule.goOnTo(loads.isEmpty() ? null : loads.get(loads.size() - 1));
                if (!loads.isEmpty()) {
                    amendSteps(loads);
                }
            }
            case LIFT_STOP -> {
                latch.liftByHand();
                judgeAnew();
            }
            case ENTER -> entries.take(command, firstValues, log.now());
            case SUSPEND -> breaks.suspend();
            case RESUME -> breaks.resume();
            case CORRECT, AMEND_PLAN ->
                throw new IllegalArgumentException(
                        "only a monitor that can read the test again takes " + command.kind());
            case VOUCH ->
                unless(sensors.vouch(rules.signal(command)), "the channel has no doubt that a vouch can set aside.");
            case DROP -> {
                sensors.drop(rules.signal(command));
                conclusion.withdrawProof();
            }
            case INSPECTION -> unless(sensors.inspected(), "nothing was waiting for an inspection.");
            case INDEPENDENT_CHECK -> {
                sensors.checkedIndependently(rules.signal(command));
                conclusion.reopen();
            }
            case WAIVE -> rules.criteria(command).forEach(LimitCheck::waive);
            case VOID -> {
                sensors.voidStretch(rules.signal(command), command.fromNanos(), command.toNanos());
                conclusion.reopen();
            }
            case ALIGN_CLOCKS -> unless(sensors.alignClocks(log.now()), "no live clock was in doubt.");
            case FINISH -> {
                // A test that is finished on its way to a contract load keeps the proof that it has.
                schedule.goOnTo(null);
                phase.moveTo(State.Phase.FINISHED);
                alarms.acknowledge(command.by());
            }
        }
    }
}
