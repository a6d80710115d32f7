package org.proofload.ingest.payload;

import static org.proofload.ingest.payload.SparkplugMessage.NONE;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.payload.SparkplugMessage.Metric;
import org.proofload.ingest.support.RecentMap;
import org.proofload.ingest.support.Reminders;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.plan.Unit;

/**
 * Sparkplug B. A birth gives the aliases, types and units that later data leaves out. After any gap a birth may have
 * been missed, so the node's data is not read until it has been born again.
 */
public final class SparkplugPayload implements Payload {
    public static final String NAMESPACE = "spBv1.0";
    private static final Set<String> READ = Set.of("NBIRTH", "DBIRTH", "NDATA", "DDATA", "NDEATH", "DDEATH");
    private static final int MOST_DEVICES = 256;
    private static final Unit MILLISECOND = Unit.of("ms");

    /** @param device empty for the node's own metrics */
    private record Address(String group, String type, String node, String device) {
        String nodeName() {
            return "Sparkplug node " + group + "/" + node;
        }

        String name() {
            return device.isEmpty() ? nodeName() : "Sparkplug device " + group + "/" + node + "/" + device;
        }

        String dataTopic() {
            return NAMESPACE + "/" + group + (device.isEmpty() ? "/NDATA/" + node : "/DDATA/" + node + "/" + device);
        }
    }

    private record Born(ChannelMapping target, int type) {}

    private static final class Device {
        final Map<Long, Born> byAlias = new HashMap<>();
        final Map<String, Born> byName = new HashMap<>();

        List<String> channels() {
            return byName.values().stream()
                    .map(born -> born.target.name())
                    .sorted()
                    .toList();
        }
    }

    private static final class Node {
        final Map<String, Device> devices = new RecentMap<>(MOST_DEVICES);
        long birthNumber = NONE;
        long seq = NONE;
        int hash;
        boolean understood = true;

        List<String> channels() {
            return devices.values().stream()
                    .flatMap(device -> device.channels().stream())
                    .distinct()
                    .toList();
        }
    }

    private final ChannelLookup names;
    private final BiConsumer<String, byte[]> replies;
    private final FrameBuilder frameBuilder = new FrameBuilder();
    private final Reminders rebirths = new Reminders(2);
    private final Map<String, Node> nodes = new RecentMap<>(256);
    private final Map<String, Boolean> dead = new RecentMap<>(4096);

    SparkplugPayload(ChannelLookup names, BiConsumer<String, byte[]> replies) {
        this.names = names;
        this.replies = replies;
    }

    @Override
    public void interrupted() {
        nodes.values().forEach(node -> node.understood = false);
    }

    @Override
    public List<Event> decode(Message message) throws IOException {
        String[] levels = message.topic().split("/", -1);
        // The standard lets none of these be retained, and an old birth could give wrong aliases.
        if (levels.length < 4 || !READ.contains(levels[2]) || message.retained()) {
            return List.of();
        }
        Address address = new Address(levels[1], levels[2], levels[3], levels.length > 4 ? levels[4] : "");
        SparkplugMessage body = SparkplugMessage.parse(message.bytes());
        List<Event> events = new ArrayList<>();
        long now = message.arrivalNanos();
        if (address.type.equals("NBIRTH")) {
            Node born = new Node();
            born.birthNumber = birthNumber(body);
            nodes.put(address.nodeName(), born);
        }
        Node node = nodes.get(address.nodeName());
        if (address.type.equals("NDEATH")) {
            // A will may arrive after its node has connected again, and then has the number of the earlier birth.
            if (node != null && (!node.understood || node.birthNumber == birthNumber(body))) {
                nodes.remove(address.nodeName());
                died(address, node.channels(), now, events);
            }
            return events;
        }
        if (node != null && node.understood && !follows(node, body, message, events)) {
            return events;
        }
        if (node == null || !node.understood || !read(node, address, body, now, events)) {
            askForBirth(address, now, events);
        }
        return events;
    }

    private static long birthNumber(SparkplugMessage body) {
        return body.metrics().stream()
                .filter(metric -> metric.name.equals("bdSeq"))
                .mapToLong(Metric::bits)
                .findFirst()
                .orElse(NONE);
    }

