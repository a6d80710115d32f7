package org.proofload.monitor.internal.log;

import org.proofload.monitor.Alarm;

/** What an alarm is about. One that is raised again while it is listed stays one alarm. */
public record AlarmKey(Cause cause, String subject) {
    public static final AlarmKey OPERATOR_STOP = new AlarmKey(Cause.OPERATOR_STOP, "");
    public static final AlarmKey PLAN_STOP = new AlarmKey(Cause.PLAN_STOP, "");
    public static final AlarmKey RECORDED_STOP = new AlarmKey(Cause.RECORDED_STOP, "");
    public static final AlarmKey KEPT_STOP = new AlarmKey(Cause.KEPT_STOP, "");
    public static final AlarmKey GO_ON_REFUSED = new AlarmKey(Cause.WARNING, "going on");
    public static final AlarmKey DISK_LOW = new AlarmKey(Cause.DISK_LOW, "");

    private static final String DISTRESS = "distress ";

    /** Each has one level of urgency. */
    public enum Cause {
        LIMIT_EXCEEDED(Alarm.Level.STOP),
        OPERATOR_STOP(Alarm.Level.STOP),
        /** The next step is too risky, or the plan has ended short of its goal. */
        PLAN_STOP(Alarm.Level.STOP),
        /** A STOP that the recording holds from before the station resumed it. */
        RECORDED_STOP(Alarm.Level.STOP),
        /** A STOP that the readings no longer give since an amendment or a correction. */
        KEPT_STOP(Alarm.Level.STOP),
        STOP_REQUEST(Alarm.Level.REQUEST),
        FAULT(Alarm.Level.FAULT),
        LIMIT_NEAR(Alarm.Level.WARNING),
        WARNING(Alarm.Level.WARNING),
        DISK_LOW(Alarm.Level.WARNING);

        private final Alarm.Level level;

        Cause(Alarm.Level level) {
            this.level = level;
        }
    }

    static AlarmKey of(Fault fault) {
        return new AlarmKey(
                fault.blocking() || !fault.kind().warns() ? Cause.FAULT : Cause.WARNING,
                fault.key().label());
    }

    /** The STOP of the watch on the structure, by the gauge that gave it. */
    public static AlarmKey distress(String channel) {
        return new AlarmKey(Cause.LIMIT_EXCEEDED, DISTRESS + channel);
    }

    Alarm.Stop stop() {
        return switch (cause) {
            case LIMIT_EXCEEDED -> subject.startsWith(DISTRESS) ? Alarm.Stop.DAMAGE : Alarm.Stop.LIMIT;
            case OPERATOR_STOP -> Alarm.Stop.OPERATOR;
            case PLAN_STOP -> Alarm.Stop.PLAN;
            case RECORDED_STOP, KEPT_STOP -> Alarm.Stop.EARLIER;
            case STOP_REQUEST, FAULT, LIMIT_NEAR, WARNING, DISK_LOW -> Alarm.Stop.NONE;
        };
    }

    public Alarm.Level level() {
        return cause.level;
    }

    boolean followsFromReadings() {
        return level() == Alarm.Level.STOP || cause == Cause.LIMIT_NEAR;
    }
}
