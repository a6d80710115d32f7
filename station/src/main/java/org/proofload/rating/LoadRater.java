package org.proofload.rating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.MbeLoading;
import org.proofload.plan.Plan;
import org.proofload.plan.RatingPlan;
import org.proofload.plan.Section;
import org.proofload.plan.Spelling;
import org.proofload.plan.Words;

/** Brings the tests of a structure together into one {@link LoadRating}. */
final class LoadRater {
    private final List<CreditRules> tests;
    private final OwnerTerms.Job job;
    private final List<String> cautions;
    private final Map<CreditRules, RatingPlan> ratings = new LinkedHashMap<>();
    private final List<RatingPlan> presentRatings = new ArrayList<>();
    private final List<RatedSection> sections = new ArrayList<>();
    private final List<String> inputs = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    LoadRater(List<CreditRules> tests, OwnerTerms.Job job, Briefs briefs, List<String> cautions) {
        this.tests = tests;
        this.job = job;
        this.cautions = cautions;
        tests.forEach(test ->
                briefs.of(test.test(), "rating", RatingPlan::in).ifPresent(rating -> ratings.put(test, rating)));
        tests.forEach(test -> briefs.present(test.test(), RatingPlan::in).ifPresent(presentRatings::add));
        for (RatingPlan rating : ratings.values()) {
            for (RatingPlan.Place place : rating.sections()) {
                if (sections.stream().noneMatch(known -> known.is(place))) {
                    sections.add(new RatedSection(place));
                }
            }
        }
    }

    /** Null if no plan asks for one. */
    @Nullable
    LoadRating rate() {
        if (ratings.isEmpty()) {
            return null;
        }
        MbeLoading loading = loading();
        List<Credit> credits = tests.stream().map(CreditRules::credit).toList();
        for (CreditRules test : tests) {
            test.credit().doubts().forEach(doubt -> doubts.add(of(test, doubt)));
            test.cautions().forEach(caution -> cautions.add(of(test, caution)));
            RatingPlan rating = ratings.get(test);
            if (rating != null
                    && rating.sections().stream().anyMatch(RatingPlan.Place::bothWays)
                    && test.wasAppliedOnce()) {
                cautions.add(of(
                        test,
                        "The rating takes the test load to have crossed both ways, but the record has one pass of it."
                                + " Unless that pass went there and back, remove 'bothWays'."));
            }
        }
        List<ProvenEffect> proven = sections.stream()
                .flatMap(section -> Stream.ofNullable(proven(section)))
                .toList();
        findUnrated();
        job.undone().forEach(position -> doubts.add("The position " + position + " has not been tested as planned."));
        List<RatingPlan.OwnVehicle> own = ratings.values().stream()
                .flatMap(rating -> rating.vehicles().stream())
                .distinct()
                .toList();
        own.forEach(vehicle -> inputs.add(sections.get(0).words(vehicle)));
        List<RatingVehicle> vehicles =
                RatingVehicle.of(ratings.values().stream().anyMatch(RatingPlan::legalVehicles), own);
        if (!vehicles.isEmpty()) {
            cautions.addAll(loading.cautions());
        }
        boolean vouched = doubts.isEmpty();
        return new LoadRating(
                vouched,
                doubts.stream().distinct().toList(),
                credits.stream().anyMatch(LoadRater::closesTheBridge),
                notCovered(),
                loading.lanes(),
                loading.dynamicAllowance(),
                credits,
                inputs,
                vehicles.isEmpty() || proven.isEmpty() ? null : Posting.of(proven, vehicles, loading, vouched),
                proven.stream().map(each -> Multiple.of(each, loading)).toList(),
                recalled(loading));
    }

    private static boolean closesTheBridge(Credit credit) {
        return credit.outcome() == Credit.Outcome.DAMAGE
                || (credit.outcome() == Credit.Outcome.DISTRESS
                        && !credit.doubts().isEmpty());
    }

