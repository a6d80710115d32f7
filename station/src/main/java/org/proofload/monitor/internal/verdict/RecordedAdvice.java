package org.proofload.monitor.internal.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Action;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.log.LogEvent.StepJudged.Occasion;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;

/** The advice that another version of the method gave, as its crew saw it. It is on show in place of the present one. */
public final class RecordedAdvice implements Part {
    private final Loading loading;
    private final EventLog log;
    private final Alarms alarms;
    private final Latch latch;
    private int method;
    private boolean onShow;
    private @Nullable Decision latest;
    private List<Step> steps = List.of();

    RecordedAdvice(Loading loading, EventLog log, Alarms alarms, Latch latch) {
        this.loading = loading;
        this.log = log;
        this.alarms = alarms;
        this.latch = latch;
    }

    /** From here on, the recording holds the decisions of this other method. */
    public void begin(int version) {
        method = version;
        show(true);
    }

    private void show(boolean recorded) {
        onShow = recorded;
        log.muteVerdicts(recorded);
        alarms.recordedStopsOnly(recorded);
    }

    public void take(Decision decision) {
        List<Step> before = steps;
        steps = decision.steps() == null ? steps : decision.steps();
        Verdict verdictBefore = latest == null ? null : latest.verdict();
        latest = decision;
        if (!onShow) {
            return;
        }
        for (int i = 0; i < steps.size(); i++) {
            if (i >= before.size() || !steps.get(i).equals(before.get(i))) {
                log.addRecorded(new LogEvent.StepJudged(
                        steps.get(i), i < before.size() ? Occasion.AGAIN : Occasion.FIRST, loading.unit()));
            }
        }
        boolean stop = decision.verdict() == Verdict.STOP;
        if (stop) {
            alarms.raise(AlarmKey.RECORDED_STOP, String.join(" ", decision.reasons()));
        } else {
            alarms.end(AlarmKey.RECORDED_STOP);
        }
        if (decision.verdict() != verdictBefore) {
            log.addRecorded(new LogEvent.VerdictChanged(decision.verdict(), stop ? List.of() : decision.reasons()));
        }
    }

    /** The present method takes over. A recorded STOP stands, whatever this method makes of the readings. */
    public void end(int present) {
        boolean stop = latest != null && latest.verdict() == Verdict.STOP;
        show(false);
        log.add(new LogEvent.MethodChanged(method, present, stop));
        latch.raiseAlarms();
        if (stop && latest != null) {
            latch.stop(AlarmKey.RECORDED_STOP, String.join(" ", latest.reasons()));
        }
    }

    /** Goes on from what an earlier monitor of this test showed. */
    public void takeOver(RecordedAdvice earlier) {
        method = earlier.method;
        onShow = earlier.onShow;
        latest = earlier.latest;
        steps = earlier.steps;
    }

    public boolean isOnShow() {
        return onShow;
    }

    /** Null unless a decision is on show. */
    @Nullable
    public Decision shown() {
        return onShow ? latest : null;
    }

    public List<Step> steps() {
        return steps;
    }

    /** A recording holds only the kind of each order. The present order's words serve if it is of that kind. */
    public static Action action(Decision recorded, Action present) {
        if (recorded.action() == present.kind()
                && recorded.action() != Action.Kind.DONE
                && recorded.action() != Action.Kind.LOAD) {
            return present;
        }
        return new Action(
                recorded.action(),
                null,
                null,
                switch (recorded.action()) {
                    case START -> "Zero the sensors, then start";
                    case LOAD -> "Load to the next step";
                    case HOLD -> "Keep the load as it is";
                    case PASS -> "Drive the next vehicle across";
                    case UNLOAD -> "Unload";
                    case WAIT -> "Wait";
                    case CHECK -> "Do not raise the load";
                    case DONE ->
                        recorded.verdict() == Verdict.PROVEN
                                ? "No more load is needed; unload"
                                : "Stop loading, and unload";
                });
    }
}
