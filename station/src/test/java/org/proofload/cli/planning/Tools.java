package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proofload.ingest.file.Table;
import org.proofload.plan.Plan;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Runs the preparation tools as a user would. */
final class Tools {
    static final Path EXAMPLES = Cli.CONFIG.resolve("planning");

    private Tools() {}

    /** The JSON answer of a command such as "plan life". */
    static JsonNode answer(String command, Object... arguments) {
        Cli run = run(command + " --json", arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run.json();
    }

    static Cli run(String command, Object... arguments) {
        return Cli.run(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(arguments))
                .toArray());
    }

    /** The message with which a command refuses its input. */
    static String refusal(String command, Object... arguments) {
        Cli run = run(command, arguments);
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        return run.err();
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy of an example with pieces of its text replaced, given in pairs. */
    static Path changed(Path folder, String example, String... oldAndNew) {
        String text = read(EXAMPLES.resolve(example));
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertThat(text).contains(oldAndNew[i]);
            text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        return write(folder, example, text);
    }

    /** The rows of a table of reference values, as text. */
    static List<List<String>> reference(String name) {
        List<List<String>> rows = new ArrayList<>();
        try (Table table = Table.open(Path.of("src/test/resources/reference", name), List.of("published", "mean_G"))) {
            for (Table.Row row : table) {
                rows.add(Stream.iterate(0, i -> i + 1)
                        .limit(table.names().size())
                        .map(row::text)
                        .toList());
            }
        }
        assertThat(rows).isNotEmpty();
        return rows;
    }

    static JsonNode where(JsonNode list, String key, String value) {
        for (JsonNode item : list) {
            if (item.path(key).asText().equals(value)) {
                return item;
            }
        }
        throw new AssertionError("no " + key + " " + value + " in " + list);
    }

    /** The number at a JSON pointer, which must be there. */
    static double number(JsonNode node, String pointer) {
        assertThat(node.at(pointer).isNumber()).as(pointer + " in " + node).isTrue();
        return node.at(pointer).doubleValue();
    }

    /** An example plan with a tool's block pasted in: at the top for {@code load}, otherwise in its section. */
    static Plan pasted(String example, JsonNode answer) {
        Map<String, Object> plan = yaml(Plans.example(example).text());
        paste(yaml(answer.get("block").asText()), plan);
        return Plans.parse(new Dump(DumpSettings.builder().build()).dumpToString(plan));
    }

    @SuppressWarnings("unchecked")
    static void paste(Map<String, Object> block, Map<String, Object> plan) {
        Map<String, Object> into =
                block.containsKey("load") ? plan : ((List<Map<String, Object>>) plan.get("sections")).get(0);
        block.forEach((key, value) -> {
            if (List.of("load", "model", "indicator").contains(key)) {
                ((Map<String, Object>) into.get(key)).putAll((Map<String, Object>) value);
            } else {
                into.put(key, value);
            }
        });
    }

    @SuppressWarnings("unchecked")
    static Map<String, Object> yaml(String text) {
        return (Map<String, Object>) new Load(LoadSettings.builder().build()).loadFromString(text);
    }
}
