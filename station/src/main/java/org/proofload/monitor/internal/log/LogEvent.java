package org.proofload.monitor.internal.log;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;

/** Something that happened, with its facts. Its line in the log is made from these, and is never read back. */
public interface LogEvent {
    LogEntry.Kind kind();

    String text();

    default @Nullable String by() {
        return null;
    }

    default @Nullable String reason() {
        return null;
    }

    /** The verdict has changed. It has no reasons if the alarm of a STOP has just given them. */
    record VerdictChanged(Verdict verdict, List<String> reasons) implements LogEvent {
        @Override
        public LogEntry.Kind kind() {
            return LogEntry.Kind.VERDICT;
        }

        @Override
        public String text() {
            return verdict + "." + (reasons.isEmpty() ? "" : " " + String.join(" ", reasons));
        }
    }

    /** A step has been given a verdict. */
    record StepJudged(Step step, Occasion occasion, Unit loadUnit) implements LogEvent {
        /** Why the step was judged. */
        public enum Occasion {
            FIRST(""),
            AGAIN(" assessed again"),
            /** Its cycles and criteria have come to their end. */
            CONCLUDED(" concluded");

            private final String words;

            Occasion(String words) {
                this.words = words;
            }
        }

        @Override
        public LogEntry.Kind kind() {
            return LogEntry.Kind.STEP;
        }

        @Override
        public String text() {
            return "Step at " + Words.quantity(step.load(), loadUnit) + occasion.words + ": " + step.verdict() + ". "
                    + String.join(" ", step.reasons());
        }
    }

    /** An alarm has been raised. It is not listed if the list of alarms was full. */
    record AlarmRaised(AlarmKey key, String text, boolean listed) implements LogEvent {
        @Override
        public LogEntry.Kind kind() {
            return listed ? LogEntry.Kind.ALARM : LogEntry.Kind.CONDITION;
        }
    }

    /** A fault that raises no new alarm has appeared. */
    record FaultAppeared(Fault fault) implements LogEvent {
        @Override
        public LogEntry.Kind kind() {
            return LogEntry.Kind.CONDITION;
        }

        @Override
        public String text() {
            return fault.text();
        }
    }

    /** A fault is over. */
    record FaultCleared(Fault fault) implements LogEvent {
        @Override
        public LogEntry.Kind kind() {
            return LogEntry.Kind.CONDITION;
        }

        @Override
        public String text() {
            return "Cleared: " + fault.subject() + " (" + fault.kind().label() + ").";
        }
    }

    /** A stream has skipped frame numbers. */
    record FramesMissing(String stream, long frames, long beforeSeq) implements LogEvent {
        @Override
        public LogEntry.Kind kind() {
            return LogEntry.Kind.GAP;
        }

        @Override
        public String text() {
            return frames + (frames == 1 ? " frame" : " frames") + " missing on " + stream + " before seq " + beforeSeq
                    + ".";
        }
    }

    /** A channel has paused for longer than it may. */
    record SamplesMissing(String channel, long nanos) implements LogEvent {
        @Override
        public LogEntry.Kind kind() {
            return LogEntry.Kind.GAP;
        }

        @Override
        public String text() {
            return "No samples of " + channel + " for " + Nanos.words(nanos) + ".";
        }
    }

    /** A source or the station has reported on itself. */
    record Reported(Notice notice) implements LogEvent {
        @Override
        public LogEntry.Kind kind() {
            return notice.kind() == Notice.Kind.DATA_LOST ? LogEntry.Kind.GAP : LogEntry.Kind.INFO;
        }

        @Override
        public String text() {
            return notice.text();
        }
    }

    /** An indicator's gauge reads below zero without load. */
    record ReadsBelowZero(String channel, double reading, Unit unit) implements Remark {
        @Override
        public String text() {
            return channel + " reads " + Words.quantity(reading, unit)
                    + " unloaded. The indicator counts from its lowest unloaded reading.";
        }
    }

    /** An indicator's gauge has lost a little of its reading. */
    record AddedBack(String channel, double lost, Unit unit) implements Remark {
        @Override
        public String text() {
            return channel + " lost " + Words.quantity(lost, unit)
                    + " of its reading, as when a crack forms nearby. The indicator adds it back.";
        }
    }

    /** A reading has jumped and come back. */
    record JumpReturned(String channel, double jump, Unit unit, long nanos) implements Remark {
        @Override
        public String text() {
            return channel + " jumped by " + Words.quantity(jump, unit) + " and returned after " + Nanos.words(nanos)
                    + ". That stretch is left out.";
        }
    }

    /** A reading has jumped by too little to need an inspection. */
    record JumpStayed(String channel, double jump, Unit unit) implements Remark {
        @Override
        public String text() {
            return channel + " jumped by " + Words.quantity(jump, unit)
                    + " and stayed there. The reading counts as it is.";
        }
    }

    /** A doubted gauge has shown that it works again. */
    record Repaired(String channel) implements Remark {
        @Override
        public String text() {
            return channel + " has followed a new loading as it should, and is trusted again.";
        }
    }

    /** A command was carried out, and found nothing to do. */
    record NothingChanged(String why) implements Remark {
        @Override
        public String text() {
            return "That changed nothing: " + why;
        }
    }

    /** The readings after a break have been compared with those before it. */
    record ZerosChecked(List<Drift> drifts) implements Remark {
        /** One channel's zeroed reading before and after. */
        public record Drift(String channel, Unit unit, double before, double after, boolean tooFar) {}

        @Override
        public String text() {
            return "Zero check after the break: "
                    + drifts.stream()
                            .map(drift -> drift.channel + " " + Words.number(drift.before) + " to "
                                    + Words.quantity(drift.after, drift.unit) + (drift.tooFar ? " (too far)" : ""))
                            .collect(Collectors.joining(", "))
                    + ".";
        }
    }

    /** A station with another version of the method has resumed the recording. */
    record MethodChanged(int from, int to, boolean stopKept) implements Remark {
        @Override
        public String text() {
            return "The verdicts so far were given by method " + from + ". From here on, method " + to
                    + " judges the whole test." + (stopKept ? " The recorded STOP stands." : "");
        }
    }

    /** A recorded command has not been carried out. */
    record CommandRefused(Command command, String why) implements Remark {
        @Override
        public String text() {
            return "Not carried out: " + command.kind().label() + ". " + why;
        }
    }

    /** Something that is only for information. */
    interface Remark extends LogEvent {
        @Override
        default LogEntry.Kind kind() {
            return LogEntry.Kind.INFO;
        }
    }
}
