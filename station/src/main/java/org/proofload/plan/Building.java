package org.proofload.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.SectionModel;

/**
 * A section's {@code model} in a building. The live load takes the place of the traffic, as its largest value in the
 * reference period, so every β of the section is for that period.
 *
 * @param designed the nominal load effects before any change of use; the means, if the loads are given as distributions
 * @param statistics null if the loads are given as distributions
 */
public record Building(
        SectionModel model,
        double referenceYears,
        Nominal designed,
        double changeOfUse,
        @Nullable Statistics statistics) {

    /** Nominal load effects. */
    public record Nominal(double dead, double superimposed, double live, double snow) {
        public double permanent() {
            return dead + superimposed;
        }

        /** The factored load of ACI 318. */
        public double factored() {
            double variable = Math.max(1.6 * live + 0.5 * snow, 1.6 * snow + live);
            return Math.max(1.4 * permanent(), 1.2 * permanent() + variable);
        }
    }

    /** Mean ÷ nominal and COV of normal loads, after Nowak and Szerszen (2003) and MacGregor (1976). */
    public enum Statistics {
        CAST_IN_PLACE(1.05, 0.10, 1.00, 0.18, 50),
        PRECAST(1.03, 0.08, 1.00, 0.18, 50),
        MACGREGOR(1.0, 0.106, 0.7, 0.36, 30);

        private final double deadBias;
        private final double deadCov;
        private final double liveBias;
        private final double liveCov;
        private final int years;

        Statistics(double deadBias, double deadCov, double liveBias, double liveCov, int years) {
            this.deadBias = deadBias;
            this.deadCov = deadCov;
            this.liveBias = liveBias;
            this.liveCov = liveCov;
            this.years = years;
        }

        /** The reference period. */
        public int years() {
            return years;
        }

        /** The largest total load effect in the reference period. */
        public Distribution total(Nominal loads) {
            return sum(permanent(loads), variable(loads));
        }

        /** The sources take self-weight and finishes as one variable. */
        private Distribution permanent(Nominal loads) {
            return biased(loads.permanent(), deadBias, deadCov);
        }

        /** One load at its maximum with the other at any instant; the pair with the higher design value governs. */
        private Distribution variable(Nominal loads) {
            Distribution liveLeads = sum(biased(loads.live(), liveBias, liveCov), biased(loads.snow(), 0.20, 0.87));
            Distribution snowLeads = sum(biased(loads.snow(), 0.82, 0.26), biased(loads.live(), 0.24, 0.65));
            return liveLeads.fromStandardNormal(3) >= snowLeads.fromStandardNormal(3) ? liveLeads : snowLeads;
        }

        private static Distribution biased(double nominal, double bias, double cov) {
            return Distribution.normal(bias * nominal, cov * bias * nominal);
        }

        private static Distribution sum(Distribution a, Distribution b) {
            return Distribution.normal(a.mean() + b.mean(), StrictMath.hypot(a.sd(), b.sd()));
        }
    }

    /** The nominal load effects after the change of use. */
    public Nominal present() {
        return changed(designed, changeOfUse);
    }

    /** The building that a section's {@code model} describes, or null if it has no live load and so is a bridge's. */
    public static @Nullable Building read(YamlNode node, Unit unit) {
        if (!node.has("liveLoad")) {
            return null;
        }
        node.allow(
                "loadStatistics",
                "deadLoad",
                "superimposedLoad",
                "liveLoad",
                "snowLoad",
                "referencePeriod",
                "changeOfUse",
                "resistanceModel",
                "effectModel",
                "proofEffectModel",
                "correlation",
                "proofLoadCov");
        double change =
                node.find("changeOfUse").map(given -> given.percent(-90, 500)).orElse(0.0);
        return node.has("loadStatistics") ? fromNominal(node, unit, change) : fromDistributions(node, unit, change);
    }

    private static Building fromNominal(YamlNode node, Unit unit, double change) {
        Statistics statistics = node.get("loadStatistics").choice(Statistics.class);
        if (node.has("referencePeriod") && years(node.get("referencePeriod")) != statistics.years) {
            throw node.get("referencePeriod")
                    .error(
                            "these load statistics are for " + statistics.years + " years",
                            "Remove referencePeriod, or give the loads as distributions");
        }
        if (node.has("snowLoad") && statistics.years != 50) {
            throw node.get("snowLoad").error("the snow statistics are for 50 years", "Use cast-in-place or precast");
        }
        Nominal designed = new Nominal(
                nominal(node.get("deadLoad"), unit),
                node.find("superimposedLoad").map(given -> nominal(given, unit)).orElse(0.0),
                nominal(node.get("liveLoad"), unit),
                node.find("snowLoad").map(given -> nominal(given, unit)).orElse(0.0));
        node.get("liveLoad").positive(designed.live() + designed.snow());
        Nominal present = changed(designed, change);
        SectionModel model =
                model(node, statistics.permanent(present), Distribution.constant(0), statistics.variable(present));
        return new Building(model, statistics.years, designed, change, statistics);
    }

    private static Building fromDistributions(YamlNode node, Unit unit, double change) {
        if (node.has("snowLoad") || !node.get("liveLoad").isMap()) {
            throw node.error(
                    "nominal loads need statistics",
                    "Add 'loadStatistics: cast-in-place', or give all variable load as one distribution under liveLoad");
        }
        Distribution dead = load(node.get("deadLoad"), unit);
        Distribution superimposed =
                node.find("superimposedLoad").map(given -> load(given, unit)).orElse(Distribution.constant(0));
        Distribution live = load(node.get("liveLoad"), unit);
        if (live.mean() == 0) {
            throw node.get("liveLoad").error("liveLoad has a mean of 0", "Give a mean above zero");
        }
        return new Building(
                model(node, dead, superimposed, live.scaled(1 + change)),
                years(node.get("referencePeriod")),
                new Nominal(dead.mean(), superimposed.mean(), live.mean(), 0),
                change,
                null);
    }

    /** The published statistics include the errors of the models, so these default to none. */
    private static SectionModel model(YamlNode node, Distribution dead, Distribution superimposed, Distribution live) {
        return node.build(
                () -> new SectionModel(
                        factor(node, "resistanceModel"),
                        factor(node, "effectModel"),
                        factor(node, "proofEffectModel"),
                        node.find("correlation")
                                .map(given -> given.number(-1, 1))
                                .orElse(0.0),
                        dead,
                        superimposed,
                        Distribution.constant(1),
                        live,
                        node.find("proofLoadCov")
                                .map(given -> given.fraction(0.3))
                                .orElse(0.0)),
                "Correct the model");
    }

    private static Nominal changed(Nominal loads, double change) {
        return new Nominal(loads.dead(), loads.superimposed(), loads.live() * (1 + change), loads.snow());
    }

    private static Distribution factor(YamlNode node, String key) {
        return node.find(key).map(given -> DistributionReader.read(given, null)).orElse(Distribution.constant(1));
    }

    private static double nominal(YamlNode node, Unit unit) {
        if (node.isMap()) {
            throw node.error(
                    node.key() + " is a distribution, but loadStatistics gives the scatter",
                    "Write its nominal value, or remove loadStatistics");
        }
        return load(node, unit).mean();
    }

    private static Distribution load(YamlNode node, Unit unit) {
        Distribution load = DistributionReader.read(node, unit);
        if (load.mean() < 0) {
            throw node.error(node.key() + " is negative", "Count load effects as positive in the direction of failure");
        }
        return load;
    }

    private static double years(YamlNode node) {
        String suffix = node.suffix();
        String digits =
                node.text().substring(0, node.text().length() - suffix.length()).strip();
        if (!List.of("year", "years", "yr", "y", "a").contains(Spelling.fold(suffix))
                || !digits.matches("[1-9]\\d{0,2}")) {
            throw node.error(node.key() + " is " + Spelling.quote(node.text()), "Write whole years, like '50 years'");
        }
        return Integer.parseInt(digits);
    }
}
