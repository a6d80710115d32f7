package org.proofload.planning.traffic;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.TreeMap;
import org.proofload.planning.beam.Ceiling;
import org.proofload.planning.beam.InfluenceLine;
import org.proofload.planning.beam.Vehicle;

/** Drives recorded vehicles over an influence line, one at a time, and keeps the largest effect of each day. */
public final class BlockMaxima {
    /** The stretch of time of which each value is the maximum. */
    enum Period {
        DAY(365, ChronoUnit.DAYS),
        WEEK(52, ChronoUnit.WEEKS),
        MONTH(12, ChronoUnit.MONTHS),
        YEAR(1, ChronoUnit.YEARS);

        final int perYear;
        private final ChronoUnit length;

        Period(int perYear, ChronoUnit length) {
            this.perYear = perYear;
            this.length = length;
        }
    }

    private final InfluenceLine line;
    private final Ceiling ceiling;
    private final TreeMap<LocalDate, Double> days = new TreeMap<>();
    private long vehicles;

    BlockMaxima(InfluenceLine line) {
        this.line = line;
        this.ceiling = new Ceiling(line);
    }

    /** The vehicles may come in any order. */
    public void add(LocalDate day, Vehicle vehicle) {
        vehicles++;
        Double largest = days.get(day);
        if (largest == null || ceiling.couldExceed(vehicle, largest)) {
            days.merge(day, line.largest(vehicle), Math::max);
        }
    }

    long vehicles() {
        return vehicles;
    }

    /** The share of the days from the first to the last on which anything was recorded. */
    double coverage() {
        return days.size() / (ChronoUnit.DAYS.between(days.firstKey(), days.lastKey()) + 1.0);
    }

    /**
     * Blocks count from the first day. One without vehicles is left out, and so is a last one of which under half was
     * recorded.
     */
    List<Double> maxima(Period period) {
        if (days.isEmpty()) {
            return List.of();
        }
        LocalDate first = days.firstKey();
        TreeMap<Long, Double> blocks = new TreeMap<>();
        days.forEach((day, effect) -> blocks.merge(period.length.between(first, day), effect, Math::max));
        long recorded = ChronoUnit.DAYS.between(first.plus(blocks.lastKey(), period.length), days.lastKey()) + 1;
        if (2 * recorded < period.length.getDuration().toDays()) {
            blocks.pollLastEntry();
        }
        return List.copyOf(blocks.values());
    }
}
