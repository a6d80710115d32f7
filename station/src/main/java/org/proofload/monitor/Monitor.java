package org.proofload.monitor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Condition.Kind;
import org.proofload.monitor.Judge.Ruling;
import org.proofload.monitor.State.Phase;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;

/**
 * Folds events into the state of a test. It has no clock, thread or I/O of its own, so the same events give the same
 * verdicts live, in an import and in a replay. For one thread.
 */
public final class Monitor {
    private static final int MOST_CYCLES = 1000;

    private final Plan plan;
    private final Parts parts;
    private final Rig rig;
    private final Steps steps;
    private final Judge judge;
    private final Operator operator;
    private final Notices notices;
    private final Sequences sequences = new Sequences();
    private final Deque<State.Cycle> cycles = new ArrayDeque<>();
    private List<Condition> conditions = List.of();
    private Ruling ruling;
    private @Nullable Decision decided;
    private List<Step> decidedSteps = List.of();
    private long samples;
    private long frames;
    private long retained;

    public Monitor(Plan plan, Observer observer) {
        this.plan = plan;
        this.parts = new Parts(plan, observer);
        this.rig = parts.rig;
        this.steps = new Steps(plan, parts);
        this.judge = new Judge(plan, parts, steps);
        this.operator = new Operator(plan, parts, steps, judge);
        this.notices = new Notices(parts);
        this.ruling = judge.rule(conditions);
    }

    /** What to record and apply for an event: itself or, for a frame that has come before, a notice. */
    public Event admit(Event event) {
        return event instanceof Frame frame && sequences.isRepeat(frame)
                ? new Notice(
                        frame.arrivalNanos(),
                        Notice.Kind.DUPLICATE,
                        frame.stream(),
                        "seq " + frame.seq() + " at " + Nanos.instant(frame.firstNanos()))
                : event;
    }

    /** Why a command would not be carried out now, with the remedy. */
    public Optional<String> refusal(Command command) {
        return Optional.ofNullable(operator.refusal(command));
    }

    /** Takes the next event, and returns the change of advice that it brought, if any. */
    public @Nullable Decision apply(Event given) {
        if (parts.phase == Phase.FINISHED) {
            return null;
        }
        Event event = admit(given);
        long now = parts.journal.advance(event.arrivalNanos());
        if (event instanceof Frame frame) {
            receive(frame, now);
        } else if (event instanceof Notice notice) {
            notices.take(notice, now);
        } else if (event instanceof Command command) {
            refusal(command)
                    .ifPresentOrElse(
                            why -> parts.journal.log(
                                    LogEntry.Kind.INFO,
                                    "Not carried out: " + command.kind().label() + ". " + why),
                            () -> operator.carryOut(command));
        }
        if (parts.phase == Phase.FINISHED) {
            ruling = judge.finish(ruling);
        } else {
            review();
        }
        return decide();
    }

    private void receive(Frame frame, long now) {
        frames++;
        samples += frame.samples();
        String stream = frame.stream();
        if (frame.origin() == Frame.Origin.RETAINED) {
            retained++;
            parts.conditions.passing(Kind.RETAINED, stream, "A retained message on " + stream + " was not used.", now);
            return;
        }
        long skipped = sequences.add(frame);
        if (skipped > 0) {
            parts.conditions.passing(Kind.SEQUENCE_GAP, stream, "Frames are missing on " + stream + ".", now);
            parts.journal.log(
                    LogEntry.Kind.GAP,
                    skipped + (skipped == 1 ? " frame" : " frames") + " missing on " + stream + " before seq "
                            + frame.seq() + ".");
        }
        parts.reception.accept(frame, now, this::review);
    }

    private void review() {
        long now = parts.journal.now();
        boolean running = parts.phase == Phase.RUNNING;
        for (Sensor sensor : rig.sensors()) {
            sensor.inspect(now, running, rig.isNeeded(sensor), parts.reception.clockFault(sensor, now));
        }
        if (running) {
            if (rig.cells.fault() != null
                    || rig.load.parts().stream().anyMatch(part -> part.sensor().isFrozen())) {
                parts.path.interrupt();
            }
            takeMilestones();
            parts.protocol.sustainLeftNanos(parts.path.sustainedNanos());
            parts.criteria.review();
            steps.review();
        }
        conditions = collectConditions(now, running);
        ruling = judge.rule(conditions);
        parts.journal.track(conditions, running && ruling.verdict() == Verdict.HOLD);
    }

