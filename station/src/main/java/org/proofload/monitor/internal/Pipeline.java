package org.proofload.monitor.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.Limit;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.distress.StructureWatch;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.Breaches;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LinkFaults;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.log.RecordCut;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.SignalStage;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.state.SavedState;
import org.proofload.monitor.internal.steps.StepStage;
import org.proofload.monitor.internal.verdict.NoticeDesk;
import org.proofload.monitor.internal.verdict.TestPhase;
import org.proofload.monitor.internal.verdict.VerdictStage;
import org.proofload.plan.Plan;

/**
 * The monitor's stages, wired for one plan. Readings flow one way: signal, loading, distress, criteria and steps, verdict. Only
 * {@link MonitorFactory} makes one.
 */
public final class Pipeline implements Part {
    private static final String NEEDS_A_RECORDING =
            "That works the test out again from its recording. Give it to the station that records the test.";

    private final TestPhase phase = new TestPhase();
    private final EventLog log;
    private final Alarms alarms;
    private final Breaches breaches;
    private final SignalStage signals;
    private final LoadingStage loading;
    private final StructureWatch structure;
    private final Criteria criteria;
    private final StepStage steps;
    private final VerdictStage verdict;
    private final NoticeDesk notices;
    private final StateView view;
    private final Plan plan;

    /** The channels that amendments add later. Each is left out until then, or until it first sends. */
    private Set<String> absent = new LinkedHashSet<>();

    private int revisions;

    Pipeline(Plan plan, Listener listener) {
        this.plan = plan;
        Rig rig = new Rig(plan, listener);
        LinkFaults linkFaults = new LinkFaults();
        log = new EventLog(listener::logged, rig.timekeeper().clock::seenNanos);
        alarms = new Alarms(log);
        breaches = new Breaches(alarms);
        Function<Limit, LimitCheck> checker = limit -> new LimitCheck(limit, alarms, breaches);
        signals = new SignalStage(plan.load(), rig, linkFaults, log);
        loading = new LoadingStage(plan, rig);
        structure = new StructureWatch(plan, rig, loading, breaches, log);
        criteria = new Criteria(plan, rig, loading.path, loading.schedule, checker);
        steps = new StepStage(plan, rig, loading, criteria, checker, log);
        verdict = new VerdictStage(plan, phase, signals, loading, structure, criteria, steps, breaches, alarms, log);
        notices = new NoticeDesk(rig, loading.path, linkFaults, alarms, log);
        view = new StateView(
                plan,
                phase,
                signals,
                loading,
                structure,
                criteria,
                steps,
                verdict,
                notices,
                alarms,
                log,
                () -> revisions);
    }

    /** What to record and apply for an event: itself or, for a frame that has come before, a notice. */
    public Event admit(Event event) {
        return event instanceof Frame frame && signals.isRepeat(frame)
                ? new Notice(
                        frame.arrivalNanos(),
                        Notice.Kind.DUPLICATE,
                        frame.stream(),
                        "seq " + frame.seq() + " at " + Nanos.instant(frame.firstNanos()))
                : event;
    }

    /** Takes the next event, and returns the change of advice that it brought, if any. */
    public @Nullable Decision apply(Event given) {
        return apply(given, Map.of());
    }

    /** @param firstValues for an entry that was corrected later, the values that were replaced */
    @Nullable
    Decision apply(Event given, Map<String, Double> firstValues) {
        if (phase.isFinished()) {
            return null;
        }
        Event event = admit(given);
        log.advance(event.arrivalNanos());
        if (event instanceof Frame frame) {
            if (!absent.isEmpty()) {
                frame.series()
                        .forEach(series -> plan.channels()
                                .find(series.channel())
                                .ifPresent(channel -> join(List.of(channel.name()))));
            }
            signals.receive(frame, this::review);
        } else if (event instanceof Notice notice) {
            notices.take(notice, log.now());
            if (RecordCut.is(notice)) {
                structure.recordCut(notice.text());
            }
        } else if (event instanceof Command command && isRevision(command)) {
            log.add(new LogEvent.CommandRefused(command, NEEDS_A_RECORDING));
        } else if (event instanceof Command command) {
            verdict.take(command, firstValues);
        }
        signals.typed.carryOn(log.now());
        if (phase.isFinished()) {
            verdict.update(faults(true));
            verdict.advice.finish();
        } else {
            review();
        }
        return verdict.advice.decide();
    }

