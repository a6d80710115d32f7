package org.proofload.monitor.internal.steps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Step;
import org.proofload.monitor.Trust;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.loading.Milestone;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** Assesses each step once its gauges have reported, and again when what is known of it changes. */
public final class StepTracker implements Part {
    private final Plan plan;
    private final Rig rig;
    private final LoadPath path;
    private final LoadSchedule schedule;
    private final Criteria criteria;
    private final Indicators indicators;
    private final StepAssessor assessor;
    private final GaugeDoubts gaugeDoubts;
    private final LiveRisk liveRisk;
    private final List<Signal> gauges;
    private final transient Deque<Assessed> assessed = new ArrayDeque<>();
    private List<PendingStep> steps = new ArrayList<>();
    private List<String> awaited = List.of();
    private int firstOpen;

    StepTracker(
            Plan plan,
            Rig rig,
            LoadingStage loading,
            Criteria criteria,
            Indicators indicators,
            StepAssessor assessor,
            GaugeDoubts gaugeDoubts,
            LiveRisk liveRisk) {
        this.plan = plan;
        this.rig = rig;
        this.path = loading.path;
        this.schedule = loading.schedule;
        this.criteria = criteria;
        this.indicators = indicators;
        this.assessor = assessor;
        this.gaugeDoubts = gaugeDoubts;
        this.liveRisk = liveRisk;
        gauges = rig.signals().stream()
                .filter(signal -> signal.needed() && !signal.id.isTotalLoad())
                .toList();
    }

    /** Call before the schedule hears of it. */
    public void take(Milestone milestone) {
        if (milestone instanceof Milestone.Held held) {
            held(held.hold());
        } else if (milestone instanceof Milestone.Left left) {
            left(left.hold(), left.lastNanos());
        }
    }

    private void held(CompletedHold held) {
        PendingStep latest = latest();
        boolean lasting = !plan.load().passes();
        gaugeDoubts.held(held);
        if (schedule.isNewStep(held.level())) {
            steps.add(PendingStep.of(held, lasting));
            criteria.stepHeld(held);
        } else if (latest != null
                && (!latest.settled || isMended(latest))
                && LoadRules.isAt(
                        /* load= */ held.level(),
                        /* level= */ latest.load,
                        plan.load().tolerance())) {
            latest.retry(held, lasting);
            firstOpen = Math.min(firstOpen, steps.size() - 1);
        }
    }

    /** Whether a gauge that misbehaved at a step has been repaired since. */
    private boolean isMended(PendingStep step) {
        return step.tainted.stream()
                .map(rig::signal)
                .anyMatch(gauge -> gauge.needed() && gauge.trust.misbehaviour() == null);
    }

    private void left(CompletedHold held, long lastNanos) {
        PendingStep latest = latest();
        if (latest != null && latest.held.equals(held)) {
            latest.lasting = false;
            latest.lastNanos = lastNanos;
        }
    }

    /** Catches up with the readings. A step waits while a reading beyond a limit has yet to be confirmed. */
    public void review(BooleanSupplier confirming) {
        if (gaugeDoubts.review()) {
            reopenLatest();
        }
        indicators.review();
        PendingStep latest = latest();
        if (latest != null && latest.lasting) {
            latest.lastNanos = path.presentLastNanos();
        }
        awaited = List.of();
        for (int i = firstOpen; i < steps.size() && awaited.isEmpty(); i++) {
            settle(i, confirming);
        }
        if (!indicators.sections().isEmpty()) {
            liveRisk.review(steps, latest != null && latest.reachesTarget);
        }
        if (latest != null && plan.load().passes() && rig.load.value() > LoadRules.topOf(latest.load, plan.load())) {
            latest.growth.heavierAt(path.loadedFromNanos());
        }
        if (latest != null && latest.settled) {
            followGrowth(latest);
        }
    }

    private void settle(int index, BooleanSupplier confirming) {
        PendingStep pending = steps.get(index);
        List<Signal> missing = pending.collect(gauges, gaugeDoubts::isOfIndicator, rig.timing);
        if (missing.isEmpty()
                && pending.lasting
                && pending.windows.size()
                        == gauges.stream().filter(Signal::needed).count()) {
            missing = criteria.awaitedDuring(pending.held);
        }
        awaited = missing.stream().map(gauge -> gauge.name).toList();
        if (!awaited.isEmpty() || confirming.getAsBoolean()) {
            return;
        }
        if (pending.examined != pending.windows.size()) {
            pending.examined = pending.windows.size();
            gaugeDoubts.examine(pending, steps.subList(0, index));
        }
        List<String> doubts =
                gauges.stream().map(pending::doubt).filter(Objects::nonNull).toList();
        if (!pending.assessed || doubts.isEmpty() || !doubts.equals(pending.doubts)) {
            pending.doubts = doubts;
            pending.settled = doubts.isEmpty();
            firstOpen = pending.settled ? index + 1 : firstOpen;
            pending.findings = findings(index);
            assess(index);
        }
    }

    private List<Finding> findings(int index) {
        List<Finding> findings = new ArrayList<>();
        for (SectionIndicator section : indicators.sections()) {
            findings.add(
                    section.finding(steps.get(index), GaugeDoubts.trusted(findings.size(), steps.subList(0, index))));
        }
        return findings;
    }

