package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Json;

/** The schema's keys are the reader's. The dashboard's tests run a validator over the example plans. */
class PlanSchemaTest {
    private static final String ADD =
            "Add a new key to plan.schema.json, and a new kind of block to plans/every-block.yaml";
    private static final String PLAN =
            TextFile.read(Path.of("src/test/resources/plans/every-block.yaml"), Plan.MOST_BYTES);
    private static final JsonNode SCHEMA = Json.read(PlanSchema.text());

    /** The maps of the plan that have fixed keys, by the keys that the schema gives them. */
    private static Map<List<String>, List<YamlPath>> blocks() {
        Map<List<String>, List<YamlPath>> blocks = new LinkedHashMap<>();
        collect(new YamlEditor("plan", PLAN).at(YamlPath.ROOT), YamlPath.ROOT, blocks);
        return blocks;
    }

    private static void collect(JsonNode node, YamlPath path, Map<List<String>, List<YamlPath>> blocks) {
        if (node.isObject() && !PlanSchema.keys(path).isEmpty()) {
            blocks.computeIfAbsent(PlanSchema.keys(path), keys -> new ArrayList<>())
                    .add(path);
        }
        node.properties().forEach(entry -> collect(entry.getValue(), path.then(entry.getKey()), blocks));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            collect(node.get(i), path.then(i), blocks);
        }
    }

    /** The keys that the reader offers in place of an unknown one; none if it knows this one. */
    private static List<String> offeredInPlaceOf(YamlPath key) {
        try {
            Plan.parse(
                    "plan",
                    new YamlEditor("plan", PLAN).set(key, new TextNode("?")).text());
            return List.of();
        } catch (InputException refused) {
            String message = refused.problem().message();
            return message.startsWith("unknown key")
                    ? List.of(message.replaceAll(".*Use one of: |( and others)?\\.$", "")
                            .split(", "))
                    : List.of();
        }
    }

    @Test
    void inEveryBlockTheSchemaAndTheReaderKnowTheSameKeys() {
        Plan.parse("plan", PLAN);
        blocks().forEach((keys, places) -> {
            Set<String> offered = new HashSet<>();
            places.forEach(place -> offered.addAll(offeredInPlaceOf(place.then("qqqqqqqqqqqq"))));
            assertThat(offered).as(places + ". " + ADD).isNotEmpty().isSubsetOf(keys);
            // A message lists only so many keys.
            assertThat(keys)
                    .as("keys of " + places + " that the reader must know")
                    .allMatch(key -> offered.contains(key)
                            || places.stream()
                                    .anyMatch(place ->
                                            offeredInPlaceOf(place.then(key)).isEmpty()));
        });
    }

    @Test
    void thePlanOfThatTestHasEveryBlockOfTheSchema() {
        List<List<String>> all = new ArrayList<>();
        keyLists(SCHEMA, all);

        assertThat(blocks().keySet()).as(ADD).containsAll(all);
    }

    private static void keyLists(JsonNode schema, List<List<String>> all) {
        if (schema.has("properties")) {
            all.add(schema.get("properties").properties().stream()
                    .map(Map.Entry::getKey)
                    .toList());
        }
        schema.forEach(part -> keyLists(part, all));
    }

    /** This finds a key that belongs to a variant of a block which the plan above lacks. */
    @Test
    void everyKeyThatAReaderAsksForIsInTheSchema() throws IOException {
        List<List<String>> all = new ArrayList<>();
        keyLists(SCHEMA, all);
        Pattern asked = Pattern.compile("(?:\\.(?:find|has|get)\\(|\\btext\\(\\w+, )\"(\\w+)\"\\)");
        List<String> keys = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/proofload/plan"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                if (source.contains("YamlNode ")) {
                    asked.matcher(source).results().forEach(found -> keys.add(found.group(1)));
                }
            }
        }

        assertThat(keys).contains("minBeta");
        all.forEach(keys::removeAll);
        assertThat(keys)
                .as(ADD + ". A password is looked for only to be refused")
                .containsOnly("password");
    }

    @Test
    void theSchemaOffersEveryPreset() {
        List<String> offered = new ArrayList<>();
        SCHEMA.at("/definitions/prior/properties/preset/enum").forEach(name -> offered.add(name.asText()));

        assertThat(offered)
                .hasSameElementsAs(Stream.concat(
                                Preset.SIMULATED.stream(), Preset.all().stream().map(Preset::name))
                        .toList());
    }
}
