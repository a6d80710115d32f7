package org.proofload.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/**
 * Checks a plan that may still be incomplete. {@link PlanReader} decides whether it is valid, and stops at the first
 * fault. A form should show them all, so the same readers are then given each block alone.
 */
@Internal
public final class PlanCheck {
    private static final int MOST_PROBLEMS = 200;
    private static final List<String> FACTORS =
            List.of("resistanceModel", "effectModel", "proofEffectModel", "trafficBias");
    private static final List<String> EFFECTS = List.of("deadLoad", "superimposedLoad", "traffic", "liveLoad");

    private final Map<YamlPath, FieldProblem> problems = new LinkedHashMap<>();
    private final @Nullable Plan plan;

    public PlanCheck(String file, String text) {
        plan = attempt(() -> Plan.parse(file, text)).orElse(null);
        if (plan == null) {
            attempt(() -> YamlNode.parse(file, text)).ifPresent(root -> {
                check(() -> checkBlocks(root));
                findEmpty(root, new int[1]);
            });
        }
    }

    /** Empty unless the plan is valid. */
    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** In the file's order, and at most one for a field. */
    public List<FieldProblem> problems() {
        return problems.values().stream()
                .sorted(Comparator.comparingLong(FieldProblem::line))
                .toList();
    }

    private void checkBlocks(YamlNode root) {
        root.find("target").ifPresent(target -> check(() -> PlanReader.targets(target)));
        check(() -> root.find("risk").flatMap(risk -> risk.find("minBeta")).ifPresent(PlanReader::minBeta));
        check(() -> LifePlan.in(root));
        check(() -> RatingPlan.in(root));
        YamlNode load = root.get("load");
        Unit loadUnit = LoadingReader.unit(load);
        check(() -> load.get("channels").items(Channels.MOST));
        check(() -> LoadingReader.tolerance(load));
        check(() -> load.find("hold").ifPresent(LoadingReader::hold));
        check(() -> load.find("steps")
                .ifPresent(steps -> LoadingReader.steps(steps, loadUnit, LoadingReader.tolerance(load))));
        root.find("sections")
                .ifPresent(list -> list.items().forEach(node -> check(() -> checkSection(node, loadUnit))));
        // What follows names channels, so with a fault among those it would give only echoes of that fault.
        Channels channels = new Channels();
        ChannelReader.read(root.get("channels"), channels, loadUnit);
        List<DicLine> dic =
                root.find("dic").map(node -> DicReader.read(node, channels)).orElse(List.of());
        root.find("sources").ifPresent(node -> check(() -> SourceReader.read(node, channels, dic)));
        check(() -> channels.listed(load.get("channels"), Channel.Kind.LOAD));
        check(() -> LoadingReader.read(
                load,
                channels,
                root.find("code")
                        .map(node -> CodeTest.read(node, channels, loadUnit))
                        .orElse(null)));
        root.find("criteria")
                .ifPresent(list -> list.items().forEach(node -> check(() -> CriterionReader.read(node, channels))));
        root.find("sections")
                .ifPresent(list -> list.items()
                        .forEach(node -> check(() -> SectionReader.read(node, channels, dic, loadUnit, false))));
    }

    private void checkSection(YamlNode section, Unit loadUnit) {
        Unit unit = SectionReader.unit(section);
        check(() -> SectionReader.effectPerLoad(section.get("effectPerLoad"), unit, loadUnit));
        YamlNode model = section.get("model");
        FACTORS.forEach(key -> model.find(key).ifPresent(node -> check(() -> DistributionReader.read(node, null))));
        EFFECTS.forEach(key -> model.find(key).ifPresent(node -> check(() -> DistributionReader.read(node, unit))));
        section.find("ratio")
                .ifPresent(ratio ->
                        check(() -> SectionReader.ratio(ratio, SectionReader.indicatorUnit(section.get("indicator")))));
        Building building = Building.read(model, unit);
        section.find("prior").ifPresent(prior -> PriorReader.read(prior, unit, building));
    }

    /** The count ends the search in a file whose aliases stand for a huge tree. */
    private void findEmpty(YamlNode node, int[] visited) {
        if (++visited[0] > YamlDocument.MAX_BYTES / 4) {
            return;
        }
        if (node.isMap() || node.isList()) {
            check(() -> new ArrayList<>(node.isMap() ? node.entries().values() : node.items())
                    .forEach(part -> findEmpty(part, visited)));
        } else if (node.isBlank() && !PlanSchema.mayBeEmpty(spelt(node.path()))) {
            check(node::text);
        }
    }

    private void check(Runnable reader) {
        attempt(() -> {
            reader.run();
            return reader;
        });
    }

    private <T> Optional<T> attempt(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (InputException fault) {
            FieldProblem found = fault.problem();
            YamlPath path = spelt(found.path());
            if (problems.size() < MOST_PROBLEMS) {
                problems.putIfAbsent(path, new FieldProblem(path, found.line(), found.message(), found.missing()));
            }
            return Optional.empty();
        }
    }

    private static YamlPath spelt(YamlPath typed) {
        YamlPath path = YamlPath.ROOT;
        for (Object step : typed.steps()) {
            path = path.then(step instanceof String key ? PlanSchema.spelling(path, key) : step);
        }
        return path;
    }
}
