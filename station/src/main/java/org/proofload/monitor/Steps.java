package org.proofload.monitor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Assessor.Finding;
import org.proofload.monitor.Slots.Slot;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** Assesses each step once its gauges have reported, and again when what is known of it changes. */
final class Steps {
    private static final double NOISE_MULTIPLE = 4;

    private final Plan plan;
    private final Parts parts;
    private final List<Trial> trials = new ArrayList<>();
    private final List<ResponseCheck> checks = new ArrayList<>();
    private final List<Signal> gauges;
    private List<Signal> awaited = List.of();
    private List<Step> steps = List.of();
    private @Nullable Step beforeLoading;
    private int firstOpen;

    Steps(Plan plan, Parts parts) {
        this.plan = plan;
        this.parts = parts;
        Map<Signal, DoublePredicate> watched = new LinkedHashMap<>();
        parts.sections.forEach(section -> section.gauges()
                .forEach(gauge ->
                        watched.merge(gauge.signal, reading -> section.matters(gauge, reading), DoublePredicate::or)));
        Set<Signal> indicators = Set.copyOf(watched.keySet());
        parts.criteria.gauges().forEach(gauge -> watched.put(gauge, reading -> true));
        gauges = List.copyOf(watched.keySet());
        gauges.forEach(Signal::slots);
        // A moving vehicle's effect on a gauge does not follow its weight on the scale.
        if (!plan.load().passes()) {
            watched.forEach((gauge, matters) -> checks.add(new ResponseCheck(
                    gauge,
                    parts.rig,
                    plan.load(),
                    matters,
                    indicators.contains(gauge) ? () -> true : parts.criteria.nearLimit(gauge))));
        }
    }

    /** Call before the protocol hears of the hold. */
    void held(Held held) {
        Trial latest = latestTrial();
        if (parts.protocol.isNewStep(held.level)) {
            trials.add(new Trial(
                    held,
                    latest == null ? parts.path.loadedFromNanos() - parts.rig.timing.gapNanos() : latest.held.toNanos,
                    new Growth(parts.rig, plan.load().tolerance())));
        } else if (latest != null
                && !latest.settled
                && parts.path.finder().isAt(/* load= */ held.level, /* level= */ latest.load)) {
            latest.retry(held);
        }
    }

    void review() {
        for (ResponseCheck check : checks) {
            check.review();
        }
        for (SectionTrack section : parts.sections) {
            section.gauges().forEach(IndicatorGauge::review);
        }
        awaited = List.of();
        for (int i = firstOpen; i < trials.size() && awaited.isEmpty(); i++) {
            settle(i);
        }
        Trial latest = latestTrial();
        if (latest != null && latest.settled) {
            followGrowth(latest);
        }
    }

    private void settle(int index) {
        Trial trial = trials.get(index);
        awaited = trial.collect(gauges, parts.rig.timing);
        if (awaited.isEmpty()
                && trial.held.lasting
                && trial.windows.size()
                        == gauges.stream().filter(Signal::needed).count()) {
            awaited = parts.criteria.awaitedDuring(trial.held);
        }
        if (!awaited.isEmpty() || parts.confirming() != null) {
            return;
        }
        doubtGauges(trial, index);
        List<String> doubts =
                gauges.stream().map(trial::doubt).filter(Objects::nonNull).toList();
        if (trial.step == null || doubts.isEmpty() || !doubts.equals(trial.doubts)) {
            trial.doubts = doubts;
            trial.settled = doubts.isEmpty();
            firstOpen = trial.settled ? index + 1 : firstOpen;
            trial.findings = parts.sections.stream()
                    .map(section -> finding(trial, section))
                    .toList();
            assess(trial);
        }
    }

    private void doubtGauges(Trial trial, int index) {
        for (Signal gauge : trial.windows.keySet()) {
            Sensor lead = gauge.parts().get(0).sensor();
            // Not one digit changed while the load rose: a gauge frozen from the start never showed its noise.
            boolean still = lead.isUnchangedSince(trial.risingFromNanos) && !gauge.isVouchedAt(trial.load);
            if (!gauge.dropped()
                    && (still
                            || gauge.parts().stream()
                                    .anyMatch(part -> part.sensor().isFrozen()))) {
                gauge.suspect(Condition.Kind.FROZEN, "was frozen at " + load(trial.load));
            }
        }
        for (SectionTrack section : parts.sections) {
            boolean whole = section.gauges().stream().allMatch(gauge -> trial.doubt(gauge.signal) == null);
            SectionTrack.Reading reading = section.reading(trial.load, trial.windows);
            if (whole && reading != null && section.hasIndicator()) {
                section.checkRise(reading, trustedReadingBefore(index, section), trial.windows);
                trial.readings.put(section, reading);
            }
        }
        if (index == 0) {
            parts.criteria.gauges().forEach(gauge -> doubtIfDead(gauge, trial));
        }
    }

