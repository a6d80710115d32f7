package org.proofload.monitor.internal.signal;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.plan.Channel;

/** Shows each channel for the sensor check. */
public final class ChannelViews {
    private ChannelViews() {}

    public static State.Channel of(Rig rig, Channel channel, long now) {
        Signal signal = rig.signal(channel.name());
        Sensor lead = signal.parts().get(0).sensor();
        Fault fault = signal.fault();
        boolean measured = !channel.derived();
        String status = fault == null ? "ok" : fault.kind().label();
        return new State.Channel(
                channel.name(),
                channel.kind().label(),
                channel.unit().symbol(),
                rig.isPresent(signal, now) && !signal.dropped() ? finite(signal.value()) : null,
                measured ? finite(lead.raw()) : null,
                measured ? finite(lead.zeroing.zero()) : null,
                lead.clock.hasData() ? signal.noise() : null,
                signal.isManual() ? null : finite(1 / Nanos.seconds(signal.intervalNanos())),
                lead.clock.hasData() ? Nanos.seconds(now - lead.clock.arrivalNanos()) : null,
                measured ? rig.isNeeded(lead) : signal.needed(),
                signal.dropped() ? "dropped" : status,
                health(signal));
    }

    private static State.Health health(Signal signal) {
        Fault fault = signal.fault();
        if (signal.dropped()) {
            return State.Health.DROPPED;
        }
        if (fault == null || fault.kind() == Fault.Kind.NOT_ZEROED) {
            return signal.parts().stream().allMatch(part -> part.sensor().isZeroed())
                    ? State.Health.SOUND
                    : State.Health.AWAITING_ZERO;
        }
        return fault.kind() == Fault.Kind.NO_DATA || fault.kind() == Fault.Kind.STALE
                ? State.Health.SILENT
                : State.Health.FAULTY;
    }

    /** Null in place of a value that is not known. */
    public static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
