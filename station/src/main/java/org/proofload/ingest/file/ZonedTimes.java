package org.proofload.ingest.file;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Frame;

/** Turns a rising series of dates and times into nanoseconds since 1970. */
final class ZonedTimes {
    private final ZoneId zone;
    private final boolean assuming;
    private boolean assumed;
    private long latest;

    private ZonedTimes(ZoneId zone, boolean assuming) {
        this.zone = zone;
        this.assuming = assuming;
    }

    /** For a file whose header gives the zone of all its times. */
    static ZonedTimes stated(ZoneOffset offset) {
        return new ZonedTimes(offset, false);
    }

    /** @param planned the zone of times that state none; null for UTC */
    static ZonedTimes assuming(@Nullable ZoneId planned) {
        return new ZonedTimes(planned == null ? ZoneId.of("UTC") : planned, true);
    }

    /** What has been assumed, to follow a file's account. */
    String assumed() {
        return assumed ? "; the times state no zone and are taken as " + zone : "";
    }

    /** @param clockNanos what the logger's clock read, counted from its own 1970 */
    long local(long clockNanos) throws Stamps.Unreadable {
        return nanos(new Stamps.Stamp(LocalDate.EPOCH.atStartOfDay().plusNanos(clockNanos), null));
    }

    long nanos(Stamps.Stamp stamp) throws Stamps.Unreadable {
        ZoneOffset offset = stamp.offset();
        if (offset == null) {
            assumed = assuming;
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
