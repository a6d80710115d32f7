package org.proofload.planning.sensitivity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.YamlNode;

/**
 * What is asked about a plan or a test.
 *
 * @param sections the names of those to study; empty for those with the lowest β
 * @param load in the plan's unit; null for the step at which the test is expected to end
 * @param expected the indicators' readings by section, as {@code plan target} takes them
 */
public record SensitivityRequest(
        InputRanges ranges,
        List<String> sections,
        @Nullable YamlNode load,
        @Nullable YamlNode expected) {
    public static final SensitivityRequest USUAL = new SensitivityRequest(InputRanges.USUAL, List.of(), null, null);

    /** Whoever calls this opens the plan or the recording that the file names. */
    public static SensitivityRequest read(YamlNode root) {
        root.allow("name", "plan", "position", "recording", "sections", "load", "expected", "ranges");
        return new SensitivityRequest(
                root.find("ranges").map(InputRanges::read).orElse(InputRanges.USUAL),
                root.find("sections").map(YamlNode::items).orElse(List.of()).stream()
                        .map(YamlNode::text)
                        .toList(),
                root.find("load").orElse(null),
                root.find("expected").orElse(null));
    }
}
