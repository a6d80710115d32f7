package org.proofload.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** A value of a YAML file, with the stretch of text that it takes. */
final class YamlSpan {
    /**
     * A key with its value, or an item of a list.
     *
     * @param key null in a list
     * @param name the key as the tree spells it; empty in a list
     */
    record Entry(@Nullable YamlSpan key, String name, YamlSpan value) {}

    /** The value in the tree. An editor changes maps and lists in place, so that they can be recognised afterwards. */
    final JsonNode value;

    final int start;
    final int end;
    final boolean flow;
    final List<Entry> entries;

    /** What an alias stands for. */
    final @Nullable YamlSpan anchor;

    private YamlSpan(JsonNode value, int start, int end, boolean flow, List<Entry> entries, @Nullable YamlSpan anchor) {
        this.value = value;
        this.start = start;
        this.end = end;
        this.flow = flow;
        this.entries = entries;
        this.anchor = anchor;
    }

    /** The speller gives the tree's spelling of a key, from the path of its map and the file's spelling. */
    static YamlSpan read(String file, String text, BiFunction<YamlPath, String, String> speller) {
        // This gives the faults that any reader of the file would give.
        YamlDocument.parse(file, text);
        return new Reader(file, text, speller).root();
    }

    boolean isBlock() {
        return !flow && !entries.isEmpty();
    }

    private static final class Reader {
        /** Aliases of aliases can make a small file stand for a huge tree. */
        private static final int MOST_VALUES = 500_000;

        private final String file;
        private final String text;
        private final BiFunction<YamlPath, String, String> speller;
        private final Iterator<Event> events;
        private final Map<String, YamlSpan> anchors = new HashMap<>();
        private final int[] offsets;
        private int values;

        Reader(String file, String typed, BiFunction<YamlPath, String, String> speller) {
            this.file = file;
            this.speller = speller;
            text = YamlDocument.plain(typed).replace('\u001a', ' ');
            events = new Parse(YamlDocument.settings(text)).parseString(text).iterator();
            // The parser counts code points, and a String counts chars.
            offsets = new int[text.codePointCount(0, text.length()) + 1];
            for (int i = 1; i < offsets.length; i++) {
                offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
            }
        }

        YamlSpan root() {
            Event event = events.next();
            while (!(event instanceof NodeEvent)) {
                event = events.next();
            }
            return span(event, YamlPath.ROOT);
        }

        private YamlSpan span(Event event, YamlPath path) {
            count(event);
            if (event instanceof AliasEvent alias) {
                YamlSpan anchor = anchors.get(alias.getAlias().getValue());
                if (anchor == null) {
                    throw fault(event, "an alias stands inside what it names", "Write the value out");
                }
                JsonNode copy = copy(anchor.value, event);
                return new YamlSpan(copy, at(event.getStartMark()), at(event.getEndMark()), true, List.of(), anchor);
            }
            YamlSpan span = event instanceof ScalarEvent scalar
                    ? scalar(scalar)
                    : collection((CollectionStartEvent) event, path);
            ((NodeEvent) event).getAnchor().ifPresent(name -> anchors.put(name.getValue(), span));
            return span;
        }

        private YamlSpan scalar(ScalarEvent event) {
            int start = at(event.getStartMark());
            int end = at(event.getEndMark());
            while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
                end--;
            }
            return new YamlSpan(new TextNode(event.getValue().strip()), start, end, true, List.of(), null);
        }

        private YamlSpan collection(CollectionStartEvent opening, YamlPath path) {
            ObjectNode map = JsonNodeFactory.instance.objectNode();
            ArrayNode list = JsonNodeFactory.instance.arrayNode();
            boolean isMap = opening instanceof MappingStartEvent;
            List<Entry> entries = new ArrayList<>();
            Event event = events.next();
            for (; !(event instanceof CollectionEndEvent); event = events.next()) {
                Entry entry = isMap ? pair(event, path) : new Entry(null, "", span(event, path.then(entries.size())));
                if (!isMap) {
                    list.add(entry.value().value);
                } else if (map.replace(entry.name(), entry.value().value) != null) {
                    throw fault(event, Spelling.quote(entry.name()) + " is given twice", "Keep one of the two");
                }
                entries.add(entry);
            }
            // The parser ends a block where the next begins, which is after any comments.
            int end = opening.isFlow()
                    ? at(event.getEndMark())
                    : entries.get(entries.size() - 1).value().end;
            return new YamlSpan(isMap ? map : list, at(opening.getStartMark()), end, opening.isFlow(), entries, null);
        }

        private Entry pair(Event event, YamlPath path) {
            YamlSpan key = span(event, path);
            if (!key.value.isTextual()) {
                throw fault(event, "a key must be a single value", "Remove the brackets, or put the text in quotes");
            }
            String name = speller.apply(path, key.value.asText());
            return new Entry(key, name, span(events.next(), path.then(name)));
        }

        private JsonNode copy(JsonNode value, Event alias) {
            countAll(value, alias);
            return value.isTextual() ? new TextNode(value.asText()) : value.deepCopy();
        }

        private void countAll(JsonNode value, Event alias) {
            count(alias);
            value.forEach(part -> countAll(part, alias));
        }

        private void count(Event event) {
            if (++values > MOST_VALUES) {
                throw fault(event, "the file stands for more than " + MOST_VALUES + " values", "Use fewer aliases");
            }
        }

        private int at(Optional<Mark> mark) {
            return offsets[mark.orElseThrow().getIndex()];
        }

        private InputException fault(Event event, String cause, String remedy) {
            return InputException.at(file, YamlDocument.line(event.getStartMark()), cause, remedy);
        }
    }
}
