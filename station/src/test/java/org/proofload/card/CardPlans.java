package org.proofload.card;

import java.util.List;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

/** The published plans, and variations that each try another part of the card. */
final class CardPlans {
    static final String LVDT = "  LVDT1: {kind: displacement, unit: mm}\n";
    static final String PRIOR = "    prior: {resistance: {distribution: lognormal, mean: 4200, cov: 0.12}}\n";

    private static final String STEPS = "[600, 1000, 1400, 1700, 1750]";

    private CardPlans() {}

    static PocketCard card(Plan plan) {
        return CardMaker.of(plan, List.of(), done -> {});
    }

    static String section() {
        String text = Plans.deBeekText();
        return text.substring(text.indexOf("  - name: midspan"));
    }

    static String withoutIndicator(String text) {
        return text.substring(0, text.indexOf("    indicator:"));
    }

    static String strainGauges(String... names) {
        return LVDT
                + List.of(names).stream()
                        .map(name -> "  " + name + ": {kind: strain, unit: microstrain}\n")
                        .reduce("", String::concat);
    }

    static Plan named(String name) {
        return switch (name) {
            case "expected readings and a prior" ->
                Plans.parse(Plans.deBeekWith(
                                STEPS,
                                "[600, 1000, 1400]",
                                "SG1:   {kind: strain, unit: microstrain",
                                "SG1:   {kind: strain, unit: microstrain, expected: {within: 15 %, at: [{load: 600, reading: 165}, {load: 1000, reading: 340}]}")
                        + PRIOR);
            case "a weak prior that rules low readings out" ->
                Plans.parse(Plans.deBeekWith(STEPS, "[600, 900, 1200]")
                        + PRIOR.replace("4200, cov: 0.12", "3500, cov: 0.05"));
            case "a curve with a dip" ->
                Plans.parse(
                        Plans.deBeekWith(
                                STEPS,
                                "[600, 1000, 1400]",
                                "        - {at: 594,",
                                "        - {at: 500, mean: 2.1, cov: 0.09}\n        - {at: 506, mean: 1.2, cov: 0.09}\n        - {at: 512, mean: 2.05, cov: 0.09}\n        - {at: 594,"));
            case "gauges of both signs, one with a limit" ->
                Plans.parse(Plans.deBeekWith(
                                STEPS,
                                "[600, 1000, 1030, 1400]",
                                LVDT,
                                strainGauges("SG2"),
                                "{SG1: 1.0}",
                                "{SG1: 1.0, SG2: -1.7}")
                        + "criteria: [{kind: strain, channel: SG2, limit: 300 microstrain}]\n");
            case "five weights" ->
                Plans.parse(Plans.deBeekWith(
                        STEPS,
                        "[600, 1000, 1400]",
                        LVDT,
                        strainGauges("A", "B", "C", "D"),
                        "{SG1: 1.0}",
                        "{SG1: 1.0, A: 0.9, B: 0.8, C: 1.1, D: 1.2}"));
            case "a crack on a calculated curve" ->
                Plans.parse(Plans.example("shear-slab")
                        .text()
                        .replace("      specimens: 5 ", "      # ")
                        .replace(", 732, 823", ""));
            case "three sections" ->
                Plans.parse(Plans.deBeekWith(STEPS, "[600, 1000, 1400]", LVDT, strainGauges("SG2"))
                        + section()
                                .replace("midspan", "quarter")
                                .replace("SG1", "SG2")
                                .replace("1.875", "1.8")
                        + withoutIndicator(section())
                                .replace("midspan", "support")
                                .replace("1.875", "2.1")
                        + PRIOR);
            case "a prior alone" -> Plans.parse(withoutIndicator(Plans.deBeekText()) + PRIOR);
            case "the lower bound" -> Plans.parse(withoutIndicator(Plans.deBeekText()));
            case "a service load and a contract load" ->
                Plans.parse(Plans.deBeekWith(
                        STEPS,
                        "[600, 1000, 1400, 1700]\n  contract: 1700",
                        "minBeta: 1.5",
                        "minBeta: 1.5, serviceLoad: 1000"));
            default -> Plans.example(name);
        };
    }
}
