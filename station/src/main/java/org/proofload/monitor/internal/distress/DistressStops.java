package org.proofload.monitor.internal.distress;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Breaches;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;

/** The STOP that distress has given, with its evidence. One event moves many gauges, and the first gives the reason. */
final class DistressStops implements Part {
    private final Breaches breaches;
    private Alarm.@Nullable Evidence evidence;

    DistressStops(Breaches breaches) {
        this.breaches = breaches;
    }

    void stop(GaugeTrack track, Point from, String reason) {
        if (evidence == null) {
            Point latest = track.latest();
            Jump jump = track.jump();
            long began = jump == null ? latest.timeNanos() : jump.openedNanos;
            evidence = new Alarm.Evidence(
                    track.gauge.name,
                    Nanos.instant(began),
                    Nanos.instant(latest.timeNanos()),
                    from.reading(),
                    latest.reading(),
                    latest.reading());
            breaches.add(key(evidence), reason);
        }
    }

    private static AlarmKey key(Alarm.Evidence seen) {
        return AlarmKey.distress(seen.channel());
    }

    Alarm.@Nullable Evidence evidence(AlarmKey key) {
        return evidence != null && key(evidence).equals(key) ? evidence : null;
    }

    /** Lifts the STOP if its evidence lies wholly in a voided stretch, and says whether it did. */
    boolean voidStretch(List<Signal> signals, long fromNanos, long toNanos) {
        Alarm.Evidence seen = evidence;
        if (seen == null
                || signals.stream().noneMatch(signal -> signal.name.equals(seen.channel()))
                || Nanos.of(seen.from()) < fromNanos
                || Nanos.of(seen.to()) > toNanos) {
            return false;
        }
        breaches.withdraw(key(seen));
        evidence = null;
        return true;
    }
}
