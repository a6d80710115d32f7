package org.proofload.plan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Unit.Dimension;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A value in a user's YAML file. Every way of reading it checks it, and a fault names its line and remedy. */
public final class YamlNode {

    private static final Pattern HASH_IN_TEXT = Pattern.compile(" +#([^\\s#]| \\d)");

    private static final Duration LONGEST = Duration.ofDays(365);

    private final String file;
    private final String key;
    private final YamlPath path;
    private final int line;
    private final Node node;
    private @Nullable Map<String, YamlNode> entries;

    private YamlNode(String file, String key, YamlPath path, int line, Node node) {
        this.file = file;
        this.key = key;
        this.path = path;
        this.line = line;
        this.node = node;
    }

    public static YamlNode read(Path file) {
        return parse(file.toString(), TextFile.read(file, YamlDocument.MAX_BYTES));
    }

    public static YamlNode parse(String file, String text) {
        Node root = YamlDocument.parse(file, text);
        return new YamlNode(file, "the file", YamlPath.ROOT, YamlDocument.line(root.getStartMark()), root);
    }

    public InputException error(String cause, String remedy) {
        return error(path, isBlank(), cause, remedy);
    }

    private InputException error(YamlPath field, boolean missing, String cause, String remedy) {
        return new InputException(file, new FieldProblem(field, line, cause + ". " + remedy + ".", missing));
    }

    /** Builds something from this node's values, and puts the line on a refusal by its factory. */
    public <T> T build(Supplier<T> factory, String remedy) {
        try {
            return factory.get();
        } catch (IllegalArgumentException refused) {
            throw error(key + " is impossible: " + refused.getMessage(), remedy);
        }
    }

    /** The key that this value stands under. */
    public String key() {
        return key;
    }

