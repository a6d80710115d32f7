package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.proofload.plan.Plan;
import org.proofload.sim.Bridge;
import org.proofload.sim.Order;
import org.proofload.sim.Rates;
import org.proofload.sim.Rig;
import org.proofload.testing.Plans;

/** The fault campaign's plan: De Beek up to 1400 kN, with its criteria and two more on the deflection. */
final class CampaignPlan {
    private static final String TEXT = edited(
            Plans.example("de-beek-criteria").text(),
            ", 1700, 1750]",
            "]",
            // At 1.5 a little sun or creep makes the last step of a sound bridge too risky, and that STOP is right.
            "minBeta: 1.5",
            "minBeta: 1.3",
            "\ncriteria:\n",
            """

            criteria:
              - {kind: stiffness-loss, channel: LVDT1, limit: 25 %}
              - {kind: residual-deflection, channel: LVDT1, limit: 20 %, wait: 1 min, ignoreBelow: 2 mm}
            """);

    static final Plan PLAIN = Plans.parse(TEXT);

    private CampaignPlan() {}

    /** The plan of an engineer whose model gives {@code factor} times the strains of a sound bridge this strong. */
    static Plan expecting(double strength, double factor) {
        Rig model = new Rig(Bridge.deBeek().withStrength(strength), List.of(), 0, new Rates(0.1, 10, 10, 0));
        StringJoiner points = new StringJoiner(", ");
        for (int load : new int[] {600, 1000, 1400}) {
            model.advance(200, Order.goTo(load));
            points.add(String.format(Locale.ROOT, "{load: %d, reading: %.1f}", load, factor * model.truth("SG1")));
        }
        String range = "range: [-5000, 5000]";
        return Plans.parse(edited(TEXT, range, range + ", expected: {within: 15 %, at: [" + points + "]}"));
    }

    private static String edited(String original, String... oldAndNew) {
        String text = original;
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertThat(text).containsOnlyOnce(oldAndNew[i]);
            text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        return text;
    }
}
