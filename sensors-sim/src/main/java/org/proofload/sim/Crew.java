package org.proofload.sim;

/** Works the jacks as the station advises, and goes to a new height only on CONTINUE. */
public final class Crew {
    /** Unloaded time at the start, for zeroing, and at the end. */
    static final double REST_SECONDS = 10;

    /** The station starts a hold as the load enters its tolerance; from this near, the crew finishes the ramp. */
    private static final double NEARLY_THERE = 0.9;

    private final double patienceSeconds;
    private double cleared;
    private double highestCleared;
    private double lastTrusted;
    private double lastMoving;
    private boolean gaveUp;
    private boolean finished;

    /** A crew that waits out a CHECK however long it lasts. */
    public Crew() {
        this(Double.POSITIVE_INFINITY);
    }

    /** A crew that unloads for good once a CHECK has lasted {@code patienceSeconds}. */
    public Crew(double patienceSeconds) {
        this.patienceSeconds = patienceSeconds;
    }

    /** The next order, given advice that takes in everything the rig has sent. */
    public Order order(Advice advice, Rig rig) {
        return order(advice, rig, rig.seconds());
    }

    /** The next order, given advice that takes in the test up to {@code seenSeconds}. */
    Order order(Advice advice, Rig rig, double seenSeconds) {
        if (rig.moving()) {
            lastMoving = rig.seconds();
        }
        // The station has nothing to vouch for until it has zeroed, during the first rest.
        gaveUp |= rig.seconds() - Math.max(lastTrusted, REST_SECONDS) > patienceSeconds;
        boolean over = gaveUp || advice.action().equals("DONE");
        finished = over && rig.load() == 0 && rig.seconds() - lastMoving >= REST_SECONDS;
        if (over || advice.verdict().equals("STOP")) {
            lastTrusted = rig.seconds();
            return lower(0, rig);
        }
        // Once the target is reached, the station orders the remaining cycles under HOLD. They go no higher than
        // before.
        boolean repeats = advice.verdict().equals("HOLD") && advice.load() <= highestCleared;
        boolean mayRaise = (advice.verdict().equals("CONTINUE") || repeats) && rig.seconds() >= REST_SECONDS;
        if (mayRaise && (advice.action().equals("LOAD") || advice.action().equals("PASS"))) {
            highestCleared = Math.max(highestCleared, advice.load());
        }
        Order order;
        switch (advice.action()) {
            case "LOAD" -> {
                cleared = mayRaise ? advice.load() : cleared;
                order = mayRaise ? Order.goTo(cleared) : finishRamp(rig);
            }
            case "HOLD" -> order = finishRamp(rig);
            // Advice from before the last vehicle left would send it across twice.
            case "PASS" -> order = mayRaise && seenSeconds > lastMoving ? Order.pass(advice.load()) : Order.keep();
            case "UNLOAD", "WAIT", "START" -> order = lower(advice.load(), rig);
            default -> {
                return Order.keep();
            }
        }
        lastTrusted = rig.seconds();
        return order;
    }

    private Order finishRamp(Rig rig) {
        return cleared > 0 && rig.load() >= NEARLY_THERE * cleared ? Order.goTo(cleared) : Order.keep();
    }

    private Order lower(double load, Rig rig) {
        cleared = 0;
        return rig.load() >= Jack.settledAt(load) ? Order.goTo(load) : Order.keep();
    }

    /** True once the test is over, or given up, and the bridge has rested unloaded. */
    public boolean finished() {
        return finished;
    }

    boolean impatient() {
        return patienceSeconds < Double.POSITIVE_INFINITY;
    }

    public boolean gaveUp() {
        return gaveUp;
    }
}
