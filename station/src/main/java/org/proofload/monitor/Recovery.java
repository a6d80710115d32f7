package org.proofload.monitor;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Pairs.Pair;
import org.proofload.monitor.Swings.Swing;
import org.proofload.plan.CodeTest;

/** A code test's final residual deflection, as a fraction of the largest deflection of the whole test. */
final class Recovery implements Watch {
    private final Swings swings;
    private final Meter residual;
    private final @Nullable Meter largest;
    private final long waitNanos;
    private final double waivedUpTo;
    private final BooleanSupplier loadingDone;
    private boolean done;

    /**
     * @param largest shows the largest deflection against the one up to which the residual is waived
     * @param waivedUpTo 0 where the code has no such waiver
     */
    Recovery(
            CodeTest code,
            Swings swings,
            Meter residual,
            @Nullable Meter largest,
            double waivedUpTo,
            BooleanSupplier loadingDone) {
        this.swings = swings;
        this.residual = residual;
        this.largest = largest;
        this.waitNanos = code.recovery().toNanos();
        this.waivedUpTo = waivedUpTo;
        this.loadingDone = loadingDone;
    }

    @Override
    public void review() {
        swings.review(this::judge);
    }

    private void judge(Pair pair) {
        Swing whole = swings.whole();
        Swing last = swings.latest();
        if (whole == null || last == null || done) {
            return;
        }
        double peak = Math.abs(whole.peak);
        if (largest != null) {
            largest.show(peak);
        }
        if (!last.isOver() || !loadingDone.getAsBoolean()) {
            return;
        }
        if (peak <= waivedUpTo) {
            residual.excuse("waived, as the largest deflection was small");
            done = true;
        } else if (pair.timeNanos() - last.unloadedNanos >= waitNanos) {
            residual.judge(pair.timeNanos(), swings.residual(whole, pair) / peak);
            if (largest != null) {
                largest.excuse("beyond it, so the residual deflection decides");
            }
            done = true;
        }
    }

    @Override
    public long waitNanos() {
        Swing last = swings.latest();
        return last != null && awaitsUnloading() ? swings.waitLeftNanos(last, waitNanos) : 0;
    }

    @Override
    public boolean awaitsUnloading() {
        return !done && !residual.isDropped() && loadingDone.getAsBoolean();
    }
}
