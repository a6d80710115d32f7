package org.proofload.campaign;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.plan.TextFile;
import org.proofload.plan.YamlNode;
import org.proofload.planning.system.TransferTool;

/** Reads a campaign file. The keys that a position lays over the shared plan are left to {@link SharedPlan}. */
final class CampaignReader {
    private static final int FORMAT = 1;
    private static final int MOST_POSITIONS = 64;
    private static final int MOST_RECORDINGS = 20;
    private static final int MOST_LISTED = 64;
    private static final Pattern SEAL = Pattern.compile("[0-9a-f]{64}");

    private final String file;
    private final String text;
    private final Function<String, Path> files;
    private final Set<Path> recordings = new HashSet<>();
    private final Set<String> seals = new HashSet<>();

    CampaignReader(String file, String text, Function<String, Path> files) {
        this.file = file;
        this.text = text;
        this.files = files;
    }

    Campaign read() {
        YamlNode root = YamlNode.parse(file, text);
        if (root.has("channels") && !root.has("positions")) {
            throw root.error("this is a plan, and not a campaign", "Give a campaign file, which has 'positions'");
        }
        root.find("format").ifPresent(CampaignReader::checkFormat);
        root.allow("format", "name", "plan", "decides", "positions", "alike", "notTested");
        checkFormat(root.get("format"));

        SharedPlan shared = shared(root.get("plan"));
        List<Campaign.Position> positions = new ArrayList<>();
        for (YamlNode node : root.get("positions").items(MOST_POSITIONS)) {
            Campaign.Position position = position(node, shared);
            if (positions.stream().anyMatch(earlier -> earlier.name().equalsIgnoreCase(position.name()))) {
                throw node.get("name")
                        .error("two positions are called " + Spelling.quote(position.name()), "Rename one");
            }
            positions.add(position);
        }
        return new Campaign(
                root.find("name")
                        .or(() -> shared.root().find("name"))
                        .orElseGet(() -> root.get("name"))
                        .text(),
                shared,
                root.find("decides")
                        .map(node -> node.choice(Campaign.Decides.class))
                        .orElse(Campaign.Decides.SYSTEM),
                List.copyOf(positions),
                alike(listed(root, "alike", MOST_LISTED), shared, positions),
                listed(root, "notTested", MOST_LISTED).stream()
                        .map(YamlNode::text)
                        .toList());
    }

    private static void checkFormat(YamlNode format) {
        if (format.number() != FORMAT) {
            throw format.error(
                    "this program reads campaign format " + FORMAT + ", not " + format.text(),
                    "Write 'format: " + FORMAT + "', or use a newer Proofload");
        }
    }

    private SharedPlan shared(YamlNode plan) {
        if (plan.isMap()) {
            return SharedPlan.inPlace(file, text, plan);
        }
        Path path = path(plan);
        return SharedPlan.of(path.toString(), TextFile.read(path, Plan.MOST_BYTES), file, text);
    }

    private Campaign.Position position(YamlNode node, SharedPlan shared) {
        String name = node.get("name").text();
        List<String> sections = new ArrayList<>();
        // No default: a load position that claimed every section would prove some that it hardly loads.
        if (node.has("sections") || !shared.sectionNames().isEmpty()) {
            YamlNode given = node.get("sections");
            for (YamlNode item : given.isMap() ? given.entries().values() : given.items()) {
                addOnce(sections, shared.sectionName(given.isMap() ? item.key() : item.text(), item), item);
            }
        }
        List<Campaign.Recorded> recorded = new ArrayList<>();
        for (YamlNode item : listed(node, "recordings", MOST_RECORDINGS)) {
            Campaign.Recorded next = recorded(item);
            if (!recordings.add(next.file().normalize()) || (next.seal() != null && !seals.add(next.seal()))) {
                throw item.error("this recording is listed twice", "List each test once, under its own position");
            }
            recorded.add(next);
        }
        return new Campaign.Position(
                name,
                List.copyOf(sections),
                List.copyOf(recorded),
                node.find("rehearsal").map(this::recorded).orElse(null),
                node);
    }

    private Campaign.Recorded recorded(YamlNode node) {
        if (!node.isMap()) {
            return new Campaign.Recorded(path(node), null);
        }
        node.allow("file", "seal");
        return new Campaign.Recorded(
                path(node.get("file")),
                node.find("seal").map(CampaignReader::seal).orElse(null));
    }

    private static String seal(YamlNode node) {
        String digits = node.text().replaceAll("\\s", "").toLowerCase(Locale.ROOT);
        if (!SEAL.matcher(digits).matches()) {
            throw node.error(
                    "the seal is not 64 hexadecimal digits", "Copy it whole from the test's report or the site log");
        }
        return digits;
    }

    private static List<Campaign.Alike> alike(
            List<YamlNode> items, SharedPlan shared, List<Campaign.Position> positions) {
        List<Campaign.Alike> families = new ArrayList<>();
        List<String> members = new ArrayList<>();
        for (YamlNode node : items) {
            node.allow("section", "sections", "mode", "components");
            if (node.has("section") && node.has("sections")) {
                throw node.error("alike has both section and sections", "Keep one of the two");
            }
            List<String> tested = new ArrayList<>();
            for (YamlNode item :
                    node.find("sections").orElseGet(() -> node.get("section")).items(MOST_LISTED)) {
                String name = shared.sectionName(item.text(), item);
                if (positions.stream().noneMatch(position -> position.sections().contains(name))) {
                    throw item.error(
                            "no position tests " + Spelling.quote(name),
                            "List only the tested sections here, and count the others in 'components'");
                }
                addOnce(members, name, item);
                tested.add(name);
            }
            families.add(new Campaign.Alike(
                    List.copyOf(tested),
                    node.get("mode").choice(TransferTool.Mode.class),
                    node.get("components").integer(tested.size() + 1, TransferTool.MOST_COMPONENTS)));
        }
        return List.copyOf(families);
    }

    private static void addOnce(List<String> names, String name, YamlNode at) {
        if (names.contains(name)) {
            throw at.error(Spelling.quote(name) + " is listed twice", "List it once");
        }
        names.add(name);
    }

    private static List<YamlNode> listed(YamlNode parent, String key, int most) {
        return parent.find(key)
                .filter(list -> !list.items().isEmpty())
                .map(list -> list.items(most))
                .orElse(List.of());
    }

    private Path path(YamlNode name) {
        try {
            return files.apply(name.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw name.error(Spelling.quote(name.text()) + " cannot be a file's name", "Correct it");
        }
    }
}
