package org.proofload.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.proofload.plan.YamlSpan.Entry;

/** Finds the least changes to a file's text that make it say what an edited tree says. */
final class YamlSplices {
    private record Splice(int start, int end, String text) {}

    /** An entry of the edited tree, with the place of the file's entry that it continues, or -1 if it is new. */
    private record Wanted(String name, JsonNode value, int old) {}

    private final YamlLines lines;
    private final YamlWriter writer;
    private final List<Splice> splices = new ArrayList<>();

    /** What each span that stays in the text now says. An alias may stay if it would say the right thing. */
    private final IdentityHashMap<YamlSpan, JsonNode> kept = new IdentityHashMap<>();

    private YamlSplices(String text) {
        lines = new YamlLines(text);
        writer = new YamlWriter(lines.newline());
    }

    static String apply(String text, YamlSpan root, JsonNode tree) {
        YamlSplices changes = new YamlSplices(text);
        if (!changes.keep(root, tree, 0)) {
            changes.splice(root.start, root.end, changes.writer.blockItem(tree, 0, changes.lines.column(root.start)));
        }
        changes.splices.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        StringBuilder changed = new StringBuilder();
        int from = 0;
        for (Splice splice : changes.splices) {
            changed.append(text, from, Math.max(from, splice.start())).append(splice.text());
            from = Math.max(from, splice.end());
        }
        return changed.append(text, from, text.length()).toString();
    }

    /** Changes a span from within. False if it must be written anew. */
    private boolean keep(YamlSpan span, JsonNode value, int depth) {
        boolean stays;
        if (span.anchor != null) {
            stays = value.equals(kept.get(span.anchor));
        } else if (span.entries.isEmpty()) {
            stays = value.isEmpty() && value.equals(span.value);
        } else {
            stays = value.getNodeType() == span.value.getNodeType() && keepEntries(span, value, depth);
        }
        if (stays) {
            kept.put(span, value);
        }
        return stays;
    }

    private boolean keepEntries(YamlSpan span, JsonNode value, int depth) {
        List<Wanted> wanted = match(span, value);
        boolean[] stays = new boolean[span.entries.size()];
        wanted.stream().filter(entry -> entry.old() >= 0).forEach(entry -> stays[entry.old()] = true);
        int lastKept = wanted.stream().mapToInt(Wanted::old).max().orElse(-1);
        if (lastKept < 0) {
            return false;
        }
        int[] starts = lines.entryStarts(span);
        List<Wanted> added = new ArrayList<>();
        int before = -1;
        for (Wanted entry : wanted) {
            if (entry.old() < 0) {
                added.add(entry);
                continue;
            }
            add(span, starts, added, before, entry.old(), depth + 1);
            added.clear();
            change(span, starts[entry.old()], entry, depth + 1);
            before = entry.old();
        }
        add(span, starts, added, before, -1, depth + 1);
        for (int i = 0; i < stays.length; i++) {
            if (!stays[i]) {
                remove(span, starts, i, i > lastKept);
            }
        }
        return true;
    }

    /** An entry continues the one whose very value it holds, or else the one of its name or place. */
    private static List<Wanted> match(YamlSpan span, JsonNode value) {
        IdentityHashMap<JsonNode, Integer> byValue = new IdentityHashMap<>();
        Map<String, Integer> byName = new HashMap<>();
        for (Entry entry : span.entries) {
            byName.put(entry.name(), byValue.size());
            byValue.put(entry.value().value, byValue.size());
        }
        IdentityHashMap<JsonNode, Boolean> present = new IdentityHashMap<>();
        value.forEach(part -> present.put(part, true));
        List<String> names = new ArrayList<>();
        value.fieldNames().forEachRemaining(names::add);
        List<Wanted> wanted = new ArrayList<>();
        int next = 0;
        for (JsonNode part : value) {
            String name = value.isObject() ? names.get(wanted.size()) : "";
            int old = byValue.getOrDefault(part, -1);
            if (old < 0) {
                old = value.isObject() ? byName.getOrDefault(name, -1) : next;
                if (old >= span.entries.size()
                        || (old >= 0
                                && present.containsKey(span.entries.get(old).value().value))) {
                    old = -1;
                }
            }
            wanted.add(new Wanted(name, part, old >= next ? old : -1));
            next = Math.max(next, old + 1);
        }
        return wanted;
    }

    private void change(YamlSpan parent, int start, Wanted wanted, int depth) {
        Entry entry = parent.entries.get(wanted.old());
        YamlSpan key = entry.key();
        YamlSpan old = entry.value();
        if (key != null && (!entry.name().equals(wanted.name()) || !keep(key, key.value, depth))) {
            splice(key.start, key.end, YamlWriter.scalar(wanted.name()));
        }
        if (keep(old, wanted.value(), depth)) {
            return;
        }
        if (key == null) {
            replaceItem(parent, start, old, wanted.value(), depth);
        } else if (parent.flow || (!old.isBlock() && YamlWriter.fitsOneLine(wanted.value(), depth, column(old)))) {
            replaceOnLine(key, old, YamlWriter.flow(wanted.value()), parent.flow);
        } else {
            replaceUnderKey(key, old, wanted.value(), depth);
        }
    }

