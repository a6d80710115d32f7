package org.proofload.ingest.support;

import java.util.Map;

/** Spaces out what would otherwise be said or done for every message. */
public final class Reminders {
    private final Map<String, Long> lastNanos = new RecentMap<>(4096);
    private final long pauseNanos;

    public Reminders(int pauseSeconds) {
        pauseNanos = pauseSeconds * SourceTimes.SECOND;
    }

    public boolean due(String subject, long nowNanos) {
        Long last = lastNanos.get(subject);
        if (last != null && nowNanos - last < pauseNanos) {
            return false;
        }
        lastNanos.put(subject, nowNanos);
        return true;
    }
}
