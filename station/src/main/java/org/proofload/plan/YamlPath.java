package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.proofload.Internal;

/**
 * The way from the top of a YAML file to one value.
 *
 * @param steps a String for a map's key, and an Integer for a place in a list, from 0
 */
@Internal
public record YamlPath(List<Object> steps) {
    public static final YamlPath ROOT = new YamlPath(List.of());

    public YamlPath {
        steps = List.copyOf(steps);
    }

    public static YamlPath of(Object... steps) {
        return new YamlPath(List.of(steps));
    }

    public YamlPath then(Object... more) {
        List<Object> longer = new ArrayList<>(steps);
        longer.addAll(List.of(more));
        return new YamlPath(longer);
    }

    public YamlPath parent() {
        return new YamlPath(steps.subList(0, steps.size() - 1));
    }

    public Object last() {
        return steps.get(steps.size() - 1);
    }

    @Override
    public String toString() {
        return steps.stream().map(String::valueOf).collect(Collectors.joining("."));
    }
}
