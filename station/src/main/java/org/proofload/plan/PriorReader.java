package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;

/** Reads what is believed of a section's resistance before the test. */
public final class PriorReader {
    /**
     * A prior and what it rests on.
     *
     * @param designed the resistance before deterioration and site measurements
     * @param nominal null if the resistance is given as a distribution
     * @param error the numerical error of the mean resistance
     */
    public record Basis(
            Prior prior, Distribution designed, @Nullable Double nominal, double error, List<String> cautions) {}

    private record Strength(
            Distribution found,
            Distribution designed,
            @Nullable Double nominal,
            double error) {}

    /** How a member was designed. */
    private record Design(LoadFactors factors, double phi) {
        double nominal(Building building) {
            return factors.factored(building.designed()) / phi;
        }

        String words() {
            return "(" + factors + ") ÷ " + Words.number(phi);
        }
    }

    private static final Design FLEXURE = new Design(LoadFactors.SINCE_2002, 0.9);
    private static final Design SHEAR = new Design(LoadFactors.SINCE_2002, 0.75);

    private final YamlNode node;
    private final Unit unit;
    private final @Nullable Building building;
    private final boolean uncorrected;
    private final List<String> cautions = new ArrayList<>();

    private PriorReader(YamlNode node, Unit unit, @Nullable Building building, boolean uncorrected) {
        this.uncorrected = uncorrected;
        this.node = node;
        this.unit = unit;
        this.building = building;
    }

    /** The building is null for a bridge. */
    public static Basis read(YamlNode node, Unit unit, @Nullable Building building) {
        return read(node, unit, building, false);
    }

    /** @param uncorrected see {@link Plan#uncorrectedPresets} */
    static Basis read(YamlNode node, Unit unit, @Nullable Building building, boolean uncorrected) {
        node.allow(
                "resistance",
                "nominal",
                "preset",
                "bias",
                "cov",
                "distribution",
                "phi",
                "loadFactors",
                "stirrups",
                "section",
                "measured",
                "deterioration",
                "yearsSurvived");
        PriorReader reader = new PriorReader(node, unit, building, uncorrected);
        return node.build(reader::basis, "Correct the prior");
    }

    private Basis basis() {
        Strength strength = strength();
        double loss =
                node.find("deterioration").map(given -> given.percent(0, 90)).orElse(0.0);
        double years =
                node.find("yearsSurvived").map(given -> given.number(0, 200)).orElse(0.0);
        if (years > 0 && building != null && building.changeOfUse() > 0) {
            throw node.get("yearsSurvived")
                    .error("the years survived were under the lighter load of the old use", "Remove yearsSurvived");
        }
        if (years > 0 && loss > 0) {
            cautions.add("The years survived count as carried by the deteriorated section: give only those since the"
                    + " damage.");
        }
        // The update counts in reference periods, which for a bridge are years.
        double periods = building == null ? years : years / building.referenceYears();
        Distribution resistance =
                loss == 0 ? strength.found() : strength.found().scaled(1 - loss);
        return new Basis(
                new Prior(resistance, periods),
                strength.designed(),
                strength.nominal(),
                strength.error(),
                List.copyOf(cautions));
    }

    private Strength strength() {
        if (Stream.of("resistance", "preset", "bias").filter(node::has).count() != 1) {
            throw node.error(
                    "the prior needs one source for its resistance",
                    "Give a resistance, or a nominal strength with either a preset or a bias and cov");
        }
        if (node.has("resistance")) {
            only("resistance");
            Distribution given = DistributionReader.read(node.get("resistance"), unit);
            return new Strength(given, given, null, 0);
        }
        if (node.has("bias")) {
            only("bias", "cov", "nominal", "phi", "loadFactors", "distribution");
            return tabulated(
                    node.get("bias").number(0.1, 10), node.get("cov").fraction(1), nominal(FLEXURE, FLEXURE), false);
        }
        if (building == null) {
            cautions.add("The preset's statistics come from members of buildings.");
        }
        List<String> tabulated = Preset.all().stream().map(Preset::name).toList();
        String name = node.get("preset")
                .choice(Stream.concat(Preset.SIMULATED.stream(), tabulated.stream())
                        .distinct()
                        .toList());
        boolean described = node.has("section") || node.has("measured");
        if (Preset.SIMULATED.contains(name) && (described || !tabulated.contains(name))) {
            return simulated(name);
        }
        if (described) {
            throw node.get("preset")
                    .error(
                            "this preset has fixed statistics, so it takes no section or measurements",
                            "Use one of: " + String.join(", ", Preset.SIMULATED));
        }
        return preset(Preset.all().get(tabulated.indexOf(name)));
    }

