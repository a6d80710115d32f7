package org.proofload.report;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.report.Block.Tone;

/**
 * What one checked replay of a recording found.
 *
 * @param zone that in which times are given
 */
record Evidence(String fileName, Verification verification, State state, Survey survey, ZoneId zone) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** @throws UnverifiedException if not even the plan can be read */
    static Evidence of(Path recording, @Nullable String seal, ZoneId zone, DoubleConsumer progress) {
        List<Survey> surveys = new ArrayList<>();
        Verification verification = Verification.of(
                recording,
                seal,
                plan -> {
                    surveys.add(new Survey(plan));
                    return surveys.get(0);
                },
                progress);
        State state = verification.state();
        if (state == null) {
            throw new UnverifiedException(recording, verification.message());
        }
        surveys.get(0).end();
        return new Evidence(String.valueOf(recording.getFileName()), verification, state, surveys.get(0), zone);
    }

    Plan plan() {
        return survey.plan;
    }

    boolean isVerified() {
        return verification.outcome() == Verification.Outcome.VERIFIED;
    }

    /** Whether the readings are as they were recorded, so that verdicts may be drawn from them. */
    boolean isIntact() {
        return isIntact(verification);
    }

    static boolean isIntact(Verification verification) {
        return verification.outcome() == Verification.Outcome.VERIFIED
                || verification.outcome() == Verification.Outcome.METHOD_DIFFERS;
    }

    String conclusion() {
        return !isVerified() ? "NOT VERIFIED" : state.verdict() == Verdict.PROVEN ? "PROVEN" : "NOT PROVEN";
    }

    String verdict(Verdict verdict) {
        return isIntact() ? verdict.name() : "withheld";
    }

    Tone tone(Verdict verdict) {
        return isIntact() ? Phrases.tone(verdict) : Tone.PLAIN;
    }

    /** "annual" or "50-year", to stand before β. */
    String period() {
        return plan().sections().get(0).period();
    }

    /** With its offset, which alone tells the two hours apart when the clocks go back. */
    String time(Instant time) {
        String offset = zone.getRules().getOffset(time).getId();
        return TIME.format(time.atZone(zone)) + " " + (offset.equals("Z") ? "UTC" : offset);
    }

    /** Since the first reading, as h:mm:ss; empty for an earlier time or none. */
    String elapsed(@Nullable Instant testTime) {
        if (testTime == null || Nanos.of(testTime) < survey.firstNanos()) {
            return "";
        }
        long seconds = (Nanos.of(testTime) - survey.firstNanos()) / Nanos.SECOND;
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
