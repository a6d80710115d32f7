package org.proofload.rating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.MbeLoading;

/**
 * The rating of each vehicle by the AASHTO MBE, at operating level. It says nothing of a target β.
 *
 * @param xpA the adjusted live-load factor
 * @param closed whether no legal vehicle may cross, or without those none of the owner's
 * @param recalled the rules behind these values that were written from memory
 */
public record Posting(
        double xpA,
        List<String> adjustments,
        List<Capacity> sections,
        List<Row> vehicles,
        boolean closed,
        List<String> recalled) {
    /** Why a vehicle is rated. */
    public enum Kind {
        LEGAL,
        OWN,
        /** A design load, which is never posted. */
        DESIGN
    }

    /** What the owner is to do about a vehicle. */
    public enum Sign {
        NONE,
        POST,
        CLOSED,
        /** The station cannot vouch for the rating. */
        WITHHELD
    }

    /**
     * What a section may carry.
     *
     * @param provenEffect L_p
     * @param operating OP
     */
    public record Capacity(
            String section, String test, String unit, double provenEffect, double kO, double operating) {}

    /**
     * A vehicle at the section that gives it the lowest rating factor. Weights are in US tons.
     *
     * @param staticEffect L_R, in all the lanes
     * @param targetEffect L_T = X_pA·L_R·(1 + IM)
     * @param loadCase empty for the vehicle alone
     * @param safeTons RF·W
     * @param postingTons W·(RF − 0.3) ÷ 0.7, at most W
     * @param sign null for a design load
     * @param postedTons what the sign is to show; null unless there is to be one
     */
    public record Row(
            String name,
            Kind kind,
            double weightTons,
            String section,
            String unit,
            double staticEffect,
            double targetEffect,
            String loadCase,
            double ratingFactor,
            double safeTons,
            double postingTons,
            @Nullable Sign sign,
            @Nullable Integer postedTons) {
        /** Whether the rules restrict it, whether or not the station vouches for them. */
        boolean isRestricted() {
            return kind != Kind.DESIGN && !MbeRules.passes(ratingFactor);
        }
    }

    static Posting of(List<ProvenEffect> proven, List<RatingVehicle> vehicles, MbeLoading loading, boolean vouched) {
        // A light vehicle of the owner's must not change what the legal ones are allowed.
        Kind deciding = vehicles.stream().anyMatch(vehicle -> vehicle.kind() == Kind.LEGAL) ? Kind.LEGAL : Kind.OWN;
        List<Capacity> capacities = new ArrayList<>();
        List<List<Row>> bySection = new ArrayList<>();
        for (ProvenEffect each : proven) {
            List<RatingVehicle.Effect> effects = vehicles.stream()
                    .map(vehicle -> vehicle.on(each.section().line(), loading))
                    .toList();
            List<RatingVehicle.Effect> aims = IntStream.range(0, vehicles.size())
                    .filter(i -> vehicles.get(i).kind() == deciding)
                    .mapToObj(effects::get)
                    .toList();
            Capacity capacity = capacity(each, aims, loading);
            capacities.add(capacity);
            List<Row> rows = new ArrayList<>();
            effects.forEach(effect -> rows.add(row(vehicles.get(rows.size()), effect, capacity, loading, vouched)));
            bySection.add(rows);
        }
        List<Row> lowest = new ArrayList<>();
        while (lowest.size() < vehicles.size()) {
            int vehicle = lowest.size();
            lowest.add(bySection.stream()
                    .map(rows -> rows.get(vehicle))
                    .min(Comparator.comparingDouble(Row::ratingFactor))
                    .orElseThrow());
        }
        return new Posting(
                loading.factor(),
                loading.adjustments().stream().map(MbeLoading.Adjustment::words).toList(),
                capacities,
                lowest,
                lowest.stream().filter(row -> row.kind == deciding).allMatch(row -> row.sign == Sign.CLOSED),
                MbeRules.RECALLED);
    }

    /** k_O is 1 only if the test went as planned, and reached the target load of one of these vehicles at this section. */
    private static Capacity capacity(ProvenEffect proven, List<RatingVehicle.Effect> effects, MbeLoading loading) {
        boolean held = proven.complete()
                && effects.stream()
                        .anyMatch(effect -> proven.effect() >= (1 - proven.tolerance()) * target(effect, loading));
        double kO = held ? MbeRules.TARGET_HELD : MbeRules.CUT_SHORT;
        return new Capacity(
                proven.section().name(),
                proven.test(),
                proven.section().unit().symbol(),
                proven.effect(),
                kO,
                MbeRules.capacity(kO, proven.effect(), loading.factor()));
    }

    /** L_T. */
    static double target(RatingVehicle.Effect effect, MbeLoading loading) {
        return loading.factor() * effect.moving(loading.dynamicAllowance());
    }

    private static Row row(
            RatingVehicle vehicle,
            RatingVehicle.Effect effect,
            Capacity capacity,
            MbeLoading loading,
            boolean vouched) {
        // A vehicle whose axles cancel has no effect, and JSON has no infinity.
        double factor = Math.min(
                1000, capacity.operating / Math.max(Double.MIN_NORMAL, effect.moving(loading.dynamicAllowance())));
        double posting = MbeRules.postingLoad(factor, vehicle.tons());
        int tons = MbeRules.sign(posting);
        Sign due = MbeRules.passes(factor) ? Sign.NONE : tons == 0 ? Sign.CLOSED : Sign.POST;
        Sign sign = vehicle.kind() == Kind.DESIGN ? null : vouched ? due : Sign.WITHHELD;
        return new Row(
                vehicle.name(),
                vehicle.kind(),
                vehicle.tons(),
                capacity.section,
                capacity.unit,
                effect.atRest(),
                target(effect, loading),
                effect.loadCase(),
                factor,
                factor * vehicle.tons(),
                posting,
                sign,
                sign == Sign.POST ? tons : null);
    }
}
