package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.SampleRules;
import org.proofload.monitor.internal.state.Part;

/** Holds a sudden jump back for a moment, and drops it if the reading returns. Other samples pass at once. */
final class Despiker implements Part {
    private record Sample(long timeNanos, double value) {}

    private final Sink out;
    private final Sink steadyJumps;
    private double last = Double.NaN;
    private double lastStep;
    private List<Sample> held = new ArrayList<>();
    private double furthest = Double.NaN;
    private long lastNanos;
    private Edge edge = Edge.NONE;
    private long spikes;
    private Sample lastSpike = new Sample(Nanos.NEVER, 0);

    /** @param steadyJumps hears at once of held samples that agree with each other, which a beam's edge does not give */
    Despiker(Sink out, Sink steadyJumps) {
        this.steadyJumps = steadyJumps;
        this.out = out;
    }

    /**
     * Takes a sample.
     *
     * @param ordinary a change of up to this from one sample to the next is never a jump
     * @param burstNanos how long a jump is held back; with 0, for one sample
     * @param outOfRange whether a missing value lay beyond the sensor's range
     */
    void accept(long timeNanos, double value, double ordinary, long burstNanos, boolean slow, boolean outOfRange) {
        if (!held.isEmpty()) {
            if (Double.isNaN(value) ? isEdge(slow, outOfRange) : hasReturned(value, ordinary)) {
                spikes++;
                lastSpike = new Sample(held.get(0).timeNanos, furthest - last);
                held.forEach(sample -> out.accept(sample.timeNanos, Double.NaN));
                clear();
            } else if (timeNanos - held.get(0).timeNanos < burstNanos) {
                Sample before = held.get(held.size() - 1);
                if (SampleRules.isSteadyJump(value - before.value, value - last)) {
                    steadyJumps.accept(before.timeNanos, before.value);
                    steadyJumps.accept(timeNanos, value);
                }
                hold(timeNanos, value);
                return;
            } else {
                noteEdge(value);
                release();
            }
        }
        if (SampleRules.isJump(value - last, ordinary, lastStep)) {
            hold(timeNanos, value);
        } else {
            pass(timeNanos, value);
        }
    }

    /** A jump into a dropout is the dropout's edge, but a slow gauge's may be a crack that tore its pattern. */
    private boolean isEdge(boolean slow, boolean outOfRange) {
        return !slow && (outOfRange || held.size() == 1);
    }

    private boolean hasReturned(double value, double ordinary) {
        return held.size() == 1
                ? SampleRules.isSpike(last, furthest, value, ordinary)
                : SampleRules.isBack(value - last, furthest - last, ordinary, held.size() * lastStep);
    }

    private void hold(long timeNanos, double value) {
        furthest = held.isEmpty() || Math.abs(value - last) > Math.abs(furthest - last) ? value : furthest;
        held.add(new Sample(timeNanos, value));
    }

    /** No more samples are coming. A jump that more than one sample has shown is taken as real. */
    void silenced() {
        if (held.size() > 1) {
            release();
        }
    }

    private void noteEdge(double next) {
        double change = next - last;
        double trend = Math.max(lastStep, Math.abs(next - held.get(held.size() - 1).value));
        double height = Math.abs(change) - (held.size() + 1) * trend;
        if (height > 0) {
            long reached = held.stream()
                    .filter(sample -> SampleRules.isSteadyJump(
                            next - sample.value - Math.signum(change) * held.size() * trend / 2, change))
                    .findFirst()
                    .orElse(held.get(held.size() - 1))
                    .timeNanos;
            edge = new Edge(held.get(0).timeNanos, Math.copySign(height, change), reached - lastNanos, lastStep > 0);
        }
    }

    /** The latest edge if it began in this stretch. */
    Edge edgeWithin(long fromNanos, long toNanos) {
        return edge.timeNanos() >= fromNanos && edge.timeNanos() <= toNanos ? edge : Edge.NONE;
    }

    private void release() {
        held.forEach(sample -> pass(sample.timeNanos, sample.value));
        clear();
    }

    private void clear() {
        held.clear();
        furthest = Double.NaN;
    }

    private void pass(long timeNanos, double value) {
        if (!Double.isNaN(value)) {
            lastStep = Double.isNaN(last) ? 0 : Math.abs(value - last);
            last = value;
            lastNanos = timeNanos;
        }
        out.accept(timeNanos, value);
    }

    /** Whether it holds nothing back, and has a sample to compare the next with. */
    boolean isIdle() {
        return held.isEmpty() && !Double.isNaN(last);
    }

    double last() {
        return last;
    }

    double lastStep() {
        return lastStep;
    }

    /** These samples held no jump, and have gone on without it. */
    void passed(QuietRun run) {
        double latest = run.calibrated[run.length - 1];
        lastStep = Math.abs(latest - (run.length > 1 ? run.calibrated[run.length - 2] : last));
        last = latest;
        lastNanos = run.lastNanos();
    }

    /** The jump being held back, or NaN. */
    double withheld() {
        return furthest;
    }

    /** The height of the latest spike if it began in this stretch; else 0. */
    double spikeWithin(long fromNanos, long toNanos) {
        return lastSpike.timeNanos >= fromNanos && lastSpike.timeNanos <= toNanos ? lastSpike.value : 0;
    }

    long spikes() {
        return spikes;
    }

    void reset() {
        last = Double.NaN;
        clear();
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
