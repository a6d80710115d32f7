package org.proofload.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State.Status;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;

/** A value against its limit. It warns, waits for the confirmation time, and then latches STOP with the evidence. */
final class Meter {
    private static final double WARNING_HYSTERESIS = 0.9;

    /**
     * @param unit null for a fraction, which is shown as a percentage
     * @param warn the utilisation at which it warns
     */
    record Spec(
            String name,
            String kind,
            List<Signal> signals,
            double limit,
            @Nullable Unit unit,
            double warn,
            long confirmNanos) {}

    private final Spec spec;
    private final Journal journal;
    private final Latch latch;
    private final String key;
    private double value = Double.NaN;
    private double worst = Double.NaN;
    private long overFromNanos = Nanos.NEVER;
    private double worstWithinLimit;
    private double firstOver;
    private boolean expected;
    private boolean warning;
    private String note = "";
    private boolean excused;
    private Alarm.@Nullable Evidence evidence;
    private long latestOverNanos;
    private double latestOver;

    Meter(Spec spec, Journal journal, Latch latch) {
        this.spec = spec;
        this.journal = journal;
        this.latch = latch;
        this.key = spec.kind + " " + spec.name;
    }

    void judge(long timeNanos, double reading) {
        show(reading);
        if (reading <= spec.limit) {
            worstWithinLimit = Math.max(worstWithinLimit, reading);
            overFromNanos = Nanos.NEVER;
        } else {
            if (overFromNanos == Nanos.NEVER) {
                overFromNanos = timeNanos;
                firstOver = reading;
            }
            if (evidence != null || timeNanos - overFromNanos >= spec.confirmNanos) {
                exceed(timeNanos, reading);
            }
        }
        followWarning(reading);
    }

    /** Judges readings that came out of their turn, and leaves the present value alone. */
    void judgeLate(long[] timesNanos, double[] readings) {
        double present = value;
        long presentOverFrom = overFromNanos;
        for (int i = 0; i < readings.length; i++) {
            if (readings[i] > spec.limit || overFromNanos != Nanos.NEVER) {
                if (!Double.isNaN(readings[i])) {
                    judge(timesNanos[i], readings[i]);
                }
            }
        }
        value = present;
        // A stretch that ends beyond the limit may be all that the channel still delivers.
        overFromNanos = overFromNanos == Nanos.NEVER ? presentOverFrom : overFromNanos;
    }

    /** Takes a reading that may yet prove a spike, or NaN if there is none. */
    void expect(double reading) {
        expected = reading > spec.limit;
    }

    /** Shows a value that cannot stop the test. */
    void show(double reading) {
        value = reading;
        worst = reading > worst || Double.isNaN(worst) ? reading : worst;
        excused = false;
    }

    /** The criterion does not apply at the moment; its last value stays on show. */
    void pause() {
        overFromNanos = Nanos.NEVER;
    }

    void excuse(String why) {
        pause();
        excused = true;
        note = why;
    }

    private void exceed(long timeNanos, double reading) {
        latestOverNanos = evidence == null ? timeNanos : Math.max(latestOverNanos, timeNanos);
        latestOver = reading;
        if (evidence == null) {
            evidence = new Alarm.Evidence(
                    spec.signals.get(0).name,
                    Nanos.instant(overFromNanos),
                    Nanos.instant(timeNanos),
                    scaled(firstOver),
                    scaled(worst),
                    scaled(reading));
            String how = words(reading).equals(words(spec.limit)) ? ", just beyond " : ", beyond ";
            latch.stop(key, title() + " reached " + words(reading) + how + limitWords() + ".", this::evidence);
        }
    }

    private Alarm.@Nullable Evidence evidence() {
        return evidence == null
                ? null
                : new Alarm.Evidence(
                        evidence.channel(),
                        evidence.from(),
                        Nanos.instant(latestOverNanos),
                        evidence.first(),
                        scaled(worst),
                        scaled(latestOver));
    }

    private void followWarning(double reading) {
        if (!warning && reading >= spec.warn * spec.limit) {
            warning = true;
            if (evidence == null) {
                String text = title() + " has passed " + Words.percent(spec.warn) + " of " + limitWords() + ".";
                journal.alarm("warning " + key, Alarm.Level.WARNING, text, () -> null);
            }
        } else if (warning && reading < WARNING_HYSTERESIS * spec.warn * spec.limit) {
            warning = false;
            journal.endAlarm("warning " + key);
        }
    }

    /** Lifts the STOP if every reading beyond the limit lies in the voided stretch. */
    void voidStretch(long fromNanos, long toNanos) {
        if (evidence != null && Nanos.of(evidence.from()) >= fromNanos && latestOverNanos <= toNanos) {
            evidence = null;
            overFromNanos = Nanos.NEVER;
            value = value > spec.limit ? Double.NaN : value;
            worst = worstWithinLimit;
            note = "a stretch beyond the limit was voided";
            latch.lift(key);
        }
    }

    Status status() {
        if (evidence != null) {
            return Status.EXCEEDED;
        }
        if (excused || isDropped()) {
            return Status.NOT_JUDGED;
        }
        if (overFromNanos != Nanos.NEVER || expected) {
            return Status.CONFIRMING;
        }
        if (Double.isNaN(value)) {
            return Status.WAITING;
        }
        return warning ? Status.WARNING : Status.OK;
    }

    boolean isDropped() {
        for (Signal signal : spec.signals) {
            if (signal.dropped()) {
                return true;
            }
        }
        return false;
    }

    Spec spec() {
        return spec;
    }

    double worst() {
        return worst;
    }

    String title() {
        return Character.toUpperCase(spec.name.charAt(0)) + spec.name.substring(1);
    }

    private String limitWords() {
        return (spec.kind.equals(SectionTrack.KIND) ? "the top of its ratio curve, " : "its limit of ")
                + words(spec.limit);
    }

    private String words(double reading) {
        return spec.unit == null ? Words.percent(reading) : Words.quantity(reading, spec.unit);
    }

    private double scaled(double reading) {
        return spec.unit == null ? 100 * reading : reading;
    }

    State.Criterion view() {
        return new State.Criterion(
                spec.name,
                spec.kind,
                spec.signals.stream().map(signal -> signal.name).toList(),
                Rig.finite(scaled(value)),
                scaled(spec.limit),
                spec.unit == null ? "%" : spec.unit.symbol(),
                Rig.finite(value / spec.limit),
                Rig.finite(worst / spec.limit),
                spec.warn,
                status(),
                isDropped() ? "its channel was dropped" : note);
    }
}