    static boolean isRevision(Command command) {
        return command.kind() == Command.Kind.AMEND_PLAN || command.kind() == Command.Kind.CORRECT;
    }

    private void review() {
        boolean running = phase.isRunning();
        signals.review(running);
        if (running) {
            loading.review(milestone -> {
                structure.take(milestone);
                steps.tracker.take(milestone);
            });
            structure.review();
            criteria.review();
            steps.tracker.review(verdict::isConfirming);
        }
        List<Fault> faults = faults(running);
        verdict.update(faults);
        alarms.track(faults, running && verdict() == Verdict.HOLD);
        if (verdict.advice.ordersAChange(loading.path.isLoaded())
                && !plan.load().passes()) {
            signals.typed.changeOrdered();
        }
    }

    private List<Fault> faults(boolean running) {
        List<Fault> faults = signals.faults(running);
        loading.addTo(faults);
        structure.addTo(faults);
        return faults;
    }

    /** Call before the first event. */
    void leaveOut(List<String> channels) {
        absent.addAll(channels);
        signals.rig.drop(channels.stream().map(signals.rig::signal).toList());
    }

    private void join(List<String> channels) {
        channels.stream().filter(absent::remove).map(signals.rig::signal).forEach(verdict::join);
    }

    /**
     * Comes to the moment of an amendment or a correction.
     *
     * @param added the channels that it adds
     * @param newSteps its steps, if they differ from those of the plan before
     */
    void revised(long arrivalNanos, List<String> added, List<Double> newSteps) {
        log.advance(arrivalNanos);
        revisions++;
        join(added);
        verdict.revised(newSteps);
        review();
    }

    @Nullable
    String stopLostFrom(Pipeline earlier) {
        return verdict.stopLostFrom(earlier.verdict);
    }

    void keepStop(String reasons) {
        verdict.keepStop(reasons);
        review();
    }

    /** Goes on with the log and the alarms of the monitor that the crew saw, and gives its whole advice anew. */
    @Nullable
    Decision takeOver(Pipeline seen, LogEvent revision) {
        log.takeOver(seen.log);
        log.add(revision);
        verdict.recorded.takeOver(seen.verdict.recorded);
        alarms.takeOver(seen.alarms);
        verdict.advice.forgetDecided();
        review();
        return verdict.advice.decide();
    }

    void log(LogEvent event, long arrivalNanos) {
        log.advance(arrivalNanos);
        log.add(event);
    }

    /** What is wrong with a command whatever is done with it; null if nothing is. */
    @Nullable
    String ownRefusal(Command command) {
        return verdict.refusal(command);
    }

    public @Nullable String refusal(Command command) {
        String refusal = ownRefusal(command);
        return refusal == null && isRevision(command) ? NEEDS_A_RECORDING : refusal;
    }

    public Verdict verdict() {
        return verdict.advice.verdict();
    }

    public State.Phase phase() {
        return phase.get();
    }

    /** As the crew saw it: in a stretch that another method judged, with that method's verdicts and steps. */
    public State state() {
        return view.asRecorded();
    }

    /** As the present method judges the readings. */
    public State freshState() {
        return view.fresh();
    }

    /** A station with this version of the method began to write the recording here. */
    public void opened(int method, int presentMethod) {
        if (method != presentMethod) {
            verdict.recorded.begin(method);
        } else if (verdict.recorded.isOnShow()) {
            verdict.recorded.end(presentMethod);
            verdict.advice.forgetDecided();
        }
    }

    /** A newer method that has the same monitor goes on with the test. */
    public void succeeded(int earlierMethod, int method) {
        log.add(new LogEvent.MethodChanged(earlierMethod, method, verdict() == Verdict.STOP));
    }

    /** Takes a decision that the recording holds. */
    public void recorded(Decision decision) {
        verdict.recorded.take(decision);
    }

    /** The whole state, between two events. */
    public byte[] save() {
        return SavedState.save(this);
    }
}
