package org.proofload.reliability;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a model's distributions become variables and tables.
 *
 * @param known the tables that related models have made, by what they were made from; null if none are shared
 * @param shifted the variable whose normal score is raised by {@code shift}
 */
record Folding(
        @Nullable Map<List<?>, Object> known, @Nullable BasicVariable shifted, double shift) {
    static final Folding PLAIN = new Folding(null, null, 0);

    /** The result of work that depends on these inputs alone. The first input names the work. */
    @SuppressWarnings("unchecked") // One name always goes with one type.
    <T> T shared(Supplier<T> work, Object... inputs) {
        if (known == null) {
            return work.get();
        }
        List<?> key = List.of(inputs);
        Object found = known.get(key);
        if (found == null) {
            T made = work.get();
            found = Objects.requireNonNullElse(known.putIfAbsent(key, made), made);
        }
        return (T) found;
    }

    /** A basic variable that follows from its definition alone. */
    Variable basic(BasicVariable which, Object definition, Supplier<Variable> work) {
        Variable plain = shared(work, which, definition);
        return which != shifted || plain.isConstant()
                ? plain
                : new Variable.Mapped(u -> plain.value(u + shift), x -> plain.score(x) - shift);
    }

    Variable variable(BasicVariable which, Distribution distribution) {
        return basic(which, distribution, () -> Variable.of(distribution));
    }

    Variable factor(BasicVariable which, Distribution distribution) {
        return basic(which, distribution, () -> Variable.factor(distribution));
    }

    Variable product(Variable positive, Variable other) {
        return shared(() -> VariableAlgebra.product(positive, other), "product", positive, other);
    }
}
