package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;

/** Values as sources send them. Whatever is not plainly a number is NaN, never 0. */
public final class SentValues {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?");
    private static final int LONGEST = 400;

    private SentValues() {}

    static double of(JsonNode value, boolean decimalComma) {
        if (value.isNumber()) {
            return value.doubleValue();
        }
        return value.isTextual() ? parse(value.textValue(), decimalComma) : Double.NaN;
    }

    /** The other mark is never read, as it could group thousands. */
    public static double parse(String text, boolean decimalComma) {
        if (text.length() > LONGEST || text.indexOf(decimalComma ? '.' : ',') >= 0) {
            return Double.NaN;
        }
        String digits = text.strip().replace(',', '.');
        return DECIMAL.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
    }
}
