package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.proofload.Internal;
import org.proofload.plan.Building.Statistics;

/**
 * Published statistics of resistance ÷ nominal strength. All come from members of buildings.
 *
 * @param phi the strength reduction factor that gives a nominal strength as designed, with the load factors of its time
 * @param loads the load statistics that the source pairs it with
 */
public record Preset(String name, Kind kind, double bias, double cov, double phi, Statistics loads) {
    /** How the member carries its load. */
    public enum Kind {
        BEAM(3, 7),
        BEAM_SHEAR(3, 7),
        SLAB(3, 6),
        COLUMN(4, 9);

        private final int leastTenths;
        private final int mostTenths;

        Kind(int leastTenths, int mostTenths) {
            this.leastTenths = leastTenths;
            this.mostTenths = mostTenths;
        }

        /** The usual values of D ÷ (D + L), after Nowak and Szerszen. */
        @Internal
        public List<Double> deadShares() {
            return IntStream.rangeClosed(leastTenths, mostTenths)
                    .mapToObj(tenths -> tenths / 10.0)
                    .toList();
        }
    }

    /** The presets whose statistics are simulated from a member's own sizes. */
    public static final List<String> SIMULATED = List.of(
            "abu-khajil/beam-flexure",
            "abu-khajil/slab-flexure",
            "aguilar/beam-flexure",
            "aguilar/beam-shear",
            "aguilar/slab-shear");

    private static final List<Preset> ALL = table();

    public static List<Preset> all() {
        return ALL;
    }

    /** MacGregor takes the resistance as lognormal, the others as normal. */
    public boolean lognormal() {
        return loads == Statistics.MACGREGOR;
    }

    /** Those that go with its φ. Members of old materials were designed to the old code, as MacGregor's were. */
    @Internal
    public LoadFactors loadFactors() {
        return loads == Statistics.MACGREGOR || name.contains("/old-")
                ? LoadFactors.BEFORE_2002
                : LoadFactors.SINCE_2002;
    }

    /** The φ that methods 1 and 2 gave it: for a member of old materials, that of the same member of new ones. */
    double uncorrectedPhi() {
        String sibling = name.replace("/old-", "/");
        return ALL.stream()
                .filter(each -> each.name.equals(sibling))
                .findFirst()
                .orElse(this)
                .phi;
    }

    private static List<Preset> table() {
        List<Preset> all = new ArrayList<>();
        // Nowak and Szerszen 2003, Tables 9 to 11: bias and COV with new materials, then with those of the 1970s and
        // 80s.
        pair(all, "beam-flexure", Kind.BEAM, 0.90, 1.190, 0.089, 1.114, 0.119);
        pair(all, "precast-beam-flexure", Kind.BEAM, 0.90, 1.205, 0.081, 1.128, 0.133);
        pair(all, "beam-shear", Kind.BEAM_SHEAR, 0.85, 1.230, 0.109, 1.159, 0.120);
        pair(all, "precast-beam-shear", Kind.BEAM_SHEAR, 0.85, 1.242, 0.105, 1.170, 0.116);
        pair(all, "prestressed-beam-flexure", Kind.BEAM, 0.90, 1.084, 0.073, 1.034, 0.081);
        pair(all, "prestressed-beam-shear", Kind.BEAM_SHEAR, 0.85, 1.194, 0.103, 1.130, 0.105);
        pair(all, "slab", Kind.SLAB, 0.90, 1.077, 0.146, 1.052, 0.169);
        pair(all, "precast-slab", Kind.SLAB, 0.90, 1.174, 0.082, 1.146, 0.116);
        pair(all, "prestressed-slab", Kind.SLAB, 0.90, 1.075, 0.070, 1.053, 0.070);
        pair(all, "post-tensioned-slab", Kind.SLAB, 0.90, 0.982, 0.145, 0.961, 0.146);
        pair(all, "tied-column", Kind.COLUMN, 0.75, 1.260, 0.107, 1.107, 0.136);
        pair(all, "precast-tied-column", Kind.COLUMN, 0.75, 1.252, 0.103, 1.102, 0.134);
        pair(all, "spiral-column", Kind.COLUMN, 0.80, 1.316, 0.097, 1.163, 0.124);
        pair(all, "precast-spiral-column", Kind.COLUMN, 0.80, 1.323, 0.091, 1.156, 0.122);
        pair(all, "prestressed-tied-column", Kind.COLUMN, 0.75, 1.080, 0.090, 1.017, 0.094);
        pair(all, "prestressed-spiral-column", Kind.COLUMN, 0.80, 1.133, 0.071, 1.068, 0.076);
        Statistics cast = Statistics.CAST_IN_PLACE;
        all.add(new Preset("nowak-2012/beam-flexure", Kind.BEAM, 1.140, 0.080, 0.90, cast));
        all.add(new Preset("nowak-2012/heavily-reinforced-beam-flexure", Kind.BEAM, 1.130, 0.085, 0.90, cast));
        all.add(new Preset("nowak-2012/slab", Kind.SLAB, 1.055, 0.145, 0.90, cast));
        all.add(new Preset("nowak-2012/old-slab", Kind.SLAB, 1.030, 0.170, 0.90, cast));
        all.add(new Preset("aguilar/beam-flexure", Kind.BEAM, 1.14, 0.08, 0.90, cast));
        all.add(new Preset("macgregor/flexure", Kind.BEAM, 1.071, 0.11, 0.90, Statistics.MACGREGOR));
        all.add(new Preset("macgregor/shear", Kind.BEAM_SHEAR, 1.151, 0.182, 0.85, Statistics.MACGREGOR));
        all.add(new Preset("macgregor/tied-column", Kind.COLUMN, 0.955, 0.152, 0.70, Statistics.MACGREGOR));
        return List.copyOf(all);
    }

    private static void pair(
            List<Preset> all,
            String member,
            Kind kind,
            double phi,
            double bias,
            double cov,
            double oldBias,
            double oldCov) {
        Statistics loads = member.startsWith("pre") ? Statistics.PRECAST : Statistics.CAST_IN_PLACE;
        all.add(new Preset("nowak-szerszen/" + member, kind, bias, cov, phi, loads));
        double oldPhi = kind != Kind.COLUMN ? phi : member.contains("spiral") ? 0.75 : 0.70;
        all.add(new Preset("nowak-szerszen/old-" + member, kind, oldBias, oldCov, oldPhi, loads));
    }
}
