package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.proofload.plan.Spelling;

/**
 * Paths such as {@code data.values[2]} or {@code data[name=F1].value}, in any letter case. A key may itself hold dots
 * and brackets.
 */
final class JsonPath {
    private static final Pattern SELECTOR = Pattern.compile("\\[([^=\\]]++)=([^\\]]*+)]");

    private JsonPath() {}

    /** The node at a path, or a missing one. The empty path is the root. */
    static JsonNode at(JsonNode root, String path) {
        if (path.isEmpty() || path.equals("$")) {
            return root;
        }
        Matcher selector = SELECTOR.matcher(path);
        if (selector.lookingAt()) {
            return rest(selected(root, selector.group(1), selector.group(2)), path, selector.end());
        }
        if (root.isArray()) {
            int close = path.indexOf(']');
            return close > 1 && path.startsWith("[") && path.substring(1, close).matches("\\d{1,7}")
                    ? rest(root.path(Integer.parseInt(path.substring(1, close))), path, close + 1)
                    : MissingNode.getInstance();
        }
        for (int end = path.length(); root.isObject() && end > 0; end--) {
            if (end == path.length() || path.charAt(end) == '.' || path.charAt(end) == '[') {
                JsonNode member = LoggerJson.member(root, path.substring(0, end));
                if (!member.isMissingNode()) {
                    return rest(member, path, end);
                }
            }
        }
        return path.startsWith("$.") ? at(root, path.substring(2)) : MissingNode.getInstance();
    }

    /** Whether a path fits only some records, which it tells by one of their members. */
    static boolean choosesRecords(String path) {
        return SELECTOR.matcher(path).lookingAt();
    }

    /** The object itself, or the one item of a list, whose member has this text. */
    private static JsonNode selected(JsonNode node, String key, String text) {
        List<JsonNode> found = (node.isArray() ? node.valueStream() : Stream.of(node))
                .filter(item -> LoggerJson.member(item, key).asText().equalsIgnoreCase(text))
                .toList();
        if (found.size() > 1) {
            throw new IllegalArgumentException(
                    "it has " + found.size() + " items whose " + key + " is " + Spelling.quote(text));
        }
        return found.isEmpty() ? MissingNode.getInstance() : found.get(0);
    }

    private static JsonNode rest(JsonNode node, String path, int from) {
        return at(node, path.substring(path.startsWith(".", from) ? from + 1 : from));
    }
}
