package org.proofload.monitor;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The event log and the alarms. */
final class Journal {
    private static final int MOST_ALARMS = 200;

    private static final class Raised {
        final LogEntry entry;
        final Alarm.Level level;
        final Supplier<Alarm.@Nullable Evidence> evidence;
        boolean active = true;

        @Nullable
        String acknowledgedBy;

        Raised(LogEntry entry, Alarm.Level level, Supplier<Alarm.@Nullable Evidence> evidence) {
            this.entry = entry;
            this.level = level;
            this.evidence = evidence;
        }
    }

    private final Observer observer;
    private final LongSupplier testNanos;
    private final Map<String, Raised> alarms = new LinkedHashMap<>();
    private Map<String, Condition> conditions = Map.of();
    private long now;
    private long size;

    Journal(Observer observer, LongSupplier testNanos) {
        this.observer = observer;
        this.testNanos = testNanos;
    }

    /** Moves the station's clock on, never back, and returns it. */
    long advance(long arrivalNanos) {
        now = Math.max(now, arrivalNanos);
        return now;
    }

    long now() {
        return now;
    }

    @Nullable
    Instant testTime() {
        long time = testNanos.getAsLong();
        return time == Nanos.NEVER ? null : Nanos.instant(time);
    }

    void log(LogEntry.Kind kind, String text) {
        log(kind, text, null, null);
    }

    LogEntry log(LogEntry.Kind kind, String text, @Nullable String by, @Nullable String reason) {
        LogEntry entry = new LogEntry(++size, Nanos.instant(now), testTime(), kind, text, by, reason);
        observer.logged(entry);
        return entry;
    }

    /** Raises an alarm, or revives the unacknowledged one of that key, so that a flickering fault is one alarm. */
    void alarm(String key, Alarm.Level level, String text, Supplier<Alarm.@Nullable Evidence> evidence) {
        Raised standing = alarms.get(key);
        if (standing != null) {
            standing.active = true;
        } else if (alarms.size() < MOST_ALARMS || level.compareTo(Alarm.Level.REQUEST) <= 0) {
            alarms.put(key, new Raised(log(LogEntry.Kind.ALARM, text, null, null), level, evidence));
        } else {
            // The list is full, but the log and the report must still have it.
            log(LogEntry.Kind.CONDITION, text);
        }
    }

    void endAlarm(String key) {
        Raised alarm = alarms.get(key);
        if (alarm != null) {
            alarm.active = false;
            if (alarm.acknowledgedBy != null || alarm.level == Alarm.Level.STOP) {
                alarms.remove(key);
            }
        }
    }

    void acknowledge(String by) {
        alarms.values().removeIf(alarm -> !alarm.active || alarm.level == Alarm.Level.REQUEST);
        alarms.values().stream()
                .filter(alarm -> alarm.acknowledgedBy == null)
                .forEach(alarm -> alarm.acknowledgedBy = by);
    }

    /** Logs the conditions that have come and gone, and raises an alarm for each new one that blocks the test. */
    void track(List<Condition> present, boolean alarming) {
        if (present.isEmpty() && conditions.isEmpty()) {
            return;
        }
        Map<String, Condition> before = conditions;
        conditions = new LinkedHashMap<>();
        for (Condition condition : present) {
            String key = condition.key();
            conditions.put(key, condition);
            if (before.containsKey(key) || isExpected(condition)) {
                continue;
            }
            if (alarming && condition.blocking() && !alarms.containsKey(key)) {
                alarm(key, Alarm.Level.FAULT, condition.text(), () -> null);
            } else {
                log(LogEntry.Kind.CONDITION, condition.text());
                alarms.computeIfPresent(key, (same, alarm) -> {
                    alarm.active = true;
                    return alarm;
                });
            }
        }
        before.forEach((key, condition) -> {
            if (!conditions.containsKey(key) && !isExpected(condition)) {
                endAlarm(key);
                log(LogEntry.Kind.CONDITION, "Cleared: " + condition.subject() + " (" + condition.name() + ").");
            }
        });
    }

    /** Every test begins with these. */
    private static boolean isExpected(Condition condition) {
        return Condition.Kind.NO_DATA.names(condition) || Condition.Kind.NOT_ZEROED.names(condition);
    }

    List<Alarm> alarms() {
        return alarms.values().stream()
                .map(alarm -> new Alarm(
                        alarm.entry.id(),
                        alarm.level,
                        alarm.entry.text(),
                        alarm.entry.time(),
                        alarm.active,
                        alarm.acknowledgedBy,
                        alarm.evidence.get()))
                .sorted(Comparator.comparing(Alarm::level))
                .toList();
    }

    long size() {
        return size;
    }
}
