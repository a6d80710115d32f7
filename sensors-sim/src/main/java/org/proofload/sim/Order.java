package org.proofload.sim;

/** What the crew does with the load. Giving the same order again changes nothing, except to send another vehicle. */
public record Order(Kind kind, double load) {
    public enum Kind {
        KEEP,
        GO_TO,
        PASS
    }

    public Order {
        if (!(load >= 0 && load < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("A load must be zero or more, not " + load);
        }
    }

    /** Shuts the valve. A vehicle on the bridge drives on. */
    public static Order keep() {
        return new Order(Kind.KEEP, 0);
    }

    /** Jacks up or down to a load and holds it. */
    public static Order goTo(double load) {
        return new Order(Kind.GO_TO, load);
    }

    /** Drives a vehicle across in 30 s, unless one is on its way or left less than 10 s ago. */
    public static Order pass(double load) {
        return new Order(Kind.PASS, load);
    }
}
