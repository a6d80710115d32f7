package org.proofload.monitor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State.Phase;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.plan.Words;

/** Checks and carries out commands. */
final class Operator {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_REASON = 4000;

    private final Plan plan;
    private final Parts parts;
    private final Rig rig;
    private final Steps steps;
    private final Judge judge;

    Operator(Plan plan, Parts parts, Steps steps, Judge judge) {
        this.plan = plan;
        this.parts = parts;
        this.rig = parts.rig;
        this.steps = steps;
        this.judge = judge;
    }

    /** Why a command cannot be carried out now, with the remedy; null if it can. */
    @Nullable
    String refusal(Command command) {
        if (command.by().isBlank()) {
            return "Give your name: every command is recorded with who gave it.";
        }
        if (command.by().length() > LONGEST_NAME || command.reason().length() > LONGEST_REASON) {
            return "Keep the name to " + LONGEST_NAME + " characters and the reason to " + LONGEST_REASON + ".";
        }
        Command.Kind kind = command.kind();
        if (parts.phase == Phase.FINISHED) {
            return "The test is finished and its recording sealed. Start a new recording for another test.";
        }
        if (command.reason().isBlank() && (isOverride(command) || kind == Command.Kind.NOTE)) {
            return kind == Command.Kind.NOTE ? "The note is empty." : "Give a reason: it goes in the report.";
        }
        if (!command.channel().isEmpty()
                && plan.channels().find(command.channel()).isEmpty()) {
            return "There is no channel " + Spelling.quote(command.channel()) + ". "
                    + Spelling.remedy(command.channel(), plan.channels().names()) + ".";
        }
        return switch (kind) {
            case ZERO, ZERO_ON_NEXT_DATA -> zeroRefusal(command);
            case START -> startRefusal();
            case AMEND_STEPS -> amendRefusal(command.steps());
            case VOUCH, DROP, VOID -> channelRefusal(command);
            default -> null;
        };
    }

    private boolean isOverride(Command command) {
        return switch (command.kind()) {
            case AMEND_STEPS, VOUCH, DROP, VOID, ALIGN_CLOCKS -> true;
            case ZERO, ZERO_ON_NEXT_DATA ->
                parts.phase == Phase.RUNNING || rig.load.value() > LoadPath.loadedAbove(plan.load());
            default -> false;
        };
    }

    private @Nullable String zeroRefusal(Command command) {
        if (parts.phase == Phase.RUNNING && parts.path.isLoaded()) {
            return "The structure is loaded. Unload it before zeroing.";
        }
        if (command.kind() == Command.Kind.ZERO_ON_NEXT_DATA) {
            return null;
        }
        Optional<Sensor> silent = zeroed(command).stream()
                .filter(sensor -> !isReadable(sensor)
                        && (rig.isNeeded(sensor) || !command.channel().isEmpty()))
                .findFirst();
        return silent.map(sensor -> sensor.channel.name() + " has no fresh value to zero. Restore it, or drop it.")
                .orElse(null);
    }

    private boolean isReadable(Sensor sensor) {
        return sensor.hasValidValue() && !sensor.clock.isStale(parts.journal.now());
    }

    private List<Sensor> zeroed(Command command) {
        List<Sensor> named = command.channel().isEmpty()
                ? rig.sensors()
                : signal(command).parts().stream().map(Signal.Part::sensor).toList();
        return named.stream().filter(sensor -> sensor.channel.zeroed()).toList();
    }

    private @Nullable String startRefusal() {
        if (parts.phase != Phase.SETUP) {
            return "The test has already started.";
        }
        for (Sensor sensor : rig.sensors()) {
            if (rig.isNeeded(sensor) && !sensor.isZeroed() && !sensor.zeroing.isArmed()) {
                return sensor.channel.name() + " has no zero. Zero the sensors first.";
            }
        }
        return rig.load.value() > LoadPath.loadedAbove(plan.load())
                ? "The structure is loaded. Unload it, then start."
                : null;
    }

    private @Nullable String amendRefusal(List<Double> loads) {
        if (loads.size() > Loading.MOST_STEPS) {
            return "Give at most " + Loading.MOST_STEPS + " steps.";
        }
        double before = 0;
        for (double load : loads) {
            if (!(load < 1e15) || !Loading.isAbove(load, before, plan.load().tolerance())) {
                return "The steps must be above zero and rise by more than the tolerance of "
                        + Words.percent(plan.load().tolerance()) + ".";
            }
            before = load;
        }
        if (parts.protocol.isReached(before)) {
            double least = parts.protocol.highest() / (1 - plan.load().tolerance());
            return "Give at least one step above "
                    + Words.quantity(least, plan.load().unit())
                    + "; a lower one is the level already held. "
                    + (parts.protocol.enough() < least
                            ? "The load that would do counts without being a planned step."
                            : "To end the test, finish it.");
        }
        return null;
    }

    private @Nullable String channelRefusal(Command command) {
        if (command.channel().isEmpty()) {
            return "Name the channel.";
        }
        Signal signal = signal(command);
        if (command.kind() != Command.Kind.VOUCH && rig.dependents(signal).contains(rig.load)) {
            return signal.name + " measures the load, without which nothing can be judged. Repair it.";
        }
        if (command.kind() != Command.Kind.VOID && signal.dropped()) {
            return signal.name + " has been dropped.";
        }
        boolean badStretch = command.fromNanos() < 0 || command.toNanos() < command.fromNanos();
        return command.kind() == Command.Kind.VOID && badStretch ? "The stretch must not end before it begins." : null;
    }

