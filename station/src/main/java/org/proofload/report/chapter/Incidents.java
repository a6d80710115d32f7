package org.proofload.report.chapter;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.plan.Loading;
import org.proofload.rating.JumpsSetAside;
import org.proofload.recording.WithheldVerdict;
import org.proofload.report.chapter.LoadMarks.Mark;

/** Picks from the log what an owner would ask about, each with the load at that time. */
final class Incidents {
    /** A crew needs this long to hear of a stop and to close the valve. Loading within it is not held against them. */
    private static final Duration REACTION = Duration.ofSeconds(30);

    private static final int MOST_OF_A_KIND = 200;

    enum Kind {
        STOP_REQUEST,
        /** It lasts until it is lifted. */
        STOP,
        /** It lasts until the verdict is another. */
        PROOF,
        /** The station came back after it had been off. */
        RESTART,
        OVERLOAD,
        LOAD_LOST,
        JUMP,
        /** A gauge lost some of its reading, as when a crack forms beside it. */
        RELIEF,
        /** The station could not write, or could not keep up. */
        STATION_FAULT,
        GOING_ON_REFUSED,
        METHOD_CHANGED
    }

    /** Something that happened, and for some kinds its end. */
    static final class Incident {
        final LogEntry entry;
        /** The gauge of a jump, the reasons of a STOP, or the words of the log. */
        final String subject;

        final Mark load;
        /** When the crew has had time to act on it; for a restart, when the station was back. */
        final Mark later;
        /** How long that is after it. */
        final Duration lapse;
        /** The highest step up to then. */
        final double step;

        @Nullable
        Ending ending;

        private Incident(LogEntry entry, String subject, LoadMarks loads, Duration lapse, double step) {
            this.entry = entry;
            this.subject = subject;
            this.load = loads.mark(0);
            this.later = loads.mark(lapse.toNanos());
            this.lapse = lapse;
            this.step = step;
        }

        @Nullable
        Mark end() {
            return ending == null ? null : ending.load;
        }
    }

    /** @param cause the command that brought it about, if one did */
    record Ending(
            LogEntry entry,
            String words,
            Mark load,
            @Nullable CommandGiven cause) {}

    final LoadMarks loads;
    final JumpsSetAside jumpsSetAside = new JumpsSetAside();
    /** The gauges and clocks that were in doubt during the test, by what was wrong. */
    final Map<Fault.Kind, Set<String>> doubts = new EnumMap<>(Fault.Kind.class);

    private final Map<Kind, List<Incident>> kept = new EnumMap<>(Kind.class);
    private Verdict verdict = Verdict.HOLD;
    private boolean started;
    private boolean suspended;
    private boolean finished;
    private double highestStep;
    private long aliveNanos;
    private @Nullable CommandGiven lastCommand;
    private @Nullable Instant lastCommandTime;

    Incidents(Loading loading) {
        loads = new LoadMarks(loading);
    }

    /** The station was running at this time of its own clock. */
    void alive(long arrivalNanos) {
        aliveNanos = Math.max(aliveNanos, arrivalNanos);
    }

    /** @param reasons for a change of verdict, why */
    void add(LogEntry entry, LogEvent event, String reasons) {
        jumpsSetAside.logged(entry, event);
        Fault.Key fault = FaultTally.faultOf(event);
        if (event instanceof CommandGiven given) {
            command(entry, given);
        } else if (event instanceof LogEvent.VerdictChanged changed && changed.verdict() != verdict) {
            verdict(entry, changed.verdict(), reasons);
        } else if (event instanceof LogEvent.StepJudged judged) {
            highestStep = judged.step().load();
        } else if (event instanceof LogEvent.Reported reported && started) {
            notice(entry, reported.notice());
        } else if (event instanceof LogEvent.AddedBack relief) {
            note(Kind.RELIEF, entry, relief.channel());
        } else if (event instanceof LogEvent.MethodChanged) {
            note(Kind.METHOD_CHANGED, entry, entry.text());
        } else if (event instanceof LogEvent.AlarmRaised raised && raised.key().equals(AlarmKey.GO_ON_REFUSED)) {
            note(Kind.GOING_ON_REFUSED, entry, entry.text());
        } else if (event instanceof LogEvent.FaultCleared cleared
                && cleared.fault().kind() == Fault.Kind.JUMP
                && cause(entry) != null) {
            end(
                    Kind.JUMP,
                    entry,
                    "",
                    jump -> jump.subject.equals(cleared.fault().subject()));
        } else if (fault != null && started) {
            fault(entry, fault);
        }
        alive(Nanos.of(entry.time()));
    }

    /** The gauge has come back to where it was at this time, so a jump since then was none of the structure's. */
    void returned(String gauge, long fromNanos) {
        kept.getOrDefault(Kind.JUMP, new ArrayList<>())
                .removeIf(jump -> jump.ending == null
                        && jump.subject.equals(gauge)
                        && jump.entry.testTime() != null
                        && Nanos.of(jump.entry.testTime()) >= fromNanos);
    }

