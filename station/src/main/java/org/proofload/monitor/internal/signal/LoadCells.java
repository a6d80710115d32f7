package org.proofload.monitor.internal.signal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.rules.Timing;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/** Checks that each load cell carries its share. */
public final class LoadCells implements Part, Combination.Inspector {
    private final Loading loading;
    private double[] shares;
    private double[] latest;
    private final double leastLoad;
    private final long confirmNanos;
    private long agreedNanos = Nanos.NEVER;
    private @Nullable Fault fault;

    LoadCells(Loading loading, Timing timing) {
        this.loading = loading;
        this.shares = loading.shares().stream().mapToDouble(share -> share).toArray();
        this.latest = new double[shares.length];
        this.leastLoad = LoadRules.sharesCountAbove(loading);
        this.confirmNanos = LoadRules.disagreementNanos(timing);
    }

    @Override
    public boolean inspect(long timeNanos, double[] terms, double sum) {
        if (Double.isNaN(sum)) {
            return false;
        }
        System.arraycopy(terms, 0, latest, 0, terms.length);
        int worst = -1;
        double worstOff = 0;
        double size = 0;
        for (int i = 0; i < terms.length; i++) {
            size += Math.abs(terms[i]);
            double off = Math.abs(terms[i] / shares[i] - sum);
            if (off > worstOff) {
                worstOff = off;
                worst = i;
            }
        }
        if (size < leastLoad || worstOff <= loading.agreement() * Math.abs(sum) || agreedNanos == Nanos.NEVER) {
            agreedNanos = timeNanos;
            fault = null;
            return true;
        }
        if (fault == null && timeNanos - agreedNanos > confirmNanos) {
            String cell = loading.cells().get(worst).channel();
            fault = Fault.Kind.LOAD_CELLS_DISAGREE.on(
                    cell,
                    "The load cells disagree: " + cell + " reads " + Words.quantity(terms[worst], loading.unit())
                            + " where its share is " + Words.quantity(shares[worst] * sum, loading.unit())
                            + ". Check them; if the shares are right, vouch for " + cell + ".",
                    true);
        }
        return false;
    }

    @Nullable
    public Fault fault() {
        return fault;
    }

    /** Takes the present shares as the right ones, provided that every cell carries something. */
    public void vouch() {
        double sum = Arrays.stream(latest).reduce(0, Double::sum);
        if (fault != null && Arrays.stream(latest).allMatch(term -> LoadRules.carriesLoad(term, sum, latest.length))) {
            Arrays.setAll(shares, i -> latest[i] / sum);
            fault = null;
        }
    }
}