    YamlPath path() {
        return path;
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    /** The entries of a map, in the file's order. */
    public Map<String, YamlNode> entries() {
        if (entries == null) {
            entries = readEntries();
        }
        return entries;
    }

    private Map<String, YamlNode> readEntries() {
        if (!(node instanceof MappingNode map)) {
            throw error(key + " must hold keys and values", "Write 'key: value', with a space after the colon");
        }
        Map<String, YamlNode> found = new LinkedHashMap<>();
        for (NodeTuple tuple : map.getValue()) {
            int at = YamlDocument.line(tuple.getKeyNode().getStartMark());
            String name = new YamlNode(file, "a key", path, at, tuple.getKeyNode()).text();
            YamlNode value = new YamlNode(file, name, path.then(name), at, tuple.getValueNode());
            if (value.isBlank() && name.matches("\\d.*")) {
                throw value.error(
                        "a comma in a number splits it in two before " + Spelling.quote(name),
                        "Use a decimal point, and no thousands separator");
            }
            if (found.put(name, value) != null) {
                throw value.error(Spelling.quote(name) + " is given twice", "Keep one of the two");
            }
        }
        return found;
    }

    boolean isBlank() {
        return node instanceof ScalarNode scalar && scalar.getValue().isBlank();
    }

    /** Whether what follows an unquoted value is a comment to YAML, but looks like more of the text: "Bridge #7". */
    @Internal
    public boolean isCutByHash() {
        if (!(node instanceof ScalarNode scalar) || !scalar.isPlain()) {
            return false;
        }
        Mark end = node.getEndMark().orElseThrow();
        int length = Math.min(40, end.getBuffer().length - end.getPointer());
        return HASH_IN_TEXT
                .matcher(new String(end.getBuffer(), end.getPointer(), length))
                .lookingAt();
    }

    /** Refuses any key but these. */
    public YamlNode allow(String... keys) {
        List<String> unused =
                new ArrayList<>(Arrays.stream(keys).map(Spelling::fold).toList());
        entries().forEach((name, value) -> {
            if (unused.remove(Spelling.fold(name))) {
                return;
            }
            if (Arrays.stream(keys).map(Spelling::fold).anyMatch(Spelling.fold(name)::equals)) {
                throw value.error(Spelling.quote(name) + " is given twice", "Keep one of the two");
            }
            throw value.error(
                    "unknown key " + Spelling.quote(name) + " in " + key,
                    name.contains(":") ? "Put a space after the colon" : Spelling.remedy(name, List.of(keys)));
        });
        return this;
    }

    public Optional<YamlNode> find(String name) {
        String folded = Spelling.fold(name);
        return entries().values().stream()
                .filter(value -> Spelling.fold(value.key).equals(folded))
                .findFirst();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    public YamlNode get(String name) {
        return find(name)
                .orElseThrow(() ->
                        error(path.then(name), true, key + " has no '" + name + "'", "Add '" + name + ":' to it"));
    }

    /** The items of a list; a lone value counts as a list of one. */
    public List<YamlNode> items() {
        if (node instanceof SequenceNode list) {
            List<YamlNode> items = new ArrayList<>();
            for (Node item : list.getValue()) {
                items.add(
                        new YamlNode(file, key, path.then(items.size()), YamlDocument.line(item.getStartMark()), item));
            }
            return List.copyOf(items);
        }
        return isBlank() ? List.of() : List.of(this);
    }

    /** The items of a list whose emptiness changes a result, so that it must be written as [] and not left blank. */
    List<YamlNode> statedItems(String meaningOfNone) {
        if (isBlank()) {
            throw error(key + " has no value", "Fill it in, or write [] for " + meaningOfNone);
        }
        return items();
    }

    /** The items of a list that must not be empty or overlong. */
    public List<YamlNode> items(int most) {
        List<YamlNode> items = items();
        if (items.isEmpty() || items.size() > most) {
            throw error(path, items.isEmpty(), key + " has " + items.size() + " entries", "Give from 1 to " + most);
        }
        return items;
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(key + " must be a single value", "Remove the brackets, or put the text in quotes");
        }
        if (isBlank()) {
            throw error(key + " has no value", "Write one after the colon");
        }
        return scalar.getValue().strip();
    }

    public boolean bool() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error(key + " is " + Spelling.quote(text()), "Write true or false");
        };
    }

    /** One of some words, whatever its letter case and hyphens. */
    public String choice(List<String> words) {
        String typed = text();
        return words.stream()
                .filter(word -> Spelling.fold(word).equals(Spelling.fold(typed)))
                .findFirst()
                .orElseThrow(
                        () -> error("unknown " + key + " " + Spelling.quote(typed), Spelling.remedy(typed, words)));
    }

    /** A constant of an enum, spelt in lower case with hyphens. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> words = Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return type.getEnumConstants()[words.indexOf(choice(words))];
    }

    /** A unit of one of these dimensions. */
    public Unit unit(Dimension... dimensions) {
        return unit(text(), dimensions);
    }

    private Unit unit(String spelling, Dimension... dimensions) {
        String remedy = "Use one of: " + Unit.symbols(dimensions);
        Unit unit = Unit.parse(spelling).orElseThrow(() -> error("unknown unit " + Spelling.quote(spelling), remedy));
        if (!List.of(dimensions).contains(unit.dimension())) {
            throw error(
                    Spelling.quote(spelling) + " is a unit of "
                            + unit.dimension().label() + ", not of " + dimensions[0].label(),
                    remedy);
        }
        return unit;
    }

    /** What follows the number: a unit, a percent sign or nothing. */
    public String suffix() {
        return WrittenQuantity.of(this).unit();
    }

    /** A number without a unit. */
    public double number() {
        if (!suffix().isEmpty()) {
            throw error(key + " is " + Spelling.quote(text()) + " but takes no unit", "Write the number alone");
        }
        return WrittenQuantity.of(this).value();
    }

    public double number(double least, double most) {
        double value = number();
        if (value < least || value > most) {
            throw error(
                    key + " is " + text(), "Give a value from " + Words.number(least) + " to " + Words.number(most));
        }
        return value;
    }

    public int integer(int least, int most) {
        double value = number(least, most);
        if (value != Math.rint(value)) {
            throw error(key + " is " + text(), "Give a whole number");
        }
        return (int) value;
    }

    /** A quantity converted to a unit that the file has already stated, so a bare number is in that unit. */
    public double in(Unit unit) {
        return suffix().isEmpty() ? WrittenQuantity.of(this).value() : quantity(unit);
    }

    /** A quantity that must state its own unit, converted to this one. */
    public double quantity(Unit unit) {
        if (suffix().isEmpty()) {
            throw error(key + " has no unit", "Write, say, '" + text() + " " + unit + "'");
        }
        return unit(suffix(), unit.dimension()).convert(WrittenQuantity.of(this).value(), unit);
    }

    /** The value just read from this node, refused unless it is above zero. */
    public double positive(double value) {
        if (!(value > 0)) {
            throw error(key + " is " + text(), "Give a value above zero");
        }
        return value;
    }

    /** A percentage as a fraction. The sign is required, as 0.5 could be a half or half a percent. */
    public double percent(double leastPercent, double mostPercent) {
        if (!suffix().equals("%")) {
            throw error(key + " is " + Spelling.quote(text()) + ", not a percentage", "Write it like '2 %'");
        }
        double value = WrittenQuantity.of(this).value();
        if (value < leastPercent || value > mostPercent) {
            throw error(
                    key + " is " + text(),
                    "Give from " + Words.number(leastPercent) + " % to " + Words.number(mostPercent) + " %");
        }
        return value / 100;
    }

    /** A fraction, written as one or as a percentage. */
    public double fraction(double most) {
        return suffix().equals("%") ? percent(0, 100 * most) : number(0, most);
    }

    public Duration duration() {
        double seconds = quantity(Unit.of("s"));
        if (seconds < 0 || seconds > LONGEST.toSeconds()) {
            throw error(key + " is " + text(), "Give a time from 0 s to " + LONGEST.toDays() + " d");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    public Duration positiveDuration() {
        positive((double) duration().toNanos());
        return duration();
    }
}
