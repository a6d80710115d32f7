package org.proofload.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Source.Input;
import org.proofload.plan.SourcePayload.Format;

/** Reads the {@code channels} of sources: where each of the plan's channels is found. */
final class SourceChannelsReader {
    private static final Pattern NODE_ID =
            Pattern.compile("(?:ns=\\d{1,5};|nsu=[^;]+;)?(?:i=\\d{1,10}|s=.+|g=[\\p{XDigit}-]{36}|b=[\\w+/=]+)");

    private final Channels channels;
    private final Set<String> fed = new HashSet<>();

    SourceChannelsReader(Channels channels) {
        this.channels = channels;
    }

    List<Input> ofMessages(YamlNode source, Format format) {
        String[] keys = switch (format) {
            case NUMBER -> new String[] {"topic", "unit"};
            case SPARKPLUG -> new String[] {"from", "topic", "unit", "interval", "index"};
            case JSON -> new String[] {"from", "topic", "unit", "status", "good"};
            default -> new String[] {"from", "topic", "unit"};
        };
        return source.find("channels").map(list -> read(list, keys)).orElse(List.of());
    }

    List<Input> ofColumns(YamlNode source) {
        return source.find("channels").map(list -> read(list, "from", "unit")).orElse(List.of());
    }

    List<Input> ofNodes(YamlNode source) {
        return read(source.get("channels"), "node", "unit", "interval", "index");
    }

    /** A lone value after a channel's name stands for the first of the keys. */
    private List<Input> read(YamlNode list, String... keys) {
        List<Input> inputs = new ArrayList<>();
        Set<List<?>> places = new HashSet<>();
        for (Map.Entry<String, YamlNode> entry : entries(list)) {
            YamlNode node = entry.getValue();
            Channel channel = sensor(entry.getKey(), node);
            Input input = list.isMap() ? input(channel, node, keys) : Input.of(channel.name(), channel.name());
            if (keys[0].equals("node") && !NODE_ID.matcher(input.from()).matches()) {
                throw node.error(
                        Spelling.quote(input.from()) + " is not a node id",
                        "Write it like " + channel.name() + ": \"ns=2;s=Name\"; 'proofload discover' lists them");
            }
            String from = keys[0].equals("topic") && input.topic() != null ? "" : input.from();
            if (!places.add(Arrays.asList(from, input.topic(), input.index()))) {
                throw node.error(
                        channel.name() + " is read from the same place as another channel", "Correct one of the two");
            }
            inputs.add(input);
        }
        if (inputs.isEmpty()) {
            throw list.error("channels is empty", "Name at least one channel");
        }
        return List.copyOf(inputs);
    }

    private static List<Map.Entry<String, YamlNode>> entries(YamlNode list) {
        return list.isMap()
                ? List.copyOf(list.entries().entrySet())
                : list.items().stream()
                        .map(item -> Map.entry(item.text(), item))
                        .toList();
    }

    private Channel sensor(String name, YamlNode at) {
        Channel channel = channels.named(name, at);
        if (channel.derived()) {
            throw at.error(channel.name() + " is worked out from other channels", "Name those here instead");
        }
        if (!fed.add(channel.name())) {
            throw at.error(channel.name() + " has a source already", "Give each channel one source");
        }
        return channel;
    }

    private static Input input(Channel channel, YamlNode node, String[] keys) {
        String name = channel.name();
        if (!node.isMap()) {
            return keys[0].equals("topic")
                    ? new Input(name, name, SourceTopicsReader.filter(node), null, false, null, List.of(), null, null)
                    : Input.of(name, node.text());
        }
        node.allow(keys);
        if (node.has("interval") && node.has("index")) {
            throw node.error(
                    name + " has both interval and index",
                    "Use interval for an array of samples in time, or index for an array of sensors");
        }
        boolean raw = "raw".equalsIgnoreCase(SourceReader.text(node, "unit"));
        boolean checked = node.has("status") || node.has("good");
        return new Input(
                name,
                node.find("from")
                        .or(() -> node.find("node"))
                        .map(YamlNode::text)
                        .orElse(name),
                node.find("topic").map(SourceTopicsReader::filter).orElse(null),
                raw ? null : unit(node, channel),
                raw,
                checked ? node.get("status").text() : null,
                checked
                        ? node.get("good").items(64).stream()
                                .map(YamlNode::text)
                                .toList()
                        : List.of(),
                node.find("interval").map(YamlNode::positiveDuration).orElse(null),
                node.find("index").map(given -> given.integer(0, 1_000_000)).orElse(null));
    }

    private static @Nullable Unit unit(YamlNode node, Channel channel) {
        return node.find("unit")
                .map(given -> given.unit(channel.unit().dimension()))
                .orElse(null);
    }
}
