package org.proofload.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes new values in the manner of the example plans: a short map or list on one line, and the rest as a block. */
final class YamlWriter {
    private static final int WIDTH = 120;

    /** Text that YAML cannot take for anything else. A comma or colon is always quoted, so that it may stand anywhere. */
    private static final Pattern PLAIN =
            Pattern.compile("(?:[\\p{L}\\p{N}_°(/]|[-+.]\\p{N})[\\p{L}\\p{N} _°()/.+%'’·‰=;-]*");

    private final String newline;

    YamlWriter(String newline) {
        this.newline = newline;
    }

    /** Depth 1 is the value of a key at the top of the file. */
    static boolean fitsOneLine(JsonNode value, int depth, int column) {
        if (value.isEmpty()) {
            return true;
        }
        boolean nested = false;
        for (JsonNode part : value) {
            nested |= part.isContainerNode();
        }
        if (depth == 0 || (depth == 1 && (nested || value.isArray()))) {
            return false;
        }
        return (value.isArray() && !nested) || column + flow(value).length() <= WIDTH;
    }

    /** A value on one line; nothing for an empty one. */
    static String flow(JsonNode value) {
        List<String> parts = new ArrayList<>();
        if (value.isObject()) {
            value.properties().forEach(entry -> parts.add(flowEntry(entry.getKey(), entry.getValue())));
            return "{" + String.join(", ", parts) + "}";
        }
        if (value.isArray()) {
            value.forEach(item -> parts.add(item(item)));
            return "[" + String.join(", ", parts) + "]";
        }
        return value.asText().isEmpty() ? "" : scalar(value.asText());
    }

    static String flowEntry(String key, JsonNode value) {
        return scalar(key) + ": " + flow(value);
    }

    /** An item of a list on one line. There, an empty value needs its quotes. */
    static String item(JsonNode value) {
        return value.isContainerNode() ? flow(value) : scalar(value.asText());
    }

    static String scalar(String text) {
        if (PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').appendCodePoint(letter);
            } else if (letter == '\n') {
                quoted.append("\\n");
            } else if (isInvisible(letter)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", letter));
            } else {
                quoted.appendCodePoint(letter);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isInvisible(int letter) {
        int type = Character.getType(letter);
        return letter <= 0xffff
                && (letter >= 0xfffe
                        || type == Character.CONTROL
                        || type == Character.FORMAT
                        || type == Character.SURROGATE
                        || type == Character.LINE_SEPARATOR
                        || type == Character.PARAGRAPH_SEPARATOR);
    }

    String lineAt(int column) {
        return newline + " ".repeat(column);
    }

    /** A key of a block at a column. A value on the same line begins at valueColumn, if there is room. */
    String blockEntry(String key, JsonNode value, int depth, int column, int valueColumn) {
        String head = scalar(key) + ":";
        if (!fitsOneLine(value, depth, column + head.length() + 1)) {
            return head + lineAt(column + 2) + block(value, depth, column + 2);
        }
        return (head + " ".repeat(Math.max(1, valueColumn - column - head.length())) + flow(value)).stripTrailing();
    }

    /** What follows the dash of an item, beginning at a column. */
    String blockItem(JsonNode value, int depth, int column) {
        return fitsOneLine(value, depth, column) ? item(value) : block(value, depth, column);
    }

    /** A map or list as lines at a column. The first line is not indented. */
    String block(JsonNode value, int depth, int column) {
        List<String> lines = new ArrayList<>();
        if (value.isObject()) {
            value.properties()
                    .forEach(entry -> lines.add(blockEntry(entry.getKey(), entry.getValue(), depth + 1, column, 0)));
        } else {
            value.forEach(item -> lines.add("- " + blockItem(item, depth + 1, column + 2)));
        }
        return String.join(lineAt(column), lines);
    }
}
