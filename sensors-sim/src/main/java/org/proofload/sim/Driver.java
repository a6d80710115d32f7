package org.proofload.sim;

/** Whoever works the jacks in a run of the program. */
interface Driver {
    Order order();

    boolean finished();

    /** False if time must pass no faster than it really does. */
    default boolean mayHurry() {
        return true;
    }

    /** What is left of the hold or wait that the station last named. */
    default double secondsLeft() {
        return 0;
    }

    /** The same, less the time that has passed on the rig since then. */
    default double idleSeconds() {
        return 0;
    }

    default void sent(Message message) {}

    static Driver of(Schedule schedule, Rig rig) {
        return new Driver() {
            @Override
            public Order order() {
                return schedule.order(rig);
            }

            @Override
            public boolean finished() {
                return schedule.finished();
            }
        };
    }
}
