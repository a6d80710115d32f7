package org.proofload.planning.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Step.Basis;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlNode;
import org.proofload.reliability.Beta;
import org.proofload.reliability.SectionReliability;

/** How firm the β of a plan or of a recorded test is. */
public final class SensitivityTool {
    /** As many as can be studied in a few seconds. */
    public static final int MOST_SECTIONS = 12;

    private record Ranked(StudiedSection studied, Beta beta) {
        String name() {
            return studied.section().name();
        }
    }

    private final Plan plan;
    private final SensitivityRequest request;
    private final int mostSections;
    private final DoubleConsumer progress;

    /** If the request names no sections, this many are studied, from the lowest β up. */
    public SensitivityTool(Plan plan, SensitivityRequest request, int mostSections, DoubleConsumer progress) {
        if (plan.sections().isEmpty()) {
            throw new InputException(
                    "The plan has no sections, so it has no β to study. Add a section with its model.");
        }
        List<String> names = plan.sections().stream().map(Section::name).toList();
        for (String name : request.sections()) {
            if (!names.contains(name)) {
                throw new InputException("The plan has no section " + Spelling.quote(name) + ". Choose from: "
                        + String.join(", ", names) + ".");
            }
        }
        if (request.sections().stream().distinct().count() > MOST_SECTIONS) {
            throw new InputException("At most " + MOST_SECTIONS + " sections are studied at a time. Name fewer.");
        }
        this.plan = plan;
        this.request = request;
        this.mostSections = request.sections().isEmpty() ? mostSections : MOST_SECTIONS;
        this.progress = progress;
    }

    /** At the load and the readings that are expected. */
    public static Sensitivity ofPlan(Plan plan, SensitivityRequest request, DoubleConsumer progress) {
        SensitivityTool tool = new SensitivityTool(plan, request, MOST_SECTIONS, progress);
        PlannedBasis basis = new PlannedBasis(plan, request);
        return tool.study(basis.sections, basis.load, false, basis.cautions);
    }

    /** At the last step of a test that was run under the plan. */
    public Sensitivity ofTest(State state) {
        YamlNode unwanted = request.load() != null ? request.load() : request.expected();
        if (unwanted != null) {
            throw unwanted.error("a recording has its own load and readings", "Remove " + unwanted.key());
        }
        if (state.steps().isEmpty()) {
            throw new InputException("The test completed no step, so it has no β to study. Study its plan instead.");
        }
        List<String> cautions = new ArrayList<>();
        if (state.simulated()) {
            cautions.add("The readings are simulated, and say nothing of a real structure.");
        }
        if (state.verdict() != Verdict.PROVEN) {
            cautions.add("The test is not proven, whatever these figures say. They are those of its last step.");
        }
        if (state.phase() != State.Phase.FINISHED) {
            cautions.add("The test has not been finished, so its result may still change.");
        }
        List<StudiedSection> sections = new ArrayList<>();
        for (int i = 0; i < plan.sections().size(); i++) {
            sections.add(recorded(i, state.steps(), cautions));
        }
        return study(sections, state.steps().get(state.steps().size() - 1).load(), true, cautions);
    }

    /** Only the readings that the station took as proof count. */
    private StudiedSection recorded(int index, List<Step> steps, List<String> cautions) {
        Section section = plan.sections().get(index);
        Basis basis = steps.get(steps.size() - 1).sections().get(index).basis();
        if (basis == Basis.UNTRUSTED) {
            cautions.add("The last step gave " + section.name()
                    + " no β, as its indicator was not trusted or lay off its curve. Its lower bound is studied.");
            return new StudiedSection(section, Basis.LOWER_BOUND, null);
        }
        if (basis != Basis.INDICATOR) {
            return new StudiedSection(section, basis, null);
        }
        NavigableMap<Double, Double> readings = new TreeMap<>();
        for (Step step : steps) {
            Step.Result result = step.sections().get(index);
            if (result.basis() == Basis.INDICATOR) {
                readings.put(step.load() * section.effectPerLoad(), Objects.requireNonNull(result.indicator()));
            }
        }
        return new StudiedSection(section, basis, readings);
    }

    private Sensitivity study(List<StudiedSection> all, double load, boolean recorded, List<String> cautions) {
        double target = Objects.requireNonNull(plan.goal()).targetBeta();
        List<Ranked> ranked = all.parallelStream()
                .map(each -> new Ranked(
                        each,
                        Objects.requireNonNull(each.beta(
                                SectionInputs.of(each.section()),
                                new SectionReliability(each.section().model()),
                                load))))
                .sorted(Comparator.comparingDouble(each -> each.beta().value()))
                .toList();
        List<Ranked> chosen = ranked.stream()
                .filter(each ->
                        request.sections().isEmpty() || request.sections().contains(each.name()))
                .limit(mostSections)
                .toList();
        List<Sensitivity.OfSection> sections = new ArrayList<>();
        for (Ranked each : chosen) {
            sections.add(new SectionStudy(each.studied(), load, target).within(request.ranges()));
            progress.accept((double) sections.size() / chosen.size());
        }
        return new Sensitivity(
                plan.name(),
                recorded,
                target,
                load,
                plan.load().unit().symbol(),
                sections,
                ranked.stream()
                        .filter(each -> !chosen.contains(each))
                        .map(each -> new Sensitivity.Other(each.name(), each.beta()))
                        .toList(),
                List.copyOf(cautions));
    }
}
