package org.proofload.workbench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.web.Refusal;

/** One request that has passed the guard, with its whole body. */
public final class Call {
    private static final int DEEPEST = 32;
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final RoutingContext context;
    private final Workspace workspace;
    private final Buffer body;
    private @Nullable JsonNode json;

    Call(RoutingContext context, Workspace workspace, Buffer body) {
        this.context = context;
        this.workspace = workspace;
        this.body = body;
    }

    /** The job that {@code :job} in the route names. */
    public JobFolder job() {
        return workspace.job(parameter("job"));
    }

    /** A {@code :name} of the route, or else a parameter of the query; empty if there is neither. */
    public String parameter(String name) {
        String inPath = context.pathParam(name);
        return inPath != null
                ? inPath
                : Objects.requireNonNullElse(context.queryParams().get(name), "");
    }

    public byte[] bytes() {
        return body.getBytes();
    }

    /** The body, which must be a JSON object or list. */
    public JsonNode json() {
        if (json == null) {
            try {
                json = MAPPER.readTree(bytes());
            } catch (IOException e) {
                throw notJson();
            }
        }
        if (!json.isContainerNode()) {
            throw notJson();
        }
        return json;
    }

    /** A text of the JSON body, without the spaces around it; empty if the key is absent. */
    public String text(String key) {
        JsonNode value = json().path(key);
        if (json().hasNonNull(key) && !value.isTextual()) {
            throw Refusal.badRequest("\"" + key + "\" must be text.");
        }
        return value.asText("").strip();
    }

    private static Refusal notJson() {
        return Refusal.badRequest("The body must be JSON, with each key once and at most " + DEEPEST + " levels.");
    }
}
