package org.proofload.plan;

/**
 * Stop limits for bending, derived from the section after Lantsoght et al. 2019 (doi:10.3389/fbuil.2019.00047). The
 * formulas have not been confirmed against the paper, so the plan must state the steel stress that it allows.
 */
final class FlexuralLimits {
    static final String BASIS =
            "derived from the section after Lantsoght et al. 2019; the formula is unconfirmed against the paper";

    private static final Unit MM = Unit.of("mm");
    private static final Unit MPA = Unit.of("MPa");

    private FlexuralLimits() {}

    /** ε = (h − c) / (d − c) · σ / Es, before the permanent strain is taken off. */
    static double soffitStrain(YamlNode section, Unit unit) {
        section.allow(
                "height",
                "effectiveDepth",
                "compressionDepth",
                "width",
                "steelArea",
                "concreteModulus",
                "yieldStrength",
                "stressLimit",
                "steelModulus");
        double height = positive(section, "height", MM);
        double depth = positive(section, "effectiveDepth", MM);
        double compression = section.has("steelArea") && !section.has("compressionDepth")
                ? crackedCompressionDepth(section, depth)
                : positive(section, "compressionDepth", MM);
        if (compression >= depth || depth > height) {
            throw section.error(
                    "the section's depths are out of order", "Keep compressionDepth < effectiveDepth ≤ height");
        }
        double steelStrain = allowedStress(section) / positive(section, "steelModulus", MPA);
        return (height - compression) / (depth - compression) * steelStrain / unit.inSi();
    }

    /** w = 2 · (σ − σperm) / Es · (1 + 0.00315 dc) · √(dc² + (s/2)²), with dc and s in mm. */
    static double crackWidth(YamlNode section, Unit unit) {
        section.allow("cover", "barSpacing", "permanentStress", "yieldStrength", "stressLimit", "steelModulus");
        double cover = positive(section, "cover", MM);
        double halfSpacing = positive(section, "barSpacing", MM) / 2;
        double permanent = section.get("permanentStress").quantity(MPA);
        if (permanent < 0 || permanent >= allowedStress(section)) {
            throw section.get("permanentStress")
                    .error("permanentStress is not between 0 and the allowed steel stress", "Check both values");
        }
        double strain = (allowedStress(section) - permanent) / positive(section, "steelModulus", MPA);
        return MM.convert(
                2 * strain * (1 + 0.00315 * cover) * Math.sqrt(cover * cover + halfSpacing * halfSpacing), unit);
    }

    /** The neutral axis of a cracked, elastic, singly reinforced rectangle. */
    private static double crackedCompressionDepth(YamlNode section, double depth) {
        double modularRatio = positive(section, "steelModulus", MPA) / positive(section, "concreteModulus", MPA);
        double steel = modularRatio
                * positive(section, "steelArea", Unit.of("mm2"))
                / (positive(section, "width", MM) * depth);
        return depth * (Math.sqrt(2 * steel + steel * steel) - steel);
    }

    private static double allowedStress(YamlNode section) {
        return section.get("stressLimit").percent(1, 100) * positive(section, "yieldStrength", MPA);
    }

    private static double positive(YamlNode section, String key, Unit unit) {
        return section.get(key).positive(section.get(key).quantity(unit));
    }
}
