package org.proofload.monitor.internal.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.rules.CodeRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Loading;
import org.proofload.plan.Unit;

/** Sets up the acceptance criteria of a code test. {@link CodeRules} has their limits. */
final class CodeCriteria {
    private final CodeTest code;
    private final Function<Limit, LimitCheck> checker;
    private final List<LimitCheck> checks = new ArrayList<>();
    private final Rig rig;
    private final Loading loading;
    private final Signal gauge;

    CodeCriteria(CodeTest code, Function<Limit, LimitCheck> checker, Rig rig, Loading loading) {
        this.code = code;
        this.checker = checker;
        this.rig = rig;
        this.loading = loading;
        this.gauge = rig.signal(code.deflection());
    }

    /** Returns the checks that must have been judged before the test is complete. */
    List<LimitCheck> addTo(List<Watch> watches, LoadPath path, BooleanSupplier loadingDone) {
        LimitCheck largest = null;
        double waivedUpTo = CodeRules.residualWaivedUpTo(code, gauge.unit);
        switch (code.standard()) {
            case ACI_437_CYCLIC -> addCyclic(watches, path);
            case ACI_437_MONOTONIC -> {
                LimitCheck limit = check(
                        "deflection, span/180",
                        Limit.Kind.DEFLECTION,
                        CodeRules.largestDeflection(code),
                        gauge.unit,
                        0);
                watches.add(new LimitWatch(gauge, limit, rig, loading.tolerance()));
            }
            case ACI_318 ->
                largest = check("deflection, span²/(20000·depth)", Limit.Kind.DEFLECTION, waivedUpTo, gauge.unit, 0);
            case CSA_A23_3 -> {}
        }
        if (!code.repeatability()) {
            LimitCheck residual =
                    check("residual deflection", Limit.Kind.RESIDUAL_DEFLECTION, CodeRules.residual(code), null, 0);
            watches.add(new RecoveryWatch(code, cycles(), residual, largest, waivedUpTo, loadingDone));
        }
        return List.copyOf(checks);
    }

    private void addCyclic(List<Watch> watches, LoadPath path) {
        long confirm = CodeRules.linearityConfirmNanos(rig.timing);
        LimitCheck linearity =
                check("deviation from linearity", Limit.Kind.LINEARITY, CodeRules.LINEARITY, null, confirm);
        watches.add(new StiffnessWatch(
                linearity, cycles(), new FirstLoading(path::firstPlanned, Double.POSITIVE_INFINITY, false), true));
        List<String> twins = List.of("A and B", "C and D", "E and F");
        for (int level = 0; level < twins.size(); level++) {
            String cycles = twins.get(level);
            watches.add(new TwinCyclesWatch(
                    cycles(),
                    loading,
                    level,
                    check("permanency ratio, " + cycles, Limit.Kind.PERMANENCY, CodeRules.PERMANENCY, null, 0),
                    code.repeatability()
                            ? check(
                                    "repeatability, " + cycles,
                                    Limit.Kind.REPEATABILITY,
                                    CodeRules.REPEATABILITY,
                                    null,
                                    0)
                            : null));
        }
    }

    private GaugeCycles cycles() {
        return new GaugeCycles(gauge, rig, loading, List.of());
    }

    private LimitCheck check(String name, Limit.Kind kind, double limit, @Nullable Unit unit, long confirmNanos) {
        LimitCheck check =
                checker.apply(new Limit(name, kind, List.of(gauge), limit, unit, CodeRules.WARNING, confirmNanos));
        checks.add(check);
        return check;
    }
}
