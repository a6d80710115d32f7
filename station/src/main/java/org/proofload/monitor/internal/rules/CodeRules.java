package org.proofload.monitor.internal.rules;

import org.proofload.monitor.Nanos;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Unit;

/** The acceptance limits of the building codes. They are second-hand; see {@link CodeTest}. */
public final class CodeRules {
    /** ACI 437.2: the deviation from linearity stays under 25 %. */
    public static final double LINEARITY = Math.nextDown(0.25);
    /** ACI 437.2: the permanency ratio of twin cycles is at most 50 %. */
    public static final double PERMANENCY = 0.50;
    /** ACI 437.1R-07: the second of twin cycles recovers 95 to 105 % of what the first did. */
    public static final double REPEATABILITY = 0.05;
    /** The crew is warned at 80 % of a limit, as for the plan's own criteria. */
    public static final double WARNING = 0.8;

    private CodeRules() {}

    /** A secant is a ratio of two noisy values, so it must stay beyond its limit for 3 s, or the tail of a short hold. */
    public static long linearityConfirmNanos(Timing timing) {
        return Math.min(3 * Nanos.SECOND, timing.tailNanos());
    }

    /** ACI 437.2 monotonic: Δmax ≤ span ÷ 180. */
    public static double largestDeflection(CodeTest code) {
        return code.span() / 180;
    }

    /**
     * The deflection up to which the residual is waived: under 0.05 in or span ÷ 2000 in ACI 437.2 monotonic, and
     * span² ÷ (20000 · depth) in ACI 318. The other protocols have no waiver.
     */
    public static double residualWaivedUpTo(CodeTest code, Unit unit) {
        return switch (code.standard()) {
            case ACI_437_MONOTONIC -> Math.nextDown(Math.max(Unit.of("in").convert(0.05, unit), code.span() / 2000));
            case ACI_318 -> code.span() * code.span() / (20_000 * code.depth());
            case ACI_437_CYCLIC, CSA_A23_3 -> 0;
        };
    }

    /** The largest Δr ÷ Δmax. CSA states it as a recovery of 60, 75 or 80 %. */
    public static double residual(CodeTest code) {
        return switch (code.standard()) {
            case ACI_437_CYCLIC, ACI_437_MONOTONIC -> code.retest() ? 0.10 : 0.25;
            case ACI_318 -> code.retest() ? 0.20 : 0.25;
            case CSA_A23_3 -> code.prestressed() ? 0.20 : code.retest() ? 0.25 : 0.40;
        };
    }
}
