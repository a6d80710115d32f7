package org.proofload.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.proofload.monitor.Json;
import org.proofload.monitor.State;

/** One list of the state as the viewers have it, and the changes that bring it up to date within a budget. */
final class RowChanges<T> {
    private static final MathContext READING = new MathContext(6);
    private static final MathContext ROUGH = new MathContext(2);

    /** Measurements carry more digits than any sensor gives. Reliability indices are never rounded. */
    private static final Map<String, MathContext> PRECISION = Map.of(
            "value", READING,
            "raw", READING,
            "utilisation", READING,
            "worst", READING,
            "noise", ROUGH,
            "ageSeconds", ROUGH,
            "rateHz", new MathContext(3));

    final String key;
    private final Function<State, List<T>> list;
    private final BiPredicate<T, T> canWait;
    private final List<T> sent = new ArrayList<>();
    private final List<ObjectNode> shown = new ArrayList<>();
    private ObjectNode patch = JsonNodeFactory.instance.objectNode();
    private int cursor;

    /** @param canWait whether the change from one row to the other may wait for its turn */
    RowChanges(String key, Function<State, List<T>> list, BiPredicate<T, T> canWait) {
        this.key = key;
        this.list = list;
        this.canWait = canWait;
    }

    /** Takes up every change that cannot wait, and returns its size in bytes. */
    int takeUrgent(State state) {
        List<T> rows = list.apply(state);
        if (rows.size() != sent.size()) {
            patch.put("length", rows.size());
        }
        if (rows.size() < sent.size()) {
            sent.subList(rows.size(), sent.size()).clear();
            shown.subList(rows.size(), shown.size()).clear();
        }
        int bytes = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (i == sent.size() || !canWait.test(sent.get(i), rows.get(i))) {
                bytes += take(i, rows.get(i));
            }
        }
        return bytes;
    }

    /** Takes up other changes in turn until the budget is spent, and returns their size. */
    int takeInTurn(State state, int budgetBytes) {
        List<T> rows = list.apply(state);
        int bytes = 0;
        for (int seen = 0; seen < rows.size() && bytes < budgetBytes; seen++) {
            cursor = (cursor + 1) % rows.size();
            bytes += take(cursor, rows.get(cursor));
        }
        return bytes;
    }

    int take(int index, T row) {
        if (index == sent.size()) {
            sent.add(row);
            shown.add(JsonNodeFactory.instance.objectNode());
        } else if (row.equals(sent.set(index, row))) {
            return 0;
        }
        ObjectNode before = shown.get(index);
        ObjectNode changed = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> field : Json.tree(row).properties()) {
            JsonNode value = rounded(field.getKey(), field.getValue());
            if (!value.equals(before.replace(field.getKey(), value))) {
                changed.set(field.getKey(), value);
            }
        }
        if (changed.isEmpty()) {
            return 0;
        }
        patch.set(String.valueOf(index), changed);
        return Json.write(changed).length() + "\"1000\":,".length();
    }

    /** What was taken up since the last call: changed fields by the row's index, and any new length. */
    ObjectNode drain() {
        ObjectNode taken = patch;
        patch = JsonNodeFactory.instance.objectNode();
        return taken;
    }

    List<ObjectNode> shown() {
        return shown;
    }

    private static JsonNode rounded(String field, JsonNode value) {
        MathContext digits = PRECISION.get(field);
        return digits == null || !value.isDouble() || !Double.isFinite(value.asDouble())
                ? value
                : DoubleNode.valueOf(
                        new BigDecimal(value.asDouble()).round(digits).doubleValue());
    }
}
