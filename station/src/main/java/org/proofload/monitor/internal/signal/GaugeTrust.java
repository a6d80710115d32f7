package org.proofload.monitor.internal.signal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.state.Part;

/**
 * How far a signal is believed. A doubt gives HOLD until the operator vouches for the signal. That lets the test go on,
 * but only a repair or an independent check makes its readings proof again.
 */
public final class GaugeTrust implements Part {
    private record Doubt(Fault fault, boolean vouched) {}

    private final String name;
    private @Nullable Doubt misbehaviour;
    private long misbehavedNanos = Nanos.NEVER;
    private @Nullable Doubt unexpected;
    private boolean checked;
    private boolean unresponsive;
    private Map<Fault.Kind, Fault> warnings = new TreeMap<>();
    private double gain = 1;

    GaugeTrust(String name) {
        this.name = name;
    }

    /** The gauge did something that no sound gauge does, at this test time. */
    public void misbehaves(Fault.Kind kind, String what, long timeNanos) {
        misbehavedNanos = Math.max(misbehavedNanos, timeNanos);
        warnings.remove(Fault.Kind.WEAK_RESPONSE);
        if (misbehaviour == null) {
            misbehaviour = doubt(
                    kind, what + ". Unload, repair it and load again, or go on without it: vouch for it or drop it.");
        }
    }

    /** The reading is not what the engineer's model gives. */
    public void isUnexpected(String what) {
        if (unexpected == null && !checked) {
            unexpected = doubt(
                    Fault.Kind.UNEXPECTED,
                    what + ". Check it and the load cells by other means, and record that independent check.");
        }
    }

    /** For a load cell: the gauges together speak against the load. An earlier check does not cover this. */
    public void doubtTheLoad(String what) {
        if (unexpected == null) {
            unexpected = new Doubt(
                    Fault.Kind.UNEXPECTED.on(
                            name,
                            what
                                    + ". The load cells may read high, or a jack may have run out. Check them by other means, and record that independent check.",
                            true),
                    false);
        }
    }

    /** Whether a criterion's gauge has yet to move at any step. */
    public void unresponsive(boolean now) {
        unresponsive = now;
    }

    /** Whether keeping within a limit shows nothing, as the gauge may read too little. */
    public boolean cannotJudge() {
        return unresponsive || isDoubted();
    }

    private Doubt doubt(Fault.Kind kind, String what) {
        return new Doubt(kind.on(name, name + " " + what, true), false);
    }

    /** Something is odd that cannot change the verdict. */
    public void warn(Fault.Kind kind, String what) {
        warnings.putIfAbsent(kind, kind.on(name, name + " " + what + ".", false));
    }

    public void endWarning(Fault.Kind kind) {
        warnings.remove(kind);
    }

    public void vouch() {
        misbehaviour = misbehaviour == null ? null : new Doubt(misbehaviour.fault, true);
        unexpected = unexpected == null ? null : new Doubt(unexpected.fault, true);
    }

    public void endMisbehaviour() {
        misbehaviour = null;
    }

    /** From here on, the gauge is believed where it differs from the model. */
    public void checkedIndependently() {
        checked = true;
        unresponsive = false;
        unexpected = null;
        warnings.remove(Fault.Kind.UNEXPECTED);
    }

    public boolean isChecked() {
        return checked;
    }

    /** Null if it behaves. */
    public Fault.@Nullable Kind misbehaviour() {
        return misbehaviour == null ? null : misbehaviour.fault.kind();
    }

    public long misbehavedNanos() {
        return misbehavedNanos;
    }

    public boolean isDoubted() {
        return misbehaviour != null || unexpected != null;
    }

    /** The doubt that gives HOLD, if there is one. */
    public @Nullable Fault blocking() {
        if (misbehaviour != null && !misbehaviour.vouched) {
            return misbehaviour.fault;
        }
        return unexpected != null && !unexpected.vouched ? unexpected.fault : null;
    }

    /** The doubt, whether or not it has been vouched for. */
    @Nullable
    Fault fault() {
        Fault blocking = blocking();
        return blocking != null || !isDoubted()
                ? blocking
                : Fault.Kind.VOUCHED.on(
                        name,
                        name + " has been vouched for. The test may go on, but its readings prove nothing.",
                        false);
    }

    void addWarningsTo(List<Fault> faults) {
        if (!warnings.isEmpty()) {
            faults.addAll(warnings.values());
        }
    }

    /** What its readings are multiplied by in an indicator, to add back what it has lost. */
    public double gain() {
        return gain;
    }

    /** Adds back a loss of this part of the reading. As a factor, it also covers a gauge that goes on reading low. */
    public void addBack(double part) {
        gain /= 1 - part;
    }
}
