package org.proofload.monitor.internal.signal;

import org.proofload.monitor.internal.rules.SampleRules;
import org.proofload.monitor.internal.state.Part;

/** Holds a sudden jump back for one sample, and drops it if the next sample returns. Other samples pass at once. */
final class Despiker implements Part {
    private final Sink out;
    private double last = Double.NaN;
    private double lastStep;
    private long heldNanos;
    private double held = Double.NaN;
    private long spikes;

    Despiker(Sink out) {
        this.out = out;
    }

    /** A change of up to {@code ordinary} from one sample to the next is never a spike. */
    void accept(long timeNanos, double value, double ordinary, boolean slow) {
        if (!Double.isNaN(held)) {
            double jump = held;
            held = Double.NaN;
            // A jump into a dropout is the dropout's edge, but a slow gauge's may be a crack that tore its pattern.
            if (Double.isNaN(value) ? !slow : SampleRules.isSpike(last, jump, value, ordinary)) {
                spikes++;
                out.accept(heldNanos, Double.NaN);
            } else {
                pass(heldNanos, jump);
            }
        }
        if (Double.isNaN(value)) {
            out.accept(timeNanos, value);
        } else if (SampleRules.isJump(value - last, ordinary, lastStep)) {
            held = value;
            heldNanos = timeNanos;
        } else {
            pass(timeNanos, value);
        }
    }

    private void pass(long timeNanos, double value) {
        lastStep = Double.isNaN(last) ? 0 : Math.abs(value - last);
        last = value;
        out.accept(timeNanos, value);
    }

    /** The jump being held back, or NaN. */
    double withheld() {
        return held;
    }

    long spikes() {
        return spikes;
    }

    void reset() {
        last = Double.NaN;
        held = Double.NaN;
    }

    /** The running median of three over a stretch that follows {@code first}; a nearby reading stands in for the one after it. */
    static double[] withoutSpikes(double[] values, double first, double nearby) {
        double[] medians = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double before = i > 0 ? values[i - 1] : first;
            double after = i + 1 < values.length ? values[i + 1] : nearby;
            medians[i] = Math.max(Math.min(before, after), Math.min(Math.max(before, after), values[i]));
        }
        return medians;
    }
}
