package org.proofload.monitor.internal.verdict;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.rules.ZeroRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;

/** Says whether a command can be carried out now, and whether it is an override. */
final class CommandRules {
    private final Plan plan;
    private final TestPhase phase;
    private final Rig rig;
    private final LoadPath path;
    private final StepAmendments amendments;
    private final TypedEntries entries;
    private final Breaks breaks;
    private final Latch latch;
    private final Criteria criteria;
    private final EventLog log;

    CommandRules(
            Plan plan,
            TestPhase phase,
            Rig rig,
            LoadPath path,
            StepAmendments amendments,
            TypedEntries entries,
            Breaks breaks,
            Latch latch,
            Criteria criteria,
            EventLog log) {
        this.criteria = criteria;
        this.plan = plan;
        this.phase = phase;
        this.rig = rig;
        this.path = path;
        this.amendments = amendments;
        this.entries = entries;
        this.breaks = breaks;
        this.latch = latch;
        this.log = log;
    }

    /** Why a command cannot be carried out now, with the remedy; null if it can. */
    @Nullable
    String refusal(Command command) {
        if (command.by().isBlank()) {
            return "Give your name: every command is recorded with who gave it.";
        }
        if (command.by().length() > Bounds.NAME_LENGTH || command.reason().length() > Bounds.REASON_LENGTH) {
            return "Keep the name to " + Bounds.NAME_LENGTH + " characters and the reason to " + Bounds.REASON_LENGTH
                    + ".";
        }
        Command.Kind kind = command.kind();
        if (phase.get() == State.Phase.FINISHED) {
            return "The test is finished and its recording sealed. Start a new recording for another test.";
        }
        if (command.reason().isBlank()
                && (isOverride(command) || kind == Command.Kind.NOTE || kind == Command.Kind.AMEND_PLAN)) {
            return kind == Command.Kind.NOTE ? "The note is empty." : "Give a reason: it goes in the report.";
        }
        if (kind == Command.Kind.WAIVE) {
            return waiverRefusal(command);
        }
        if (!command.channel().isEmpty()
                && plan.channels().find(command.channel()).isEmpty()) {
            return "There is no channel " + Spelling.quote(command.channel()) + ". "
                    + Spelling.remedy(command.channel(), plan.channels().names()) + ".";
        }
        return switch (kind) {
            case ZERO, ZERO_ON_NEXT_DATA -> zeroRefusal(command);
            case START -> startRefusal();
            case AMEND_STEPS -> amendments.refusal(command.steps());
            case GO_ON -> amendments.goOnRefusal(command.steps());
            case ENTER, CORRECT -> entries.refusal(command.values());
            case LIFT_STOP -> liftRefusal();
            case SUSPEND -> suspendRefusal();
            case RESUME -> breaks.isSuspended() ? null : "The test is not suspended.";
            case VOUCH, DROP, VOID, INDEPENDENT_CHECK -> channelRefusal(command);
            default -> null;
        };
    }

    boolean isOverride(Command command) {
        return switch (command.kind()) {
            case AMEND_STEPS,
                    VOUCH,
                    DROP,
                    VOID,
                    ALIGN_CLOCKS,
                    INSPECTION,
                    INDEPENDENT_CHECK,
                    WAIVE,
                    GO_ON,
                    LIFT_STOP,
                    CORRECT -> true;
            case ZERO, ZERO_ON_NEXT_DATA ->
                phase.get() == State.Phase.RUNNING || rig.load.value() > LoadRules.loadedAbove(plan.load());
            default -> false;
        };
    }

