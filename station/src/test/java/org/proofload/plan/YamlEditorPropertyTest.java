package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random edits, each held against the same edit of a plain tree, and read back as a plan is read. */
class YamlEditorPropertyTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String[] TEXTS = {"1", "-2.5 mm", "a: b", "x # y", "2,5", "µε 😀", "two\nlines", "'", "[", "e"
    };
    private static final String START = """
            # own line 1
            name:   "A bridge"   # beside name
            notes:
            - plain text
              over two lines
            # own line 2
            - >
              folded
              text

            - 'single'
            channels:            # beside channels
              F1:    &cell {kind: load, range: [-20, 1500]}   # beside F1
              F2:    *cell
              # own line 3
              SG1:
                kind: strain     # beside kind
                gain:
            load: {
              steps: [600,  # in a list
                      1000, 1400,],
              hold: , unit: kN }
            sections:
              - name: a
                model: &model
                  dead: {mean: 1, cov: }
                  live: &live 4
                table:
                  - - 1
                    - 2
                  -   {at: 1}
              # own line 4
              -
                name: b
                model: *model
                live: *live
            none: []
            last: 1""";

    @Test
    void everyEditDoesWhatItSaysAndKeepsTheRest() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 80); seed++) {
            Random random = new Random(seed);
            String newline = seed % 2 == 0 ? "\n" : "\r\n";
            String text = START.replace("\n", newline);
            for (int round = 0; round < 6; round++) {
                JsonNode expected = load(text);
                YamlEditor editor = new YamlEditor("f", text);
                List<YamlPath> touched = new ArrayList<>();
                for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                    touched.add(edit(random, expected, editor));
                }
                String before = text;
                String about = "seed " + seed + ", " + touched + " of\n" + before;
                text = assertDoesNotThrow(editor::text, about);

                assertThat(load(text)).as(about).isEqualTo(expected);
                assertThat(text.replace(newline, "")).as(about).doesNotContain("\n", "\r");
                for (String comment : List.of("# own line 1", "# own line 2", "# own line 3", "# own line 4")) {
                    assertThat(text).as(about).contains(comment);
                }
                assertThat(new YamlEditor("f", text).text()).isEqualTo(text);
                if (touched.stream().noneMatch(path -> path.steps().get(0).equals("name"))
                        && before.contains("# beside name")) {
                    assertThat(text.lines())
                            .as(about)
                            .contains(before.lines()
                                    .filter(line -> line.contains("# beside name"))
                                    .findFirst()
                                    .orElseThrow());
                }
            }
        }
    }

    private static YamlPath edit(Random random, JsonNode tree, YamlEditor editor) {
        List<YamlPath> containers = new ArrayList<>();
        collect(tree, YamlPath.ROOT, containers);
        YamlPath parent = containers.get(random.nextInt(containers.size()));
        JsonNode container =
                tree.at(parent.steps().stream().map(step -> "/" + step).reduce("", String::concat));
        int place = random.nextInt(container.size() + 1);
        JsonNode value = random.nextInt(3) == 0 && place < container.size() ? NullNode.getInstance() : value(random, 2);
        Object step = container.isArray()
                ? (Object) place
                : container.properties().stream()
                        .skip(place)
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse("k" + random.nextInt(99));
        // A comment inside a block goes with the block, so the blocks that hold the checked ones stay.
        if (parent.equals(YamlPath.ROOT)
                && Stream.of("notes", "channels", "sections").anyMatch(step::equals)) {
            return edit(random, tree, editor);
        }
        editor.set(parent.then(step), value);
        if (container instanceof ObjectNode map) {
            map.set(step.toString(), value);
            map.properties().removeIf(entry -> entry.getValue().isNull());
        } else if (value.isNull()) {
            ((ArrayNode) container).remove(place);
        } else {
            ((ArrayNode) container).insert(place, value).remove(place + 1);
        }
        return parent.then(step);
    }

    private static void collect(JsonNode node, YamlPath path, List<YamlPath> containers) {
        if (node.isContainerNode() && path.steps().size() < 8) {
            containers.add(path);
            node.properties().forEach(entry -> collect(entry.getValue(), path.then(entry.getKey()), containers));
            for (int i = 0; node.isArray() && i < node.size(); i++) {
                collect(node.get(i), path.then(i), containers);
            }
        }
    }

    private static JsonNode value(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(4);
        if (kind < 2) {
            return JSON.valueToTree(
                    random.nextInt(8) == 0
                            ? ""
                            : TEXTS[random.nextInt(TEXTS.length)].repeat(random.nextInt(20) == 0 ? 30 : 1));
        }
        ObjectNode map = JSON.createObjectNode();
        for (int i = random.nextInt(4); i > 0; i--) {
            map.set(List.of("kind", "mean", "a b", "x: y").get(random.nextInt(4)), value(random, depth - 1));
        }
        ArrayNode list = JSON.createArrayNode();
        map.forEach(list::add);
        return kind == 2 ? map : list;
    }

    private static JsonNode load(String text) {
        return tree(YamlNode.parse("f", text));
    }

    private static JsonNode tree(YamlNode read) {
        ObjectNode map = JSON.createObjectNode();
        ArrayNode list = JSON.createArrayNode();
        if (read.isMap()) {
            read.entries().forEach((key, value) -> map.set(key, tree(value)));
        } else if (read.isList()) {
            read.items().forEach(item -> list.add(tree(item)));
        }
        return read.isMap() ? map : read.isList() ? list : JSON.valueToTree(read.isBlank() ? "" : read.text());
    }
}
