package org.proofload.planning.target;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.PriorReader;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.reliability.RatioCurve;

/** What a section's indicator is expected to read, offset included. */
@Internal
public interface ExpectedIndicator {
    /** Null where that is not known, or above the top of the ratio curve. */
    @Nullable
    Double at(double effect);

    /** From the file's readings if it gives any, or else from the prior; null if there is nothing to go on. */
    static @Nullable ExpectedIndicator of(PlannedSection section, @Nullable YamlNode readings, Unit loadUnit) {
        PlannedSection.Gauge gauge = section.gauge();
        PriorReader.Basis basis = section.basis();
        if (gauge == null) {
            if (readings != null) {
                throw readings.error("this section has no indicator", "Give it indicator and ratio, or remove this");
            }
            return null;
        }
        if (readings != null) {
            return interpolated(read(readings, section.effectPerLoad(), loadUnit, gauge.unit()), gauge.curve());
        }
        return basis == null
                ? null
                : ofResistance(basis.prior().resistance().mean(), section.permanent(), gauge.curve());
    }

    /** What a section reads that has this resistance and this permanent load effect. */
    static ExpectedIndicator ofResistance(double resistance, double permanent, RatioCurve curve) {
        return effect -> whereMeanIs(resistance / (permanent + effect), curve);
    }

    /** A file's list of loads and readings, as the indicator by load effect. */
    static NavigableMap<Double, Double> read(YamlNode list, double effectPerLoad, Unit loadUnit, Unit unit) {
        TreeMap<Double, Double> points = new TreeMap<>();
        for (YamlNode row : list.items(200)) {
            YamlNode load = row.allow("load", "indicator").get("load");
            double effect = effectPerLoad * load.positive(load.in(loadUnit));
            double indicator =
                    row.get("indicator").positive(row.get("indicator").in(unit));
            if (!points.isEmpty()
                    && (effect <= points.lastKey()
                            || indicator < points.lastEntry().getValue())) {
                throw row.error("the expected readings are out of order", "List them with load and indicator rising");
            }
            points.put(effect, indicator);
        }
        return points;
    }

    /** Below the first load its reading holds, which errs on the safe side. */
    static ExpectedIndicator interpolated(NavigableMap<Double, Double> points, RatioCurve curve) {
        return effect -> {
            Map.Entry<Double, Double> above = points.ceilingEntry(effect * (1 - 1e-12));
            if (above == null) {
                return null;
            }
            Map.Entry<Double, Double> below = points.lowerEntry(above.getKey());
            double share = below == null ? 0 : (above.getKey() - effect) / (above.getKey() - below.getKey());
            double reading = above.getValue() - (below == null ? 0 : share * (above.getValue() - below.getValue()));
            return reading > curve.top() ? null : reading;
        };
    }

    /** The reading at which the curve agrees with a ratio. */
    private static @Nullable Double whereMeanIs(double ratio, RatioCurve curve) {
        return curve.at(curve.top()).mean() > ratio ? null : curve.whereMeanIs(ratio);
    }
}
