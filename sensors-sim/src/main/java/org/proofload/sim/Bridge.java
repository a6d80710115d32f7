package org.proofload.sim;

import static org.proofload.sim.Sensor.CRACK_GAUGE;
import static org.proofload.sim.Sensor.DIC;
import static org.proofload.sim.Sensor.LOAD_CELL;
import static org.proofload.sim.Sensor.LVDT;
import static org.proofload.sim.Sensor.STRAIN_GAUGE;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An instrumented structure. Immutable: a {@link Rig} holds the state of one test on it. */
public final class Bridge {
    private static final double USUAL_LOST_SHARE = 0.3;

    /**
     * How a sound structure behaves beside its first loading.
     *
     * @param creepShare the part of the response that lags the load
     * @param permanentShare the part that stays after unloading
     * @param kilonewtonsPerLoad what the load cells together read for a unit of load
     */
    record Habits(double creepShare, double permanentShare, double kilonewtonsPerLoad) {
        static final Habits USUAL = new Habits(0.1, 0.03, 1);
    }

    private final Habits habits;
    private final double topLoad;
    private final List<Gauge> gauges;
    private final double strength;
    private final @Nullable Weakness weakness;
    private final double weakAbove;
    private final double lostShare;

    private Bridge(
            Habits habits,
            double topLoad,
            List<Gauge> gauges,
            double strength,
            @Nullable Weakness weakness,
            double weakAbove,
            double lostShare) {
        if (!(topLoad > 0 && strength > 0 && weakAbove > 0)) {
            throw new IllegalArgumentException("A bridge's loads and strength must be above zero");
        }
        if (gauges.stream().map(Gauge::name).distinct().count() < gauges.size()) {
            throw new IllegalArgumentException("Two gauges have the same name");
        }
        this.habits = habits;
        this.topLoad = topLoad;
        this.gauges = gauges;
        this.strength = strength;
        this.weakness = weakness;
        this.weakAbove = weakAbove;
        this.lostShare = lostShare;
    }

    /** Any structure. The jacks are sized to reach {@code topLoad} in about three minutes. */
    public static Bridge of(double topLoad, Gauge... gauges) {
        return planned(topLoad, List.of(gauges), Habits.USUAL);
    }

    static Bridge planned(double topLoad, List<Gauge> gauges, Habits habits) {
        return new Bridge(habits, topLoad, gauges, 1, null, Double.POSITIVE_INFINITY, USUAL_LOST_SHARE);
    }

    /** F1, F2, SG1, LVDT1 and CW1. SG1 is as measured in 2015 (de Vries 2026, 5.4.2); the other gauges are invented. */
    public static Bridge deBeek() {
        double[] loads = {600, 1000, 1400, 1700, 1750};
        return of(
                1750,
                Gauge.linear("F1", LOAD_CELL, 0.502),
                Gauge.linear("F2", LOAD_CELL, 0.498),
                Gauge.through("SG1", STRAIN_GAUGE, loads, 165, 340, 570, 790, 830),
                Gauge.through("LVDT1", LVDT, loads, 5.4, 9.3, 13.5, 16.9, 17.5),
                Gauge.through("CW1", CRACK_GAUGE, loads, 0.03, 0.06, 0.10, 0.135, 0.142));
    }

    /** F, DIC1 and DIC2, with the crack widths of de Vries 2026, 5.4.1. */
    public static Bridge shearSlab() {
        double[] loads = {457, 549, 640, 732, 823};
        return of(
                823,
                Gauge.linear("F", LOAD_CELL, 1),
                Gauge.through("DIC1", DIC, loads, 0.060, 0.068, 0.088, 0.150, 0.312),
                Gauge.through("DIC2", DIC, loads, 0.050, 0.070, 0.100, 0.230, 0.300));
    }

    /** An invented floor bay for code tests up to 400 kN: F1, F2, and LVDT1 to LVDT3 with LVDT2 at midspan. */
    public static Bridge floor() {
        double[] loads = {200, 300, 400};
        return of(
                400,
                Gauge.linear("F1", LOAD_CELL, 0.502),
                Gauge.linear("F2", LOAD_CELL, 0.498),
                Gauge.through("LVDT1", LVDT, loads, 2.8, 4.34, 6.02),
                Gauge.through("LVDT2", LVDT, loads, 4.0, 6.2, 8.6),
                Gauge.through("LVDT3", LVDT, loads, 2.76, 4.28, 5.93));
    }

    /** A sound bridge with De Beek's channels and between 0.85 and 1.35 times its strength. */
    public static Bridge generic(long seed) {
        return deBeek().withStrength(
                        0.85 + 0.5 * new Dice(seed).named("strength").uniform(0));
    }

    /** The bridge that needs {@code factor} times the load for the same readings. */
    public Bridge withStrength(double factor) {
        return new Bridge(habits, topLoad, gauges, strength * factor, weakness, weakAbove, lostShare);
    }

    public Bridge withWeakness(Weakness kind, double aboveLoad) {
        return new Bridge(habits, topLoad, gauges, strength, kind, aboveLoad, lostShare);
    }

    /** The bridge that loses this share of its load if it sheds or snaps through. */
    @Internal
    public Bridge withLostShare(double share) {
        if (!(share > 0 && share < 1)) {
            throw new IllegalArgumentException("The share of the load that is lost must lie between 0 and 1");
        }
        return new Bridge(habits, topLoad, gauges, strength, weakness, weakAbove, share);
    }

    public Bridge withGauge(Gauge gauge) {
        return new Bridge(
                habits,
                topLoad,
                Stream.concat(gauges.stream(), Stream.of(gauge)).toList(),
                strength,
                weakness,
                weakAbove,
                lostShare);
    }

    /** Every channel, load cells included. */
    public List<Gauge> gauges() {
        return gauges;
    }

    public double strength() {
        return strength;
    }

    Habits habits() {
        return habits;
    }

    double topLoad() {
        return topLoad;
    }

    @Nullable
    Weakness weakness() {
        return weakness;
    }

    /** The test load above which the bridge begins to fail; infinite if it has no weakness. */
    @Internal
    public double resistance() {
        return weakAbove;
    }

    double lostShare() {
        return lostShare;
    }

    List<String> names(Sensor... sensors) {
        return gauges.stream()
                .filter(gauge -> List.of(sensors).contains(gauge.sensor()))
                .map(Gauge::name)
                .toList();
    }

    Gauge gauge(String name) {
        for (Gauge gauge : gauges) {
            if (gauge.name().equals(name)) {
                return gauge;
            }
        }
        throw new IllegalArgumentException("This bridge has no channel " + name + ". It has "
                + String.join(", ", gauges.stream().map(Gauge::name).toList()) + ".");
    }
}
