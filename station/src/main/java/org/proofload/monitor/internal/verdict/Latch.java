package org.proofload.monitor.internal.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.Breaches;
import org.proofload.monitor.internal.state.Part;

/** The reasons for STOP, in the order in which they came. Each stays until a command lifts it. */
final class Latch implements Part {
    private static final List<AlarmKey> LIFTABLE =
            List.of(AlarmKey.OPERATOR_STOP, AlarmKey.RECORDED_STOP, AlarmKey.KEPT_STOP);

    private final Alarms alarms;
    private final Breaches breaches;
    private Map<AlarmKey, String> reasons = new LinkedHashMap<>();

    Latch(Alarms alarms, Breaches breaches) {
        this.alarms = alarms;
        this.breaches = breaches;
    }

    /** Takes over the limits that have been exceeded, and lets go of those whose evidence has been voided. */
    void update() {
        if (!reasons.isEmpty()) {
            reasons.keySet()
                    .removeIf(key -> key.cause() == AlarmKey.Cause.LIMIT_EXCEEDED
                            && !breaches.reasons().containsKey(key));
        }
        reasons.putAll(breaches.reasons());
    }

    void stop(AlarmKey key, String reason) {
        if (reasons.putIfAbsent(key, reason) == null) {
            alarms.raise(key, reason);
        }
    }

    void lift(AlarmKey key) {
        if (reasons.remove(key) != null) {
            alarms.end(key);
        }
    }

    /** Raises the alarms that were held back while another method's verdicts were on show. */
    void raiseAlarms() {
        reasons.forEach(alarms::raise);
    }

    /** Whether there is a STOP that no reading and no risk calls for. */
    boolean canBeLifted() {
        return LIFTABLE.stream().anyMatch(reasons::containsKey);
    }

    void liftByHand() {
        LIFTABLE.forEach(this::lift);
    }

    /** Whether a STOP here is at least as hard to lift as the other's. */
    boolean covers(Latch other) {
        return !other.isStopped() || (isStopped() && (other.isStoppedByThePlanAlone() || !isStoppedByThePlanAlone()));
    }

    boolean isStopped() {
        return !reasons.isEmpty();
    }

    boolean isStoppedByThePlanAlone() {
        return reasons.size() == 1 && reasons.containsKey(AlarmKey.PLAN_STOP);
    }

    /** The plan's reason says how to go on, so it stays unsaid while a graver one stands. */
    List<String> reasons() {
        return reasons.entrySet().stream()
                .filter(each -> reasons.size() == 1 || !each.getKey().equals(AlarmKey.PLAN_STOP))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
    }
}
