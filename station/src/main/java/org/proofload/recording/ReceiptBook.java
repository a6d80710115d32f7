package org.proofload.recording;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Json;
import org.proofload.monitor.State;

/** The receipts that a station has given since it opened its recording. One thread adds to it, and any may read it. */
@Internal
public final class ReceiptBook {
    /** A receipt vouches for all entries before it, so little is lost with the oldest. */
    private static final int MOST_KEPT = 1000;

    private final ReceiptIssuer issuer;
    private volatile List<Receipt> given = List.of();

    /** @param resumed the test as far as the recording holds it */
    public ReceiptBook(Recording recording, State resumed) {
        issuer = new ReceiptIssuer(
                recording.firstHash(), resumed.verdict(), resumed.steps().size());
    }

    /**
     * Takes a batch that is on disk. A receipt for anything else could fail a recording that only a crash had cut short.
     *
     * @param finished whether the test ends with this batch
     */
    public void committed(Chain.Batch batch, boolean finished) {
        for (Entry entry : batch.entries) {
            Item item = verdictOrNotice(entry);
            Receipt receipt =
                    item == null ? null : issuer.take(item, () -> HexFormat.of().formatHex(entry.hash()));
            if (receipt != null) {
                add(receipt);
            }
        }
        if (finished && !batch.entries.isEmpty()) {
            add(issuer.end(batch.entries.get(batch.entries.size() - 1)));
        }
    }

    /** Oldest first. */
    public List<Receipt> all() {
        return given;
    }

    private static @Nullable Item verdictOrNotice(Entry entry) {
        return switch (entry.kind()) {
            case Entry.VERDICT -> new Item.Decided(entry.id(), entry.timeNanos(), Json.read(entry.text()));
            case Entry.NOTICE -> new Item.Happened(entry.id(), EventJson.notice(entry));
            default -> null;
        };
    }

    private void add(Receipt receipt) {
        List<Receipt> earlier = given;
        given = Stream.concat(earlier.stream().skip(earlier.size() / MOST_KEPT), Stream.of(receipt))
                .toList();
    }
}
