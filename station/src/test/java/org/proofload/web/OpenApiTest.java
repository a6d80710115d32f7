package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.proofload.history.ReplayControls;
import org.proofload.monitor.Command;
import org.proofload.monitor.Json;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.State;
import org.proofload.recording.Receipt;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class OpenApiTest extends Served {
    private JsonNode api;

    @BeforeEach
    void readDescription() {
        String text = new Client(server.port(), null).get("/openapi.yaml").body();
        api = Json.tree(new Load(LoadSettings.builder().build()).loadFromString(text));
    }

    @Test
    void everyRouteButHealthNeedsAValidToken() {
        for (Client stranger : List.of(new Client(server.port(), null), new Client(server.port(), TOKEN + "x"))) {
            api.get("paths")
                    .forEachEntry((path, methods) -> methods.fieldNames().forEachRemaining(method -> {
                        int status = stranger.send(
                                        method.toUpperCase(Locale.ROOT), path.replaceAll("\\{\\w+}", "x"), "")
                                .statusCode();
                        assertThat(status).as(path).isEqualTo(path.equals("/health") ? 200 : 401);
                    }));
            assertThatThrownBy(stranger::watch).hasStackTraceContaining("401");
        }
    }

    @Test
    void everyDescribedDocumentIsServedWithItsProperties() {
        api.get("paths").forEachEntry((path, methods) -> {
            JsonNode schema = resolved(methods.at("/get/responses/200/content/application~1json/schema"));
            // ReplayApiTest has the server that a replay's routes need.
            if (!schema.isMissingNode() && !path.contains("/replay")) {
                JsonNode needed = methods.at("/get/parameters/0");
                String query = needed.has("example")
                        ? "?" + needed.get("name").asText() + "="
                                + needed.get("example").asText()
                        : "";
                assertThat(keys(operator.json(path + query)))
                        .as(path)
                        .hasSameElementsAs(keys(schema.get("properties")));
            }
        });
    }

    @Test
    void schemasNameEveryFieldAndConstant() {
        JsonNode schemas = api.at("/components/schemas");
        Map.of(
                        "State",
                        State.class,
                        "LogEntry",
                        LogEntry.class,
                        "Receipt",
                        Receipt.class,
                        "Plan",
                        PlanView.class,
                        "Position",
                        ReplayControls.Playhead.class,
                        "Observation",
                        ObservationRoutes.Shown.class,
                        "Mark",
                        ReplayControls.Marker.class)
                .forEach((name, type) -> assertDescribes(schemas.get(name), type));
        assertThat(schemas.at("/Command/properties/kind/enum").valueStream().map(JsonNode::asText))
                .hasSameElementsAs(Stream.of(Command.Kind.values())
                        .map(Command.Kind::label)
                        .toList());
    }

    private void assertDescribes(JsonNode given, Type type) {
        JsonNode schema = resolved(given);
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            assertDescribes(schema.path("items"), generic.getActualTypeArguments()[0]);
        } else if (type instanceof Class<?> plain && plain.isEnum()) {
            assertThat(schema.path("enum").valueStream().map(JsonNode::asText))
                    .hasSameElementsAs(Stream.of(plain.getEnumConstants())
                            .map(String::valueOf)
                            .toList());
        } else if (type instanceof Class<?> plain && plain.isRecord()) {
            List<RecordComponent> fields = List.of(plain.getRecordComponents());
            assertThat(keys(schema.path("properties")))
                    .as("openapi.yaml's description of " + plain.getName())
                    .hasSameElementsAs(
                            fields.stream().map(RecordComponent::getName).toList());
            fields.forEach(
                    field -> assertDescribes(schema.get("properties").get(field.getName()), field.getGenericType()));
        }
    }

    private JsonNode resolved(JsonNode schema) {
        return schema.has("$ref") ? api.at(schema.get("$ref").asText().substring(1)) : schema;
    }

    private static List<String> keys(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }
}
