package org.proofload.recording;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares receipts from elsewhere with the chain, as a recording is read from its start. */
final class ReceiptCheck {
    /** The first receipt that the recording does not bear out. */
    record Mismatch(long entry, String message) {}

    private final List<KeptReceipt> receipts;
    private int next;
    private int matching;
    private long upToEntry;
    private int steps;
    private int stepsCovered;
    private long latestVerdictEntry;
    private @Nullable Mismatch mismatch;

    /** Several people may have kept the same receipt. It counts once. */
    ReceiptCheck(List<KeptReceipt> given) {
        receipts = given.stream()
                .collect(Collectors.toMap(
                        each -> Map.entry(each.entry(), each.hash().toLowerCase(Locale.ROOT)),
                        each -> each,
                        (first, again) -> first))
                .values()
                .stream()
                .sorted(Comparator.comparingLong(KeptReceipt::entry).thenComparing(KeptReceipt::hash))
                .toList();
    }

    /** Takes each item in turn, once the chain up to it has been checked. */
    void take(Item item, Supplier<String> hash) {
        if (item instanceof Item.Decided decided) {
            latestVerdictEntry = item.id();
            if (decided.decision().path("steps").isArray()) {
                steps = decided.decision().path("steps").size();
            }
        }
        reach(item.id(), hash);
    }

    private void reach(long entry, Supplier<String> hash) {
        for (; next < receipts.size() && receipts.get(next).entry() <= entry; next++) {
            KeptReceipt receipt = receipts.get(next);
            if (receipt.entry() == entry && receipt.hash().equalsIgnoreCase(hash.get())) {
                matching++;
                upToEntry = entry;
                stepsCovered = steps;
            } else if (mismatch == null) {
                mismatch = new Mismatch(
                        receipt.entry(),
                        name(receipt) + " does not match: "
                                + (upToEntry == 0 || upToEntry == entry
                                        ? "this is another recording, or it was rewritten."
                                        : "the recording was rewritten after entry " + upToEntry
                                                + ", for which a receipt does match."));
            }
        }
    }

    /** Takes the last entry. Null if the recording bears out every receipt. */
    @Nullable
    Mismatch end(long entries, String seal) {
        reach(entries, () -> seal);
        if (mismatch != null || next == receipts.size()) {
            return mismatch;
        }
        return new Mismatch(
                entries + 1,
                name(receipts.get(next)) + " lies beyond the last entry, " + entries + ": "
                        + (upToEntry == 0 ? "this is another recording, or it" : "the recording")
                        + " was cut short or copied too early.");
    }

    /** What to add to a finding of damage, which must not hide that the part before it was rewritten. */
    String beforeDamage() {
        if (mismatch != null) {
            return " " + mismatch.message;
        }
        return upToEntry == 0 ? "" : " A receipt vouches for entries 1 to " + upToEntry + ".";
    }

    /** Null if no receipt was given. */
    @Nullable
    ReceiptCoverage coverage() {
        return receipts.isEmpty()
                ? null
                : new ReceiptCoverage(
                        receipts.size(),
                        matching,
                        upToEntry,
                        stepsCovered,
                        upToEntry > 0 && upToEntry >= latestVerdictEntry);
    }

    private static String name(KeptReceipt receipt) {
        return "The receipt for entry " + receipt.entry() + " in " + receipt.source();
    }
}
