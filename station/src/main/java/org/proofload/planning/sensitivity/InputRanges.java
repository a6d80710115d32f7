package org.proofload.planning.sensitivity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proofload.plan.YamlNode;

/**
 * How far each input is moved, to each side. A range of 0 leaves the input out.
 *
 * @param given by the path below {@code ranges}, such as {@code mean} or {@code traffic.cov}
 */
public record InputRanges(Map<String, Double> given) {
    public static final InputRanges USUAL = new InputRanges(Map.of());

    /** No mean or COV may reach zero. */
    public static final double MOST_PERCENT = 90;

    public static final String MEAN = "mean";
    public static final String COV = "cov";
    public static final String CORRELATION = "correlation";
    static final String YEARS = "yearsSurvived";

    private static final Map<String, Double> DEFAULTS = Map.of(MEAN, 0.10, COV, 0.25, CORRELATION, 0.2, YEARS, 0.5);
    private static final List<String> PERCENTAGES =
            List.of(MEAN, COV, YEARS, "effectPerLoad", "readings", "proofLoadCov");
    private static final List<String> VARIABLES = List.of(
            "ratio",
            "prior",
            "resistanceModel",
            "effectModel",
            "proofEffectModel",
            "deadLoad",
            "superimposedLoad",
            "trafficBias",
            "traffic",
            "liveLoad");

    static InputRanges read(YamlNode node) {
        node.allow(Stream.of(PERCENTAGES, List.of(CORRELATION), VARIABLES)
                .flatMap(List::stream)
                .toArray(String[]::new));
        Map<String, Double> given = new HashMap<>();
        node.find(CORRELATION).ifPresent(range -> given.put(CORRELATION, range.number(0, 1)));
        for (String key : PERCENTAGES) {
            node.find(key).ifPresent(range -> given.put(key, range.percent(0, MOST_PERCENT)));
        }
        for (String variable : VARIABLES) {
            for (String key : List.of(MEAN, COV)) {
                node.find(variable)
                        .flatMap(own -> own.allow(MEAN, COV).find(key))
                        .ifPresent(range -> given.put(variable + "." + key, range.percent(0, MOST_PERCENT)));
            }
        }
        return new InputRanges(Map.copyOf(given));
    }

    /** With another range for every mean, every COV or the correlation. An input's own range stays. */
    public InputRanges with(String kind, double range) {
        Map<String, Double> all = new HashMap<>(given);
        all.put(kind, range);
        return new InputRanges(Map.copyOf(all));
    }

    /** An input's own range, or else that of its kind. */
    double of(String key, String kind) {
        return given.getOrDefault(key, given.getOrDefault(kind, DEFAULTS.getOrDefault(kind, 0.0)));
    }
}
