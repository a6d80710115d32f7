package org.proofload.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the sources that follow files. */
final class SourceFileReader {
    private static final int LONGEST_PATH = 500;

    private final Set<String> paths = new HashSet<>();

    Source.File read(YamlNode node, SourceChannelsReader inputs) {
        node.allow(Stream.concat(Stream.of("type", "path", "channels", "backlog"), ImportSettings.FORMAT_KEYS.stream())
                .toArray(String[]::new));
        return new Source.File(
                path(node.get("path")),
                node.find("backlog")
                        .filter(given -> given.choice(List.of("skip", "read")).equals("read"))
                        .isPresent(),
                ImportSettings.read(node, Map.of()),
                inputs.ofColumns(node));
    }

    private String path(YamlNode node) {
        String path = node.text();
        if (path.length() > LONGEST_PATH || path.chars().anyMatch(Character::isISOControl)) {
            throw node.error(
                    "the path is not one line of at most " + LONGEST_PATH + " characters",
                    "Write it with forward slashes, or without double quotes if it has backslashes");
        }
        if (path.matches(".*\\*.*[/\\\\].*")) {
            throw node.error(
                    "a star stands in the name of a folder", "Use it in the file's name only, as in logs/*.csv");
        }
        if (!paths.add(path)) {
            throw node.error("an earlier source follows " + Spelling.quote(path), "List all its channels in that one");
        }
        return path;
    }
}