    /** A crack may rightly stay shut, but a strain or a deflection that ignores the first step guards nothing. */
    private void doubtIfDead(Signal gauge, Trial trial) {
        Slot window = trial.windows.get(gauge);
        if (window == null
                || gauge.dropped()
                || gauge.isVouchedAt(trial.load)
                || !parts.criteria.expectsResponse(gauge)
                || plan.channels().get(gauge.name).kind() == Channel.Kind.CRACK_WIDTH) {
            return;
        }
        double response = plan.load().passes() ? Math.max(window.max, -window.min) / 2 : Math.abs(window.mean());
        if (response <= NOISE_MULTIPLE * gauge.noise()) {
            gauge.suspect(ResponseCheck.kind(gauge, false), "did not respond to " + load(trial.load));
        }
    }

    private SectionTrack.@Nullable Reading trustedReadingBefore(int index, SectionTrack section) {
        for (int i = index - 1; i >= 0; i--) {
            if (trials.get(i).settled) {
                return trials.get(i).readings.get(section);
            }
        }
        return null;
    }

    private static Finding finding(Trial trial, SectionTrack section) {
        if (!section.hasIndicator()) {
            return new Finding(null, true);
        }
        boolean trusted = section.gauges().stream().allMatch(gauge -> trial.doubt(gauge.signal) == null);
        SectionTrack.Reading present = section.reading(trial.load, trial.windows);
        return new Finding(present == null ? null : section.at(trial) + section.offset(), trusted);
    }

    private void followGrowth(Trial trial) {
        List<Finding> findings = trial.findings;
        for (int i = 0; i < findings.size(); i++) {
            SectionTrack section = parts.sections.get(i);
            Double assessed = findings.get(i).indicator();
            boolean grown = false;
            for (IndicatorGauge gauge : section.gauges()) {
                grown |= assessed != null && trial.growth.follow(gauge, trial, assessed - section.offset());
            }
            if (grown) {
                findings = new ArrayList<>(findings);
                findings.set(i, new Finding(section.at(trial) + section.offset(), true));
            }
        }
        if (!findings.equals(trial.findings)) {
            trial.findings = findings;
            assess(trial);
        }
    }

    private void assess(Trial trial) {
        boolean again = trial.step != null;
        boolean isLatest = trial.equals(latestTrial());
        Step step = parts.assessor.assess(
                trial.load,
                Nanos.instant(trial.held.toNanos),
                trial.findings,
                parts.protocol.nextAbove(isLatest ? parts.protocol.highest() : trial.load),
                trial.doubts,
                parts.latch.reasons(),
                !isLatest || parts.protocol.repeat() != null);
        if (isLatest) {
            parts.protocol.advised(trial.settled ? parts.assessor.enough(step) : null);
        }
        publish(trial, step, again ? "Step at %s assessed again: " : "Step at %s: ");
    }

    private void publish(Trial trial, Step step, String heading) {
        trial.step = step;
        steps = trials.stream().map(each -> each.step).filter(Objects::nonNull).toList();
        parts.journal.log(
                LogEntry.Kind.STEP,
                heading.replace("%s", load(step.load())) + step.verdict() + ". " + String.join(" ", step.reasons()));
    }

    /** Gives the latest step the verdict that the test came to after it, at the end of its cycles. */
    void conclude(Verdict verdict, List<String> reasons) {
        Trial latest = latestTrial();
        if (latest != null && latest.step != null && latest.step.verdict() == Verdict.CONTINUE) {
            publish(latest, Assessor.with(latest.step, verdict, reasons), "Step at %s concluded: ");
        }
    }

    /** The steps to come have changed, and with them the risk of the next. */
    void amended() {
        beforeLoading = null;
        Trial latest = latestTrial();
        if (latest != null && latest.step != null) {
            assess(latest);
        }
    }

    /** Readings have been voided, so the latest step must be settled anew without them. */
    void voided(List<Signal> signals, long fromNanos, long toNanos) {
        Trial latest = latestTrial();
        if (latest != null && signals.stream().anyMatch(gauges::contains)) {
            latest.windows
                    .entrySet()
                    .removeIf(entry ->
                            signals.contains(entry.getKey()) && entry.getValue().overlaps(fromNanos, toNanos));
            latest.growth.forget(signals, fromNanos, toNanos);
            latest.settled = false;
            firstOpen = Math.min(firstOpen, trials.size() - 1);
        }
    }

    private @Nullable Trial latestTrial() {
        return trials.isEmpty() ? null : trials.get(trials.size() - 1);
    }

    /** The latest step if it is trusted, or before any step what the priors say; else null. */
    @Nullable
    Step trusted() {
        Trial latest = latestTrial();
        if (latest != null) {
            return latest.settled ? latest.step : null;
        }
        if (beforeLoading == null) {
            beforeLoading = parts.assessor.beforeLoading(parts.protocol.nextAbove(0));
        }
        return beforeLoading;
    }

    /** Why the latest step is not trusted yet. */
    List<String> doubts() {
        Trial latest = latestTrial();
        if (latest == null || latest.settled) {
            return List.of();
        }
        if (awaited.isEmpty()) {
            return latest.doubts;
        }
        return List.of((plan.load().passes() ? "The pass of " : "The hold at ") + load(latest.load)
                + " is complete; waiting for a reading from " + awaited.get(0).name
                + (awaited.size() > 1 ? " and others." : "."));
    }

    boolean isAwaitingReadings() {
        return !awaited.isEmpty();
    }

    List<Step> all() {
        return steps;
    }

    private String load(double load) {
        return Words.quantity(load, plan.load().unit());
    }
}
