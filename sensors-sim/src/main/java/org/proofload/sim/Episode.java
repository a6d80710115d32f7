package org.proofload.sim;

/** The course of one fault in one test. */
final class Episode {
    final Fault fault;
    final Dice dice;

    /** A trainer's fault runs in real time at first, since the station times a silence by its own clock. */
    boolean byTrainer;

    private boolean ended;
    private double began = Double.NaN;
    private double age = Double.NaN;

    Episode(Fault fault, Dice dice) {
        this.fault = fault;
        this.dice = dice;
    }

    void tick(double second, double load) {
        if (awaited() && second >= fault.fromSecond() && load >= fault.fromLoad()) {
            began = second;
        }
        age = second - began;
    }

    boolean begun() {
        return age >= 0;
    }

    boolean active() {
        return !ended && age < fault.seconds();
    }

    boolean awaited() {
        return !ended && Double.isNaN(began);
    }

    void end() {
        ended = true;
    }

    double ageSeconds() {
        return age;
    }

    /** True for the share of indices that the fault's size gives. */
    boolean strikes(long index) {
        return dice.uniform(index) < fault.size();
    }
}
