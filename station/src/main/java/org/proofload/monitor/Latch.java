package org.proofload.monitor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reasons for STOP. Each stays until a command lifts it. */
final class Latch {
    static final String OPERATOR = "stop by the operator";
    static final String PLAN = "stop by the plan";

    private final Journal journal;
    private final Map<String, String> reasons = new LinkedHashMap<>();

    Latch(Journal journal) {
        this.journal = journal;
    }

    void stop(String key, String reason, Supplier<Alarm.@Nullable Evidence> evidence) {
        if (reasons.putIfAbsent(key, reason) == null) {
            journal.alarm(key, Alarm.Level.STOP, reason, evidence);
        }
    }

    void lift(String key) {
        if (reasons.remove(key) != null) {
            journal.endAlarm(key);
        }
    }

    boolean isStopped() {
        return !reasons.isEmpty();
    }

    /** The plan's reason says how to go on, so it stays unsaid while a graver one stands. */
    List<String> reasons() {
        return reasons.entrySet().stream()
                .filter(each -> reasons.size() == 1 || !each.getKey().equals(PLAN))
                .map(Map.Entry::getValue)
                .toList();
    }
}