    /** False for a duplicate. After a gap the node is no longer understood. */
    private static boolean follows(Node node, SparkplugMessage body, Message message, List<Event> events) {
        long now = message.arrivalNanos();
        int hash = Arrays.hashCode(message.bytes());
        if (node.seq != NONE && body.seq() == node.seq && hash == node.hash) {
            events.add(new Notice(now, Notice.Kind.DUPLICATE, message.topic(), "A Sparkplug message came again"));
            return false;
        }
        if (node.seq != NONE && body.seq() != NONE && body.seq() != (node.seq + 1) % 256) {
            node.understood = false;
            if (!node.channels().isEmpty()) {
                String text = "Sparkplug messages were lost: number " + body.seq() + " followed " + node.seq;
                events.add(new Notice(now, Notice.Kind.DATA_LOST, message.topic(), text, node.channels(), ""));
            }
        }
        node.seq = body.seq();
        node.hash = hash;
        return true;
    }

    /** False if the device has not been born. */
    private boolean read(Node node, Address address, SparkplugMessage body, long now, List<Event> events) {
        boolean birth = address.type.endsWith("BIRTH");
        if (birth) {
            node.devices.put(address.device, born(address, body));
            if (dead.remove(address.name()) != null) {
                events.add(new Notice(now, Notice.Kind.LINK_UP, address.name(), address.name() + " is back"));
            }
        }
        Device device = node.devices.get(address.device);
        if (address.type.equals("DDEATH")) {
            node.devices.remove(address.device);
            died(address, device == null ? List.of() : device.channels(), now, events);
            return true;
        }
        if (device == null) {
            return false;
        }
        FrameBuilder.Batch live = frameBuilder.batch();
        FrameBuilder.Batch stored = frameBuilder.batch();
        for (Metric metric : body.metrics()) {
            Born born = find(device, metric);
            // A birth gives the values of its own moment; a metric's time may be that of its last change.
            long millis = metric.timeMillis == NONE || (birth && body.timeMillis() != NONE)
                    ? body.timeMillis()
                    : metric.timeMillis;
            if (born != null) {
                (metric.historical ? stored : live).add(born.target, nanos(millis), metric.value(born.type));
            }
        }
        events.addAll(stored.events(now, address.dataTopic(), Frame.Origin.RETAINED));
        events.addAll(live.events(now, address.dataTopic(), Frame.Origin.SOURCE));
        return true;
    }

    private static @Nullable Born find(Device device, Metric metric) {
        return metric.name.isEmpty() ? device.byAlias.get(metric.alias) : device.byName.get(metric.name);
    }

    private static long nanos(long millis) {
        if (millis == NONE) {
            throw new IllegalArgumentException("it has no timestamp");
        }
        return SourceTimes.count(BigDecimal.valueOf(millis), MILLISECOND);
    }

    private Device born(Address address, SparkplugMessage body) {
        Device device = new Device();
        for (Metric metric : body.metrics()) {
            boolean control = metric.name.equals("bdSeq") || metric.name.matches("(?:Node|Device) Control/.*");
            ChannelMapping target = control || !Metric.isNumeric(metric.type)
                    ? null
                    : names.find(address.dataTopic(), metric.name, metric.unit);
            if (target != null) {
                Born born = new Born(target, metric.type);
                device.byName.put(metric.name, born);
                if (metric.alias != NONE && device.byAlias.put(metric.alias, born) != null) {
                    throw new IllegalArgumentException("it gives the alias " + metric.alias + " to two metrics");
                }
            }
        }
        ChannelMapping.requireDistinct(device.byName.values().stream().map(Born::target));
        return device;
    }

    private void died(Address address, List<String> channels, long now, List<Event> events) {
        if (!channels.isEmpty()) {
            dead.put(address.name(), true);
            events.add(new Notice(
                    now, Notice.Kind.LINK_DOWN, address.name(), address.name() + " is offline", channels, ""));
        }
    }

    private void askForBirth(Address address, long now, List<Event> events) {
        if (rebirths.due(address.nodeName(), now)) {
            replies.accept(
                    NAMESPACE + "/" + address.group + "/NCMD/" + address.node,
                    SparkplugMessage.rebirthRequest(now / 1_000_000));
            events.add(new Notice(
                    now,
                    Notice.Kind.INFO,
                    address.nodeName(),
                    address.nodeName() + " has been asked for a rebirth; its data is skipped until then"));
        }
    }
}
