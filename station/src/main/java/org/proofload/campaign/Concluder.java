package org.proofload.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.StructureConclusion.Caution;
import org.proofload.campaign.StructureConclusion.Caution.Kind;
import org.proofload.campaign.StructureConclusion.Ending;
import org.proofload.campaign.StructureConclusion.Finding;
import org.proofload.campaign.StructureConclusion.PositionResult;
import org.proofload.campaign.StructureConclusion.SectionResult;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.rating.OwnerTerms;
import org.proofload.reliability.Beta;
import org.proofload.reliability.SeriesSystem;

/** Draws the conclusion for a structure: every position must be PROVEN, and the deciding β must meet the target. */
final class Concluder {
    private final Structure structure;
    private final @Nullable Plan presentPlan;
    private final List<PositionResult> positions;
    private final @Nullable Double target;
    private final String period;

    /** @param presentPlan lends the owner's terms to tests that were sealed without them */
    Concluder(Structure structure, @Nullable Plan presentPlan) {
        this.presentPlan = presentPlan;
        this.structure = structure;
        positions = structure.positions().stream().map(TestedPosition::result).toList();
        target = structure.target();
        period = structure.period();
    }

    StructureConclusion conclude() {
        if (positions.stream().anyMatch(position -> position.result() == Ending.NOT_VERIFIED)) {
            return refusal();
        }
        SectionResults sections = new SectionResults(structure);
        List<SectionResult> counted =
                sections.rows.stream().filter(SectionResult::counted).toList();
        List<Beta> known =
                counted.stream().flatMap(row -> Stream.ofNullable(row.index())).toList();
        Beta system = known.isEmpty() || known.size() < counted.size() ? null : SeriesSystem.sumBound(known);
        SectionResult governing = counted.stream()
                .min(Comparator.comparingDouble(row -> SectionResults.value(row.index())))
                .orElse(null);
        Beta deciding = system == null || governing == null || structure.decides() == Campaign.Decides.SYSTEM
                ? system
                : governing.index();

        List<String> reasons = new ArrayList<>(reasons(position -> position.result() != Ending.PROVEN));
        SealedNotes.failuresLeftOut(structure)
                .forEach(position ->
                        reasons.add(position + ": a later test's sealed plan says that it met a stop criterion,"
                                + " and that recording is missing here."));
        boolean proven = reasons.isEmpty() && (counted.isEmpty() || meets(deciding));
        if (system != null && governing != null) {
            reasons.add(reliability(system, governing, counted.size(), reasons.isEmpty()));
        } else if (proven) {
            reasons.add("Every test is PROVEN by its own criteria. None has a reliability model, so there is no β.");
        }

        List<String> notTested = Stream.concat(sections.uncovered.stream(), structure.notTested().stream())
                .toList();
        boolean whole = structure.described() != null && notTested.isEmpty();
        if (proven && whole) {
            reasons.add(
                    counted.isEmpty()
                            ? "This covers what the tests loaded, and no other part of the structure."
                            : "This covers the sections that the plan lists, and no others.");
        }
        Finding verdict = proven ? Finding.PROVEN : Finding.NOT_PROVEN;
        return new StructureConclusion(
                verdict,
                headline(verdict, whole),
                List.copyOf(reasons),
                structure.name(),
                isSimulated(),
                target,
                period,
                structure.decides(),
                system == null ? null : system.value(),
                system == null ? null : system.error(),
                governing == null ? null : governing.name(),
                List.copyOf(sections.rows),
                positions,
                whole,
                notTested,
                cautions(sections),
                assumptions(),
                owner(
                        sections,
                        notTested,
                        counted.isEmpty() ? null : deciding == null ? -Beta.LIMIT : deciding.value()));
    }

    private StructureConclusion refusal() {
        return new StructureConclusion(
                Finding.NOT_VERIFIED,
                headline(Finding.NOT_VERIFIED, false),
                reasons(position -> position.result() == Ending.NOT_VERIFIED),
                structure.name(),
                isSimulated(),
                target,
                period,
                structure.decides(),
                null,
                null,
                null,
                List.of(),
                positions,
                false,
                structure.notTested(),
                List.of(),
                assumptions(),
                null);
    }

    private List<String> reasons(Predicate<PositionResult> which) {
        return positions.stream()
                .filter(which)
                .sorted(Comparator.comparing(PositionResult::result))
                .map(position -> position.name() + ": " + position.result().words()
                        + (position.result() == Ending.NOT_TESTED ? "." : ". " + position.reason()))
                .toList();
    }

    private boolean meets(@Nullable Beta beta) {
        return beta != null && target != null && beta.value() >= target;
    }

