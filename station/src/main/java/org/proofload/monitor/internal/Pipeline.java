package org.proofload.monitor.internal;

import java.util.List;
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

    Pipeline(Plan plan, Listener listener) {
        Rig rig = new Rig(plan, listener::reading);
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
        view = new StateView(plan, phase, signals, loading, structure, criteria, steps, verdict, notices, alarms, log);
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
        if (phase.isFinished()) {
            return null;
        }
        Event event = admit(given);
        log.advance(event.arrivalNanos());
        if (event instanceof Frame frame) {
            signals.receive(frame, this::review);
        } else if (event instanceof Notice notice) {
            notices.take(notice, log.now());
        } else if (event instanceof Command command) {
            verdict.take(command);
        }
        if (phase.isFinished()) {
            verdict.advice.finish();
        } else {
            review();
        }
        return verdict.advice.decide();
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
        List<Fault> faults = signals.faults(running);
        loading.addTo(faults);
        structure.addTo(faults);
        verdict.update(faults);
        alarms.track(faults, running && verdict() == Verdict.HOLD);
    }

    public @Nullable String refusal(Command command) {
        return verdict.refusal(command);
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

    /** Takes a decision that the recording holds. */
    public void recorded(Decision decision) {
        verdict.recorded.take(decision);
    }

    /** The whole state, between two events. */
    public byte[] save() {
        return SavedState.save(this);
    }
}
