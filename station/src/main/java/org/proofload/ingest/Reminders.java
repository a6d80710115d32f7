package org.proofload.ingest;

import java.util.Map;

/** Spaces out what would otherwise be said or done for every message. */
final class Reminders {
    private final Map<String, Long> lastNanos = new Recent<>(4096);
    private final long pauseNanos;

    Reminders(int pauseSeconds) {
        pauseNanos = pauseSeconds * Times.SECOND;
    }

    boolean due(String subject, long nowNanos) {
        Long last = lastNanos.get(subject);
        if (last != null && nowNanos - last < pauseNanos) {
            return false;
        }
        lastNanos.put(subject, nowNanos);
        return true;
    }
}
