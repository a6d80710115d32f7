package org.proofload.monitor.internal.steps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.loading.LoadSchedule;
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
    private final List<ResponseCheck> checks;
    private final List<Signal> gauges;
    private final transient Deque<Assessed> assessed = new ArrayDeque<>();
    private List<PendingStep> steps = new ArrayList<>();
    private List<String> awaited = List.of();
    private int firstOpen;

    StepTracker(
            Plan plan,
            Rig rig,
            LoadPath path,
            LoadSchedule schedule,
            Criteria criteria,
            Indicators indicators,
            StepAssessor assessor) {
        this.plan = plan;
        this.rig = rig;
        this.path = path;
        this.schedule = schedule;
        this.criteria = criteria;
        this.indicators = indicators;
        this.assessor = assessor;
        this.gaugeDoubts = new GaugeDoubts(plan, rig, criteria, indicators.sections());
        Map<Signal, DoublePredicate> watched = new LinkedHashMap<>();
        indicators
                .sections()
                .forEach(section -> section.gauges()
                        .forEach(gauge -> watched.merge(
                                gauge.signal, reading -> section.matters(gauge, reading), DoublePredicate::or)));
        Set<Signal> ofIndicators = Set.copyOf(watched.keySet());
        criteria.gauges().forEach(gauge -> watched.put(gauge, reading -> true));
        gauges = List.copyOf(watched.keySet());
        // A moving vehicle's effect on a gauge does not follow its weight on the scale.
        checks = plan.load().passes()
                ? List.of()
                : watched.entrySet().stream()
                        .map(each -> new ResponseCheck(
                                each.getKey(),
                                rig,
                                plan.load(),
                                each.getValue(),
                                ofIndicators.contains(each.getKey()) ? () -> true : criteria.nearLimit(each.getKey())))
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
        if (schedule.isNewStep(held.level())) {
            steps.add(PendingStep.of(
                    held,
                    lasting,
                    latest == null ? path.loadedFromNanos() - rig.timing.gapNanos() : latest.held.toNanos()));
        } else if (latest != null
                && !latest.settled
                && LoadRules.isAt(
                        /* load= */ held.level(),
                        /* level= */ latest.load,
                        plan.load().tolerance())) {
            latest.retry(held, lasting);
        }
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
        for (ResponseCheck check : checks) {
            check.review();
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
        if (latest != null && latest.settled) {
            followGrowth(latest);
        }
    }

    private void settle(int index, BooleanSupplier confirming) {
        PendingStep pending = steps.get(index);
        List<Signal> missing = pending.collect(gauges, rig.timing);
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
        gaugeDoubts.examine(pending, trustedBefore(index), index == 0);
        List<String> doubts =
                gauges.stream().map(pending::doubt).filter(Objects::nonNull).toList();
        if (!pending.assessed || doubts.isEmpty() || !doubts.equals(pending.doubts)) {
            pending.doubts = doubts;
            pending.settled = doubts.isEmpty();
            firstOpen = pending.settled ? index + 1 : firstOpen;
            pending.findings = indicators.sections().stream()
                    .map(section -> finding(pending, section))
                    .toList();
            assess(index);
        }
    }

    private @Nullable PendingStep trustedBefore(int index) {
        for (int i = index - 1; i >= 0; i--) {
            if (steps.get(i).settled) {
                return steps.get(i);
            }
        }
        return null;
    }

    private static Finding finding(PendingStep pending, SectionIndicator section) {
        if (!section.hasIndicator()) {
            return new Finding(null, true);
        }
        boolean trusted = section.gauges().stream().allMatch(gauge -> pending.doubt(gauge.signal) == null);
        RiseRule.Reading present = section.reading(pending.load, pending.windows);
        return new Finding(present == null ? null : section.at(pending) + section.offset(), trusted);
    }

    private void followGrowth(PendingStep latest) {
        List<Finding> findings = latest.findings;
        for (int i = 0; i < findings.size(); i++) {
            SectionIndicator section = indicators.sections().get(i);
            Double before = findings.get(i).indicator();
            boolean grown = false;
            for (IndicatorGauge gauge : section.gauges()) {
                grown |= before != null
                        && latest.growth.follow(
                                gauge,
                                latest,
                                before - section.offset(),
                                rig,
                                plan.load().tolerance());
            }
            if (grown) {
                findings = new ArrayList<>(findings);
                findings.set(i, new Finding(section.at(latest) + section.offset(), true));
            }
        }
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
        }
        pending.assessed = true;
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
        PendingStep latest = latest();
        if (latest != null && signals.stream().anyMatch(gauges::contains)) {
            List<ChannelId> channels = signals.stream().map(signal -> signal.id).toList();
            latest.windows
                    .entrySet()
                    .removeIf(entry -> channels.contains(entry.getKey())
                            && entry.getValue().overlaps(fromNanos, toNanos));
            latest.growth.forget(channels, fromNanos - rig.timing.slotNanos(), toNanos);
            latest.settled = false;
            firstOpen = Math.min(firstOpen, steps.size() - 1);
        }
    }

    /** Call before the signals are dropped. */
    public void dropped(List<Signal> signals) {
        indicators.dropped(signals);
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
