package org.proofload.monitor.internal;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Action;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Trust;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.distress.StructureWatch;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.signal.ChannelViews;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.SignalStage;
import org.proofload.monitor.internal.steps.LiveRisk;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.monitor.internal.steps.StepStage;
import org.proofload.monitor.internal.verdict.Advice;
import org.proofload.monitor.internal.verdict.NoticeDesk;
import org.proofload.monitor.internal.verdict.RecordedAdvice;
import org.proofload.monitor.internal.verdict.TestPhase;
import org.proofload.monitor.internal.verdict.VerdictStage;
import org.proofload.plan.Plan;

/** Puts together the state that is shown. It only asks, and changes nothing. */
final class StateView {
    private final Plan plan;
    private final TestPhase phase;
    private final SignalStage signals;
    private final LoadingStage loading;
    private final StructureWatch structure;
    private final Criteria criteria;
    private final StepStage steps;
    private final VerdictStage verdict;
    private final NoticeDesk notices;
    private final Alarms alarms;
    private final EventLog log;
    private final IntSupplier revision;

    StateView(
            Plan plan,
            TestPhase phase,
            SignalStage signals,
            LoadingStage loading,
            StructureWatch structure,
            Criteria criteria,
            StepStage steps,
            VerdictStage verdict,
            NoticeDesk notices,
            Alarms alarms,
            EventLog log,
            IntSupplier revision) {
        this.revision = revision;
        this.plan = plan;
        this.phase = phase;
        this.signals = signals;
        this.loading = loading;
        this.structure = structure;
        this.criteria = criteria;
        this.steps = steps;
        this.verdict = verdict;
        this.notices = notices;
        this.alarms = alarms;
        this.log = log;
    }

    State fresh() {
        Advice advice = verdict.advice;
        return state(advice.verdict(), advice.reasons(), verdict.steps(), advice.action(), verdict.trustedStep());
    }

    State asRecorded() {
        Decision recorded = verdict.recorded.shown();
        if (recorded == null) {
            return fresh();
        }
        List<Step> all = verdict.recorded.steps();
        Step latest = all.isEmpty() ? null : all.get(all.size() - 1);
        Action present = verdict.advice.action();
        return state(
                recorded.verdict(),
                recorded.reasons(),
                all,
                phase.isFinished() ? present : RecordedAdvice.action(recorded, present),
                latest == null || latest.verdict() == Verdict.HOLD ? null : latest);
    }

    private State state(Verdict given, List<String> reasons, List<Step> all, Action action, @Nullable Step trusted) {
        long now = log.now();
        Double next = trusted == null ? null : trusted.nextLoad();
        return new State(
                given,
                reasons,
                signals.samples(),
                all,
                plan.name(),
                phase.get(),
                Nanos.instant(now),
                log.testTime(),
                action,
                load(now),
                trusted == null || next == null ? null : outlook(trusted, next),
                steps.indicators.view(),
                criteria.checks().stream().map(LimitCheck::view).toList(),
                plan.channels().all().stream()
                        .map(channel -> ChannelViews.of(signals.rig, channel, now))
                        .toList(),
                verdict.advice.faults().stream().map(Fault::view).toList(),
                alarms.view(this::evidence),
                loading.cycles(),
                signals.counts(notices.malformed(), notices.duplicates()),
                log.size(),
                trust(given, all, trusted),
                verdict.course(all, revision.getAsInt()),
                notices.isSimulated());
    }

    /** On a ramp, with the risk of the rest of the way. */
    private State.Outlook outlook(Step step, double next) {
        State.Outlook planned = steps.assessor.outlook(step, next);
        LiveRisk.Ahead ahead = verdict.recorded.isOnShow() ? null : steps.liveRisk.ahead();
        return ahead == null
                ? planned
                : new State.Outlook(
                        next,
                        ahead.beta(),
                        StepAssessor.probability(ahead.beta()),
                        planned.loadToTarget(),
                        planned.loadAtRiskLimit());
    }

    private Trust trust(Verdict given, List<Step> all, @Nullable Step trusted) {
        boolean own = !verdict.recorded.isOnShow();
        boolean reached = trusted != null && steps.assessor.reachesTarget(trusted) && given != Verdict.STOP;
        // Recorded steps are checked only by verify, and may hold anything.
        if (!own && !all.stream().allMatch(steps.assessor::fitsThePlan)) {
            return Trust.UNKNOWN;
        }
        return steps.assurance.trust(
                all,
                steps.liveRisk.carried(),
                reached ? trusted : null,
                own ? verdict.outstanding() : List.of(),
                verdict.waived(),
                steps.tracker.comparisons());
    }

    private State.Load load(long now) {
        Rig rig = signals.rig;
        boolean known = rig.isPresent(rig.load, now) && rig.cells.fault() == null;
        return new State.Load(
                known ? ChannelViews.finite(rig.load.value()) : null,
                plan.load().unit().symbol(),
                loading.path.peak(),
                loading.schedule.highest(),
                verdict.cleared(),
                loading.schedule.planned(),
                known && phase.isRunning() ? loading.position.hold() : null);
    }

    private Alarm.@Nullable Evidence evidence(AlarmKey key) {
        if (key.cause() != AlarmKey.Cause.LIMIT_EXCEEDED) {
            return null;
        }
        return Stream.concat(criteria.checks().stream(), steps.indicators.checks().stream())
                .filter(check -> check.key().equals(key))
                .findFirst()
                .map(LimitCheck::evidence)
                .orElse(structure.evidence(key));
    }
}
