package org.proofload.recording;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Deck;

/** An {@link Observation} as it is sent, before the station has given it a number, a time and a load. */
@Internal
public record ObservationDraft(
        String requestId,
        String by,
        String text,
        String channel,
        Deck.@Nullable Point at,
        long waitedSeconds,
        @Nullable PhotoFile photo) {

    /** Whether this is a second try of that one. */
    public boolean repeats(Observation earlier) {
        return text.equals(earlier.text()) && Objects.equals(facts(), earlier.photo());
    }

    Observation.@Nullable Photo facts() {
        return photo == null ? null : photo.facts();
    }
}
