package org.proofload.reliability;

/** Argument checks whose messages an engineer can read. Each accepts only the valid range, so NaN fails too. */
final class Require {
    private Require() {}

    static void that(boolean condition, String cause) {
        if (!condition) {
            throw new IllegalArgumentException(cause);
        }
    }

    static void finite(double value, String name) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number");
        }
    }

    static void positive(double value, String name) {
        finite(value, name);
        if (value <= 0) {
            throw new IllegalArgumentException(name + " must be above zero");
        }
    }

    static void notNegative(double value, String name) {
        finite(value, name);
        if (value < 0) {
            throw new IllegalArgumentException(name + " must not be negative");
        }
    }
}
