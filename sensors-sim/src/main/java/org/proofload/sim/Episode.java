package org.proofload.sim;

/** The course of one fault in one test. */
final class Episode {
    final Fault fault;
    final Dice dice;
    private double began = Double.NaN;
    private double age = Double.NaN;

    Episode(Fault fault, Dice dice) {
        this.fault = fault;
        this.dice = dice;
    }

    void tick(double second, double load) {
        if (Double.isNaN(began) && second >= fault.fromSecond() && load >= fault.fromLoad()) {
            began = second;
        }
        age = second - began;
    }

    boolean begun() {
        return age >= 0;
    }

    boolean active() {
        return age < fault.seconds();
    }

    double ageSeconds() {
        return age;
    }

    /** True for the share of indices that the fault's size gives. */
    boolean strikes(long index) {
        return dice.uniform(index) < fault.size();
    }
}
