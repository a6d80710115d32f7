package org.proofload.planning.system;

import java.util.Arrays;
import java.util.List;
import org.proofload.planning.system.Equipment.Stand;

/**
 * One position of a test: some equipment of one kind, all under the same load.
 *
 * @param axle the load on the heaviest axle, in kN
 */
record LoadedPosition(Equipment equipment, List<Stand> stands, double axle) {
    /** No load is cut further than to this part of the greatest. */
    private static final double LEAST_PART = 1e-3;

    /** With this axle load, or the nearest that the equipment can apply. */
    LoadedPosition at(double wanted) {
        double greatest = equipment.greatestAxle;
        return new LoadedPosition(equipment, stands, Math.max(LEAST_PART * greatest, Math.min(greatest, wanted)));
    }

    boolean isFull() {
        return axle >= equipment.greatestAxle;
    }

    /** On all axles together, in kN. */
    double load() {
        return axle * equipment.weightPerAxleLoad * stands.size();
    }

    double effect(int section) {
        double sum = 0;
        for (Stand stand : stands) {
            sum += stand.effects[section];
        }
        return axle * sum;
    }

    /** Of all axles from left to right, in m; none for a crossing. */
    double[] places() {
        return Equipment.inOrder(stands).stream()
                .flatMapToDouble(stand -> Arrays.stream(stand.places))
                .toArray();
    }

    /** In the same order, in kN. */
    double[] axleLoads() {
        return Equipment.inOrder(stands).stream()
                .flatMapToDouble(stand -> Arrays.stream(stand.ratios))
                .map(ratio -> ratio * axle)
                .toArray();
    }
}
