package org.proofload.planning.traffic;

import java.util.Arrays;
import java.util.List;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;

/** The annual Gumbel maxima that de Vries prints for one lane on a simple span of 10 m. */
enum TrafficPreset {
    BENDING("dutch-motorway/bending", 1150, "kNm", 0.025, "at midspan", "Table 2.2"),
    SHEAR("dutch-motorway/shear", 420, "kN", 0.035, "near a support", "appendix E, section 4.2");

    static final double SPAN_METRES = 10;
    static final String THESIS = "de Vries, Structural reliability updating through proof load testing";
    static final String LIMITS = "The values are indicative. They are for the truck lanes of four busy Dutch motorways"
            + " in 2015, without queues, growth or dynamic effect.";

    final String key;
    final double mean;
    final String unit;
    final double cov;
    final String place;
    final String printedIn;

    TrafficPreset(String key, double mean, String unit, double cov, String place, String printedIn) {
        this.key = key;
        this.mean = mean;
        this.unit = unit;
        this.cov = cov;
        this.place = place;
        this.printedIn = printedIn;
    }

    /** Refuses one whose effect is not of the unit's kind. */
    static TrafficPreset read(YamlNode node, Unit unit) {
        List<String> keys = Arrays.stream(values()).map(each -> each.key).toList();
        TrafficPreset preset = values()[keys.indexOf(node.choice(keys))];
        if (Unit.of(preset.unit).dimension() != unit.dimension()) {
            throw node.error(
                    "this preset is in " + preset.unit + ", but the effects are in " + unit,
                    "Change the preset or the unit");
        }
        return preset;
    }

    /** Whether a section at this part of the span is at the preset's place. */
    boolean covers(double along) {
        double fromMiddle = Math.abs(along - 0.5);
        return this == BENDING ? fromMiddle <= 0.05 + 1e-9 : fromMiddle >= 0.3 - 1e-9;
    }

    String reach() {
        return this == BENDING ? "the middle tenth of the span" : "the outer fifths of the span";
    }
}
