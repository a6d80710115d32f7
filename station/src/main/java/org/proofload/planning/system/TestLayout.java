package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The positions of one test, with their loads. */
record TestLayout(List<LoadedPosition> positions) {
    /** The largest at each section, and 0 where every position relieves it. */
    double[] effects(int sections) {
        double[] effects = new double[sections];
        for (LoadedPosition position : positions) {
            for (int i = 0; i < sections; i++) {
                effects[i] = Math.max(effects[i], position.effect(i));
            }
        }
        return effects;
    }

    /** By section, then by position. */
    double[][] effectsByPosition(int sections) {
        double[][] effects = new double[sections][positions.size()];
        for (int i = 0; i < sections; i++) {
            int section = i;
            Arrays.setAll(effects[i], k -> positions.get(k).effect(section));
        }
        return effects;
    }

    TestLoad load() {
        TestLoad load = TestLoad.NONE;
        for (LoadedPosition position : positions) {
            load = load.and(position.axle(), position.load());
        }
        return load;
    }

    /** No position goes beyond what its equipment can apply. */
    TestLayout scaled(double factor) {
        return new TestLayout(
                positions.stream().map(each -> each.at(each.axle() * factor)).toList());
    }

    /** With each heaviest axle at a whole kN. */
    TestLayout roundedUp() {
        return new TestLayout(
                positions.stream().map(each -> each.at(Math.ceil(each.axle()))).toList());
    }

    boolean isFull() {
        return positions.stream().allMatch(LoadedPosition::isFull);
    }

    /** Replaces a position, or adds one after the last. */
    TestLayout with(int index, LoadedPosition position) {
        List<LoadedPosition> changed = new ArrayList<>(positions);
        if (index == changed.size()) {
            changed.add(position);
        } else {
            changed.set(index, position);
        }
        return new TestLayout(changed);
    }

    TestLayout without(int index) {
        List<LoadedPosition> changed = new ArrayList<>(positions);
        changed.remove(index);
        return new TestLayout(changed);
    }

    /** From left to right, with crossings first. */
    TestLayout inOrder() {
        return new TestLayout(positions.stream()
                .sorted(Comparator.comparingDouble(
                        each -> Arrays.stream(each.places()).average().orElse(Double.NEGATIVE_INFINITY)))
                .toList());
    }
}
