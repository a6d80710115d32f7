package org.proofload.planning.target;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Building;
import org.proofload.plan.Building.Nominal;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.beam.Beam;
import org.proofload.planning.beam.LoadModels;

/**
 * The test loads of the codes at one section. The rules are second-hand, from Abu-Khajil's thesis on reliability-based
 * load testing, and have not been checked against the standards' own text.
 *
 * @param nominal null for a bridge whose live load is not known
 */
record CodeLoads(
        List<Load> loads,
        @Nullable Nominal nominal,
        @Nullable LoadModels traffic) {
    /** A total load effect, of which the permanent part is acting already. */
    record Load(String name, double total, double permanent) {
        double added() {
            return Math.max(0, total - permanent);
        }
    }

    /** The test load magnitude is the largest of three combinations, led by dead, live and snow load. */
    enum Aci {
        CASE_I("ACI 437.2, case I", 1.3, 1.0, 1.1, 1.6, 0.5, 1.0),
        CASE_II("ACI 437.2, case II", 1.2, 1.0, 1.1, 1.4, 0.4, 0.9),
        ACI_318("ACI 318", 1.3, 1.15, 1.15, 1.5, 0.4, 0.9);

        final String label;
        final double leading;
        private final double deadAlone;
        private final double dead;
        private final double superimposed;
        private final double companionSnow;
        private final double companionLive;

        Aci(
                String label,
                double deadAlone,
                double dead,
                double superimposed,
                double leading,
                double snow,
                double live) {
            this.label = label;
            this.deadAlone = deadAlone;
            this.dead = dead;
            this.superimposed = superimposed;
            this.leading = leading;
            companionSnow = snow;
            companionLive = live;
        }

        /** The combination that the live load leads. */
        double withLiveFactor(Nominal loads, double liveFactor) {
            return permanent(loads) + liveFactor * loads.live() + companionSnow * loads.snow();
        }

        double magnitude(Nominal loads, double liveFactor) {
            double snowLeads = permanent(loads) + companionLive * loads.live() + leading * loads.snow();
            return Math.max(deadAlone * loads.permanent(), Math.max(withLiveFactor(loads, liveFactor), snowLeads));
        }

        private double permanent(Nominal loads) {
            return dead * loads.dead() + superimposed * loads.superimposed();
        }
    }

    /** The Manual for Bridge Evaluation's changes to its factor, in percent. */
    enum Adjustment {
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
    }

    /** @param node the section's entry under {@code codes}, if it has one */
    static CodeLoads read(@Nullable YamlNode node, PlannedSection section) {
        Building building = section.building();
        double liveChange = node == null
                ? 0
                : node.find("liveFactorChange")
                        .map(given -> given.percent(-50, 100))
                        .orElse(0.0);
        if (building != null) {
            if (node != null) {
                node.allow("liveFactorChange");
            }
            return new CodeLoads(forBuildings(building.present(), liveChange), building.present(), null);
        }
        if (node == null) {
            return new CodeLoads(List.of(), null, null);
        }
        node.allow("influence", "live", "dynamicAllowance", "adjustments", "liveFactorChange");
        LoadModels traffic = node.has("influence") || !node.has("live")
                ? LoadModels.on(Beam.influence(node.get("influence"), section.unit()))
                : null;
        double impact = 1
                + node.find("dynamicAllowance")
                        .map(given -> given.percent(0, 100))
                        .orElse(0.33);
        double live = traffic == null || node.has("live")
                ? impact * node.get("live").positive(node.get("live").in(section.unit()))
                : impact * traffic.hl93Vehicles() + traffic.hl93Lane();
        Nominal nominal = new Nominal(
                section.model().deadLoad().mean(),
                section.model().superimposedLoad().mean(),
                live,
                0);
        double factor = mbeFactor(node);
        List<Load> loads = new ArrayList<>();
        loads.add(new Load(
                "AASHTO MBE, Xp " + Words.number(factor), nominal.permanent() + factor * live, nominal.permanent()));
        loads.addAll(forBuildings(nominal, liveChange));
        return new CodeLoads(loads, nominal, traffic);
    }

    private static List<Load> forBuildings(Nominal nominal, double liveChange) {
        double permanent = nominal.permanent();
        List<Load> loads = new ArrayList<>();
        for (Aci code : Aci.values()) {
            double factor = code.leading * (1 + liveChange);
            String name = code.label + (liveChange == 0 ? "" : ", live × " + Words.number(factor));
            loads.add(new Load(name, code.magnitude(nominal, factor), permanent));
        }
        // The factored load of the National Building Code of Canada.
        double variable = Math.max(1.5 * nominal.live() + nominal.snow(), 1.5 * nominal.snow() + nominal.live());
        double factored = Math.max(1.4 * permanent, 1.25 * permanent + variable);
        loads.add(new Load("CSA A23.3, one element", factored, permanent));
        loads.add(new Load("CSA A23.3, whole system", 0.9 * factored, permanent));
        return loads;
    }

    private static double mbeFactor(YamlNode node) {
        Set<Adjustment> chosen = EnumSet.noneOf(Adjustment.class);
        node.find("adjustments")
                .ifPresent(list -> list.items().forEach(item -> chosen.add(item.choice(Adjustment.class))));
        if (chosen.contains(Adjustment.UNDER_100_TRUCKS_A_DAY)) {
            chosen.remove(Adjustment.UNDER_1000_TRUCKS_A_DAY);
        }
        int percent = chosen.stream().mapToInt(adjustment -> adjustment.percent).sum();
        return Math.max(1.3, Math.min(2.2, 1.4 * (1 + percent / 100.0)));
    }
}
