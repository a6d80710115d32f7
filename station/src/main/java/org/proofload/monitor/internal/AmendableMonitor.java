package org.proofload.monitor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.state.SavedState;
import org.proofload.plan.Channel;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;

/**
 * A monitor whose plan can be amended and whose entries can be corrected. Each such revision makes a new monitor, and
 * runs all earlier events through it. That monitor then goes on with the log and the alarms of the one before. For
 * one thread.
 */
public final class AmendableMonitor {
    /** The events that this monitor has been given, from wherever they are kept. */
    public interface Past {
        void replay(long events, Consumer<Event> to);
    }

    /** An amendment or a correction that was carried out. Its number counts the events before it. */
    private record Revision(
            long number,
            long arrivalNanos,
            List<String> added,
            List<Double> newSteps,
            @Nullable String keptStop) {}

    /** A monitor that has been brought up to the moment of a revision. */
    private record Recomputed(Plan plan, Pipeline pipeline, Relay relay, Revision revision, RevisionEffects effects) {}

    /** What is saved beside the monitor in force. */
    private record Course(String plan, long events, List<Revision> revisions) {}

    private final Listener listener;
    private final Listener keeper;
    private final Past past;
    private final List<Revision> revisions = new ArrayList<>();
    private final Corrections corrections = new Corrections();
    private Plan plan;
    private Plan known;
    private Pipeline pipeline;
    private long events;

    /** @param known the plan whose channel ids the listener uses */
    public AmendableMonitor(Plan first, Plan known, Listener listener, Past past) {
        this(first, known, listener, Listener.NONE, past);
    }

    /** @param keeper hears all that the listener does, and always hears the readings again after a revision */
    public AmendableMonitor(Plan first, Plan known, Listener listener, Listener keeper, Past past) {
        this.plan = first;
        this.known = known;
        this.listener = listener;
        this.keeper = keeper;
        this.past = past;
        pipeline = MonitorFactory.create(first, new Relay(listener, known, keeper, first));
    }

    /** The whole state between two events, in parts. Any thread may ask for them later. */
    public Supplier<List<byte[]>> save() {
        byte[] course = SavedState.pack(new Course(plan.text(), events, revisions));
        byte[] corrected = SavedState.save(corrections);
        Supplier<byte[]> stages = SavedState.saveLater(pipeline);
        return () -> List.of(course, corrected, stages.get());
    }

    /**
     * Goes on from where another monitor was saved. Both listeners then hear the channel ids of the plan in force. Throws
     * IllegalArgumentException if the parts cannot be read, and this monitor is then of no use.
     */
    public void restore(List<byte[]> saved) {
        Course course = SavedState.unpack(saved.get(0), Course.class);
        plan = course.plan.equals(plan.text()) ? plan : plan.amendedTo("the amended plan", course.plan);
        known = plan;
        events = course.events;
        revisions.addAll(course.revisions);
        SavedState.restore(corrections, saved.get(1));
        pipeline = MonitorFactory.restore(plan, new Relay(listener, known, keeper, plan), saved.get(2));
    }

    /** The monitor in force. It is another one after each revision. */
    public Pipeline pipeline() {
        return pipeline;
    }

    public Plan plan() {
        return plan;
    }

    public static boolean isRevision(Event event) {
        return event instanceof Command command && Pipeline.isRevision(command);
    }

    /** Why a command would not be carried out now, with the remedy; null if it would. */
    public @Nullable String refusal(Command command) {
        String refusal = pipeline.ownRefusal(command);
        if (refusal != null || !isRevision(command)) {
            return refusal;
        }
        if (revisions.size() >= Bounds.REVISIONS) {
            return "A test may have at most " + Bounds.REVISIONS
                    + " amendments and corrections. Finish it, and start another.";
        }
        if (command.kind() == Command.Kind.CORRECT) {
            return corrections.refusal(command, plan);
        }
        try {
            return misfit(amended(command));
        } catch (InputException faulty) {
            return faulty.getMessage();
        }
    }

    private Plan amended(Command command) {
        return command.kind() == Command.Kind.AMEND_PLAN ? plan.amendedTo("the amended plan", command.plan()) : plan;
    }

