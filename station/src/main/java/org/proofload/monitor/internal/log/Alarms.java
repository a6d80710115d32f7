package org.proofload.monitor.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.state.Part;

/** What the operator must see. An alarm stays until it is both over and acknowledged. */
public final class Alarms implements Part {
    private record Raised(
            long id,
            long timeNanos,
            String text,
            boolean active,
            @Nullable String acknowledgedBy) {
        Raised active(boolean now) {
            return new Raised(id, timeNanos, text, now, acknowledgedBy);
        }

        Raised acknowledged(String by) {
            return acknowledgedBy == null ? new Raised(id, timeNanos, text, active, by) : this;
        }
    }

    private final EventLog log;
    private Map<AlarmKey, Raised> listed = new LinkedHashMap<>();
    private Map<Fault.Key, Fault> faults = Map.of();
    private boolean recordedStopsOnly;

    public Alarms(EventLog log) {
        this.log = log;
    }

    /** Raises an alarm, or revives the listed one of that key, so that a flickering fault is one alarm. */
    public void raise(AlarmKey key, String text) {
        if (recordedStopsOnly && key.level() == Alarm.Level.STOP && !key.equals(AlarmKey.RECORDED_STOP)) {
            return;
        }
        if (revive(key)) {
            return;
        }
        boolean room = listed.size() < Bounds.ALARMS || key.level().compareTo(Alarm.Level.REQUEST) <= 0;
        log.add(new LogEvent.AlarmRaised(key, text, room));
        if (room) {
            listed.put(key, new Raised(log.size(), log.now(), text, true, null));
        }
    }

    private boolean revive(AlarmKey key) {
        return listed.computeIfPresent(key, (same, alarm) -> alarm.active(true)) != null;
    }

    public void end(AlarmKey key) {
        listed.computeIfPresent(
                key,
                (same, alarm) ->
                        alarm.acknowledgedBy != null || key.level() == Alarm.Level.STOP ? null : alarm.active(false));
    }

    public void acknowledge(String by) {
        listed.entrySet()
                .removeIf(each -> !each.getValue().active || each.getKey().level() == Alarm.Level.REQUEST);
        listed.replaceAll((key, alarm) -> alarm.acknowledged(by));
    }

    /**
     * Goes on from the alarms that the crew saw before the test was worked out again. Limits and STOPs are those of this
     * monitor, and any of them that the crew has not seen is raised now.
     */
    public void takeOver(Alarms seen) {
        Map<AlarmKey, Raised> own = listed;
        listed = new LinkedHashMap<>(seen.listed);
        faults = seen.faults;
        recordedStopsOnly = seen.recordedStopsOnly;
        for (AlarmKey key : List.copyOf(listed.keySet())) {
            Raised now = own.get(key);
            if (key.followsFromReadings() && (now == null || !now.active)) {
                end(key);
            }
        }
        own.forEach((key, alarm) -> {
            if (key.followsFromReadings() && alarm.active) {
                raise(key, alarm.text);
            }
        });
    }

    /** While another method's verdicts are on show, a STOP that its crew never saw raises no alarm. */
    public void recordedStopsOnly(boolean only) {
        recordedStopsOnly = only;
    }

    /** Logs the faults that have come and gone. While {@code alarming}, each new one that blocks raises an alarm. */
    public void track(List<Fault> present, boolean alarming) {
        if (present.isEmpty() && faults.isEmpty()) {
            return;
        }
        Map<Fault.Key, Fault> before = faults;
        faults = new LinkedHashMap<>();
        for (Fault fault : present) {
            faults.put(fault.key(), fault);
            if (before.containsKey(fault.key()) || isExpected(fault)) {
                continue;
            }
            AlarmKey key = AlarmKey.of(fault);
            if (revive(key) || !(fault.blocking() ? alarming : fault.kind().warns())) {
                log.add(new LogEvent.FaultAppeared(fault));
            } else {
                raise(key, fault.text());
            }
        }
        before.forEach((key, fault) -> {
            if (!faults.containsKey(key) && !isExpected(fault)) {
                end(AlarmKey.of(fault));
                log.add(new LogEvent.FaultCleared(fault));
            }
        });
    }

    /** Every test begins with these. */
    private static boolean isExpected(Fault fault) {
        return fault.kind() == Fault.Kind.NO_DATA || fault.kind() == Fault.Kind.NOT_ZEROED;
    }

    /** The most urgent first. */
    public List<Alarm> view(Function<AlarmKey, Alarm.@Nullable Evidence> evidence) {
        List<Alarm> alarms = new ArrayList<>();
        listed.forEach((key, alarm) -> alarms.add(new Alarm(
                alarm.id,
                key.level(),
                alarm.text,
                Nanos.instant(alarm.timeNanos),
                alarm.active,
                alarm.acknowledgedBy,
                evidence.apply(key),
                key.stop())));
        alarms.sort(Comparator.comparing(Alarm::level));
        return List.copyOf(alarms);
    }
}
