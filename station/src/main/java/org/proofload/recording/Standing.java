package org.proofload.recording;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file says of its own end. Recordings store the name in lower case. */
enum Standing {
    /** It holds all that its station recorded. */
    CLOSED,
    /** A station is writing it, or crashed doing so. Its latest entries may be in its log. */
    OPEN,
    /** A copy of a test that was still going on. */
    COPY;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Standing of(@Nullable String word) {
        return Stream.of(values())
                .filter(each -> each.word().equals(word))
                .findFirst()
                .orElse(OPEN);
    }
}
