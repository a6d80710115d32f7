package org.proofload.rating;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Plan;
import org.proofload.plan.YamlNode;

/** Reads what the owner asks for from each test's plan, or else from the job's present plan. */
final class Briefs {
    private final @Nullable Plan presentPlan;
    private final List<String> cautions;
    private boolean lent;

    /** @param cautions is told when the present plan is used */
    Briefs(@Nullable Plan presentPlan, List<String> cautions) {
        this.presentPlan = presentPlan;
        this.cautions = cautions;
    }

    static YamlNode root(Plan plan) {
        return YamlNode.parse(plan.name(), plan.text());
    }

    /** @param key of the block, for the caution */
    <T> Optional<T> of(OwnerTerms.Test test, String key, Function<YamlNode, Optional<T>> reader) {
        Optional<T> sealed = reader.apply(root(test.plan()));
        Optional<T> later = present(test, reader);
        if (later.isEmpty() || later.equals(sealed)) {
            return sealed;
        }
        if (sealed.isPresent()) {
            cautions.add("The values under '" + key + "' were changed after the test. The sealed ones count"
                    + (key.equals("rating") ? ", unless the lanes or the factors are now more severe." : "."));
            return sealed;
        }
        lent = true;
        cautions.add("The values under '" + key + "' were given after the test, and no seal covers them.");
        return later;
    }

    /** What the plan says today, whatever was sealed. */
    <T> Optional<T> present(OwnerTerms.Test test, Function<YamlNode, Optional<T>> reader) {
        return Optional.ofNullable(test.presentPlan() == null ? presentPlan : test.presentPlan())
                .map(Briefs::root)
                .flatMap(reader);
    }

    /** Whether any values came from outside the seals. */
    boolean hasLent() {
        return lent;
    }
}
