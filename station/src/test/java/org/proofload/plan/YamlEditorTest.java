package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlEditorTest {
    private static YamlPath path(String dotted) {
        return YamlPath.of(Arrays.stream(dotted.split("\\."))
                .map(step -> step.matches("\\d+") ? (Object) Integer.valueOf(step) : step)
                .toArray());
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text.replace('\'', '"'));
    }

    /** In the table, ¶ ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `a:   1   # one¶b: 2¶`                    | a     | 3           | `a:   3   # one¶b: 2¶`
            `a:   # none yet¶`                        | a     | '2 min'     | `a: 2 min   # none yet¶`
            `a: 1 # one¶`                             | a     | ''          | `a: # one¶`
            `a: {x: , y: 0.10}¶`                      | a.x   | 5           | `a: {x: 5, y: 0.10}¶`
            `a: {x: 1, y: }¶`                         | a.y   | 5           | `a: {x: 1, y: 5}¶`
            `a: {x: 1,  y: 2}¶`                       | a.z   | '2,5 mm'    | `a: {x: 1,  y: 2, z: "2,5 mm"}¶`
            `a: {x: 1, y: 2, z: 3}¶`                  | a.y   | null        | `a: {x: 1, z: 3}¶`
            `a: [1, 2, 3]¶`                           | a.2   | null        | `a: [1, 2]¶`
            `a: [1, # one¶    2]¶`                    | a.1   | null        | `a: [1 # one¶    ]¶`
            `a: 1¶# about b¶b: 2 # two¶c: 3`          | b     | null        | `a: 1¶# about b¶c: 3`
            `a: 1`                                    | b.c.d | 2           | `a: 1¶b:¶  c: {d: 2}`
            `a:¶  F1:   {k: 1} # one¶¶b: 2¶`          | a.F2  | {'k': 2}    | `a:¶  F1:   {k: 1} # one¶  F2:   {k: 2}¶¶b: 2¶`
            `a: # gauges¶b: 2¶`                       | a.F1  | {'k': 1}    | `a: # gauges¶  F1: {k: 1}¶b: 2¶`
            `a:¶- x # first¶- y¶`                     | a.2   | 'z'         | `a:¶- x # first¶- y¶- z¶`
            `a:¶  - x # 1¶  - y # 2¶  - z # 3¶`       | a     | ['x', 'z']  | `a:¶  - x # 1¶  - z # 3¶`
            `a:¶  x: 1 # one¶  y: 2¶`                 | a     | {'y': 3, 'x': 1} | `a:¶  x: 1 # one¶  y: 3¶`
            `a: # why¶  x: 1¶  # kept¶  y: 2¶b: 1¶`   | a     | 7           | `a: 7 # why¶  # kept¶b: 1¶`
            `a: x¶`                                   | a.1   | 'y'         | `a:¶  - x¶  - y¶`
            `Hold: 1¶`                                | hold  | 2           | `Hold: 2¶`
            `a: "😀 x"¶b: 1 # 😀¶c: 1¶`                | c     | 2           | `a: "😀 x"¶b: 1 # 😀¶c: 2¶`
            `a: >¶  long¶  text¶¶b: 1¶`               | a     | 'short'     | `a: short¶¶b: 1¶`
            `a: &m {x: 1}¶b: *m¶c: 1¶`                | c     | 2           | `a: &m {x: 1}¶b: *m¶c: 2¶`
            `a: &m {x: 1}¶b: *m # same¶`              | b.x   | 2           | `a: &m {x: 1}¶b: {x: 2} # same¶`
            `a: &m {x: 1}¶b: *m¶`                     | a.x   | 2           | `a: &m {x: 2}¶b: {x: 1}¶`
            `a: &m 1¶c: 0¶b: *m¶`                     | a     | null        | `¶c: 0¶b: 1¶`
            """)
    void anEditChangesItsOwnTextAndNoOther(String before, String path, String value, String after) throws IOException {
        for (String newline : new String[] {"\n", "\r\n"}) {
            String mark = newline.equals("\n") ? "" : "\uFEFF";
            String edited = new YamlEditor("f", mark + before.replace("¶", newline))
                    .set(path(path), json(value))
                    .text();
            assertThat(edited).isEqualTo(mark + after.replace("¶", before.contains("¶") ? newline : "\n"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: b",
                "x # y",
                "- z",
                "[1]",
                "{a}",
                "*star",
                "&and",
                "!tag",
                "null",
                "~",
                "\"q\"",
                "it's",
                "a\\b",
                "a\nb: c",
                "1,5",
                "%",
                "@x",
                "| x",
                "? x",
                "---",
                "tab\there",
                "bell\u0007",
                "line\u2028break",
                "Brücke 😀"
            })
    void usersTextStaysText(String text) {
        String edited = new YamlEditor("f", "block: 1\nflow: {a: 1}\n")
                .set(YamlPath.of("block"), new TextNode(text))
                .set(YamlPath.of("flow", text), new TextNode(text))
                .text();

        YamlNode read = YamlNode.parse("f", edited);
        assertThat(read.entries()).containsOnlyKeys("block", "flow");
        assertThat(read.get("block").text()).isEqualTo(text);
        assertThat(read.get("flow").entries().get(text).text()).isEqualTo(text);
    }

    @Test
    void aLayoutThatCannotBeEditedIsRefused() {
        YamlEditor editor = new YamlEditor("f", "a: [x: 1, 2]\n").set(path("a.0.y"), new TextNode("2"));

        assertThatThrownBy(editor::text).hasMessageContaining("Make it in the text itself");
    }

    @Test
    void aliasesThatStandForAHugeTreeAreRefused() {
        StringBuilder text = new StringBuilder("a0: &a0 [1, 1, 1, 1]\n");
        for (int i = 1; i < 40; i++) {
            text.append("a%1$d: &a%1$d [*a%2$d, *a%2$d, *a%2$d]\n".formatted(i, i - 1));
        }

        assertThatThrownBy(() -> new YamlEditor("f", text.toString())).hasMessageContaining("Use fewer aliases");
        assertThat(new PlanCheck("f", text.toString()).problems()).isNotEmpty();
    }
}
