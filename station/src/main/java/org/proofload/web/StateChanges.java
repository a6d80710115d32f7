package org.proofload.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.Condition;
import org.proofload.monitor.Json;
import org.proofload.monitor.State;

/**
 * Turns a run of states into messages of a steady, small size, the same for every viewer. The verdict and every change
 * of status go at once. Readings share what is left of the budget, so with many channels each is refreshed less often.
 */
final class StateChanges {
    static final int PER_SECOND = 4;
    static final int BYTES_PER_SECOND = 12_000;

    private static final int MOST_REASONS = 8;

    private final RowChanges<State.Criterion> criteria = new RowChanges<>(
            "criteria",
            State::criteria,
            (was, is) -> was.status() == is.status() && was.name().equals(is.name()));
    private final List<RowChanges<?>> lists = List.of(
            new RowChanges<>("steps", State::steps, Object::equals),
            new RowChanges<>("cycles", State::cycles, (was, is) -> true),
            new RowChanges<>("alarms", State::alarms, StateChanges::sameAlarm),
            new RowChanges<>("conditions", State::conditions, StateChanges::sameCondition),
            new RowChanges<>("indicators", State::indicators, (was, is) -> true),
            criteria,
            new RowChanges<>(
                    "channels",
                    State::channels,
                    (was, is) -> was.status().equals(is.status()) && was.name().equals(is.name())));
    private final ObjectNode head = JsonNodeFactory.instance.objectNode();
    private final TrustChanges trust = new TrustChanges();
    private final CourseChanges course = new CourseChanges();
    private int creditBytes;
    private int turn;

    /** The verdict with its reasons and action, and nothing that takes time to work out. */
    String verdict(State state) {
        return spent(Map.of("type", "change", "set", changed(verdictOf(state))));
    }

    /** To be called {@link #PER_SECOND} times a second. */
    String next(State state, String edition, Map<String, Object> extras) {
        int share = BYTES_PER_SECOND / PER_SECOND;
        // A burst of alarms is paid back, but never holds up the readings for more than two seconds.
        creditBytes = Math.max(-2 * BYTES_PER_SECOND, Math.min(0, creditBytes)) + share;
        Map<String, Object> fields = verdictOf(state);
        fields.put("name", state.name());
        fields.put("samples", state.samples());
        fields.put("time", state.time());
        fields.put("testTime", state.testTime());
        fields.put("load", state.load());
        fields.put("counts", state.counts());
        fields.put("logSize", state.logSize());
        fields.put("history", edition);
        fields.putAll(extras);
        // In a replay no reading may linger from another moment.
        boolean replay = extras.containsKey("replay");
        if (trust.isDue(state.trust(), !replay)) {
            fields.put("trust", state.trust());
        }
        if (course.isDue(state.course(), !replay)) {
            fields.put("course", state.course());
        }
        ObjectNode set = changed(fields);

        int left = creditBytes - Json.write(set).length();
        for (RowChanges<?> list : lists) {
            left -= list.takeUrgent(state);
            left -= replay ? list.takeInTurn(state, Integer.MAX_VALUE) : 0;
        }
        left -= takeNearestCriterion(state.criteria());
        turn = (turn + 1) % lists.size();
        for (int i = 0; i < lists.size(); i++) {
            int cap = i < lists.size() - 1 ? left * 2 / 3 : left;
            left -= lists.get((turn + i) % lists.size()).takeInTurn(state, cap);
        }
        ObjectNode rows = JsonNodeFactory.instance.objectNode();
        for (RowChanges<?> list : lists) {
            ObjectNode patch = list.drain();
            if (!patch.isEmpty()) {
                rows.set(list.key, patch);
            }
        }
        return spent(Map.of("type", "change", "set", set, "rows", rows));
    }

    /** What a viewer has who followed every change so far. */
    String whole() {
        ObjectNode state = head.deepCopy();
        lists.forEach(list -> state.putArray(list.key).addAll(list.shown()));
        return Json.write(Map.of("type", "state", "state", state));
    }

    private int takeNearestCriterion(List<State.Criterion> all) {
        return IntStream.range(0, all.size())
                .boxed()
                .max(Comparator.comparing(
                        i -> Objects.requireNonNullElse(all.get(i).utilisation(), 0.0)))
                .map(i -> criteria.take(i, all.get(i)))
                .orElse(0);
    }

    private static Map<String, Object> verdictOf(State state) {
        List<String> reasons = new ArrayList<>(state.reasons());
        if (reasons.size() > MOST_REASONS) {
            reasons.subList(MOST_REASONS - 1, reasons.size()).clear();
            reasons.add("and " + (state.reasons().size() - reasons.size()) + " more");
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("verdict", state.verdict());
        fields.put("simulated", state.simulated());
        fields.put("reasons", reasons);
        fields.put("action", state.action());
        fields.put("outlook", state.outlook());
        fields.put("phase", state.phase());
        return fields;
    }

    private ObjectNode changed(Map<String, Object> fields) {
        ObjectNode set = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> field : Json.tree(fields).properties()) {
            if (!field.getValue().equals(head.replace(field.getKey(), field.getValue()))) {
                set.set(field.getKey(), field.getValue());
            }
        }
        return set;
    }

    private String spent(Map<String, Object> message) {
        String text = Json.write(message);
        creditBytes -= text.length();
        return text;
    }

    private static boolean sameAlarm(Alarm was, Alarm is) {
        return was.id() == is.id()
                && was.active() == is.active()
                && Objects.equals(was.acknowledgedBy(), is.acknowledgedBy());
    }

    private static boolean sameCondition(Condition was, Condition is) {
        return was.name().equals(is.name()) && was.subject().equals(is.subject()) && was.blocking() == is.blocking();
    }
}
