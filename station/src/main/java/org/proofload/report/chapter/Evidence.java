package org.proofload.report.chapter;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.recording.Verification;
import org.proofload.report.document.Block.Tone;

/**
 * What one checked replay of a recording found.
 *
 * @param zone that in which times are given
 */
public record Evidence(
        String fileName, Verification verification, State state, EvidenceCollector collected, ZoneId zone) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    public Plan plan() {
        return collected.plan;
    }

    /** What such a gauge last read may be a knock or a slip, so it is never shown as the structure's. */
    public boolean isDropped(String channel) {
        return state.channels().stream()
                .anyMatch(each -> each.name().equals(channel) && each.health() == State.Health.DROPPED);
    }

    boolean isVerified() {
        return verification.outcome() == Verification.Outcome.VERIFIED;
    }

    /** Whether the present method comes to another conclusion than the recorded one. */
    boolean isJudgedOtherwiseNow() {
        return verification.outcome() == Verification.Outcome.METHOD_DIFFERS;
    }

    /** Whether the readings are as they were recorded, so that verdicts may be drawn from them. */
    boolean isIntact() {
        return isIntact(verification);
    }

    public static boolean isIntact(Verification verification) {
        return verification.outcome() == Verification.Outcome.VERIFIED
                || verification.outcome() == Verification.Outcome.METHOD_DIFFERS;
    }

    /** It stands on every page. */
    public String conclusion() {
        return (state.simulated() ? "SIMULATED: " : "") + result();
    }

    private String result() {
        return !isVerified() && !isJudgedOtherwiseNow()
                ? "NOT VERIFIED"
                : state.verdict() == Verdict.PROVEN ? "PROVEN" : "NOT PROVEN";
    }

    /** Whether the recording is sound as far as it goes, but lacks its end. */
    boolean isCutShort() {
        return verification.outcome() == Verification.Outcome.DAMAGED
                || verification.outcome() == Verification.Outcome.INCOMPLETE;
    }

    /** A proof may have been withdrawn in the part that is lost. */
    boolean shows(Verdict verdict) {
        return isIntact() || (isCutShort() && verdict != Verdict.PROVEN);
    }

    String verdict(Verdict verdict) {
        return shows(verdict) ? verdict.name() : "withheld";
    }

    Tone tone(Verdict verdict) {
        return shows(verdict) ? Phrases.tone(verdict) : Tone.PLAIN;
    }

    /** "annual" or "50-year", to stand before β. */
    String period() {
        return plan().sections().get(0).period();
    }

    String load(double load) {
        return Words.quantity(load, plan().load().unit());
    }

    boolean isUndated() {
        return collected.log.undatedZero != null;
    }

    /** A time of the test: its date, or the files' running time if they give none. */
    String time(Instant time) {
        Instant zero = collected.log.undatedZero;
        return zero == null
                ? date(time)
                : hoursMinutesSeconds(Duration.between(zero, time).toNanos());
    }

    /** With its offset, which alone tells the two hours apart when the clocks go back. */
    String date(Instant time) {
        String offset = zone.getRules().getOffset(time).getId();
        return TIME.format(time.atZone(zone)) + " " + (offset.equals("Z") ? "UTC" : offset);
    }

    /** Since the first reading, as h:mm:ss; empty for an earlier time or none. */
    String elapsed(@Nullable Instant testTime) {
        if (testTime == null || Nanos.of(testTime) < collected.firstNanos()) {
            return "";
        }
        return hoursMinutesSeconds(Nanos.of(testTime) - collected.firstNanos());
    }

    private static String hoursMinutesSeconds(long nanos) {
        long seconds = Math.abs(nanos / Nanos.SECOND);
        return String.format(
                Locale.ROOT,
                "%s%d:%02d:%02d",
                nanos <= -Nanos.SECOND ? "-" : "",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60);
    }
}