    private void takeMilestones() {
        for (var milestone = parts.path.nextMilestone(); milestone != null; milestone = parts.path.nextMilestone()) {
            Held held = milestone.held();
            if (held == null) {
                parts.protocol.unloaded();

                rig.sensors().forEach(Sensor::rest);
                continue;
            }
            steps.held(held);
            parts.protocol.held(held.level);
            cycles.add(new State.Cycle(held.level, Nanos.instant(held.fromNanos), Nanos.instant(held.toNanos)));
            if (cycles.size() > MOST_CYCLES) {
                cycles.removeFirst();
            }
        }
    }

    private List<Condition> collectConditions(long now, boolean running) {
        List<Condition> present = parts.conditions.at(now);
        for (Sensor sensor : rig.sensors()) {
            Condition fault = sensor.fault();
            if (fault != null && !sensor.signal.dropped()) {
                present.add(fault);
            }
        }
        for (Signal signal : rig.signals()) {
            Condition suspicion = signal.suspicion();
            if (suspicion != null) {
                present.removeIf(other -> other.key().equals(suspicion.key()));
                present.add(suspicion);
            }
        }
        Condition disagreement = rig.cells.fault();
        if (disagreement != null) {
            present.add(disagreement);
        }
        if (running && rig.load.value() < -LoadPath.loadedAbove(plan.load())) {
            present.add(Kind.REVERSED.on("load", "The load is below zero. Check the load cells' sign and zero.", true));
        }
        if (running && Double.isNaN(rig.load.value()) && present.stream().noneMatch(Condition::blocking)) {
            present.add(Kind.NO_DATA.on("load", "The load is not known yet.", true));
        }
        return present;
    }

    private @Nullable Decision decide() {
        List<String> blocking = new ArrayList<>();
        for (Condition condition : conditions) {
            if (condition.blocking()) {
                blocking.add(condition.key());
            }
        }
        boolean newSteps = !steps.all().equals(decidedSteps);
        Decision before = decided;
        if (before != null
                && !newSteps
                && before.verdict() == ruling.verdict()
                && before.action() == ruling.kind()
                && before.conditions().equals(blocking)) {
            return null;
        }
        decidedSteps = steps.all();
        decided = new Decision(
                ruling.verdict(),
                ruling.kind(),
                blocking,
                newSteps ? decidedSteps : null,
                ruling.reasons().get());
        if (before == null || before.verdict() != decided.verdict()) {
            // The alarm of a latched STOP has just given its reason.
            String why = parts.latch.isStopped() ? "" : " " + String.join(" ", decided.reasons());
            parts.journal.log(LogEntry.Kind.VERDICT, decided.verdict() + "." + why);
        }
        return decided;
    }

    public Verdict verdict() {
        return ruling.verdict();
    }

    public Phase phase() {
        return parts.phase;
    }

    public State state() {
        long now = parts.journal.now();
        return new State(
                ruling.verdict(),
                ruling.reasons().get(),
                samples,
                steps.all(),
                plan.name(),
                parts.phase,
                Nanos.instant(now),
                parts.journal.testTime(),
                ruling.action().get(),
                load(now),
                outlook(),
                indicators(),
                parts.criteria.meters().stream().map(Meter::view).toList(),
                plan.channels().all().stream()
                        .map(channel -> rig.view(channel, now))
                        .toList(),
                List.copyOf(conditions),
                parts.journal.alarms(),
                List.copyOf(cycles),
                new State.Counts(
                        frames,
                        notices.malformed(),
                        notices.duplicates(),
                        parts.reception.lateFrames(),
                        sequences.lost(),
                        retained,
                        parts.reception.spikes()),
                parts.journal.size());
    }

    private State.Load load(long now) {
        boolean known = rig.isPresent(rig.load, now) && rig.cells.fault() == null;
        return new State.Load(
                known ? Rig.finite(rig.load.value()) : null,
                plan.load().unit().symbol(),
                parts.path.peak(),
                parts.protocol.highest(),
                judge.cleared(),
                parts.protocol.planned(),
                known && parts.phase == Phase.RUNNING ? judge.hold() : null);
    }

    private State.@Nullable Outlook outlook() {
        Step step = steps.trusted();
        Double next = step == null ? null : step.nextLoad();
        return step == null || next == null ? null : parts.assessor.outlook(step, next);
    }

    private List<State.Indicator> indicators() {
        List<State.Indicator> indicators = new ArrayList<>();
        for (SectionTrack track : parts.sections) {
            Section.Indicator indicator = track.section.indicator();
            if (indicator != null && track.hasIndicator()) {
                indicators.add(new State.Indicator(
                        track.section.name(),
                        indicator.unit().symbol(),
                        track.overall() + track.offset(),
                        indicator.ratio().top()));
            }
        }
        return indicators;
    }
}
