package org.proofload.station;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Command;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;
import org.proofload.recording.Receipt;

/** A test as its viewers and its operator reach it. Safe from any thread, and never blocks. */
public interface Feed {
    Plan plan();

    /** The clock for a command's arrival, in nanoseconds since 1970. */
    long now();

    /** What may be shown now. If the monitor has stalled, the verdict is withheld. */
    State state();

    /** The recording's seal once the test is finished and all of it is on disk; null until then. */
    @Internal
    default @Nullable String finalSeal() {
        return null;
    }

    /** Null unless the test is being recorded. */
    @Internal
    default @Nullable Storage storage() {
        return null;
    }

    @Internal
    default Observations observations() {
        return Observations.NONE;
    }

    /** Those given since the station started, oldest first. A replay gives none. */
    @Internal
    default List<Receipt> receipts() {
        return List.of();
    }

    @Internal
    default @Nullable Receipt latestReceipt() {
        List<Receipt> all = receipts();
        return all.isEmpty() ? null : all.get(all.size() - 1);
    }

    /** Calls back on the monitor's thread at once when the verdict changes, and else about ten times a second. */
    void onChange(Consumer<State> listener);

    /** Completes once the command is on disk, or fails with an InputException that says why it is refused. */
    CompletableFuture<Void> command(Command command);

    /** Runs a short read on the monitor's thread, where an observer's data may be used without locks. */
    <T> CompletableFuture<T> ask(Supplier<T> question);
}