    private Signal signal(Command command) {
        return rig.signal(plan.channels().get(command.channel()).name());
    }

    void carryOut(Command command) {
        LogEntry.Kind kind = isOverride(command) ? LogEntry.Kind.OVERRIDE : LogEntry.Kind.COMMAND;
        if (command.kind() == Command.Kind.NOTE) {
            parts.journal.log(LogEntry.Kind.NOTE, command.reason(), command.by(), null);
        } else {
            parts.journal.log(
                    kind, describe(command), command.by(), command.reason().isBlank() ? null : command.reason());
        }
        String why = command.reason().isBlank() ? "." : ": " + command.reason();
        switch (command.kind()) {
            case ZERO ->
                zeroed(command).stream().filter(this::isReadable).forEach(sensor -> {
                    sensor.zeroNow();
                    rig.zeroCheck.cancel(sensor);
                });
            case ZERO_ON_NEXT_DATA -> {
                rig.declareUnloaded();
                zeroed(command).forEach(sensor -> sensor.zeroOnNextData(parts.phase == Phase.RUNNING));
                zeroed(command).forEach(rig.zeroCheck::begin);
            }
            case START -> {
                parts.phase = Phase.RUNNING;
                rig.signals().forEach(Signal::startWatching);
            }
            case NOTE -> {}
            case ACKNOWLEDGE -> parts.journal.acknowledge(command.by());
            case STOP -> parts.latch.stop(Latch.OPERATOR, command.by() + " stopped the test" + why, () -> null);
            case REQUEST_STOP ->
                parts.journal.alarm(
                        "request " + command.by(),
                        Alarm.Level.REQUEST,
                        command.by() + " asks for a stop" + why,
                        () -> null);
            case AMEND_STEPS -> {
                parts.protocol.amend(command.steps());
                parts.latch.lift(Latch.OPERATOR);
                judge.reopen();
                steps.amended();
            }
            case VOUCH -> vouch(signal(command));
            case DROP -> drop(rig.dependents(signal(command)));
            case VOID -> voidStretch(rig.dependents(signal(command)), command.fromNanos(), command.toNanos());
            case ALIGN_CLOCKS -> parts.reception.alignClocks(parts.journal.now());
            case FINISH -> {
                parts.phase = Phase.FINISHED;
                parts.journal.acknowledge(command.by());
            }
        }
    }

    /** Holds up to the present load or the latest step; at the next new height the channel is checked again. */
    private void vouch(Signal channel) {
        double present = Double.isNaN(rig.load.value()) ? 0 : rig.load.value();
        double upTo =
                Math.max(parts.protocol.highest(), present) * (1 + plan.load().tolerance());
        List<Signal> dependents = rig.dependents(channel);
        dependents.forEach(signal -> signal.vouch(upTo));
        channel.parts().forEach(part -> part.sensor().vouch());
        if (dependents.contains(rig.load)) {
            rig.cells.vouch();
        }
    }

    private void drop(List<Signal> signals) {
        parts.sections.forEach(section -> section.dropped(signals));
        signals.forEach(Signal::drop);
        rig.findNeeded();
    }

    private void voidStretch(List<Signal> signals, long fromNanos, long toNanos) {
        parts.criteria.meters().stream()
                .filter(meter -> meter.spec().signals().stream().anyMatch(signals::contains))
                .forEach(meter -> meter.voidStretch(fromNanos, toNanos));
        parts.sections.stream()
                .flatMap(section -> section.gauges().stream())
                .filter(gauge -> signals.contains(gauge.signal))
                .forEach(gauge -> gauge.voidStretch(fromNanos, toNanos));
        signals.stream().filter(Signal::needed).forEach(signal -> signal.slots().forget(fromNanos, toNanos));
        steps.voided(signals, fromNanos, toNanos);
        judge.reopen();
    }

    private String describe(Command command) {
        String channel = command.channel().isEmpty() ? "all channels" : signal(command).name;
        return switch (command.kind()) {
            case ZERO -> "Zeroed " + channel + ".";
            case ZERO_ON_NEXT_DATA -> "Zeroing " + channel + " on the next second of data.";
            case START -> "Started the test.";
            case NOTE -> command.reason();
            case ACKNOWLEDGE -> "Acknowledged the alarms.";
            case STOP -> "Stopped the test.";
            case REQUEST_STOP -> "Asked for a stop.";
            case AMEND_STEPS ->
                "Amended the steps to "
                        + command.steps().stream().map(Words::number).collect(Collectors.joining(", ")) + " "
                        + plan.load().unit() + ".";
            case VOUCH -> "Vouched for " + channel + ".";
            case DROP -> "Dropped " + channel + ".";
            case VOID ->
                "Voided " + channel + " from " + Nanos.instant(command.fromNanos()) + " to "
                        + Nanos.instant(command.toNanos()) + ".";
            case ALIGN_CLOCKS -> "Aligned the clocks.";
            case FINISH -> "Finished the test.";
        };
    }
}
