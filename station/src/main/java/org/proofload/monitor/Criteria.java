package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State.Status;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** The plan's stop criteria and its code's acceptance criteria. */
final class Criteria {
    private static final double NEAR = 0.75;

    private final Journal journal;
    private final Latch latch;
    private final List<Watch> watches = new ArrayList<>();
    private final List<Meter> meters = new ArrayList<>();
    private final List<Meter> acceptance = new ArrayList<>();

    Criteria(Plan plan, Rig rig, LoadPath path, BooleanSupplier loadingDone, Journal journal, Latch latch) {
        this.journal = journal;
        this.latch = latch;
        plan.criteria().forEach(criterion -> watches.add(watch(criterion, rig, path, plan.load())));
        CodeTest code = plan.code();
        if (code != null) {
            new CodeRules(code, this, rig, plan.load()).addTo(watches, path, loadingDone);
        }
    }

    private Watch watch(Criterion criterion, Rig rig, LoadPath path, Loading loading) {
        List<Signal> gauges = criterion.channels().stream().map(rig::signal).toList();
        Signal gauge = gauges.get(0);
        Meter meter = meter(new Meter.Spec(
                criterion.name(),
                criterion.kind().label(),
                gauges,
                criterion.limit(),
                criterion.relative() ? null : gauge.unit,
                criterion.warn(),
                criterion.confirm().toNanos()));
        if (criterion.kind().isDirect()) {
            return new LimitWatch(gauge, meter, rig, loading.tolerance());
        }
        Swings swings = new Swings(gauge, rig, loading, gauges.subList(1, gauges.size()));
        return switch (criterion.kind()) {
            case STIFFNESS_LOSS -> new StiffnessWatch(meter, swings, path, false);
            case CREEP -> new CreepWatch(criterion, meter, swings, loading);
            case DEFLECTION_PROFILE -> new ProfileWatch(meter, gauges, swings, path);
            default -> new ResidualWatch(criterion, meter, swings);
        };
    }

    private Meter meter(Meter.Spec spec) {
        Meter meter = new Meter(spec, journal, latch);
        meters.add(meter);
        return meter;
    }

    /** A meter that must have been judged before the test is complete. */
    Meter acceptance(Meter.Spec spec) {
        Meter meter = meter(spec);
        acceptance.add(meter);
        return meter;
    }

    void review() {
        for (Watch watch : watches) {
            watch.review();
        }
    }

    List<Meter> meters() {
        return meters;
    }

    /** Every signal that a criterion watches. */
    List<Signal> gauges() {
        return meters.stream()
                .flatMap(meter -> meter.spec().signals().stream())
                .distinct()
                .toList();
    }

    /** Whether a criterion relies on this gauge moving with the load, as one on a crack's width does not. */
    boolean expectsResponse(Signal gauge) {
        return meters.stream()
                .anyMatch(meter -> meter.spec().signals().equals(List.of(gauge))
                        && !meter.spec().kind().endsWith(Criterion.Kind.CRACK_WIDTH.label()));
    }

    /** A criterion that is beyond its limit, but not yet for its confirmation time. */
    @Nullable
    Meter confirming() {
        for (Meter meter : meters) {
            if (meter.status() == Status.CONFIRMING) {
                return meter;
            }
        }
        return null;
    }

    /** Tells whether a gauge has come near one of its limits. */
    BooleanSupplier nearLimit(Signal gauge) {
        List<Meter> own = meters.stream()
                .filter(meter -> meter.spec().signals().contains(gauge))
                .toList();
        return () -> own.stream()
                .anyMatch(meter -> meter.worst() >= NEAR * meter.spec().limit());
    }

    List<Signal> awaitedDuring(Held held) {
        return watches.stream()
                .flatMap(watch -> watch.awaitedDuring(held).stream())
                .toList();
    }

    long waitNanos() {
        long longest = 0;
        for (Watch watch : watches) {
            longest = Math.max(longest, watch.waitNanos());
        }
        return longest;
    }

    boolean awaitsUnloading() {
        return watches.stream().anyMatch(Watch::awaitsUnloading);
    }

    /** An acceptance criterion that never got its readings. */
    @Nullable
    Meter unjudged() {
        return acceptance.stream()
                .filter(meter -> meter.status() == Status.WAITING || (meter.isDropped() && Double.isNaN(meter.worst())))
                .findFirst()
                .orElse(null);
    }
}
