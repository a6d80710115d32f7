package org.proofload.monitor;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Loading;
import org.proofload.plan.Unit;

/** Sets up the acceptance criteria of a code test. The limits are second-hand; see {@link CodeTest}. */
final class CodeRules {
    private static final double LINEARITY = 0.25;
    private static final double PERMANENCY = 0.50;
    private static final double REPEATABILITY = 0.05;
    private static final double WARN = 0.8;
    private static final long LINEARITY_CONFIRM_NANOS = 3 * Nanos.SECOND;

    private final CodeTest code;
    private final Criteria criteria;
    private final Rig rig;
    private final Loading loading;
    private final Signal gauge;

    CodeRules(CodeTest code, Criteria criteria, Rig rig, Loading loading) {
        this.code = code;
        this.criteria = criteria;
        this.rig = rig;
        this.loading = loading;
        this.gauge = rig.signal(code.deflection());
    }

    void addTo(List<Watch> watches, LoadPath path, BooleanSupplier loadingDone) {
        Meter largest = null;
        double waivedUpTo = 0;
        switch (code.standard()) {
            case ACI_437_CYCLIC -> addCyclic(watches, path);
            case ACI_437_MONOTONIC -> {
                Meter limit = meter("deflection, span/180", "deflection", code.span() / 180, gauge.unit, 0);
                watches.add(new LimitWatch(gauge, limit, rig, loading.tolerance()));
                waivedUpTo = Math.nextDown(Math.max(Unit.of("in").convert(0.05, gauge.unit), code.span() / 2000));
            }
            case ACI_318 -> {
                waivedUpTo = code.span() * code.span() / (20_000 * code.depth());
                largest = meter("deflection, span²/(20000·depth)", "deflection", waivedUpTo, gauge.unit, 0);
            }
            case CSA_A23_3 -> {}
        }
        if (!code.repeatability()) {
            Meter residual = meter("residual deflection", "residual-deflection", residualLimit(), null, 0);
            watches.add(new Recovery(code, swings(), residual, largest, waivedUpTo, loadingDone));
        }
    }

    private void addCyclic(List<Watch> watches, LoadPath path) {
        long confirm = Math.min(LINEARITY_CONFIRM_NANOS, rig.timing.tailNanos());
        Meter linearity = meter("deviation from linearity", "linearity", Math.nextDown(LINEARITY), null, confirm);
        watches.add(new StiffnessWatch(linearity, swings(), path, true));
        List<String> twins = List.of("A and B", "C and D", "E and F");
        for (int level = 0; level < twins.size(); level++) {
            String cycles = twins.get(level);
            watches.add(new TwinCycles(
                    swings(),
                    loading,
                    level,
                    meter("permanency ratio, " + cycles, "permanency", PERMANENCY, null, 0),
                    code.repeatability()
                            ? meter("repeatability, " + cycles, "repeatability", REPEATABILITY, null, 0)
                            : null));
        }
    }

    /** Δr/Δmax. CSA states it as a recovery of 60, 75 or 80 %. */
    private double residualLimit() {
        return switch (code.standard()) {
            case ACI_437_CYCLIC, ACI_437_MONOTONIC -> code.retest() ? 0.10 : 0.25;
            case ACI_318 -> code.retest() ? 0.20 : 0.25;
            case CSA_A23_3 -> code.prestressed() ? 0.20 : code.retest() ? 0.25 : 0.40;
        };
    }

    private Swings swings() {
        return new Swings(gauge, rig, loading, List.of());
    }

    private Meter meter(String name, String kind, double limit, @Nullable Unit unit, long confirmNanos) {
        return criteria.acceptance(new Meter.Spec(name, kind, List.of(gauge), limit, unit, WARN, confirmNanos));
    }
}
