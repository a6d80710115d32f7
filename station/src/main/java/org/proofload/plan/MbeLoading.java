package org.proofload.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.proofload.Internal;

/**
 * What the AASHTO Manual for Bridge Evaluation (MBE) puts on a rating vehicle's static effect.
 *
 * @param lanes how many are loaded at once
 * @param dynamicAllowance IM, as a fraction
 */
@Internal
public record MbeLoading(int lanes, double dynamicAllowance, List<Adjustment> adjustments) {
    private static final int MOST_LANES = 12;

    /** The changes to the MBE's factor, in percent. */
    public enum Adjustment {
        ONE_LANE_GOVERNS(15),
        NON_REDUNDANT(10),
        FRACTURE_CRITICAL(10),
        POOR_CONDITION(10),
        IN_DEPTH_INSPECTION(-5),
        RATING_ABOVE_ONE(-5),
        UNDER_1000_TRUCKS_A_DAY(-10),
        UNDER_100_TRUCKS_A_DAY(-15);

        private final int percent;

        Adjustment(int percent) {
            this.percent = percent;
        }

        /** Such as "poor condition +10 %". */
        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ') + (percent > 0 ? " +" : " −") + Math.abs(percent)
                    + " %";
        }
    }

    /** Reads the keys {@code lanes}, {@code dynamicAllowance} and {@code adjustments}. */
    public static MbeLoading read(YamlNode node) {
        Set<Adjustment> chosen = EnumSet.noneOf(Adjustment.class);
        node.find("adjustments")
                .ifPresent(list -> list.statedItems("none").forEach(item -> chosen.add(item.choice(Adjustment.class))));
        if (chosen.contains(Adjustment.UNDER_100_TRUCKS_A_DAY)) {
            chosen.remove(Adjustment.UNDER_1000_TRUCKS_A_DAY);
        }
        return new MbeLoading(
                node.find("lanes").map(given -> given.integer(1, MOST_LANES)).orElse(1),
                node.find("dynamicAllowance")
                        .map(given -> given.percent(0, 100))
                        .orElse(0.33),
                List.copyOf(chosen));
    }

    /** X_pA = 1.4 × (1 + the adjustments), kept within 1.3 to 2.2. */
    public double factor() {
        int percent = adjustments.stream().mapToInt(each -> each.percent).sum();
        return Math.max(1.3, Math.min(2.2, 1.4 * (1 + percent / 100.0)));
    }

    /** The factor of 1.4 is for trucks in two lanes, as two very heavy ones seldom meet. */
    public List<String> cautions() {
        return lanes == 1 && !adjustments.contains(Adjustment.ONE_LANE_GOVERNS)
                ? List.of("The MBE's load is taken in one lane, without its 15 % for one lane governing. Add the"
                        + " adjustment 'one-lane-governs', or give the 'lanes' that are loaded at once.")
                : List.of();
    }

    /** "one lane" or "2 lanes". */
    public String laneWords() {
        return lanes == 1 ? "one lane" : lanes + " lanes";
    }
}
