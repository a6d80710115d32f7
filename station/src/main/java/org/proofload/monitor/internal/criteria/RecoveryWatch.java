package org.proofload.monitor.internal.criteria;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.CodeTest;

/** A code test's final residual deflection, as a fraction of the largest deflection of the whole test. */
final class RecoveryWatch implements Part, Watch {
    private final GaugeCycles cycles;
    private final LimitCheck residual;
    private final @Nullable LimitCheck largest;
    private final long waitNanos;
    private final double waivedUpTo;
    private final BooleanSupplier loadingDone;
    private boolean done;

    /**
     * @param largest shows the largest deflection against the one up to which the residual is waived
     * @param waivedUpTo 0 where the code has no such waiver
     */
    RecoveryWatch(
            CodeTest code,
            GaugeCycles cycles,
            LimitCheck residual,
            @Nullable LimitCheck largest,
            double waivedUpTo,
            BooleanSupplier loadingDone) {
        this.cycles = cycles;
        this.residual = residual;
        this.largest = largest;
        this.waitNanos = code.recovery().toNanos();
        this.waivedUpTo = waivedUpTo;
        this.loadingDone = loadingDone;
    }

    @Override
    public void review() {
        cycles.review(this::judge);
    }

    private void judge(AlignedReading aligned) {
        GaugeCycle whole = cycles.whole();
        GaugeCycle last = cycles.latest();
        if (whole == null || last == null || done) {
            return;
        }
        double peak = Math.abs(whole.peak());
        if (largest != null) {
            largest.show(peak);
        }
        if (!last.isOver() || !loadingDone.getAsBoolean()) {
            return;
        }
        if (peak <= waivedUpTo) {
            residual.excuse("waived, as the largest deflection was small");
            done = true;
        } else if (aligned.timeNanos() - last.unloadedNanos() >= waitNanos) {
            residual.judge(aligned.timeNanos(), cycles.residual(whole, aligned) / peak);
            if (largest != null) {
                largest.excuse("beyond it, so the residual deflection decides");
            }
            done = true;
        }
    }

    @Override
    public long waitNanos() {
        GaugeCycle last = cycles.latest();
        return last != null && awaitsUnloading() ? cycles.waitLeftNanos(last, waitNanos) : 0;
    }

    @Override
    public boolean awaitsUnloading() {
        return !done && !residual.isDropped() && loadingDone.getAsBoolean();
    }

    @Override
    public long restNanos() {
        return waitNanos;
    }
}
