package org.proofload.monitor.internal.log;

import java.util.LinkedHashMap;
import java.util.Map;
import org.proofload.monitor.internal.state.Part;

/** The limits that have been exceeded, in the order in which they were. Each raises an alarm at once. */
public final class Breaches implements Part {
    private final Alarms alarms;
    private Map<AlarmKey, String> reasons = new LinkedHashMap<>();

    public Breaches(Alarms alarms) {
        this.alarms = alarms;
    }

    public void add(AlarmKey key, String reason) {
        if (reasons.putIfAbsent(key, reason) == null) {
            alarms.raise(key, reason);
        }
    }

    /** Its evidence has been voided. */
    public void withdraw(AlarmKey key) {
        if (reasons.remove(key) != null) {
            alarms.end(key);
        }
    }

    public Map<AlarmKey, String> reasons() {
        return reasons;
    }
}
