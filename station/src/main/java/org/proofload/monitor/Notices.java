package org.proofload.monitor;

import org.proofload.monitor.Condition.Kind;

/** Acts on what sources and the station report of themselves. */
final class Notices {
    private static final String STATION = "station";

    private final Parts parts;
    private final Conditions conditions;
    private long malformed;
    private long duplicates;

    Notices(Parts parts) {
        this.parts = parts;
        this.conditions = parts.conditions;
    }

    void take(Notice notice, long now) {
        String subject = notice.subject();
        String text = notice.text();
        switch (notice.kind()) {
            case MALFORMED -> {
                malformed++;
                // With channels named, only they were refused, and the text says so.
                String start = notice.channels().isEmpty() ? "A message on " + subject + " was skipped: " : "";
                conditions.passing(Kind.MALFORMED, subject, start + text, now);
            }
            case DUPLICATE -> {
                duplicates++;
                conditions.passing(Kind.DUPLICATE, subject, "Repeated frames on " + subject + " were skipped.", now);
            }
            case LINK_DOWN -> {
                conditions.raise(Kind.LINK_DOWN.on(subject, text, false), Long.MAX_VALUE);
                notice.channels().forEach(this::cut);
            }
            case LINK_UP -> {
                conditions.clear(Kind.LINK_DOWN, subject);
                parts.journal.log(LogEntry.Kind.INFO, text);
            }
            case DATA_LOST -> {
                conditions.passing(Kind.DATA_LOST, subject, text, now);
                parts.journal.log(LogEntry.Kind.GAP, text);
                if (notice.channels().isEmpty() || notice.channels().stream().anyMatch(this::isLoadCell)) {
                    parts.path.interrupt();
                }
            }
            case OVERLOAD -> conditions.raise(Kind.OVERLOAD.on(STATION, text, true), now + Timing.STALE_NANOS);
            case STATION_STARTED -> {
                conditions.clearAll();
                parts.rig.sensors().forEach(sensor -> sensor.clock.cut());
                parts.journal.log(LogEntry.Kind.INFO, text);
            }
            case DISK_LOW -> {
                conditions.raise(Kind.DISK_LOW.on(STATION, text, false), now + 60 * Nanos.SECOND);
                parts.journal.alarm("disk", Alarm.Level.WARNING, text, () -> null);
            }
            case RECORDING_FAILED -> conditions.raise(Kind.RECORDING_FAILING.on(STATION, text, true), Long.MAX_VALUE);
            case RECORDING_RESTORED -> conditions.clear(Kind.RECORDING_FAILING, STATION);
            case INFO -> parts.journal.log(LogEntry.Kind.INFO, text);
            case EVIDENCE -> {}
        }
    }

    private void cut(String channel) {
        Sensor sensor = parts.rig.sensor(channel);
        if (sensor != null) {
            sensor.clock.cut();
        }
    }

    private boolean isLoadCell(String channel) {
        Sensor sensor = parts.rig.sensor(channel);
        return parts.rig.load.parts().stream().anyMatch(part -> part.sensor().equals(sensor));
    }

    long malformed() {
        return malformed;
    }

    long duplicates() {
        return duplicates;
    }
}