    private void followGrowth(PendingStep latest) {
        List<Finding> findings = latest.growth.findings(
                latest, indicators.sections(), rig, plan.load().tolerance());
        if (!findings.equals(latest.findings)) {
            latest.findings = findings;
            assess(steps.size() - 1);
        }
    }

    private void assess(int index) {
        PendingStep pending = steps.get(index);
        boolean isLatest = index == steps.size() - 1;
        Step step = assessor.assess(
                pending.load,
                Nanos.instant(pending.held.toNanos()),
                pending.findings,
                schedule.nextAbove(isLatest ? schedule.highest() : pending.load));
        if (isLatest) {
            schedule.advised(pending.settled ? assessor.enough(step) : null);
            liveRisk.restart();
        }
        pending.assessed = true;
        for (int i = 0; i < pending.findings.size() && pending.settled; i++) {
            if (pending.findings.get(i).standing() == Finding.Standing.MEASURED) {
                pending.wasProof.add(i);
            }
        }
        pending.restsOnAShare = rig.cells.spread() > 1
                && !assessor.reachesTargetAt(
                        step, step.load() / (1 + plan.load().agreement()));
        pending.reachesTarget = assessor.reachesTarget(step);
        assessed.add(new Assessed(index, step, pending.doubts, !isLatest || schedule.repeat() != null));
    }

    /** The next assessment that has not been asked for yet. */
    @Nullable
    public Assessed nextAssessed() {
        return assessed.poll();
    }

    /** The steps to come have changed, and with them the risk of the next. */
    public void amended() {
        PendingStep latest = latest();
        if (latest != null && latest.assessed) {
            assess(steps.size() - 1);
        }
    }

    /** Readings have been voided, so the latest step must be settled anew without them. */
    public void voided(List<Signal> signals, long fromNanos, long toNanos) {
        indicators.voidStretch(signals, fromNanos, toNanos);
        liveRisk.restart();
        PendingStep latest = latest();
        if (latest != null && signals.stream().anyMatch(gauges::contains)) {
            List<ChannelId> channels = signals.stream().map(signal -> signal.id).toList();
            latest.windows
                    .entrySet()
                    .removeIf(entry -> channels.contains(entry.getKey())
                            && entry.getValue().overlaps(fromNanos, toNanos));
            latest.growth.forget(channels, fromNanos - rig.timing.slotNanos(), toNanos);
            reopenLatest();
        }
    }

    private void reopenLatest() {
        PendingStep latest = latest();
        if (latest != null) {
            latest.settled = false;
            latest.examined = -1;
            firstOpen = Math.min(firstOpen, steps.size() - 1);
        }
    }

    /** Call before the signals are dropped. */
    public void dropped(List<Signal> signals) {
        indicators.dropped(signals);
    }

    /** A gauge has been dropped or checked. The latest step is judged anew, and so is any that was a proof. */
    public void trustChanged() {
        liveRisk.restart();
        for (int i = 0; i < steps.size(); i++) {
            PendingStep step = steps.get(i);
            List<Finding> findings =
                    step.settled && (i == steps.size() - 1 || step.reachesTarget) ? findings(i) : step.findings;
            if (!findings.equals(step.findings)
                    && findings.stream().noneMatch(each -> each.standing() == Finding.Standing.DOUBTED)) {
                step.findings = findings;
                assess(i);
            }
        }
    }

    /** Every step's readings against the expected ones. */
    public List<Trust.Comparison> comparisons() {
        return steps.stream().flatMap(step -> step.comparisons.stream()).toList();
    }

    /** What speaks against the latest step as a proof, though it reaches the target. */
    public List<String> objections() {
        PendingStep latest = latest();
        List<String> objections = new ArrayList<>(latest == null ? List.of() : gaugeDoubts.againstTheLoadCells(latest));
        if (latest != null && latest.restsOnAShare && rig.cells.spread() > 1) {
            objections.add(
                    "The load is known from one cell's share, which may be "
                            + Words.percent(plan.load().agreement())
                            + " off, and the proof would not survive that. Check the load cells by other means, and record that independent check.");
        }
        String heavier = liveRisk.shortOfTarget();
        if (heavier != null) {
            objections.add(heavier);
        }
        return objections;
    }

    private @Nullable PendingStep latest() {
        return steps.isEmpty() ? null : steps.get(steps.size() - 1);
    }

    /** Whether every gauge has given a trusted reading for the latest step, if there is one. */
    public boolean isSettled() {
        PendingStep latest = latest();
        return latest == null || latest.settled;
    }

    /** Why the latest step is not trusted yet. */
    public List<String> doubts() {
        PendingStep latest = latest();
        if (latest == null || latest.settled) {
            return List.of();
        }
        if (awaited.isEmpty()) {
            return latest.doubts;
        }
        return List.of((plan.load().passes() ? "The pass of " : "The hold at ")
                + Words.quantity(latest.load, plan.load().unit()) + " is complete; waiting for a reading from "
                + awaited.get(0) + (awaited.size() > 1 ? " and others." : "."));
    }

    public boolean isAwaitingReadings() {
        return !awaited.isEmpty();
    }
}
