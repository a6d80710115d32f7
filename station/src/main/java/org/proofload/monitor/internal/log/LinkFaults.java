package org.proofload.monitor.internal.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.monitor.internal.state.Part;

/** The faults of links, messages and the station, which events raise, and which time or other events clear. */
public final class LinkFaults implements Part {
    private record Raised(Fault fault, long untilNanos) {}

    private Map<Fault.Key, Raised> raised = new LinkedHashMap<>();

    /** Something that is over as soon as it happens, and is shown for a while. */
    public void passing(Fault.Kind kind, String subject, String text, long now) {
        Fault fault = kind.on(subject, text, false);
        if (raised.size() < Bounds.PASSING_FAULTS || raised.containsKey(fault.key())) {
            raise(fault, now + ClockRules.PASSING_FAULT_NANOS);
        }
    }

    public void raise(Fault fault, long untilNanos) {
        raised.put(fault.key(), new Raised(fault, untilNanos));
    }

    public void clear(Fault.Kind kind, String subject) {
        raised.remove(new Fault.Key(kind, subject));
    }

    public void clearAll() {
        raised.clear();
    }

    public void expire(long now) {
        if (!raised.isEmpty()) {
            raised.values().removeIf(each -> each.untilNanos < now);
        }
    }

    public void addTo(List<Fault> faults) {
        raised.values().forEach(each -> faults.add(each.fault));
    }
}
