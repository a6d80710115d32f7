package org.proofload.plan;

import org.proofload.plan.YamlSpan.Entry;

/** Finds what the parser does not report in a YAML file's text: lines, dashes, colons and commas. */
final class YamlLines {
    private final String text;

    YamlLines(String text) {
        this.text = YamlDocument.plain(text);
    }

    /** The file's own line ending. */
    String newline() {
        int end = lineEnd(0);
        return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
    }

    int column(int at) {
        int start = at;
        while (start > 0 && !isBreak(start - 1)) {
            start--;
        }
        return at - start;
    }

    int lineEnd(int at) {
        int end = at;
        while (end < text.length() && !isBreak(end)) {
            end++;
        }
        return end;
    }

    boolean isSpace(int at) {
        return text.startsWith(" ", at);
    }

    /** Goes back over the indentation and, if nothing else stands before it, over the end of the line before. */
    int withBreakBefore(int at) {
        int start = at;
        while (start > 0 && isSpace(start - 1)) {
            start--;
        }
        if (text.startsWith("\r\n", start - 2)) {
            return start - 2;
        }
        return start > 0 && isBreak(start - 1) ? start - 1 : start;
    }

    /** The next character that is no space and in no comment. */
    int nextToken(int from) {
        int at = from;
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '#')) {
            at = text.charAt(at) == '#' ? lineEnd(at) : at + 1;
        }
        return at;
    }

    boolean hasComment(int from, int to) {
        return text.substring(from, to).contains("#");
    }

    /** Just past a key's colon, or -1 where it has none, as in {@code {a, b}}. */
    int colonAfter(YamlSpan key) {
        int at = nextToken(key.end);
        return text.startsWith(":", at) ? at + 1 : -1;
    }

    /** Just past the anchor and tag with which a value may begin. */
    int afterProperties(int start) {
        int end = start;
        for (int at = start; text.startsWith("&", at) || text.startsWith("!", at); at = nextToken(end)) {
            end = at;
            while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
                end++;
            }
        }
        return end;
    }

    /** Where each entry begins: at its key or its dash, or else at its value. */
    int[] entryStarts(YamlSpan span) {
        int[] starts = new int[span.entries.size()];
        for (int i = 0; i < starts.length; i++) {
            Entry entry = span.entries.get(i);
            YamlSpan key = entry.key();
            if (key != null || span.flow) {
                starts[i] = key != null ? key.start : entry.value().start;
            } else {
                starts[i] = nextToken(
                        i == 0
                                ? afterProperties(span.start)
                                : span.entries.get(i - 1).value().end);
            }
        }
        return starts;
    }

    /** The end of an entry between brackets. An empty value owns the space after its colon. */
    int flowEnd(Entry entry) {
        YamlSpan value = entry.value();
        return value.start == value.end && isSpace(value.end) ? value.end + 1 : value.end;
    }

    private boolean isBreak(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
}
