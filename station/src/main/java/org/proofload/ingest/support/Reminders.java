package org.proofload.ingest.support;

import java.util.Map;

/** Spaces out what would otherwise be said or done for every message. */
public final class Reminders {
    private static final class Subject {
        long saidNanos;
        long unsaid;
    }

    private final Map<String, Subject> subjects = new RecentMap<>(4096);
    private final long pauseNanos;

    public Reminders(int pauseSeconds) {
        pauseNanos = pauseSeconds * SourceTimes.SECOND;
    }

    public boolean due(String subject, long nowNanos) {
        return count(subject, nowNanos) > 0;
    }

    /** How often it has come up since it was last due, this time included; 0 if it is not due yet. */
    public long count(String subject, long nowNanos) {
        Subject known = subjects.get(subject);
        if (known != null && nowNanos - known.saidNanos < pauseNanos) {
            known.unsaid++;
            return 0;
        }
        Subject said = new Subject();
        said.saidNanos = nowNanos;
        subjects.put(subject, said);
        return known == null ? 1 : known.unsaid + 1;
    }
}
