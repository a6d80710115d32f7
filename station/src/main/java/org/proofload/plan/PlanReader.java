package org.proofload.plan;

import java.util.List;
import java.util.Optional;
import org.proofload.reliability.Goal;

/** Reads the top level of a plan. */
public final class PlanReader {
    private static final int FORMAT = 1;

    private PlanReader() {}

    static Plan read(YamlNode root, String text) {
        root.find("format").ifPresent(PlanReader::checkFormat);
        root.allow(
                "format",
                "name",
                "assumptions",
                "target",
                "risk",
                "channels",
                "dic",
                "sources",
                "import",
                "load",
                "sections",
                "criteria",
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
        List<Section> sections = root.find("sections")
                .map(node -> SectionReader.read(node, channels, dic, loadUnit))
                .orElse(List.of());
        Optional<YamlNode> risk = root.find("risk").map(node -> node.allow("minBeta", "serviceLoad"));
        // Checked even without sections, so that a slip in them never lies dormant.
        root.find("target").ifPresent(PlanReader::targetBeta);
        risk.flatMap(node -> node.find("minBeta")).ifPresent(PlanReader::minBeta);
        return new Plan(
                text,
                root.get("name").text(),
                root.find("assumptions")
                        .map(node -> node.items().stream().map(YamlNode::text).toList())
                        .orElse(List.of()),
                sections.isEmpty()
                        ? null
                        : new Goal(
                                targetBeta(root.get("target")),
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
                root.find("criteria")
                        .map(node -> CriterionReader.read(node, channels))
                        .orElse(List.of()),
                code);
    }

    private static void checkFormat(YamlNode format) {
        if (format.number() != FORMAT) {
            throw format.error(
                    "this program reads plan format " + FORMAT + ", not " + format.text(),
                    "Write 'format: " + FORMAT + "', or use a newer Proofload");
        }
    }

    private static double minBeta(YamlNode node) {
        return node.number(-3, 6);
    }

    /** A {@code target}: an annual β, or a consequence class at the Dutch disapproval level. */
    public static double targetBeta(YamlNode node) {
        node.allow("beta", "class");
        if (node.has("beta") == node.has("class")) {
            throw node.error("target needs one value", "Give either beta or class");
        }
        if (node.has("beta")) {
            return node.get("beta").number(0.5, 7);
        }
        return switch (node.get("class").choice(List.of("CC1b", "CC2", "CC3"))) {
            case "CC1b" -> 2.3;
            case "CC2" -> 3.4;
            default -> 4.0;
        };
    }
}
