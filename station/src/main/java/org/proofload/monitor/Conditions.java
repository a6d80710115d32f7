package org.proofload.monitor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.Condition.Kind;

/** The conditions of links, messages and the station, which events raise and time or other events clear. */
final class Conditions {
    private static final long SHOWN_NANOS = 30 * Nanos.SECOND;
    private static final int MOST_PASSING = 64;

    private record Raised(Condition condition, long untilNanos) {}

    private final Map<String, Raised> raised = new LinkedHashMap<>();

    /** Something that is over as soon as it happens, shown for a while. */
    void passing(Kind kind, String subject, String text, long now) {
        Condition condition = kind.on(subject, text, false);
        if (raised.size() < MOST_PASSING || raised.containsKey(condition.key())) {
            raise(condition, now + SHOWN_NANOS);
        }
    }

    void raise(Condition condition, long untilNanos) {
        raised.put(condition.key(), new Raised(condition, untilNanos));
    }

    void clear(Kind kind, String subject) {
        raised.remove(kind.on(subject, "", false).key());
    }

    void clearAll() {
        raised.clear();
    }

    List<Condition> at(long now) {
        List<Condition> present = new ArrayList<>();
        if (!raised.isEmpty()) {
            raised.values().removeIf(each -> each.untilNanos < now);
            raised.values().forEach(each -> present.add(each.condition));
        }
        return present;
    }
}
