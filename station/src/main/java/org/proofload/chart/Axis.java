package org.proofload.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A linear axis whose range grows to hold its data and ends on round ticks. */
final class Axis {
    /** A labelled place on the axis. */
    record Tick(double at, String label) {}

    /** The axis laid out between two pixels. */
    record Scale(double low, double high, double from, double to, List<Tick> ticks) {
        /** Far enough outside to be clipped, near enough for any renderer's arithmetic. */
        private static final double FARTHEST = 1000;

        double pixel(double value) {
            return from + (to - from) * Math.max(-FARTHEST, Math.min(FARTHEST, (value - low) / (high - low)));
        }

        /** Between the same pixels, with the values running the other way. */
        Scale reversed() {
            return new Scale(high, low, from, to, ticks);
        }

        boolean holds(double value) {
            return value >= Math.min(low, high) && value <= Math.max(low, high);
        }
    }

    String label = "";
    List<String> categories = List.of();
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private double fixedLow = Double.NaN;
    private double fixedHigh = Double.NaN;

    void include(double... values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
    }

    void fix(double low, double high) {
        fixedLow = low;
        fixedHigh = high;
    }

    Scale scale(double from, double to, double pixelsPerTick) {
        List<Tick> ticks = new ArrayList<>();
        if (!categories.isEmpty()) {
            for (int i = 0; i < categories.size(); i++) {
                ticks.add(new Tick(i, categories.get(i)));
            }
            return new Scale(-0.5, categories.size() - 0.5, from, to, ticks);
        }
        double low = Double.isFinite(fixedLow) ? fixedLow : least <= most ? least : 0;
        double high = Double.isFinite(fixedHigh) ? fixedHigh : least <= most ? most : 1;
        boolean flat = !(high - low > 1e-9 * Math.max(Math.abs(low), 1e-290));
        if (flat) {
            double room = Math.abs(low) < 1e-290 ? 1 : Math.abs(low) / 10;
            high = low + room;
            low = Double.isFinite(fixedLow) ? low : low - room;
        }
        BigDecimal step = roundStep((high - low) / Math.max(2, Math.abs(to - from) / pixelsPerTick));
        double size = step.doubleValue();
        low = Double.isFinite(fixedLow) ? low : Math.floor(low / size + 1e-9) * size;
        high = Double.isFinite(fixedHigh) && !flat ? high : Math.ceil(high / size - 1e-9) * size;
        for (long n = (long) Math.ceil(low / size - 1e-6); n <= high / size + 1e-6; n++) {
            BigDecimal at = step.multiply(BigDecimal.valueOf(n));
            String digits = Math.abs(step.scale()) > 7 && n != 0 ? at.toString() : at.toPlainString();
            ticks.add(new Tick(at.doubleValue(), n == 0 ? "0" : digits.replace('-', '−')));
        }
        return new Scale(low, high, from, to, ticks);
    }

    /** 1, 2 or 5 times a power of ten. */
    private static BigDecimal roundStep(double wanted) {
        int power = (int) Math.floor(StrictMath.log10(wanted));
        double digit = wanted / StrictMath.pow(10, power);
        int round = digit < 1.5 ? 1 : digit < 3.2 ? 2 : digit < 7 ? 5 : 10;
        return BigDecimal.valueOf(round).scaleByPowerOfTen(power).stripTrailingZeros();
    }
}
