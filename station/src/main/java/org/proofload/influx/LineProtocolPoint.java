package org.proofload.influx;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.jspecify.annotations.Nullable;

/**
 * A point in line protocol. The client's own {@code Point} lets a name that ends in a backslash swallow the separator
 * after it, and escapes a series anew for every sample.
 */
final class LineProtocolPoint {
    private static final char CONTROL_PICTURES = '\u2400';
    private static final char LIKE_A_BACKSLASH = '\u29F5';
    private static final int LONGEST_TEXT = 8000;

    private final StringBuilder text;
    private char separator = ' ';

    /** @param series a measurement followed by its {@link #tag}s */
    LineProtocolPoint(String series) {
        text = new StringBuilder(series.length() + 64).append(series);
    }

    /**
     * Nothing for an empty value. The protocol has no escape for a line break, and servers disagree on a backslash
     * before a sign, so those two are written as look-alikes.
     */
    static String tag(String key, String value) {
        StringBuilder tag = new StringBuilder(value.isEmpty() ? "" : "," + key + "=");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == ' ' || c == ',' || c == '=') {
                tag.append('\\');
            }
            boolean beforeALetter = i + 1 < value.length() && Character.isLetterOrDigit(value.charAt(i + 1));
            tag.append(c == '\\' && !beforeALetter ? LIKE_A_BACKSLASH : visible(c));
        }
        return tag.toString();
    }

    private static char visible(char c) {
        return c < ' ' ? (char) (CONTROL_PICTURES + c) : c;
    }

    /** Always a float, so that a whole number never changes the field's type. Left out unless it is finite. */
    LineProtocolPoint number(String key, @Nullable Double value) {
        if (value != null && Double.isFinite(value)) {
            field(key).append(NumberOutput.toString(value, true));
        }
        return this;
    }

    LineProtocolPoint text(String key, String value) {
        field(key).append('"');
        for (int i = 0; i < Math.min(value.length(), LONGEST_TEXT); i++) {
            char c = value.charAt(i);
            text.append(c == '"' || c == '\\' ? "\\" : "").append(visible(c));
        }
        text.append('"');
        return this;
    }

    private StringBuilder field(String key) {
        text.append(separator).append(key).append('=');
        separator = ',';
        return text;
    }

    String at(long nanos) {
        return text.append(' ').append(nanos).toString();
    }
}
