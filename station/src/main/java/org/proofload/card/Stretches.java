package org.proofload.card;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The stretches of a scale on which a condition holds. Nothing assumes that there is only one. */
record Stretches(List<Stretch> all) {
    record Stretch(double from, double to) {}

    /**
     * Where a margin is zero or more. A cell is halved until the margin at its ends and its middle is further from
     * zero than those three differ. A cell that is still in doubt at the finest width is left out.
     *
     * @param knots the scale's ends, and every place where the margin may have a kink
     */
    static Stretches where(DoubleUnaryOperator margin, SortedSet<Double> knots, double finest) {
        Stretches found = new Stretches(new ArrayList<>());
        double from = knots.first();
        double atFrom = margin.applyAsDouble(from);
        for (double to : knots.tailSet(Math.nextUp(from))) {
            double atTo = margin.applyAsDouble(to);
            found.search(margin, new Stretch(from, to), atFrom, atTo, finest);
            from = to;
            atFrom = atTo;
        }
        return found;
    }

    private void search(DoubleUnaryOperator margin, Stretch cell, double atFrom, double atTo, double finest) {
        double middle = (cell.from + cell.to) / 2;
        double atMiddle = margin.applyAsDouble(middle);
        double least = Math.min(atMiddle, Math.min(atFrom, atTo));
        double most = Math.max(atMiddle, Math.max(atFrom, atTo));
        boolean narrow = cell.to - cell.from <= finest;
        if (least >= (narrow ? 0 : most - least)) {
            append(cell);
        } else if (!narrow && -most <= most - least) {
            search(margin, new Stretch(cell.from, middle), atFrom, atMiddle, finest);
            search(margin, new Stretch(middle, cell.to), atMiddle, atTo, finest);
        }
    }

    private void append(Stretch cell) {
        int last = all.size() - 1;
        if (last >= 0 && all.get(last).to == cell.from) {
            all.set(last, new Stretch(all.get(last).from, cell.to));
        } else {
            all.add(cell);
        }
    }

    /** Each stretch with this much taken off both ends, though nothing off the scale's zero. */
    Stretches narrowed(double by) {
        return new Stretches(all.stream()
                .map(each -> new Stretch(each.from == 0 ? 0 : each.from + by, each.to - by))
                .filter(each -> each.to > each.from)
                .toList());
    }

    boolean contains(double value) {
        return all.stream().anyMatch(each -> each.from <= value && value <= each.to);
    }

    Stream<Double> ends() {
        return all.stream().flatMap(each -> Stream.of(each.from, each.to));
    }
}