    private int column(YamlSpan span) {
        return lines.column(span.start);
    }

    private void replaceItem(YamlSpan list, int dash, YamlSpan old, JsonNode value, int depth) {
        if (list.flow) {
            splice(old.start, old.end, YamlWriter.item(value));
        } else {
            splice(dash + 1, old.end, " " + writer.blockItem(value, depth, lines.column(dash) + 2));
        }
    }

    private void replaceOnLine(YamlSpan key, YamlSpan old, String value, boolean inFlow) {
        int colon = lines.colonAfter(key);
        if (colon < 0) {
            splice(key.end, key.end, ": " + value);
        } else if (old.start == old.end) {
            splice(colon, inFlow && lines.isSpace(colon) ? colon + 1 : colon, " " + value);
        } else if (value.isEmpty() && !inFlow && lines.lineEnd(colon) >= old.start) {
            splice(colon, old.end, "");
        } else {
            splice(old.start, old.end, (old.start == colon ? " " : "") + value);
        }
    }

    /** Where the old value or the new is a block. A comment after the key stays there. */
    private void replaceUnderKey(YamlSpan key, YamlSpan old, JsonNode value, int depth) {
        int colon = lines.colonAfter(key);
        boolean oneLine = YamlWriter.fitsOneLine(value, depth, lines.column(colon) + 1);
        String onLine = oneLine ? (" " + YamlWriter.flow(value)).stripTrailing() : "";
        int end = old.isBlock() ? colon : old.end;
        if (old.isBlock()) {
            int[] starts = lines.entryStarts(old);
            splice(colon, old.start < starts[0] ? lines.afterProperties(old.start) : colon, onLine);
            for (int i = 0; i < starts.length; i++) {
                remove(old, starts, i, false);
            }
        } else {
            splice(colon, end, onLine);
        }
        if (!oneLine) {
            int indent = column(key) + 2;
            splice(lines.lineEnd(end), lines.lineEnd(end), writer.lineAt(indent) + writer.block(value, depth, indent));
        }
    }

    /** Puts entries between two that stay; -1 is for none. */
    private void add(YamlSpan span, int[] starts, List<Wanted> added, int before, int after, int depth) {
        Entry neighbour = span.entries.get(before < 0 ? after : before);
        int column = lines.column(starts[0]);
        for (Wanted entry : added) {
            String text = written(span, entry, depth, column, alignment(neighbour));
            String between = span.flow ? ", " : writer.lineAt(column);
            if (before < 0) {
                splice(starts[after], starts[after], text + between);
            } else {
                int end = span.flow ? lines.flowEnd(neighbour) : lines.lineEnd(neighbour.value().end);
                splice(end, end, between + text);
            }
        }
    }

    private String written(YamlSpan span, Wanted entry, int depth, int column, int valueColumn) {
        if (span.value.isObject()) {
            return span.flow
                    ? YamlWriter.flowEntry(entry.name(), entry.value())
                    : writer.blockEntry(entry.name(), entry.value(), depth, column, valueColumn);
        }
        return span.flow ? YamlWriter.item(entry.value()) : "- " + writer.blockItem(entry.value(), depth, column + 2);
    }

    /** The column in which the user has lined values up, or 0. */
    private int alignment(Entry neighbour) {
        YamlSpan key = neighbour.key();
        YamlSpan value = neighbour.value();
        return key != null && value.start > key.end + 2 && value.start < lines.lineEnd(key.end) ? column(value) : 0;
    }

    /** A comment on the entry's own line goes with it. One on a line of its own stays. */
    private void remove(YamlSpan span, int[] starts, int index, boolean atTheEnd) {
        int start = starts[index];
        if (!span.flow) {
            splice(
                    lines.withBreakBefore(start),
                    lines.lineEnd(span.entries.get(index).value().end),
                    "");
            return;
        }
        int end = lines.flowEnd(span.entries.get(index));
        int gapStart = atTheEnd ? lines.flowEnd(span.entries.get(index - 1)) : end;
        int gapEnd = atTheEnd ? start : starts[index + 1];
        splice(start, end, "");
        if (lines.hasComment(gapStart, gapEnd)) {
            splice(lines.nextToken(gapStart), lines.nextToken(gapStart) + 1, "");
        } else {
            splice(gapStart, gapEnd, "");
        }
    }

    private void splice(int start, int end, String text) {
        splices.add(new Splice(start, end, text));
    }
}