    private @Nullable String zeroRefusal(Command command) {
        // Load cells that have drifted in a break may read a load that is not there.
        if (phase.get() == State.Phase.RUNNING && path.isLoaded() && !breaks.hasDrift()) {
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

    boolean isReadable(Sensor sensor) {
        return sensor.hasValidValue() && !sensor.clock.isStale(log.now());
    }

    List<Sensor> zeroed(Command command) {
        List<Sensor> named = command.channel().isEmpty()
                ? rig.sensors()
                : signal(command).parts().stream().map(Signal.Term::sensor).toList();
        return named.stream().filter(sensor -> sensor.channel.zeroed()).toList();
    }

    private @Nullable String startRefusal() {
        if (phase.get() != State.Phase.SETUP) {
            return "The test has already started.";
        }
        for (Sensor sensor : rig.sensors()) {
            if (rig.isNeeded(sensor) && !sensor.isZeroed() && !sensor.zeroing.isArmed()) {
                return sensor.channel.name() + " has no zero. Zero the sensors first.";
            }
        }
        return rig.load.value() > LoadRules.loadedAbove(plan.load())
                ? "The structure is loaded. Unload it, then start."
                : null;
    }

    private @Nullable String channelRefusal(Command command) {
        if (command.channel().isEmpty()) {
            return "Name the channel.";
        }
        Signal signal = signal(command);
        if ((command.kind() == Command.Kind.DROP || command.kind() == Command.Kind.VOID)
                && rig.dependents(signal).contains(rig.load)) {
            return signal.name + " measures the load, without which nothing can be judged. Repair it.";
        }
        if (command.kind() != Command.Kind.VOID && signal.dropped()) {
            return signal.name + " has been dropped.";
        }
        boolean badStretch = command.fromNanos() < 0 || command.toNanos() < command.fromNanos();
        return command.kind() == Command.Kind.VOID && badStretch ? "The stretch must not end before it begins." : null;
    }

    Signal signal(Command command) {
        return rig.signal(plan.channels().get(command.channel()).name());
    }

    private @Nullable String waiverRefusal(Command command) {
        List<String> names =
                criteria.waivable().stream().map(check -> check.spec().name()).toList();
        if (names.isEmpty()) {
            return "The plan has no criterion that can be waived. A code's acceptance criteria cannot be.";
        }
        if (criteria(command).isEmpty()) {
            return "Name the criterion to waive. " + Spelling.remedy(command.channel(), names) + ".";
        }
        return criteria(command).stream().anyMatch(check -> check.status() == State.Status.EXCEEDED)
                ? "That criterion has been exceeded. A waiver does not lift a STOP."
                : null;
    }

    /** The plan's criteria that a waiver names. */
    List<LimitCheck> criteria(Command command) {
        return criteria.waivable().stream()
                .filter(check ->
                        check.spec().name().equalsIgnoreCase(command.channel().strip()))
                .toList();
    }

    /** The channel or criterion that a command names, as the plan spells it. */
    String subject(Command command) {
        if (command.kind() == Command.Kind.WAIVE) {
            return criteria(command).get(0).spec().name();
        }
        return command.channel().isEmpty() ? "" : signal(command).name;
    }

    private @Nullable String liftRefusal() {
        if (latch.canBeLifted()) {
            return null;
        }
        if (!latch.isStopped()) {
            return "There is no STOP to lift.";
        }
        return latch.isStoppedByThePlanAlone()
                ? "This STOP comes from the steps to come. Amend them to go on."
                : "This STOP comes from the readings. If they were wrong, void them, correct them or amend the plan.";
    }

    private @Nullable String suspendRefusal() {
        if (!phase.isRunning() || breaks.isSuspended()) {
            return phase.isRunning() ? "The test is already suspended." : "The test has not started.";
        }
        if (path.isLoaded()) {
            return "The structure is loaded, and must be watched. Unload it before the break.";
        }
        if (breaks.count() >= Bounds.BREAKS) {
            return "A test may have at most " + Bounds.BREAKS + " breaks. Finish it, and start another.";
        }
        long wait = criteria.waitNanos();
        return wait > 0 && wait < ZeroRules.WAIT_BEFORE_A_BREAK_NANOS
                ? "A residual is read in " + Nanos.words(wait) + ". Suspend the test after that."
                : null;
    }

    /** What a command does, where its kind and channel do not say. */
    String details(Command command) {
        return switch (command.kind()) {
            case AMEND_STEPS, GO_ON -> amendments.words(command.steps());
            case ENTER -> entries.words(command.values());
            default -> "";
        };
    }
}
