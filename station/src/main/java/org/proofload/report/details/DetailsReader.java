package org.proofload.report.details;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proofload.plan.Picture;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlNode;
import org.proofload.report.document.Paper;

/** Reads report.yaml. Every key may be left out or left empty. */
public final class DetailsReader {
    public static final List<String> KEYS = List.of(
            "format", "client", "job", "structure", "place", "crew", "revision", "logo", "paper", "zone", "chapters");
    public static final List<String> REVISION_KEYS = List.of("name", "date", "change");
    public static final List<String> CHAPTER_KEYS =
            Arrays.stream(EngineersChapter.values()).map(EngineersChapter::key).toList();
    public static final int MOST_LOGO_BYTES = 2 << 20;

    static final int MOST_BYTES = 1 << 20;

    private static final int LONGEST_LINE = 300;
    private static final int LONGEST_REVISION = 40;
    private static final int LONGEST_CHAPTER = 100_000;
    private static final int MOST_LISTED = 50;

    private DetailsReader() {}

    /** If it is confined, the logo must lie in the file's own folder, and be no link. */
    public static Details read(Path file, String text, boolean confined) {
        if (isEmpty(text)) {
            return Details.NONE;
        }
        // The parser would take two bare carriage returns for one line end, and join two paragraphs.
        String lines = text.contains("\n") ? text : text.replace('\r', '\n');
        YamlNode root =
                YamlNode.parse(confined ? Details.FILE : file.toString(), lines).allow(KEYS.toArray(String[]::new));
        given(root, "format").ifPresent(format -> format.integer(1, 1));
        Details.Job job = new Details.Job(
                line(root, "client", LONGEST_LINE),
                line(root, "job", LONGEST_LINE),
                line(root, "structure", LONGEST_LINE),
                line(root, "place", LONGEST_LINE),
                listed(root, "crew").stream()
                        .map(member -> line(member, LONGEST_LINE))
                        .toList(),
                listed(root, "revision").stream().map(DetailsReader::revision).toList());
        return new Details(
                job,
                given(root, "chapters").map(DetailsReader::chapters).orElse(Map.of()),
                given(root, "logo").map(logo -> logo(logo, file, confined)).orElse(null),
                given(root, "paper").map(paper -> paper.choice(Paper.class)).orElse(null),
                given(root, "zone").map(DetailsReader::zone).orElse(null));
    }

    /** Whether it holds nothing but comments. */
    public static boolean isEmpty(String text) {
        return text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
    }

    private static Optional<YamlNode> given(YamlNode map, String key) {
        return map.find(key).filter(DetailsReader::isGiven);
    }

    /** To YAML, "Bridge #7" is "Bridge" and a comment. */
    private static boolean isGiven(YamlNode node) {
        if (node.isCutByHash()) {
            throw node.error(
                    "the # in " + node.key() + " begins a comment, so the rest of the text would be lost",
                    "Put the text in quotes");
        }
        return !node.items().isEmpty();
    }

    private static List<YamlNode> listed(YamlNode map, String key) {
        return given(map, key).stream()
                .flatMap(list -> list.items(MOST_LISTED).stream())
                .filter(DetailsReader::isGiven)
                .toList();
    }

    private static String line(YamlNode map, String key, int longest) {
        return given(map, key).map(value -> line(value, longest)).orElse("");
    }

    private static String line(YamlNode node, int longest) {
        return text(node, longest).replaceAll("\\s+", " ");
    }

    private static String text(YamlNode node, int longest) {
        if (node.isMap()) {
            throw node.error(node.key() + " must be text", "Put text that holds ': ' in quotes");
        }
        if (node.text().length() > longest) {
            throw node.error(node.key() + " has " + node.text().length() + " characters", "Shorten it to " + longest);
        }
        return node.text();
    }

    private static Details.Revision revision(YamlNode node) {
        if (!node.isMap()) {
            return new Details.Revision(line(node, LONGEST_REVISION), "", "");
        }
        node.allow(REVISION_KEYS.toArray(String[]::new));
        String name = line(node, "name", LONGEST_REVISION);
        if (name.isEmpty()) {
            throw node.error("a revision has no name", "Give it one, such as A or 1");
        }
        return new Details.Revision(name, line(node, "date", LONGEST_REVISION), line(node, "change", LONGEST_LINE));
    }

    private static Map<EngineersChapter, String> chapters(YamlNode node) {
        node.allow(CHAPTER_KEYS.toArray(String[]::new));
        Map<EngineersChapter, String> chapters = new EnumMap<>(EngineersChapter.class);
        for (EngineersChapter chapter : EngineersChapter.values()) {
            given(node, chapter.key()).ifPresent(written -> chapters.put(chapter, chapter(written)));
        }
        return chapters;
    }

    /** Lines that begin with a dash are a list to YAML too, if the | was left out. */
    private static String chapter(YamlNode node) {
        return node.isList()
                ? node.items(MOST_LISTED).stream()
                        .filter(DetailsReader::isGiven)
                        .map(item -> "- " + line(item, LONGEST_CHAPTER / MOST_LISTED))
                        .collect(Collectors.joining("\n"))
                : text(node, LONGEST_CHAPTER);
    }

    private static ZoneId zone(YamlNode node) {
        return Zones.named(node.text())
                .orElseThrow(() -> node.error("there is no time zone " + Spelling.quote(node.text()), Zones.REMEDY));
    }

    private static Picture logo(YamlNode node, Path details, boolean confined) {
        String name = Spelling.quote(node.text());
        String remedy = "Put a PNG or JPEG beside " + details.getFileName() + ", and give its name";
        try {
            Path folder = details.toAbsolutePath().resolveSibling(".").toRealPath();
            Path file = folder.resolve(node.text().replace('\\', '/')).normalize();
            if (confined && !(file.startsWith(folder) && file.equals(file.toRealPath()))) {
                throw node.error("the logo " + name + " is not in the job's folder", remedy);
            }
            if (!Files.isRegularFile(file.toRealPath(), LinkOption.NOFOLLOW_LINKS)) {
                throw node.error("the logo " + name + " is not a file", remedy);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return logo(in.readNBytes(MOST_LOGO_BYTES + 1));
            }
        } catch (IOException | InvalidPathException unreadable) {
            throw node.error("the logo " + name + " is missing or cannot be read", remedy);
        } catch (IllegalArgumentException unfit) {
            throw node.error("the logo " + name + " " + unfit.getMessage(), "Save it anew as a smaller PNG or JPEG");
        }
    }

    /** Throws IllegalArgumentException, with words such as "is larger than 2 MB". */
    public static Picture logo(byte[] file) {
        if (file.length > MOST_LOGO_BYTES) {
            throw new IllegalArgumentException("is larger than " + (MOST_LOGO_BYTES >> 20) + " MB");
        }
        Picture logo = Picture.of(file);
        if (Math.max(logo.widthPixels(), logo.heightPixels()) > Picture.MOST_PIXELS_A_SIDE) {
            throw new IllegalArgumentException("has more than " + Picture.MOST_PIXELS_A_SIDE + " pixels along a side");
        }
        return logo;
    }
}
