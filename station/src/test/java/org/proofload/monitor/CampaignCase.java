package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Plan;
import org.proofload.sim.Bridge;
import org.proofload.sim.Fault;
import org.proofload.sim.FieldCondition;
import org.proofload.sim.Rates;
import org.proofload.sim.Rig;
import org.proofload.sim.Weakness;

/**
 * One simulated test of the fault campaign, drawn from its seed alone. A quarter are sound, a fifth have a weak bridge,
 * 45 % have faults, and a tenth have both. Four in five run under field conditions.
 *
 * @param lostShare of its load, if the bridge sheds or snaps through
 * @param modelFactor the engineer's expected strain over the true one; null if the plan expects none
 */
record CampaignCase(
        long seed,
        Bridge bridge,
        @Nullable Weakness weakness,
        double lostShare,
        List<Fault> faults,
        Set<FieldCondition> conditions,
        double sampleHz,
        @Nullable Double modelFactor) {

    static CampaignCase draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double family = random.nextDouble();
        boolean weak = family >= 0.25 && family < 0.55;
        boolean faulty = family >= 0.45;
        // Below a strength of 1 the target is out of reach at 1000 kN, so there a gauge that flatters decides.
        Bridge bridge = Bridge.deBeek().withStrength(faulty ? random.nextDouble(0.8, 1.1) : random.nextDouble(1, 1.2));
        Weakness weakness = weak ? pick(random, List.of(Weakness.values())) : null;
        double lostShare = random.nextDouble(0.03, 0.6);
        if (weakness != null) {
            bridge = bridge.withWeakness(weakness, random.nextDouble(300, 1100)).withLostShare(lostShare);
        }
        Double modelFactor = random.nextBoolean() ? random.nextDouble(0.95, 1.05) : null;
        List<Fault> faults = new ArrayList<>();
        int count = faulty ? pick(random, List.of(1, 1, 1, 2)) : 0;
        while (faults.size() < count) {
            faults.add(fault(random, bridge, modelFactor != null));
        }
        Set<FieldCondition> conditions = random.nextInt(5) == 0 ? Set.of() : FieldCondition.random(seed);
        double logger = random.nextDouble();
        // The simulated bridge moves once a sample, and a failure or a short fault would fit between two at 0.1 Hz.
        double sampleHz = logger < 0.08 && !weak && !faulty ? 0.1 : logger < 0.33 ? 1 : 4;
        return new CampaignCase(seed, bridge, weakness, lostShare, faults, conditions, sampleHz, modelFactor);
    }

    private static Fault fault(SplittableRandom random, Bridge bridge, boolean strainIsExpected) {
        double choice = random.nextDouble();
        if (choice < 0.05) {
            return Fault.of(Fault.Kind.OUTAGE, random.nextBoolean() ? "SG1" : null)
                    .atLoad(random.nextDouble(1000))
                    .sized(random.nextDouble(20, 240));
        }
        if (choice < 0.15 && strainIsExpected) {
            // Only the expected response can reveal a gain that is wrong from the start.
            return Fault.of(Fault.Kind.MISREADING, "SG1").sized(random.nextDouble(0.1, 0.75));
        }
        Fault fault = Fault.random(random, bridge, 500);
        // The indicator's gauge is the one whose fault can prove a bridge.
        if (fault.kind().ofSensor() && fault.kind() != Fault.Kind.MISREADING && random.nextInt(3) == 0) {
            fault = new Fault(fault.kind(), "SG1", fault.fromSecond(), 0, fault.seconds(), fault.size());
        }
        // By the clock alone, a slow test would have all its faults early.
        boolean byLoad = fault.fromSecond() > 0 && random.nextBoolean();
        return byLoad ? fault.atSecond(0).atLoad(random.nextDouble(1000)) : fault;
    }

    private static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean isSound() {
        return weakness == null && faults.isEmpty();
    }

    Rig rig() {
        return new Rig(bridge, faults, conditions, seed, new Rates(sampleHz, 1, 2, 1.5), Rig.START);
    }

    Plan plan() {
        return modelFactor == null ? CampaignPlan.PLAIN : CampaignPlan.expecting(bridge.strength(), modelFactor);
    }

    /** The rows of the tally that this test counts in. */
    List<String> kinds() {
        List<String> kinds = new ArrayList<>();
        if (weakness != null) {
            kinds.add("bridge: " + word(weakness) + (faults.isEmpty() ? "" : ", with a fault"));
        }
        for (Fault fault : faults) {
            kinds.add((fault.kind().ofSensor() ? "sensor: " : "transport: ") + word(fault.kind()));
        }
        return isSound() ? List.of("sound") : kinds.stream().distinct().toList();
    }

    /** In the words of the simulator's options. */
    String describe() {
        List<String> parts = new ArrayList<>();
        parts.add(String.format(Locale.ROOT, "strength %.2f at %s Hz", bridge.strength(), sampleHz));
        if (modelFactor != null) {
            parts.add("SG1 expected");
        }
        if (weakness != null) {
            parts.add(String.format(Locale.ROOT, "%s:%.0f", word(weakness), bridge.resistance())
                    + (losesLoad() ? String.format(Locale.ROOT, ",size=%.2f", lostShare) : ""));
        }
        faults.forEach(fault -> parts.add(describe(fault)));
        if (!conditions.isEmpty()) {
            parts.add(conditions.stream().sorted().map(CampaignCase::word).collect(Collectors.joining(",")));
        }
        return String.join("; ", parts);
    }

    private static String describe(Fault fault) {
        return word(fault.kind())
                + (fault.channel() == null ? "" : ":" + fault.channel())
                + option("at", fault.fromSecond())
                + option("load", fault.fromLoad())
                + option("for", fault.seconds())
                + option("size", fault.size());
    }

    private static String option(String name, double value) {
        String format = Math.abs(value) < 10 ? ",%s=%.2f" : ",%s=%.0f";
        return value == 0 || Double.isInfinite(value) ? "" : String.format(Locale.ROOT, format, name, value);
    }

    boolean losesLoad() {
        return weakness == Weakness.SHEDDING || weakness == Weakness.SNAP_THROUGH;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