    /** Where the plans differ, the severest of each value. */
    private MbeLoading loading() {
        List<MbeLoading> given = Stream.concat(ratings.values().stream(), presentRatings.stream())
                .map(RatingPlan::loading)
                .distinct()
                .toList();
        if (given.size() > 1) {
            cautions.add("The plans differ in lanes, dynamic allowance or adjustments. The severest of each counts.");
        }
        return new MbeLoading(
                given.stream().mapToInt(MbeLoading::lanes).max().orElseThrow(),
                given.stream().mapToDouble(MbeLoading::dynamicAllowance).max().orElseThrow(),
                given.stream()
                        .max(Comparator.comparingDouble(MbeLoading::factor))
                        .orElseThrow()
                        .adjustments());
    }

    private @Nullable ProvenEffect proven(RatedSection section) {
        List<ProvenEffect.Loaded> loaded = new ArrayList<>();
        for (CreditRules test : tests) {
            Plan plan = test.test().plan();
            double effectPerLoad = section.effectPerLoad(plan, ratings.get(test));
            if (effectPerLoad > 0) {
                loaded.add(new ProvenEffect.Loaded(test, test.credit(), effectPerLoad));
                Stream.ofNullable(section.implausibility(
                                effectPerLoad, plan.load().unit()))
                        .forEach(cautions::add);
            }
        }
        inputs.add(section.words()
                + loaded.stream()
                        .map(each -> " "
                                + (tests.size() == 1
                                        ? "The test load"
                                        : each.credit().test()) + " gives "
                                + Words.quantity(each.effectPerLoad(), section.unit()) + " per "
                                + each.credit().unit() + ".")
                        .collect(Collectors.joining()));
        if (loaded.isEmpty()) {
            doubts.add("No test loaded the section " + section.name() + ", which may govern.");
            return null;
        }
        double transferFactor = job.transferFactors().entrySet().stream()
                .filter(entry -> Spelling.fold(entry.getKey()).equals(Spelling.fold(section.name())))
                .mapToDouble(Map.Entry::getValue)
                .reduce(1, Math::max);
        return ProvenEffect.of(section, loaded, transferFactor);
    }

    /** A section that is critical enough to have a β may also govern a posting. */
    private void findUnrated() {
        for (CreditRules test : tests) {
            for (Section section : test.test().plan().sections()) {
                if (sections.stream().noneMatch(rated -> rated.place().among(List.of(section)) != null)) {
                    doubts.add("The section " + section.name() + " is not listed under 'rating', and may govern.");
                }
            }
            boolean placed = sections.stream()
                    .anyMatch(section -> section.effectPerLoad(test.test().plan(), ratings.get(test)) > 0);
            if (!placed && test.credit().outcome().isDistress()) {
                doubts.add(of(
                        test, "The test was stopped, and the rating does not know what its load did to the sections."));
            }
        }
    }

    private List<String> notCovered() {
        List<String> parts = new ArrayList<>();
        if (sections.stream().noneMatch(section -> section.place().cut().isShear())) {
            parts.add("shear");
        } else if (sections.stream().allMatch(section -> section.place().cut().isShear())) {
            parts.add("bending");
        }
        if (sections.stream().anyMatch(section -> section.line().supports().length > 2)
                && sections.stream().noneMatch(section -> section.line().hogs())) {
            parts.add("hogging over the supports");
        }
        job.byPrior().stream()
                .filter(section ->
                        sections.stream().noneMatch(rated -> rated.place().among(List.of(section)) != null))
                .forEach(section -> parts.add(section.name()));
        parts.addAll(job.notTested());
        return parts;
    }

    private static List<String> recalled(MbeLoading loading) {
        List<String> recalled = new ArrayList<>(List.of(
                "that LM1 includes dynamic effects, and that national factors scale it (none is applied here)",
                "that HL-93's lane load gets no dynamic allowance"));
        if (loading.lanes() > 1) {
            recalled.add(
                    "LM1 beyond its first lane: axles of 200 and 100 kN, and 2.5 kN/m² (none is put outside the lanes)");
        }
        return recalled;
    }

    private String of(CreditRules test, String sentence) {
        return tests.size() == 1 ? sentence : test.test().name() + ": " + sentence;
    }
}
