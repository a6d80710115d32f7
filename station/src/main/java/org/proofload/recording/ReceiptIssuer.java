package org.proofload.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Verdict;
import org.proofload.recording.Receipt.Occasion;

/**
 * Decides which entries of a recording get a receipt. It goes by the entries alone, so a station and a later reader of
 * its recording give the same ones.
 */
@Internal
public final class ReceiptIssuer {
    private static final int RECORDING_DIGITS = 12;

    private final String recording;
    private String verdict;
    private int steps;

    /** For the items that follow a verdict with so many steps. */
    ReceiptIssuer(String firstHash, Verdict verdict, int steps) {
        this.recording = firstHash.substring(0, RECORDING_DIGITS);
        this.verdict = verdict.name();
        this.steps = steps;
    }

    /** For a recording from its start, given the hash of its first entry. */
    public ReceiptIssuer(String firstHash) {
        this(firstHash, Verdict.HOLD, 0);
    }

    /** What these receipts call the recording. */
    public String recording() {
        return recording;
    }

    /** The item's receipt, if it gets one. */
    public @Nullable Receipt take(Item item, Supplier<String> hash) {
        if (item instanceof Item.Decided decided) {
            Occasion occasion = follow(decided.decision());
            return occasion == null ? null : issue(occasion, item.id(), hash.get(), decided.timeNanos());
        }
        return item instanceof Item.Happened happened
                        && happened.event() instanceof Notice notice
                        && notice.kind() == Notice.Kind.STATION_STARTED
                ? issue(Occasion.START, item.id(), hash.get(), notice.arrivalNanos())
                : null;
    }

    /** The receipt for the last entry of a finished test. */
    Receipt end(Entry last) {
        return issue(Occasion.END, last.id(), HexFormat.of().formatHex(last.hash()), last.timeNanos());
    }

    /** The same for a reader that has come to the end of one. */
    public Receipt end(RecordingReader reader) {
        return end(reader.last());
    }

    private @Nullable Occasion follow(JsonNode decision) {
        String before = verdict;
        verdict = decision.path("verdict").asText();
        JsonNode all = decision.path("steps");
        boolean stepsChanged = all.isArray() && (steps > 0 || !all.isEmpty());
        if (stepsChanged) {
            steps = all.size();
        }
        if (!verdict.equals(before) && verdict.equals(Verdict.STOP.name())) {
            return Occasion.STOP;
        }
        if (!verdict.equals(before) && verdict.equals(Verdict.PROVEN.name())) {
            return Occasion.PROVEN;
        }
        return stepsChanged ? Occasion.STEP : null;
    }

    private Receipt issue(Occasion occasion, long entry, String hash, long timeNanos) {
        return new Receipt(recording, entry, hash, Nanos.instant(timeNanos), occasion, steps);
    }
}
