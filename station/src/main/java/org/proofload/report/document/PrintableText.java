package org.proofload.report.document;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Makes users' text safe to show: a character that cannot be shown is named, never dropped. */
final class PrintableText {
    private PrintableText() {}

    /** Line breaks become {@code \n} and tabs spaces; what is invisible or not {@code drawable} reads like [U+6A4B]. */
    static String of(String text, IntPredicate drawable) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\R", "\n")
                .replace("\t", "    ")
                .codePoints()
                .forEach(c -> {
                    if (c == '\n' || (!isControl(c) && drawable.test(c))) {
                        shown.appendCodePoint(c);
                    } else {
                        shown.append(String.format(Locale.ROOT, "[U+%04X]", c));
                    }
                });
        return shown.toString();
    }

    /** Direction overrides count, as they could make a reason read otherwise than it was recorded. */
    private static boolean isControl(int c) {
        return Character.isISOControl(c)
                || Character.getType(c) == Character.SURROGATE
                || (c >= 0x202A && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069);
    }
}
