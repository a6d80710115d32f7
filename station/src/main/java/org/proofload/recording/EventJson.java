package org.proofload.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.proofload.monitor.Command;
import org.proofload.monitor.Json;
import org.proofload.monitor.Notice;

/** Notices and commands as a recording stores them. The keys are spelt out, so no renaming changes the format. */
final class EventJson {
    private EventJson() {}

    static Map<String, Object> of(Notice notice) {
        return Map.of(
                "kind", notice.kind().name(),
                "subject", notice.subject(),
                "text", notice.text(),
                "channels", notice.channels(),
                "detail", notice.detail());
    }

    static Notice notice(Entry entry) {
        JsonNode body = Json.read(entry.text());
        return new Notice(
                entry.timeNanos(),
                Notice.Kind.valueOf(body.required("kind").asText()),
                body.required("subject").asText(),
                body.required("text").asText(),
                list(body.required("channels"), JsonNode::asText),
                body.required("detail").asText());
    }

    static Map<String, Object> of(Command command) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "kind",
                command.kind().name(),
                "by",
                command.by(),
                "reason",
                command.reason(),
                "channel",
                command.channel(),
                "steps",
                command.steps(),
                "from",
                command.fromNanos(),
                "to",
                command.toNanos()));
        if (!command.values().isEmpty()) {
            body.put("values", command.values());
        }
        if (!command.plan().isEmpty()) {
            body.put("plan", command.plan());
        }
        return body;
    }

    static Command command(Entry entry) {
        JsonNode body = Json.read(entry.text());
        Map<String, Double> values = new HashMap<>();
        body.path("values")
                .properties()
                .forEach(each -> values.put(each.getKey(), each.getValue().asDouble()));
        return new Command(
                entry.timeNanos(),
                Command.Kind.valueOf(body.required("kind").asText()),
                body.required("by").asText(),
                body.required("reason").asText(),
                body.required("channel").asText(),
                list(body.required("steps"), JsonNode::asDouble),
                body.required("from").asLong(),
                body.required("to").asLong(),
                values,
                body.path("plan").asText(""));
    }

    static <T> List<T> list(JsonNode array, Function<JsonNode, T> item) {
        return StreamSupport.stream(array.spliterator(), false).map(item).toList();
    }
}
