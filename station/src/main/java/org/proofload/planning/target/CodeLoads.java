package org.proofload.planning.target;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Building;
import org.proofload.plan.Building.Nominal;
import org.proofload.plan.MbeLoading;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.beam.Beam;
import org.proofload.planning.beam.InfluenceLine;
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
        @Nullable LoadModels traffic,
        List<String> cautions) {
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
            return new CodeLoads(forBuildings(building.present(), liveChange), building.present(), null, List.of());
        }
        if (node == null) {
            return new CodeLoads(List.of(), null, null, List.of());
        }
        node.allow("influence", "live", "lanes", "dynamicAllowance", "adjustments", "liveFactorChange");
        MbeLoading mbe = MbeLoading.read(node);
        double allowance = mbe.dynamicAllowance();
        InfluenceLine line = node.has("influence") || !node.has("live")
                ? Beam.influence(node.get("influence"), section.unit())
                : null;
        double live = line == null || node.has("live")
                ? mbe.lanes()
                        * (1 + allowance)
                        * node.get("live").positive(node.get("live").in(section.unit()))
                : LoadModels.on(line, mbe.lanes(), allowance).hl93(allowance);
        Nominal nominal = new Nominal(
                section.model().deadLoad().mean(),
                section.model().superimposedLoad().mean(),
                live,
                0);
        double factor = mbe.factor();
        List<Load> loads = new ArrayList<>();
        loads.add(new Load(
                "AASHTO MBE, Xp " + Words.number(factor) + (mbe.lanes() == 1 ? "" : ", " + mbe.laneWords()),
                nominal.permanent() + factor * live,
                nominal.permanent()));
        loads.addAll(forBuildings(nominal, liveChange));
        List<String> cautions = node.has("lanes")
                ? mbe.cautions()
                : List.of("The codes' loads are for one lane. Give 'lanes', the number that are loaded at once.");
        return new CodeLoads(loads, nominal, line == null ? null : LoadModels.on(line, mbe.lanes(), 0), cautions);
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
}