    private void command(LogEntry entry, CommandGiven given) {
        if (given.override() || given.command().kind() == Command.Kind.AMEND_PLAN) {
            lastCommand = given;
            lastCommandTime = entry.time();
        }
        switch (given.command().kind()) {
            case START -> started = true;
            case FINISH -> finished = true;
            case SUSPEND -> suspended = true;
            case RESUME -> suspended = false;
            case REQUEST_STOP -> note(Kind.STOP_REQUEST, entry, "");
            case INSPECTION -> List.of(Kind.OVERLOAD, Kind.LOAD_LOST, Kind.JUMP).forEach(kind -> end(kind, entry, ""));
            default -> {}
        }
    }

    private void verdict(LogEntry entry, Verdict now, String reasons) {
        String words = (now + ". " + reasons).strip();
        end(Kind.STOP, entry, words);
        end(Kind.PROOF, entry, words);
        // Finishing turns any open verdict into STOP, which nobody had to act on.
        if (now == Verdict.STOP && !finished) {
            note(Kind.STOP, entry, reasons);
        } else if (now == Verdict.PROVEN) {
            note(Kind.PROOF, entry, "");
        }
        verdict = now;
    }

    private void notice(LogEntry entry, Notice notice) {
        if (notice.kind() == Notice.Kind.STATION_STARTED && !suspended) {
            note(Kind.RESTART, entry, "", Duration.ofNanos(Math.max(0, notice.arrivalNanos() - aliveNanos)));
        } else if (notice.subject().equals(WithheldVerdict.BEGINS)) {
            note(Kind.STATION_FAULT, entry, "it fell behind the readings");
        }
    }

    /** It has no default, so that a new kind of fault must be given its place. */
    private void fault(LogEntry entry, Fault.Key fault) {
        Runnable telling = switch (fault.kind()) {
            case OVERSHOOT -> () -> note(Kind.OVERLOAD, entry, "");
            case LOAD_LOST -> () -> note(Kind.LOAD_LOST, entry, "");
            case JUMP -> () -> note(Kind.JUMP, entry, fault.subject());
            case RECORDING_FAILING -> () -> note(Kind.STATION_FAULT, entry, "it could not write to its disk");
            case OVERLOAD -> () -> note(Kind.STATION_FAULT, entry, "it refused readings that came too fast");
            case OUT_OF_RANGE,
                    FROZEN,
                    LOOSE,
                    REVERSED,
                    UNSEEN,
                    LOAD_CELLS_DISAGREE,
                    WEAK_RESPONSE,
                    ZERO_DRIFT,
                    SPARSE,
                    CLOCK_DIFFERS,
                    CLOCK_JUMP,
                    DELAYED ->
                () -> doubts.computeIfAbsent(fault.kind(), none -> new LinkedHashSet<>())
                        .add(fault.subject());
            // The first page has these from the gaps, the counts of readings, the overrides and the load itself.
            case NO_DATA,
                    NOT_ZEROED,
                    STALE,
                    MISSING,
                    SPIKING,
                    DUPLICATE,
                    LATE,
                    SEQUENCE_GAP,
                    RETAINED,
                    MALFORMED,
                    UNKNOWN_CHANNEL,
                    LINK_DOWN,
                    DATA_LOST,
                    RECORD_CUT,
                    UNEXPECTED,
                    VOUCHED,
                    LOADED_ON -> () -> {};
            // These are warnings that cost the test nothing.
            case DISK_LOW, QUERIED -> () -> {};
        };
        telling.run();
    }

    private void note(Kind kind, LogEntry entry, String subject) {
        note(kind, entry, subject, REACTION);
    }

    private void note(Kind kind, LogEntry entry, String subject, Duration lapse) {
        if (of(kind).size() < MOST_OF_A_KIND) {
            kept.computeIfAbsent(kind, none -> new ArrayList<>())
                    .add(new Incident(entry, subject, loads, lapse, highestStep));
        }
    }

    private void end(Kind kind, LogEntry entry, String words) {
        end(kind, entry, words, any -> true);
    }

    private void end(Kind kind, LogEntry entry, String words, Predicate<Incident> which) {
        of(kind).stream()
                .filter(incident -> incident.ending == null && which.test(incident))
                .forEach(incident -> incident.ending = new Ending(entry, words, loads.mark(0), cause(entry)));
    }

    /** The override or amendment that was carried out at the moment of this entry, if one was. */
    private @Nullable CommandGiven cause(LogEntry entry) {
        return entry.time().equals(lastCommandTime) ? lastCommand : null;
    }

    /** The first 200. */
    List<Incident> of(Kind kind) {
        return kept.getOrDefault(kind, List.of());
    }
}
