package org.proofload.monitor.internal.criteria;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.State.Status;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.Breaches;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.signal.ChannelViews;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Words;

/** A value against its limit. It warns, waits for the confirmation time, and then reports the breach with its evidence. */
public final class LimitCheck implements Part {

    private final Limit spec;
    private final Alarms alarms;
    private final Breaches breaches;
    private final List<String> channels;
    private final AlarmKey key;
    private final AlarmKey warningKey;
    private double value = Double.NaN;
    private double worst = Double.NaN;
    private long overFromNanos = Nanos.NEVER;
    private double worstWithinLimit;
    private double firstOver;
    private boolean expected;
    private boolean warning;
    private String note = "";
    private boolean excused;
    private boolean open;
    private boolean waived;
    private Alarm.@Nullable Evidence evidence;
    private long latestOverNanos;
    private double latestOver;

    public LimitCheck(Limit spec, Alarms alarms, Breaches breaches) {
        this.spec = spec;
        this.channels = spec.signals().stream().map(signal -> signal.name).toList();
        this.alarms = alarms;
        this.breaches = breaches;
        String subject = spec.kind().label() + " " + spec.name();
        this.key = new AlarmKey(AlarmKey.Cause.LIMIT_EXCEEDED, subject);
        this.warningKey = new AlarmKey(AlarmKey.Cause.LIMIT_NEAR, subject);
    }

    public void judge(long timeNanos, double reading) {
        show(reading);
        if (reading <= spec.limit()) {
            worstWithinLimit = Math.max(worstWithinLimit, reading);
            overFromNanos = Nanos.NEVER;
        } else {
            if (overFromNanos == Nanos.NEVER) {
                overFromNanos = timeNanos;
                firstOver = reading;
            }
            if (evidence != null || timeNanos - overFromNanos >= spec.confirmNanos()) {
                exceed(timeNanos, reading);
            }
        }
        followWarning(reading);
    }

    /** Of readings under this, only the largest and the last leave a trace. */
    double quietBelow() {
        return warning ? 0 : Math.min(spec.limit(), spec.warn() * spec.limit());
    }

    /** Judges readings that came out of their turn, and leaves the present value alone. */
    public void judgeLate(long[] timesNanos, double[] readings) {
        double present = value;
        long presentOverFrom = overFromNanos;
        for (int i = 0; i < readings.length; i++) {
            if (readings[i] > spec.limit() || overFromNanos != Nanos.NEVER) {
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
    public void expect(double reading) {
        expected = reading > spec.limit();
    }

    /** Shows a value that cannot stop the test. */
    public void show(double reading) {
        value = reading;
        worst = reading > worst || Double.isNaN(worst) ? reading : worst;
        excused = false;
        open = false;
    }

    /** It has yet to be judged for the latest loading, whatever it gave before. */
    void reopen() {
        open = true;
    }

    public void waive() {
        waived = true;
    }

    public boolean isWaived() {
        return waived;
    }

    /** Whether it has never had a value, or has none for the latest loading. */
    boolean isOpen() {
        return open || (Double.isNaN(worst) && !excused);
    }

    /** Whether one of its gauges is doubted or has never moved, so that keeping within the limit shows nothing. */
    boolean isDoubted() {
        for (Signal signal : spec.signals()) {
            if (signal.trust.cannotJudge()) {
                return true;
            }
        }
        return false;
    }

    /** The criterion does not apply at the moment; its last value stays on show. */
    void pause() {
        overFromNanos = Nanos.NEVER;
    }

    void excuse(String why) {
        pause();
        excused = true;
        open = false;
        note = why;
    }

    private void exceed(long timeNanos, double reading) {
        latestOverNanos = evidence == null ? timeNanos : Math.max(latestOverNanos, timeNanos);
        latestOver = reading;
        if (evidence == null) {
            evidence = new Alarm.Evidence(
                    spec.signals().get(0).name,
                    Nanos.instant(overFromNanos),
                    Nanos.instant(timeNanos),
                    spec.shown(firstOver),
                    spec.shown(worst),
                    spec.shown(reading));
            breaches.add(key, spec.exceededWords(reading));
        }
    }

    public AlarmKey key() {
        return key;
    }

    public Alarm.@Nullable Evidence evidence() {
        return evidence == null
                ? null
                : new Alarm.Evidence(
                        evidence.channel(),
                        evidence.from(),
                        Nanos.instant(latestOverNanos),
                        evidence.first(),
                        spec.shown(worst),
                        spec.shown(latestOver));
    }

    private void followWarning(double reading) {
        if (!warning && reading >= spec.warn() * spec.limit()) {
            warning = true;
            if (evidence == null) {
                String text = title() + " has passed " + Words.percent(spec.warn()) + " of " + spec.words() + ".";
                alarms.raise(warningKey, text);
            }
        } else if (warning && reading < LimitRules.WARNING_HYSTERESIS * spec.warn() * spec.limit()) {
            warning = false;
            alarms.end(warningKey);
        }
    }

    /** Lifts the STOP if every reading beyond the limit lies in the voided stretch. */
    public void voidStretch(long fromNanos, long toNanos) {
        if (evidence != null && Nanos.of(evidence.from()) >= fromNanos && latestOverNanos <= toNanos) {
            evidence = null;
            overFromNanos = Nanos.NEVER;
            value = value > spec.limit() ? Double.NaN : value;
            worst = worstWithinLimit;
            note = "a stretch beyond the limit was voided";
            breaches.withdraw(key);
        }
    }

    public Status status() {
        if (evidence != null) {
            return Status.EXCEEDED;
        }
        if (isDropped()) {
            return Status.NOT_JUDGED;
        }
        if (overFromNanos != Nanos.NEVER || expected) {
            return Status.CONFIRMING;
        }
        if ((excused && !open) || isDoubted() || (waived && isOpen())) {
            return Status.NOT_JUDGED;
        }
        if (open || Double.isNaN(value)) {
            return Status.WAITING;
        }
        return warning ? Status.WARNING : Status.OK;
    }

    /** Whether that is its status. Every check is asked at every frame, and nearly always the first test settles it. */
    public boolean isConfirming() {
        return (overFromNanos != Nanos.NEVER || expected) && status() == Status.CONFIRMING;
    }

    boolean isDropped() {
        for (Signal signal : spec.signals()) {
            if (signal.dropped()) {
                return true;
            }
        }
        return false;
    }

    public Limit spec() {
        return spec;
    }

    double worst() {
        return worst;
    }

    public String title() {
        return spec.title();
    }

    public State.Criterion view() {
        return new State.Criterion(
                spec.name(),
                spec.kind().label(),
                channels,
                ChannelViews.finite(spec.shown(value)),
                spec.shown(spec.limit()),
                spec.unit() == null ? "%" : spec.unit().symbol(),
                ChannelViews.finite(value / spec.limit()),
                ChannelViews.finite(worst / spec.limit()),
                spec.warn(),
                status(),
                note());
    }

    private String note() {
        String own = isDropped()
                ? "its channel was dropped"
                : isDoubted()
                        ? "its gauge is in doubt"
                        : open && !Double.isNaN(worst) ? "not yet judged for the latest loading" : note;
        return waived ? "waived by the operator" + (own.isEmpty() ? "" : "; " + own) : own;
    }
}
