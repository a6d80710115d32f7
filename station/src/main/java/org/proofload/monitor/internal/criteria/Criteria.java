package org.proofload.monitor.internal.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** The plan's stop criteria and its code's acceptance criteria. */
public final class Criteria implements Part {
    private final List<Watch> watches;
    private final List<LimitCheck> checks;
    private final List<LimitCheck> acceptance;

    public Criteria(Plan plan, Rig rig, LoadPath path, LoadSchedule schedule, Function<Limit, LimitCheck> checker) {
        List<Watch> made = new ArrayList<>();
        List<LimitCheck> own = new ArrayList<>();
        for (Criterion criterion : plan.criteria()) {
            LimitCheck check = checker.apply(Limit.of(
                    criterion, criterion.channels().stream().map(rig::signal).toList()));
            own.add(check);
            made.add(watch(criterion, check, rig, path, plan.load()));
        }
        CodeTest code = plan.code();
        acceptance = code == null
                ? List.of()
                : new CodeCriteria(code, checker, rig, plan.load()).addTo(made, path, () -> schedule.next() == null);
        own.addAll(acceptance);
        watches = List.copyOf(made);
        checks = List.copyOf(own);
    }

    private static Watch watch(Criterion criterion, LimitCheck check, Rig rig, LoadPath path, Loading loading) {
        List<Signal> gauges = check.spec().signals();
        Signal gauge = gauges.get(0);
        if (criterion.kind().isDirect()) {
            return new LimitWatch(gauge, check, rig, loading.tolerance());
        }
        GaugeCycles cycles = new GaugeCycles(gauge, rig, loading, gauges.subList(1, gauges.size()));
        return switch (criterion.kind()) {
            case STIFFNESS_LOSS -> new StiffnessWatch(check, cycles, FirstLoading.of(path, loading), false);
            case CREEP -> new CreepWatch(criterion, check, cycles, loading);
            case DEFLECTION_PROFILE -> new ProfileWatch(check, gauges, cycles, FirstLoading.of(path, loading));
            default -> new ResidualWatch(criterion, check, cycles);
        };
    }

    public void review() {
        for (Watch watch : watches) {
            watch.review();
        }
    }

    public List<LimitCheck> checks() {
        return checks;
    }

    /** Every signal that a criterion watches. */
    public List<Signal> gauges() {
        return checks.stream()
                .flatMap(check -> check.spec().signals().stream())
                .distinct()
                .toList();
    }

    /** A criterion that is beyond its limit, but not yet for its confirmation time. */
    @Nullable
    public LimitCheck confirming() {
        for (LimitCheck check : checks) {
            if (check.isConfirming()) {
                return check;
            }
        }
        return null;
    }

    /** Whether a gauge has come near one of its limits. */
    public boolean isNearLimit(Signal gauge) {
        return on(gauge)
                .anyMatch(check ->
                        check.worst() >= LimitRules.NEAR_LIMIT * check.spec().limit());
    }

    /** Whether a criterion could depend on a gauge that will read this much. One on a ratio always does. */
    public boolean couldMatter(Signal gauge, double projected) {
        return on(gauge)
                .anyMatch(check -> !check.spec().kind().isDirect()
                        || GaugeRules.couldMatter(projected, check.spec().limit()));
    }

    private Stream<LimitCheck> on(Signal gauge) {
        return checks.stream().filter(check -> check.spec().signals().contains(gauge));
    }

    public void stepHeld(CompletedHold held) {
        watches.forEach(watch -> watch.stepHeld(held));
    }

    /** The longest wait after unloading that a residual still asks for. */
    public long restNanos() {
        return watches.stream()
                .filter(Watch::awaitsUnloading)
                .mapToLong(Watch::restNanos)
                .max()
                .orElse(0);
    }

    /** The plan's own criteria, which an operator may waive. A code's acceptance criteria cannot be waived. */
    public List<LimitCheck> waivable() {
        return checks.subList(0, checks.size() - acceptance.size());
    }

    /** Why each of the plan's criteria stands between the test and a proof, if it does. */
    public List<String> outstanding() {
        List<String> reasons = new ArrayList<>();
        for (LimitCheck check : waivable()) {
            if (!check.isWaived() && (check.isDropped() || check.isDoubted() || check.isOpen())) {
                reasons.add(check.title()
                        + (check.isDropped()
                                ? " cannot be judged, as its channel was dropped"
                                : check.isDoubted()
                                        ? " cannot be judged, as its gauge is in doubt"
                                        : " has not been judged at this load")
                        + ". The test is not proven until it is judged, or an operator waives it.");
            }
        }
        return reasons;
    }

    public List<Signal> awaitedDuring(CompletedHold held) {
        return watches.stream()
                .flatMap(watch -> watch.awaitedDuring(held).stream())
                .toList();
    }

    public long waitNanos() {
        long longest = 0;
        for (Watch watch : watches) {
            longest = Math.max(longest, watch.waitNanos());
        }
        return longest;
    }

    public boolean awaitsUnloading() {
        return watches.stream().anyMatch(Watch::awaitsUnloading);
    }

    /** An acceptance criterion that never got its readings. */
    @Nullable
    public LimitCheck unjudged() {
        return acceptance.stream()
                .filter(check -> check.isOpen() || check.isDropped() || check.isDoubted())
                .findFirst()
                .orElse(null);
    }
}
