package org.proofload.ingest.file;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.proofload.monitor.Frame;

/** Turns a rising series of dates and times into nanoseconds since 1970. */
final class ZonedTimes {
    private final ZoneId zone;
    private final Consumer<ZoneId> whenAssumed;
    private long latest;

    /** @param whenAssumed hears of every time that states no zone of its own */
    ZonedTimes(ZoneId zone, Consumer<ZoneId> whenAssumed) {
        this.zone = zone;
        this.whenAssumed = whenAssumed;
    }

    long nanos(Stamps.Stamp stamp) throws Stamps.Unreadable {
        ZoneOffset offset = stamp.offset();
        if (offset == null) {
            whenAssumed.accept(zone);
            List<ZoneOffset> valid = zone.getRules().getValidOffsets(stamp.local());
            if (valid.isEmpty()) {
                throw new Stamps.Unreadable(
                        "there is no time " + stamp.local() + " in " + zone,
                        "If the logger ignores summer time, give its offset as the 'zone' under 'import'");
            }
            // The hour that repeats in autumn is the second one once the clock has gone back.
            boolean wentBack = stamp.local().toEpochSecond(valid.get(0)) < latest / Stamps.SECOND;
            offset = valid.get(wentBack ? valid.size() - 1 : 0);
        }
        Instant time = stamp.local().toInstant(offset);
        if (time.getEpochSecond() < 0 || time.getEpochSecond() >= Frame.LATEST_NANOS / Stamps.SECOND) {
            throw new Stamps.Unreadable("the time " + stamp.local() + " is not between 1970 and 2200", "Correct it");
        }
        latest = time.getEpochSecond() * Stamps.SECOND + time.getNano();
        return latest;
    }
}
