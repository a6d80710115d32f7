package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.rules.Timing;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;

/** Checks that each load cell carries its share. Each cell implies a load: its reading divided by its share. */
public final class LoadCells implements Part, Combination.Inspector {
    private final Loading loading;
    private final double leastLoad;
    private final long confirmNanos;
    private double[] shares;
    private double[] latest;
    private long agreedNanos = Nanos.NEVER;
    private @Nullable Fault fault;
    private @Nullable Fault vouched;
    private double vouchedAt;
    private double spread = 1;

    LoadCells(Loading loading, Timing timing) {
        this.loading = loading;
        this.shares = loading.shares().stream().mapToDouble(share -> share).toArray();
        this.latest = new double[shares.length];
        this.leastLoad = LoadRules.sharesCountAbove(loading);
        this.confirmNanos = LoadRules.disagreementNanos(timing);
    }

    @Override
    public double inspect(long timeNanos, double[] terms, double sum) {
        if (Double.isNaN(sum)) {
            return sum;
        }
        System.arraycopy(terms, 0, latest, 0, terms.length);
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double size = 0;
        for (int i = 0; i < terms.length; i++) {
            size += Math.abs(terms[i]);
            lowest = Math.min(lowest, terms[i] / shares[i]);
            highest = Math.max(highest, terms[i] / shares[i]);
        }
        boolean agree = Math.max(highest - sum, sum - lowest) <= LoadRules.allowedDisagreement(sum, loading);
        if (agree && vouched != null && sum > vouchedAt) {
            vouched = null;
            spread = 1;
        }
        // A vouch covers the disagreement that the operator saw, and no worse one.
        boolean covered = vouched != null && lowest > 0 && highest <= lowest * spread * (1 + loading.agreement());
        if (size < leastLoad || agree || covered || agreedNanos == Nanos.NEVER) {
            agreedNanos = timeNanos;
            fault = null;
            return vouched == null ? sum : lowest;
        }
        if (fault == null && timeNanos - agreedNanos > confirmNanos) {
            fault = disagreement(highest);
        }
        return Double.NaN;
    }

    /** Nothing shows which cell is wrong, so all are named. The subject is the one that flatters the load. */
    private Fault disagreement(double highest) {
        List<String> implied = new ArrayList<>();
        String subject = "";
        for (int i = 0; i < latest.length; i++) {
            String cell = loading.cells().get(i).channel();
            implied.add(cell + " implies " + Words.quantity(latest[i] / shares[i], loading.unit()));
            subject = latest[i] / shares[i] == highest ? cell : subject;
        }
        return Fault.Kind.LOAD_CELLS_DISAGREE.on(
                subject,
                "The load cells disagree: " + String.join(", ", implied)
                        + ". Check them all. If you vouch for one, the lowest of these loads counts.",
                true);
    }

    /** The disagreement, while it leaves the load unknown. */
    public @Nullable Fault fault() {
        return fault;
    }

    @Nullable
    Fault shown() {
        return fault != null ? fault : vouched;
    }

    /** The highest load that a cell implied at the vouch, over the load that counts. */
    public double spread() {
        return spread;
    }

    /** Goes on with the lowest load that any cell implies, provided that every cell carries something. Says whether it does. */
    public boolean vouch() {
        boolean possible = fault != null && allCarry();
        if (possible) {
            double[] implied = IntStream.range(0, latest.length)
                    .mapToDouble(i -> latest[i] / shares[i])
                    .sorted()
                    .toArray();
            spread = implied[implied.length - 1] / implied[0];
            vouchedAt = LoadRules.topOf(implied[implied.length - 1], loading);
            vouched = Fault.Kind.VOUCHED.on(
                    "load",
                    "The load cells disagree, so the lowest load that they imply counts. The true load may be "
                            + Words.percent(spread - 1) + " higher.",
                    false);
            fault = null;
        }
        return possible;
    }

    /** Every cell has been found to read truly, so the present shares are the right ones. */
    public void checkedIndependently() {
        double sum = Arrays.stream(latest).reduce(0, Double::sum);
        if (shown() != null && sum >= leastLoad && allCarry()) {
            Arrays.setAll(shares, i -> latest[i] / sum);
            fault = null;
            vouched = null;
            spread = 1;
        }
    }

    private boolean allCarry() {
        double sum = Arrays.stream(latest).reduce(0, Double::sum);
        return sum > 0 && Arrays.stream(latest).allMatch(term -> LoadRules.carriesLoad(term, sum, latest.length));
    }
}
