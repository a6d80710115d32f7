package org.proofload.ingest.support;

import java.util.regex.Pattern;

/** Other programs' text, made fit to show. */
public final class ForeignText {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private ForeignText() {}

    /** On one line and no longer than this. */
    public static String line(String text, int most) {
        String cut = text.length() > most ? text.substring(0, most - 1) + "…" : text;
        return UNPRINTABLE.matcher(cut).replaceAll(" ");
    }

    /** What the innermost cause of a failure says. */
    public static String cause(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
            root = root.getCause();
        }
        String message = root.getMessage();
        return line(message == null ? root.getClass().getSimpleName() : message, 300);
    }
}
