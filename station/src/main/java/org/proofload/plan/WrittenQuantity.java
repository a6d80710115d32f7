package org.proofload.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a user types it in a YAML file.
 *
 * @param unit what follows the number: a unit, a percent sign or nothing
 */
record WrittenQuantity(double value, String unit) {
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d+(?:[.,]\\d*)?|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*([^\\d.,_'].*)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final double LARGEST = 1e15;

    static WrittenQuantity of(YamlNode node) {
        String text = node.text();
        Matcher parts = QUANTITY.matcher(text);
        if (text.length() > 80 || !parts.matches()) {
            throw node.error(
                    node.key() + " is " + Spelling.quote(text) + ", which is not a number",
                    "Write digits with a decimal point and no thousands separator");
        }
        String digits = parts.group(1);
        if (MAYBE_THOUSANDS.matcher(digits).matches()) {
            throw node.error(
                    "the comma in " + Spelling.quote(digits) + " could mark decimals or thousands",
                    "Write " + digits.replace(',', '.') + " or " + digits.replace(",", ""));
        }
        double value = Double.parseDouble(digits.replace(',', '.'));
        if (Math.abs(value) > LARGEST || (value != 0 && Math.abs(value) < 1 / LARGEST)) {
            throw node.error(
                    node.key() + " is " + Spelling.quote(text) + ", which is out of range", "Check the exponent");
        }
        return new WrittenQuantity(
                value, parts.group(2) == null ? "" : parts.group(2).strip());
    }
}