    /** @param decisive whether nothing else rules a pass out */
    private String reliability(Beta system, SectionResult governing, int count, boolean decisive) {
        String goal = "the target of " + Words.beta(Objects.requireNonNull(target));
        Beta lowest = Objects.requireNonNull(governing.index());
        String ofSystem =
                "The " + period + " β of " + (count == 1 ? governing.name() : "the system") + " is " + figure(system);
        String ofLowest = "The governing section is " + governing.name() + ", with β " + Words.beta(lowest) + ".";
        if (structure.decides() == Campaign.Decides.SECTIONS && count > 1) {
            return (meets(lowest) ? "Every section meets " : "Not every section meets ") + goal + ". " + ofLowest + " "
                    + ofSystem
                    + (meets(system) ? "." : ", which is below the target. The campaign lets each section decide.")
                    + (meets(lowest) && !decisive ? " That does not make it a pass." : "");
        }
        return ofSystem + (meets(system) ? ", which meets " : ", which is short of ") + goal + "."
                + (count > 1 ? " " + ofLowest : "")
                + (meets(lowest) && !meets(system)
                        ? " Each section meets the target alone, but their risks add up."
                        : "")
                + (meets(system) && !decisive ? " That does not make it a pass." : "");
    }

    private static String figure(Beta beta) {
        return (beta.bound() == Beta.Bound.AT_LEAST ? "at least " : "") + Words.beta(beta.value());
    }

    private String headline(Finding verdict, boolean whole) {
        // One position seldom covers a structure, even if its campaign names nothing as not tested.
        String scope =
                !whole ? " for the tested sections only" : positions.size() == 1 ? " for the plan's sections only" : "";
        return (isSimulated() ? "SIMULATED: " : "") + verdict.words() + (verdict == Finding.PROVEN ? scope : "");
    }

    private boolean isSimulated() {
        return structure.tests().stream()
                .flatMap(test -> Stream.ofNullable(test.verification().state()))
                .anyMatch(State::simulated);
    }

    private List<String> assumptions() {
        Plan described = structure.described();
        return described == null ? List.of() : described.assumptions();
    }

    private List<Caution> cautions(SectionResults sections) {
        List<Caution> cautions = new ArrayList<>();
        if (isSimulated()) {
            cautions.add(new Caution(
                    Kind.SIMULATED, "At least one test is simulated, so this conclusion is of no real structure."));
        }
        if (structure.described() == null) {
            cautions.add(new Caution(
                    Kind.RECORDINGS_ALONE,
                    "Only the recordings' own sections are judged. Other spans and sections are not covered."));
        }
        for (TestedPosition position : structure.positions()) {
            position.tests().forEach(test -> cautions.addAll(cautions(position, test, !sections.rows.isEmpty())));
        }
        cautions.addAll(sections.cautions);
        cautions.addAll(Discrepancies.of(structure));
        if (!structure.alike().isEmpty()) {
            cautions.add(
                    new Caution(
                            Kind.TRANSFER,
                            "Untested spans are covered by a transfer factor. It holds only if they are built alike, and the tested ones were picked at"
                                    + " random or as the worst. It was derived for simply supported slabs of 10 m that had carried a year of traffic."));
        }
        return cautions.stream().distinct().toList();
    }

    private static List<Caution> cautions(TestedPosition position, CheckedTest test, boolean withBeta) {
        State state = test.state();
        if (!test.equals(position.deciding())) {
            return List.of(new Caution(
                    Kind.RETESTED,
                    position.name() + " was tested more than once. " + test.name() + " ended at " + state.verdict()
                            + (test.failed() ? " too: " : " and does not count: ")
                            + String.join(" ", state.reasons())));
        }
        List<Caution> cautions = new ArrayList<>();
        if (state.phase() != State.Phase.FINISHED) {
            cautions.add(new Caution(
                    Kind.UNFINISHED,
                    "No operator finished " + test.name()
                            + ": it is still running, was broken off, or was imported from files."));
        }
        for (String name : state.trust().waived()) {
            cautions.add(
                    new Caution(Kind.WAIVED, "In " + test.name() + " an operator waived the criterion " + name + "."));
        }
        if (withBeta && test.verifiedPlan().sections().isEmpty()) {
            cautions.add(new Caution(
                    Kind.NO_MODEL,
                    test.name() + " has no reliability model, so the system's β leaves out what it loaded."));
        }
        return cautions;
    }

    private OwnerTerms owner(SectionResults sections, List<String> notTested, @Nullable Double decidingBeta) {
        List<OwnerTerms.Test> tests = new ArrayList<>();
        List<String> missing = new ArrayList<>(SealedNotes.failuresLeftOut(structure));
        for (TestedPosition position : structure.positions()) {
            tests.addAll(position.forTheOwner());
            if (position.deciding() == null || position.misfit() != null) {
                missing.add(position.name());
            }
        }
        return OwnerTerms.of(
                tests,
                new OwnerTerms.Job(
                        presentPlan,
                        sections.transferFactors,
                        notTested,
                        missing,
                        structure.described() == null ? null : decidingBeta,
                        structure.decides() == Campaign.Decides.SYSTEM,
                        structure.unloaded().stream()
                                .filter(section -> section.prior() != null)
                                .toList()));
    }
}
