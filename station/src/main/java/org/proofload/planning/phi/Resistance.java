package org.proofload.planning.phi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Building.Statistics;
import org.proofload.plan.LoadFactors;
import org.proofload.plan.MemberStrength;
import org.proofload.plan.Preset;
import org.proofload.plan.Preset.Kind;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.reliability.Distribution;

/**
 * The resistance whose φ is sought, as a ratio to its nominal value.
 *
 * @param stated null if its statistics are known only by simulation
 * @param draw gives one value from a source of standard normal scores
 * @param usual what its source does; null for the user's own statistics
 */
record Resistance(
        String name,
        @Nullable BiasAndCov stated,
        ToDoubleFunction<DoubleSupplier> draw,
        @Nullable Usual usual,
        List<String> cautions) {
    private static final int MOST_FACTORS = 8;

    /** The members to simulate if the file has none. Those in flexure are the sources' own examples. */
    private static final Map<String, String> EXAMPLES = Map.of(
            "abu-khajil/beam-flexure",
            "width: 275 mm, effectiveDepth: 440 mm, steelArea: 726 mm2, concreteStrength: 30 MPa, yieldStrength: 400 MPa",
            "abu-khajil/slab-flexure",
            "width: 1000 mm, effectiveDepth: 124 mm, steelArea: 372 mm2, concreteStrength: 30 MPa, yieldStrength: 400 MPa",
            "aguilar/beam-flexure",
            "width: 10 in, effectiveDepth: 20 in, steelArea: 1.2 in2, concreteStrength: 4 ksi, yieldStrength: 60 ksi",
            "aguilar/beam-shear",
            "width: 10 in, effectiveDepth: 20 in, steelArea: 1.2 in2, concreteStrength: 4 ksi, equation: aci-318-19",
            "aguilar/slab-shear",
            "width: 12 in, effectiveDepth: 8 in, steelArea: 0.58 in2, concreteStrength: 4 ksi, equation: aci-318-19");

    /** The choices of a preset's source, and the φ that the preset is designed with. */
    record Usual(Procedure procedure, Kind kind, Statistics loads, LoadFactors factors, double target, double phi) {}

    static Resistance read(YamlNode root) {
        return switch (Inputs.oneOf(root, "preset", "bias", "factors")) {
            case "bias" -> own(root);
            case "factors" -> product(root);
            default -> preset(root);
        };
    }

    private static Resistance own(YamlNode root) {
        refuse(root, "bias", "section", "measured");
        BiasAndCov stated = BiasAndCov.read(root);
        boolean lognormal = root.find("distribution")
                .map(given -> given.choice(List.of("normal", "lognormal")).equals("lognormal"))
                .orElse(false);
        return tabulated("Own statistics", stated, lognormal, null, List.of());
    }

    /** Such as the factors for material, fabrication and model. */
    private static Resistance product(YamlNode root) {
        refuse(root, "factors", "cov", "distribution", "section", "measured");
        List<Distribution> factors = root.get("factors").items(MOST_FACTORS).stream()
                .map(factor -> Inputs.positive(factor, null))
                .toList();
        double bias = factors.stream().mapToDouble(Distribution::mean).reduce(1, (a, b) -> a * b);
        if (bias < 0.1 || bias > 5 || factors.stream().allMatch(factor -> factor.sd() < 0.005 * factor.mean())) {
            throw root.get("factors")
                    .error(
                            "the factors do not give a ratio near 1 that scatters",
                            "Give each as the true value ÷ the nominal one, with its COV");
        }
        ToDoubleFunction<DoubleSupplier> draw = scores -> {
            double product = 1;
            for (Distribution factor : factors) {
                product *= Math.max(0, factor.fromStandardNormal(scores.getAsDouble()));
            }
            return product;
        };
        return new Resistance("Own statistics", null, draw, null, List.of());
    }

    private static Resistance preset(YamlNode root) {
        refuse(root, "preset", "cov", "distribution");
        List<String> tabulated = Preset.all().stream().map(Preset::name).toList();
        String name = root.get("preset")
                .choice(Stream.concat(tabulated.stream(), Preset.SIMULATED.stream())
                        .distinct()
                        .toList());
        if (Preset.SIMULATED.contains(name)) {
            return simulated(name, root);
        }
        refuse(root, "preset of fixed statistics", "section", "measured");
        Preset preset = Preset.all().get(tabulated.indexOf(name));
        Procedure procedure = preset.lognormal() ? Procedure.MACGREGOR : Procedure.NOWAK_SZERSZEN;
        return tabulated(
                name,
                new BiasAndCov(preset.bias(), preset.cov()),
                preset.lognormal(),
                new Usual(procedure, preset.kind(), preset.loads(), preset.loadFactors(), target(preset), preset.phi()),
                preset.kind() == Kind.BEAM_SHEAR
                        ? List.of("This preset holds only for members with stirrups.")
                        : List.of());
    }

    /** MacGregor asks more of a brittle failure. Nowak and Szerszen ask less of one strip of a slab cast in place. */
    private static double target(Preset preset) {
        return switch (preset.kind()) {
            case BEAM -> 3.5;
            case BEAM_SHEAR -> preset.lognormal() ? 4.0 : 3.5;
            case SLAB -> preset.loads() == Statistics.CAST_IN_PLACE ? 2.5 : 3.5;
            case COLUMN -> 4.0;
        };
    }

    private static Resistance tabulated(
            String name, BiasAndCov stated, boolean lognormal, @Nullable Usual usual, List<String> cautions) {
        Distribution ratio = lognormal
                ? Distribution.lognormal(stated.bias(), stated.sd())
                : Distribution.normal(stated.bias(), stated.sd());
        return new Resistance(name, stated, scores -> ratio.fromStandardNormal(scores.getAsDouble()), usual, cautions);
    }

    private static Resistance simulated(String name, YamlNode root) {
        boolean shear = name.endsWith("shear");
        boolean slab = name.contains("slab");
        List<String> cautions = new ArrayList<>();
        YamlNode section = root.find("section").orElseGet(() -> {
            cautions.add("The result is for an example member, {" + EXAMPLES.get(name)
                    + "}. Give the 'section' of your own.");
            return YamlNode.parse(name, "{" + EXAMPLES.get(name) + "}");
        });
        MemberStrength member = new MemberStrength(name, section, Unit.of(shear ? "kN" : "kNm"));
        cautions.addAll(member.cautions());
        Usual usual = new Usual(
                name.startsWith("aguilar") ? Procedure.AGUILAR : Procedure.NOWAK_SZERSZEN,
                slab ? Kind.SLAB : Kind.BEAM,
                Statistics.CAST_IN_PLACE,
                LoadFactors.SINCE_2002,
                shear ? 3.0 : slab ? 2.5 : 3.5,
                shear ? 0.75 : 0.9);
        return new Resistance(name, null, member.ratio(root.find("measured").orElse(null)), usual, cautions);
    }

    private static void refuse(YamlNode root, String source, String... keys) {
        for (String key : keys) {
            if (root.has(key)) {
                throw root.get(key).error("'" + key + "' has no effect with this " + source, "Remove it");
            }
        }
    }
}
