package org.proofload.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.plan.LifePlan;
import org.proofload.plan.MbeLoading;
import org.proofload.plan.Plan;
import org.proofload.plan.RatingPlan;
import org.proofload.plan.Section;
import org.proofload.plan.TargetClass;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;

/** Says before the test what a plan's {@code rating} and {@code life} will do, and which load each vehicle needs. */
public final class RatingForecast {
    private final Plan plan;
    private final List<String> lines = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    public RatingForecast(Plan plan) {
        this.plan = plan;
        YamlNode root = Briefs.root(plan);
        RatingPlan.in(root).ifPresent(this::describe);
        LifePlan.in(root).ifPresent(this::describe);
        root.find("target").map(YamlNode::items).orElse(List.of()).stream()
                .flatMap(target -> target.find("class").stream())
                .map(TargetClass::read)
                .filter(named -> !named.status.isEmpty())
                .forEach(named -> cautions.add(named.label + " is β " + Words.beta(named.beta) + ". " + named.status));
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    public List<String> cautions() {
        return List.copyOf(cautions);
    }

    private void describe(RatingPlan rating) {
        MbeLoading loading = rating.loading();
        Unit load = plan.load().unit();
        lines.add("Rating: " + loading.laneWords() + ", a dynamic allowance of "
                + Words.percent(loading.dynamicAllowance()) + " and XpA = " + Words.number(loading.factor()) + ".");
        List<RatingVehicle> vehicles = RatingVehicle.of(rating.legalVehicles(), rating.vehicles()).stream()
                .filter(vehicle -> vehicle.kind() != Posting.Kind.DESIGN)
                .toList();
        for (RatingPlan.Place place : rating.sections()) {
            RatedSection section = new RatedSection(place);
            double effectPerLoad = section.effectPerLoad(plan, rating);
            if (effectPerLoad == 0) {
                cautions.add("This test does not load the rated section " + place.name()
                        + ". No rating is vouched for until a test does.");
                continue;
            }
            List<String> needs = vehicles.stream()
                    .map(vehicle -> vehicle.name() + " "
                            + Words.atLeast(
                                    Posting.target(vehicle.on(section.line(), loading), loading) / effectPerLoad))
                    .toList();
            lines.add("Rated section " + place.name() + ": " + Words.quantity(effectPerLoad, section.unit()) + " per "
                    + load + "."
                    + (needs.isEmpty()
                            ? ""
                            : " The test load that frees each vehicle from posting, in " + load + ": "
                                    + String.join(", ", needs) + "."));
            Stream.ofNullable(section.implausibility(effectPerLoad, load)).forEach(cautions::add);
        }
        for (Section section : plan.sections()) {
            if (rating.sections().stream().allMatch(place -> place.among(List.of(section)) == null)) {
                cautions.add("Section " + section.name()
                        + " is not listed under 'rating', so no rating will be vouched for.");
            }
        }
        if (!plan.load().passes() && rating.sections().stream().anyMatch(RatingForecast::isCrossed)) {
            cautions.add(
                    "The rating takes the test load to cross the whole beam, but the plan's steps are holds. Give the axles' places with 'at'.");
        }
        if (!vehicles.isEmpty()) {
            cautions.addAll(loading.cautions());
            cautions.add(
                    "The MBE's rules for rating are partly recalled; check them against the edition that applies.");
        }
    }

    private static boolean isCrossed(RatingPlan.Place place) {
        return place.testLoad() != null && place.testLoad().moving();
    }

    private void describe(LifePlan life) {
        lines.add("The years ahead assume " + life.assumptions() + ".");
        if (plan.sections().isEmpty()) {
            cautions.add("'life' gives no year, as the plan has no sections and so no β.");
        }
    }
}
