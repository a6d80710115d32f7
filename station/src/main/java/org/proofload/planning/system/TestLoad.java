package org.proofload.planning.system;

/**
 * How much load a test takes, by three measures in kN.
 *
 * @param sum of the loads of all positions
 */
record TestLoad(double largestAxle, double heaviestPosition, double sum) {
    static final TestLoad NONE = new TestLoad(0, 0, 0);

    /** What a search makes least. */
    enum Measure {
        /** The geometric mean of the three. A test that is least in it is beaten by no other in all three. */
        BALANCED,
        SUM,
        /** The heaviest position, with a twentieth of the sum added so that the others are no heavier than they need be. */
        POSITION;

        double of(TestLoad load) {
            return switch (this) {
                case BALANCED -> StrictMath.cbrt(load.largestAxle() * load.heaviestPosition() * load.sum());
                case SUM -> load.sum();
                case POSITION -> load.heaviestPosition() + load.sum() / 20;
            };
        }

        String words() {
            return switch (this) {
                case BALANCED -> "the product of the largest axle, the heaviest position and the sum of all positions";
                case SUM -> "the sum of the loads of all positions";
                case POSITION -> "the heaviest position plus a twentieth of the sum of all positions";
            };
        }
    }

    /** With one more position. */
    TestLoad and(double axle, double position) {
        return new TestLoad(Math.max(largestAxle, axle), Math.max(heaviestPosition, position), sum + position);
    }
}
