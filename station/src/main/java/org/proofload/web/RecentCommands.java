package org.proofload.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** One caller's latest commands by their request id, so that a repeat is answered but not carried out. For one thread. */
final class RecentCommands {
    static final int MOST = 256;

    private record Given(int fingerprint, CompletableFuture<Void> outcome) {}

    private final Map<String, Given> byId = new LinkedHashMap<>();

    /**
     * Failures are kept too: a command that the disk would not take has failed, and yet has been carried out.
     *
     * @param id empty if the caller gave none
     */
    CompletableFuture<Void> once(String id, int fingerprint, Supplier<CompletableFuture<Void>> command) {
        if (id.isEmpty()) {
            return command.get();
        }
        Given given = byId.computeIfAbsent(id, first -> new Given(fingerprint, command.get()));
        if (given.fingerprint() != fingerprint) {
            throw Refusal.badRequest("This \"requestId\" was used for another command. Give each command its own.");
        }
        if (byId.size() > MOST) {
            byId.remove(byId.keySet().iterator().next());
        }
        return given.outcome();
    }
}
