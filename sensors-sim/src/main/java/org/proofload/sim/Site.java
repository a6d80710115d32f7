package org.proofload.sim;

import java.util.Set;

/** The field conditions of one test, and the dice that size them. Adding a condition resizes no other. */
record Site(Set<FieldCondition> conditions, Dice dice) {
    boolean has(FieldCondition condition) {
        return conditions.contains(condition);
    }

    /** A size that holds for the whole test, or 0 without the condition. */
    double size(FieldCondition condition, String what, double least, double most) {
        return has(condition) ? dice(condition, what).between(0, least, most) : 0;
    }

    Dice dice(FieldCondition condition, String what) {
        return dice.named(condition.name()).named(what);
    }
}
