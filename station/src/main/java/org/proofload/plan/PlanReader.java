package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.proofload.reliability.Goal;

/** Reads the top level of a plan. */
public final class PlanReader {
    private static final int FORMAT = 1;
    private static final int MOST_TARGETS = 10;

    private PlanReader() {}

    static Plan read(YamlNode root, String text, boolean uncorrectedPresets) {
        root.find("format").ifPresent(PlanReader::checkFormat);
        root.allow(
                "format",
                "name",
                "assumptions",
                "target",
                "risk",
                "channels",
                "deck",
                "dic",
                "sources",
                "import",
                "load",
                "sections",
                "criteria",
                "residuals",
                "rating",
                "life",
                "basis",
                "code");
        checkFormat(root.get("format"));
        YamlNode channelMap = root.get("channels");
        Unit loadUnit = LoadingReader.unit(root.get("load"));
        Channels channels = new Channels();
        ChannelReader.read(channelMap, channels, loadUnit);
        List<DicLine> dic =
                root.find("dic").map(node -> DicReader.read(node, channels)).orElse(List.of());
        CodeTest code = root.find("code")
                .map(node -> CodeTest.read(node, channels, loadUnit))
                .orElse(null);
        Loading load = LoadingReader.read(root.get("load"), channels, code);
        CarriedResiduals residuals = new CarriedResiduals(root, channels);
        List<Section> sections = root
                .find("sections")
                .map(node -> SectionReader.read(node, channels, dic, loadUnit, uncorrectedPresets))
                .orElse(List.of())
                .stream()
                .map(residuals::addTo)
                .toList();
        Optional<YamlNode> risk = root.find("risk").map(node -> node.allow("minBeta", "serviceLoad"));
        // Checked even without sections, so that a slip in them never lies dormant.
        List<Plan.Target> targets = root.find("target").map(PlanReader::targets).orElse(List.of());
        risk.flatMap(node -> node.find("minBeta")).ifPresent(PlanReader::minBeta);
        ValueSources.read(root);
        RatingPlan.check(root, sections);
        LifePlan.check(root, sections);
        return new Plan(
                text,
                root.get("name").text(),
                root.find("assumptions")
                        .map(node -> node.items().stream().map(YamlNode::text).toList())
                        .orElse(List.of()),
                sections.isEmpty()
                        ? null
                        : new Goal(
                                targets.isEmpty()
                                        ? targetBeta(root.get("target"))
                                        : targets.get(0).beta(),
                                minBeta(root.get("risk").get("minBeta"))),
                risk.flatMap(node -> node.find("serviceLoad"))
                        .map(node -> node.positive(node.in(loadUnit)))
                        .orElse(0.0),
                channels,
                dic,
                root.find("sources")
                        .map(node -> SourceReader.read(node, channels, dic))
                        .orElse(List.of(Source.DEFAULT)),
                root.find("import")
                        .map(node -> ImportSettings.read(node, channels))
                        .orElse(ImportSettings.NONE),
                load,
                sections,
                root.find("criteria").map(node -> CriterionReader.read(node, channels)).orElse(List.of()).stream()
                        .map(residuals::takeOff)
                        .toList(),
                code,
                sections.isEmpty() ? List.of() : targets,
                LoadingReader.contract(root.get("load"), load),
                root.find("deck").map(node -> DeckReader.read(node, channels)).orElse(null),
                uncorrectedPresets);
    }

    private static void checkFormat(YamlNode format) {
        if (format.number() != FORMAT) {
            throw format.error(
                    "this program reads plan format " + FORMAT + ", not " + format.text(),
                    "Write 'format: " + FORMAT + "', or use a newer Proofload");
        }
    }

    static double minBeta(YamlNode node) {
        return node.number(-3, 6);
    }

    /** Those with names; none for a single target that has no name. */
    static List<Plan.Target> targets(YamlNode node) {
        if (!node.isList() && !node.has("name")) {
            targetBeta(node);
            return List.of();
        }
        List<Plan.Target> targets = new ArrayList<>();
        for (YamlNode item : node.isList() ? node.items(MOST_TARGETS) : List.of(node)) {
            double beta = beta(item.allow("name", "beta", "class"));
            String name = item.get("name").text();
            if (targets.stream().anyMatch(earlier -> earlier.name().equalsIgnoreCase(name))) {
                throw item.get("name").error("two targets are named " + Spelling.quote(name), "Give each its own name");
            }
            targets.add(new Plan.Target(name, beta));
        }
        return List.copyOf(targets);
    }

    /** A {@code target}: an annual β, or a {@link TargetClass}. */
    public static double targetBeta(YamlNode node) {
        return beta(node.allow("beta", "class"));
    }

    private static double beta(YamlNode node) {
        if (node.has("beta") == node.has("class")) {
            throw node.error("target needs one value", "Give either beta or class");
        }
        if (node.has("beta")) {
            return node.get("beta").number(0.5, 7);
        }
        return TargetClass.read(node.get("class")).beta;
    }
}