    /** Recorded numbers must keep their meaning. */
    private @Nullable String misfit(Plan amended) {
        if (amended.text().lines().toList().equals(plan.text().lines().toList())) {
            return "The plan is unchanged.";
        }
        if (!amended.load().unit().equals(plan.load().unit())
                || amended.load().passes() != plan.load().passes()) {
            return "An amendment cannot change the load's unit, or turn holds into passes. Start a new recording for that.";
        }
        if (amended.load().cells().stream()
                .anyMatch(cell -> plan.channels().find(cell.channel()).isEmpty())) {
            return "An amendment cannot add a channel to the load, as the steps so far were not measured with it. Correct a load cell's calibration, or start a new recording.";
        }
        for (Channel before : plan.channels().all()) {
            Channel after = amended.channels().find(before.name()).orElse(before);
            if (!after.unit().equals(before.unit()) || after.manual() != before.manual()) {
                return before.name() + " was recorded in " + before.unit()
                        + (before.manual() ? ", typed in" : ", by a logger")
                        + ". Keep that, and correct it with its calibration, or add a channel of another name.";
            }
        }
        return null;
    }

    public @Nullable Decision apply(Event event) {
        try {
            if (pipeline.phase() == State.Phase.FINISHED || !(event instanceof Command command)) {
                return pipeline.apply(event);
            }
            if (!isRevision(command)) {
                if (command.kind() == Command.Kind.ENTER && pipeline.refusal(command) == null) {
                    corrections.entered(events, command, plan);
                }
                return pipeline.apply(command);
            }
            String refusal = refusal(command);
            if (refusal != null) {
                pipeline.log(new LogEvent.CommandRefused(command, refusal), command.arrivalNanos());
                return null;
            }
            return revise(command);
        } finally {
            events++;
        }
    }

    private @Nullable Decision revise(Command command) {
        Plan amended = amended(command);
        String corrected = command.kind() == Command.Kind.CORRECT ? corrections.take(command, plan) : "";
        boolean again = listener.revising(amended);
        known = again ? amended : known;
        keeper.revising(amended);
        Recomputed next = recompute(command, amended, new Relay(listener, known, keeper, amended), again);
        next.relay.pass(true, true);
        boolean override = command.kind() == Command.Kind.CORRECT
                || !next.effects.loosened().isEmpty();
        Decision decision = next.pipeline.takeOver(
                pipeline, new CommandGiven(command, "", override, corrected + next.effects.words(amended)));
        revisions.add(next.revision);
        plan = amended;
        pipeline = next.pipeline;
        return decision;
    }

    /** What an amendment would do. It changes nothing, and throws InputException if the amendment would be refused. */
    public RevisionEffects preview(Command amendment) {
        String refusal = refusal(amendment);
        if (refusal != null) {
            throw new InputException(refusal);
        }
        Plan amended = amended(amendment);
        return recompute(amendment, amended, new Relay(Listener.NONE, amended, Listener.NONE, amended), false).effects;
    }

    private Recomputed recompute(Command command, Plan amended, Relay relay, boolean withReadings) {
        List<String> added = amended.channels().names().stream()
                .filter(name -> plan.channels().find(name).isEmpty())
                .toList();
        List<Double> newSteps = amended.load().steps().equals(plan.load().steps())
                ? List.of()
                : amended.load().steps();
        relay.pass(withReadings, false);
        Pipeline fresh = MonitorFactory.create(amended, relay);
        fresh.leaveOut(Stream.concat(revisions.stream().flatMap(each -> each.added.stream()), added.stream())
                .flatMap(name -> amended.channels().find(name).stream())
                .map(Channel::name)
                .distinct()
                .toList());
        long[] number = {0};
        past.replay(events, event -> again(fresh, number[0]++, event, amended));
        fresh.revised(command.arrivalNanos(), added, newSteps);
        String lost = fresh.stopLostFrom(pipeline);
        if (lost != null) {
            fresh.keepStop(lost);
        }
        return new Recomputed(
                amended,
                fresh,
                relay,
                new Revision(events, command.arrivalNanos(), added, newSteps, lost),
                RevisionEffects.of(plan, amended, pipeline.freshState(), fresh.freshState(), lost != null));
    }

    private void again(Pipeline fresh, long number, Event event, Plan amended) {
        if (event instanceof Command command && command.kind() == Command.Kind.ENTER) {
            Corrections.Corrected entry = corrections.applied(number, command, amended);
            fresh.apply(entry.command(), entry.firstValues());
        } else if (!isRevision(event)) {
            fresh.apply(event);
        } else {
            revisions.stream().filter(revision -> revision.number == number).forEach(revision -> {
                fresh.revised(revision.arrivalNanos, revision.added, revision.newSteps);
                if (revision.keptStop != null) {
                    fresh.keepStop(revision.keptStop);
                }
            });
        }
    }
}
