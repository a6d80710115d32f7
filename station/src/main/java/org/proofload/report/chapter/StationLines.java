package org.proofload.report.chapter;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.LogEntry.Kind;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.recording.WithheldVerdict;

/**
 * What the station wrote in the log, apart from its faults. It can write without end, so each run of routine entries
 * makes one line, and of the others every STOP is kept, and the first and last of each kind.
 */
final class StationLines {
    private static final int KEPT_AT_EACH_END = 30;
    private static final int MOST_REASONS = 2;
    private static final int MOST_REMEMBERED = 200;

    /** An entry, or a run of routine ones that begins with it. */
    static final class Line {
        final LogEntry first;
        final String text;
        /** That which the line gives away; null if it is no verdict and no step. */
        @Nullable
        Verdict verdict;

        Instant until;
        long entries;
        long holds;
        long continues;

        private Line(LogEntry first, String text, @Nullable Verdict verdict) {
            this.first = first;
            this.text = text;
            this.verdict = verdict;
            until = first.time();
        }
    }

    private final List<Line> kept = new ArrayList<>();
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final Map<Kind, Deque<Line>> latest = new EnumMap<>(Kind.class);
    private final Set<String> notices = new HashSet<>();
    private @Nullable Line run;
    private Verdict verdict = Verdict.HOLD;
    private String stopAlarm = "";
    private long leftOut;

    /** A STOP's reasons are in the alarm that comes just before it. */
    void alarm(LogEvent.AlarmRaised raised) {
        stopAlarm = raised.key().level() == Alarm.Level.STOP ? raised.text() : stopAlarm;
    }

    /** Why the verdict has changed, in a few sentences. */
    String reasons(LogEvent.VerdictChanged changed) {
        return changed.verdict() == Verdict.STOP && changed.reasons().isEmpty()
                ? stopAlarm
                : Phrases.some(changed.reasons(), MOST_REASONS, " ");
    }

    void add(LogEntry entry, LogEvent event) {
        if (event instanceof LogEvent.VerdictChanged changed) {
            Line line = new Line(entry, (changed.verdict() + ". " + reasons(changed)).strip(), changed.verdict());
            if (ends(verdict) || ends(changed.verdict())) {
                keep(line, changed.verdict() == Verdict.STOP);
            } else {
                fold(line);
            }
            verdict = changed.verdict();
        } else if (event instanceof LogEvent.StepJudged judged) {
            keep(new Line(entry, entry.text(), judged.step().verdict()), false);
        } else if (event instanceof LogEvent.Reported reported && isRoutine(reported.notice())) {
            fold(new Line(entry, entry.text(), null));
        } else {
            keep(
                    new Line(entry, entry.text(), null),
                    event instanceof LogEvent.MethodChanged || event instanceof LogEvent.CommandRefused);
        }
    }

    private static boolean ends(Verdict verdict) {
        return verdict == Verdict.STOP || verdict == Verdict.PROVEN;
    }

    private boolean isRoutine(Notice notice) {
        if (notice.kind() == Notice.Kind.STATION_STARTED) {
            return false;
        }
        return notice.kind() == Notice.Kind.LINK_UP
                || notice.subject().equals(WithheldVerdict.BEGINS)
                || notice.subject().equals(WithheldVerdict.ENDS)
                || (notices.size() < MOST_REMEMBERED ? !notices.add(notice.text()) : notices.contains(notice.text()));
    }

    private void fold(Line line) {
        Line into = run;
        if (into == null) {
            keep(line, false);
            into = line;
        }
        into.entries++;
        into.holds += line.verdict == Verdict.HOLD ? 1 : 0;
        into.continues += line.verdict == Verdict.CONTINUE ? 1 : 0;
        into.verdict = line.verdict == null ? into.verdict : line.verdict;
        into.until = line.first.time();
        run = into;
    }

    private void keep(Line line, boolean always) {
        run = null;
        Kind kind = line.first.kind();
        if (always || counts.merge(kind, 1L, Long::sum) <= KEPT_AT_EACH_END) {
            kept.add(line);
            return;
        }
        Deque<Line> last = latest.computeIfAbsent(kind, same -> new ArrayDeque<>());
        last.add(line);
        if (last.size() > KEPT_AT_EACH_END) {
            leftOut += Math.max(1, last.removeFirst().entries);
        }
    }

    List<Line> all() {
        return Stream.concat(kept.stream(), latest.values().stream().flatMap(Deque::stream))
                .sorted(Comparator.comparingLong(line -> line.first.id()))
                .toList();
    }

    long leftOut() {
        return leftOut;
    }
}
