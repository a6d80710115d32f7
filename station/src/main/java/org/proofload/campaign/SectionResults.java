package org.proofload.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.StructureConclusion.Caution;
import org.proofload.campaign.StructureConclusion.Ground;
import org.proofload.campaign.StructureConclusion.SectionResult;
import org.proofload.monitor.Step;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Prior;
import org.proofload.reliability.SectionReliability;

/** Gives each section of a structure its β, once, from the latest test that loaded it. Every recording has verified. */
final class SectionResults {
    /** One section in one test, with its last step if there was one. */
    private record Tested(
            String position,
            CheckedTest test,
            Section section,
            @Nullable Step step) {
        Step.@Nullable Result result() {
            return step == null
                    ? null
                    : step.sections().stream()
                            .filter(each -> each.name().equals(section.name()))
                            .findFirst()
                            .orElse(null);
        }

        @Nullable
        Beta beta() {
            Step.Result result = result();
            if (result == null || test.failed()) {
                return null;
            }
            Double after = result.betaAfter();
            String key = after == null ? "betaLowerBound" : "betaAfter";
            return new Beta(
                    after == null ? result.betaLowerBound() : after,
                    result.errors().getOrDefault(key, 0.0),
                    result.bounds().getOrDefault(key, Beta.Bound.NONE));
        }

        Ground ground() {
            Step.Result result = result();
            if (test.failed() || result == null) {
                return test.failed() ? Ground.FAILED : Ground.NONE;
            }
            return switch (result.basis()) {
                case INDICATOR -> Ground.INDICATOR;
                case PRIOR -> Ground.PRIOR;
                case LOWER_BOUND, UNTRUSTED -> Ground.LOWER_BOUND;
            };
        }

        /** A failure stands. Otherwise the latest counts, and the lower if their order is not known. */
        boolean displaces(Tested other) {
            if (test.failed() || other.test.failed()) {
                return !other.test.failed();
            }
            if (test.isAfter(other.test) || other.test.isAfter(test)) {
                return test.isAfter(other.test);
            }
            return value(beta()) < value(other.beta());
        }

        SectionResult row(String name, @Nullable Beta beta, Ground ground, @Nullable Double factor, boolean counted) {
            return new SectionResult(
                    name,
                    beta == null ? null : beta.value(),
                    beta == null ? null : beta.error(),
                    beta == null ? Beta.Bound.NONE : beta.bound(),
                    ground,
                    position,
                    test.name(),
                    step == null ? null : step.load(),
                    step == null ? null : test.verifiedPlan().load().unit().symbol(),
                    factor,
                    counted);
        }
    }

    final List<SectionResult> rows = new ArrayList<>();
    final List<String> uncovered = new ArrayList<>();
    final List<Caution> cautions = new ArrayList<>();
    final Map<String, Double> transferFactors = new LinkedHashMap<>();

    private final Structure structure;
    private final List<Tested> latest = new ArrayList<>();

    SectionResults(Structure structure) {
        this.structure = structure;
        structure.positions().forEach(this::take);
        for (Tested tested : latest) {
            String name = tested.section.name();
            boolean shared = latest.stream()
                            .filter(each -> each.section.name().equals(name))
                            .count()
                    > 1;
            boolean inFamily = structure.alike().stream()
                    .anyMatch(family -> family.sections().contains(name));
            rows.add(tested.row(
                    shared ? name + " of " + tested.position : name, tested.beta(), tested.ground(), null, !inFamily));
        }
        structure.alike().forEach(this::addFamily);
        Plan described = structure.described();
        if (described != null) {
            described.sections().forEach(this::addDescribed);
        }
    }

    private void take(TestedPosition position) {
        CheckedTest test = position.deciding();
        if (test == null) {
            return;
        }
        List<Step> steps = test.state().steps();
        for (Section section : test.verifiedPlan().sections()) {
            Tested tested =
                    new Tested(position.name(), test, section, steps.isEmpty() ? null : steps.get(steps.size() - 1));
            Tested earlier = latest.stream()
                    .filter(each -> isSame(each.section, section))
                    .findFirst()
                    .orElse(null);
            if (earlier == null) {
                latest.add(tested);
                continue;
            }
            Tested counted = tested.displaces(earlier) ? tested : earlier;
            latest.set(latest.indexOf(earlier), counted);
            cautions.add(new Caution(
                    Caution.Kind.IN_SEVERAL_TESTS,
                    section.name() + " is in more than one test. It counts once, by " + counted.test.name() + "."
                            + (structure.described() == null
                                    ? " If these are different places, name them apart in a campaign."
                                    : "")));
        }
    }

    /** Without a campaign, a name alone may be a coincidence, so the models must agree too. */
    private boolean isSame(Section one, Section other) {
        return one.name().equals(other.name())
                && (structure.described() != null || one.model().equals(other.model()));
    }

    private void addFamily(Campaign.Alike family) {
        Transfer transfer = Transfer.of(family, Objects.requireNonNull(structure.target()));
        List<SectionResult> members = new ArrayList<>();
        for (String name : family.sections()) {
            transferFactors.put(name, transfer.factor());
            Tested tested = find(name);
            Step.Result result = tested == null || tested.test.failed() ? null : tested.result();
            members.add(
                    tested == null
                            ? untested(transfer.name(), null, Ground.NONE, true)
                            : tested.row(
                                    transfer.name(),
                                    result == null ? null : transfer.beta(tested.section, result),
                                    result == null ? tested.ground() : Ground.TRANSFER,
                                    transfer.factor(),
                                    true));
        }
        rows.add(Collections.min(members, Comparator.comparingDouble(member -> value(member.index()))));
    }

    private void addDescribed(Section section) {
        Tested tested = find(section.name());
        Prior prior = section.prior();
        if (tested != null) {
            if (!tested.section.model().equals(section.model())) {
                cautions.add(
                        new Caution(
                                Caution.Kind.OTHER_MODEL,
                                "The shared plan's model of " + section.name() + " is not the one that "
                                        + tested.test.name()
                                        + " was judged by. The recorded β counts; to try the other model, re-assess the test."));
            }
        } else if (!structure.unloaded().contains(section)) {
            boolean inFamily = structure.alike().stream()
                    .anyMatch(family -> family.sections().contains(section.name()));
            rows.add(untested(section.name(), null, Ground.NONE, !inFamily));
        } else if (prior != null) {
            rows.add(untested(
                    section.name(),
                    new SectionReliability(section.model()).betaAfter(prior, 0),
                    Ground.PRIOR_ALONE,
                    true));
        } else {
            uncovered.add(section.name());
        }
    }

    private static SectionResult untested(String name, @Nullable Beta beta, Ground ground, boolean counted) {
        return new SectionResult(
                name,
                beta == null ? null : beta.value(),
                beta == null ? null : beta.error(),
                beta == null ? Beta.Bound.NONE : beta.bound(),
                ground,
                null,
                null,
                null,
                null,
                null,
                counted);
    }

    private @Nullable Tested find(String name) {
        return latest.stream()
                .filter(each -> each.section.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** No β at all is the worst. */
    static double value(@Nullable Beta beta) {
        return beta == null ? Double.NEGATIVE_INFINITY : beta.value();
    }
}