    private Strength preset(Preset preset) {
        if (preset.kind() != Preset.Kind.BEAM_SHEAR) {
            only("preset", "nominal", "phi", "loadFactors", "distribution");
        } else if (node.find("stirrups").map(YamlNode::bool).orElse(false)) {
            only("preset", "nominal", "phi", "loadFactors", "distribution", "stirrups");
        } else {
            throw node.get("preset")
                    .error(
                            "this preset holds only for members with stirrups",
                            "Confirm them with 'stirrups: true', or use aguilar/beam-shear or aguilar/slab-shear");
        }
        double nominal = nominal(
                new Design(preset.loadFactors(), preset.phi()),
                new Design(LoadFactors.SINCE_2002, preset.uncorrectedPhi()));
        return tabulated(preset.bias(), preset.cov(), nominal, preset.lognormal());
    }

    private Strength tabulated(double bias, double cov, double nominal, boolean lognormal) {
        Distribution resistance = shaped(bias * nominal, cov, lognormal);
        return new Strength(resistance, resistance, nominal, 0);
    }

    private Strength simulated(String preset) {
        only("preset", "section", "measured", "nominal", "phi", "loadFactors", "distribution");
        MemberStrength member = new MemberStrength(preset, node.get("section"), unit);
        cautions.addAll(member.cautions());
        Design usual = preset.endsWith("shear") ? SHEAR : FLEXURE;
        double nominal = Stream.of("nominal", "phi", "loadFactors").anyMatch(node::has)
                ? nominal(usual, usual)
                : member.nominal();
        MemberStrength.Scatter drawn = member.simulate(null);
        MemberStrength.Scatter found =
                node.find("measured").map(member::simulate).orElse(drawn);
        return new Strength(
                shaped(found.bias() * nominal, found.cov(), false),
                shaped(drawn.bias() * nominal, drawn.cov(), false),
                nominal,
                found.error() * nominal);
    }

    /** @param former what methods 1 and 2 took for the usual design */
    private double nominal(Design usual, Design former) {
        YamlNode given = node.get("nominal");
        if (!Spelling.fold(given.text()).equals("asdesigned")) {
            for (String key : List.of("phi", "loadFactors")) {
                if (node.has(key)) {
                    throw node.get(key)
                            .error(key + " goes with 'nominal: as-designed'", "Give the strength without " + key);
                }
            }
            return given.positive(given.in(unit));
        }
        if (building == null) {
            throw given.error("as-designed needs a building's dead and live load", "Give the nominal strength");
        }
        Design design = design(usual);
        if (uncorrected && !node.has("loadFactors")) {
            Design kept = new Design(former.factors(), phi(former));
            if (!kept.equals(design)) {
                cautions.add("This test began when as-designed meant " + kept.words() + ", and keeps that strength."
                        + " A new test takes " + design.words() + ", which is "
                        + Words.percent(design.nominal(building) / kept.nominal(building) - 1)
                        + " more. A re-assessment shows the result with it.");
            }
            return kept.nominal(building);
        }
        if (design.factors() != usual.factors() && !node.has("loadFactors")) {
            cautions.add("The prior's own phi is taken with " + design.factors() + ". If the member was designed for "
                    + usual.factors() + ", as the preset's were, add 'loadFactors: " + usual.factors() + "'.");
        }
        return design.nominal(building);
    }

    /**
     * A φ of the user's own may be a present one, such as 0.75 for shear. With the old load factors that would make the
     * member too strong, so it takes them only if the plan says so.
     */
    private Design design(Design usual) {
        double phi = phi(usual);
        LoadFactors factors = node.find("loadFactors")
                .map(LoadFactors::read)
                .orElse(phi == usual.phi() ? usual.factors() : LoadFactors.SINCE_2002);
        if (factors != usual.factors() && !node.has("phi")) {
            throw node.get("loadFactors")
                    .error(
                            "the usual φ of " + Words.number(phi) + " goes with " + usual.factors(),
                            "Add the 'phi' that the member was designed with");
        }
        return new Design(factors, phi);
    }

    private double phi(Design usual) {
        return node.find("phi").map(phi -> phi.number(0.3, 1)).orElse(usual.phi());
    }

    private Distribution shaped(double mean, double cov, boolean usuallyLognormal) {
        boolean lognormal = node.find("distribution")
                .map(given -> given.choice(List.of("normal", "lognormal")).equals("lognormal"))
                .orElse(usuallyLognormal);
        return lognormal ? Distribution.lognormal(mean, cov * mean) : Distribution.normal(mean, cov * mean);
    }

    /** Refuses a key that this kind of prior would ignore. */
    private void only(String... keys) {
        List<String> used = Stream.concat(Stream.of(keys), Stream.of("deterioration", "yearsSurvived"))
                .map(Spelling::fold)
                .toList();
        node.entries().forEach((name, value) -> {
            if (!used.contains(Spelling.fold(name))) {
                throw value.error(Spelling.quote(name) + " has no effect with this " + keys[0], "Remove it");
            }
        });
    }
}
