package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;

/** Paths such as {@code data.values[2]}, in any letter case. A key may itself hold dots and brackets. */
final class JsonPath {
    private JsonPath() {}

    /** The node at a path, or a missing one. The empty path is the root. */
    static JsonNode at(JsonNode root, String path) {
        if (path.isEmpty() || path.equals("$")) {
            return root;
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

    private static JsonNode rest(JsonNode node, String path, int from) {
        return at(node, path.substring(path.startsWith(".", from) ? from + 1 : from));
    }
}
