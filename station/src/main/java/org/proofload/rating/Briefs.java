package org.proofload.rating;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Plan;
import org.proofload.plan.YamlNode;

/** Reads what the owner asks for from each test's plan, or else from the job's present plan. */
final class Briefs {
    private final @Nullable YamlNode present;
    private final List<String> cautions;
    private boolean lent;

    /** @param cautions is told when the present plan is used */
    Briefs(@Nullable Plan presentPlan, List<String> cautions) {
        present = presentPlan == null ? null : root(presentPlan);
        this.cautions = cautions;
    }

    static YamlNode root(Plan plan) {
        return YamlNode.parse(plan.name(), plan.text());
    }

    /** @param key of the block, for the caution */
    <T> Optional<T> of(Plan plan, String key, Function<YamlNode, Optional<T>> reader) {
        Optional<T> sealed = reader.apply(root(plan));
        if (sealed.isPresent() || present == null) {
            return sealed;
        }
        Optional<T> later = reader.apply(present);
        if (later.isPresent()) {
            lent = true;
            cautions.add("The values under '" + key + "' were given after the test, and no seal covers them.");
        }
        return later;
    }

    /** Whether any values came from outside the seals. */
    boolean hasLent() {
        return lent;
    }
}
