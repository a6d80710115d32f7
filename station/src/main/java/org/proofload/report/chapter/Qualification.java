package org.proofload.report.chapter;

import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Tone;

/**
 * Something that a reader must know beside a test's conclusion.
 *
 * @param label says what happened, even where there is no room for more
 * @param summary about one line
 * @param chapter the key of the chapter of that test's report that tells more; empty if there is none
 */
public record Qualification(String label, String summary, String text, Tone tone, String chapter) {
    Qualification(String label, String summary, String text, Tone tone) {
        this(label, summary, text, tone, "");
    }

    /** For a text that is short as it is. */
    Qualification(String label, String text, Tone tone) {
        this(label, text, text, tone);
    }

    Qualification in(String key) {
        return new Qualification(label, summary, text, tone, key);
    }

    public Fact fact() {
        return new Fact(label, text, tone);
    }
}
