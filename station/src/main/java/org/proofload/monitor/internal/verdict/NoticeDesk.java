package org.proofload.monitor.internal.verdict;

import org.proofload.monitor.Notice;
import org.proofload.monitor.SimulatedMark;
import org.proofload.monitor.internal.loading.LoadPath;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault.Kind;
import org.proofload.monitor.internal.log.LinkFaults;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.state.Part;

/** Acts on what sources and the station report of themselves. */
public final class NoticeDesk implements Part {
    private static final String STATION = "station";

    private final Rig rig;
    private final LoadPath path;
    private final LinkFaults faults;
    private final Alarms alarms;
    private final EventLog log;
    private long malformed;
    private long duplicates;
    private boolean simulated;

    public NoticeDesk(Rig rig, LoadPath path, LinkFaults faults, Alarms alarms, EventLog log) {
        this.rig = rig;
        this.path = path;
        this.faults = faults;
        this.alarms = alarms;
        this.log = log;
    }

    public void take(Notice notice, long now) {
        String subject = notice.subject();
        String text = notice.text();
        switch (notice.kind()) {
            case MALFORMED -> {
                malformed++;
                // With channels named, only they were refused, and the text says so.
                String start = notice.channels().isEmpty() ? "A message on " + subject + " was skipped: " : "";
                faults.passing(Kind.MALFORMED, subject, start + text, now);
            }
            case DUPLICATE -> {
                duplicates++;
                faults.passing(Kind.DUPLICATE, subject, "Repeated frames on " + subject + " were skipped.", now);
            }
            case LINK_DOWN -> {
                faults.raise(Kind.LINK_DOWN.on(subject, text, false), Long.MAX_VALUE);
                notice.channels().forEach(this::cut);
            }
            case LINK_UP -> {
                faults.clear(Kind.LINK_DOWN, subject);
                log.add(new LogEvent.Reported(notice));
            }
            case DATA_LOST -> {
                faults.passing(Kind.DATA_LOST, subject, text, now);
                log.add(new LogEvent.Reported(notice));
                if (notice.channels().isEmpty() || notice.channels().stream().anyMatch(this::isLoadCell)) {
                    path.interrupt();
                }
            }
            case OVERLOAD -> faults.raise(Kind.OVERLOAD.on(STATION, text, true), now + ClockRules.STALE_NANOS);
            case STATION_STARTED -> {
                faults.clearAll();
                rig.sensors().forEach(sensor -> sensor.clock.cut());
                log.add(new LogEvent.Reported(notice));
            }
            case DISK_LOW -> {
                faults.raise(Kind.DISK_LOW.on(STATION, text, false), now + ClockRules.DISK_LOW_NANOS);
                alarms.raise(AlarmKey.DISK_LOW, text);
            }
            case RECORDING_FAILED -> faults.raise(Kind.RECORDING_FAILING.on(STATION, text, true), Long.MAX_VALUE);
            case RECORDING_RESTORED -> faults.clear(Kind.RECORDING_FAILING, STATION);
            case INFO -> {
                boolean marks = SimulatedMark.is(notice);
                if (!(marks && simulated)) {
                    log.add(new LogEvent.Reported(notice));
                }
                simulated |= marks;
            }
            case EVIDENCE -> {}
        }
    }

    private void cut(String channel) {
        Sensor sensor = rig.sensor(channel);
        if (sensor != null) {
            sensor.clock.cut();
        }
    }

    private boolean isLoadCell(String channel) {
        Sensor sensor = rig.sensor(channel);
        return rig.load.parts().stream().anyMatch(part -> part.sensor().equals(sensor));
    }

    public boolean isSimulated() {
        return simulated;
    }

    public long malformed() {
        return malformed;
    }

    public long duplicates() {
        return duplicates;
    }
}
