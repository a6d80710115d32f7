package org.proofload.ingest.payload;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Frame;

/**
 * Reads the {@code values} of a large frame straight from its bytes, several times faster than a JSON parser's tokens.
 * It knows only what nearly every logger sends: ASCII names, and lists of nulls and of decimals with up to 15 digits.
 * At anything else it gives up, and the parser reads the message and words any fault.
 */
final class PlainValues {
    /** A smaller message is read in no time anyway. */
    private static final int LEAST_BYTES = 512;

    private static final int LONGEST_NAME = 128;
    private static final int MOST_SERIES = 4096;
    /** So many digits and a power of ten up to this are both exact, so their quotient is the nearest double. */
    private static final int MOST_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /**
     * A message in two parts.
     *
     * @param series under the names that were sent
     * @param rest the message with an empty object for its values
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Split(List<Frame.Series> series, byte[] rest) {}

    private final byte[] bytes;
    private double[] list = new double[64];
    private int at;
    private int samples;

    private PlainValues(byte[] bytes, int start) {
        this.bytes = bytes;
        this.at = start;
    }

    /** Null if the message is not of this plain kind. */
    static @Nullable Split split(byte[] message) throws IOException {
        int start = message.length < LEAST_BYTES ? -1 : startOfValues(message);
        if (start < 0) {
            return null;
        }
        PlainValues reader = new PlainValues(message, start);
        List<Frame.Series> series = reader.object();
        if (series == null) {
            return null;
        }
        int closing = reader.at - 1;
        byte[] rest = Arrays.copyOf(message, start + 1 + message.length - closing);
        System.arraycopy(message, closing, rest, start + 1, message.length - closing);
        return new Split(series, rest);
    }

    /** Negative if there is none, or if the message is not in UTF-8. */
    private static int startOfValues(byte[] message) throws IOException {
        try (JsonParser parser = LoggerJson.parser(message)) {
            if (message[0] == '{' && parser.nextToken() == JsonToken.START_OBJECT) {
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    if (parser.nextToken() == JsonToken.START_OBJECT && key.equals("values")) {
                        return (int) parser.currentTokenLocation().getByteOffset();
                    }
                    if (key.equalsIgnoreCase("values")) {
                        break;
                    }
                    parser.skipChildren();
                }
            }
            return -1;
        } catch (JsonParseException forTheParserToMend) {
            return -1;
        }
    }

    private @Nullable List<Frame.Series> object() {
        List<Frame.Series> series = new ArrayList<>();
        if (!take('{')) {
            return null;
        }
        do {
            String name = name();
            double[] values = name != null && take(':') && take('[') ? list() : null;
            if (name == null || values == null || series.size() == MOST_SERIES) {
                return null;
            }
            series.add(new Frame.Series(name, values));
        } while (take(','));
        return take('}') ? series : null;
    }

    private @Nullable String name() {
        if (!take('"')) {
            return null;
        }
        int from = at;
        // Bytes beyond ASCII are negative.
        while (peek() >= ' ' && peek() != '"' && peek() != '\\' && at - from < LONGEST_NAME) {
            at++;
        }
        return peek() == '"' ? new String(bytes, from, at++ - from, StandardCharsets.ISO_8859_1) : null;
    }

    private double @Nullable [] list() {
        int count = 0;
        do {
            if (count == list.length) {
                list = Arrays.copyOf(list, 2 * count);
            }
            skipSpace();
            double value = peek() == 'n' ? missing() : number();
            if (Double.isInfinite(value) || ++samples > Frame.MOST_SAMPLES) {
                return null;
            }
            list[count++] = value;
        } while (take(','));
        return take(']') ? Arrays.copyOf(list, count) : null;
    }

    /** NaN for a null, and else infinite. */
    private double missing() {
        boolean isNull = at + 4 <= bytes.length && bytes[at + 1] == 'u' && bytes[at + 2] == 'l' && bytes[at + 3] == 'l';
        at += 4;
        return isNull ? Double.NaN : Double.POSITIVE_INFINITY;
    }

    /** Infinite if it is no plain decimal. An exponent is left unread, and then ends the list too early. */
    private double number() {
        boolean negative = peek() == '-';
        int first = negative ? at + 1 : at;
        int point = -1;
        long digits = 0;
        int end = first;
        for (; end < bytes.length; end++) {
            int next = bytes[end];
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + (next - '0');
            } else if (next == '.' && point < 0) {
                point = end;
            } else {
                break;
            }
        }
        at = end;
        int whole = (point < 0 ? end : point) - first;
        int decimals = point < 0 ? 0 : end - point - 1;
        boolean plain = whole > 0
                && (whole == 1 || bytes[first] != '0')
                && (point < 0 ? !negative || digits != 0 : decimals > 0)
                && whole + decimals <= MOST_DIGITS;
        if (!plain) {
            return Double.POSITIVE_INFINITY;
        }
        double size = (double) digits / POWERS[decimals];
        return negative ? -size : size;
    }

    private boolean take(char sign) {
        skipSpace();
        boolean found = peek() == sign;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpace() {
        for (int next = peek(); next == ' ' || next == '\n' || next == '\r' || next == '\t'; next = peek()) {
            at++;
        }
    }

    private int peek() {
        return at < bytes.length ? bytes[at] : 0;
    }
}
