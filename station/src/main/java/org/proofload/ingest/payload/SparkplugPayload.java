package org.proofload.ingest.payload;

import static org.proofload.ingest.payload.SparkplugMetric.NONE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.support.RecentMap;
import org.proofload.ingest.support.Reminders;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.plan.SourcePayload;

/**
 * Sparkplug B. A birth gives the aliases, types and units that later data leaves out. After any gap a birth may have
 * been missed, so the node's data is not read until it has been born again.
 */
public final class SparkplugPayload implements Payload {
    public static final String NAMESPACE = "spBv1.0";

    private static final Set<String> READ = Set.of("NBIRTH", "DBIRTH", "NDATA", "DDATA", "NDEATH", "DDEATH");
    /** What hosts say, the station among them. */
    private static final Pattern OF_HOSTS = Pattern.compile("[^/]+/(?:STATE/[^/]+|[^/]+/[ND]CMD/.+)");

    private static final int MOST_DEVICES = 256;

    /** @param device empty for the node's own metrics */
    private record Address(String group, String node, String device) {
        Address ofNode() {
            return new Address(group, node, "");
        }

        String name() {
            return device.isEmpty()
                    ? "Sparkplug node " + group + "/" + node
                    : "Sparkplug device " + group + "/" + node + "/" + device;
        }

        String dataTopic() {
            return NAMESPACE + "/" + group + (device.isEmpty() ? "/NDATA/" + node : "/DDATA/" + node + "/" + device);
        }
    }

    private static final class Node {
        final Map<String, SparkplugDevice> devices = new RecentMap<>(MOST_DEVICES);
        final SteadyMetrics steady;
        long birthNumber = NONE;
        long seq = NONE;
        int hash;
        boolean understood;
        boolean askedWhenSilent;

        Node(boolean repeat) {
            steady = new SteadyMetrics(repeat);
        }

        void born(long number) {
            loseTrack();
            devices.clear();
            birthNumber = number;
            seq = NONE;
            understood = true;
        }

        void loseTrack() {
            understood = false;
            steady.forget();
        }

        List<String> channels() {
            return devices.values().stream()
                    .flatMap(device -> device.channels().stream())
                    .distinct()
                    .toList();
        }
    }

    private final ChannelLookup names;
    private final boolean repeat;
    private final BiConsumer<String, byte[]> replies;
    private final FrameBuilder frameBuilder = new FrameBuilder();
    private final Reminders rebirths = new Reminders(2);
    private final Map<Address, Node> nodes = new RecentMap<>(256);
    private final Map<String, Boolean> dead = new RecentMap<>(4096);
    private final Set<Address> expected = new LinkedHashSet<>();

    /** @param awaited topics or filters; a node that one of them names is asked for its births until they come */
    SparkplugPayload(
            ChannelLookup names, SourcePayload settings, List<String> awaited, BiConsumer<String, byte[]> replies) {
        this.names = names;
        this.repeat = settings.repeat();
        this.replies = replies;
        for (String filter : awaited) {
            String[] levels = filter.split("/", -1);
            if (levels.length > 3 && !(levels[1] + levels[3]).matches(".*[+#].*")) {
                expected.add(new Address(levels[1], levels[3], ""));
            }
        }
    }

    @Override
    public void interrupted() {
        nodes.values().forEach(Node::loseTrack);
    }

    @Override
    public List<Event> decode(Message message) throws IOException {
        if (OF_HOSTS.matcher(message.topic()).matches()) {
            return List.of();
        }
        String[] levels = message.topic().split("/", -1);
        if (levels.length < 4 || !READ.contains(levels[2])) {
            throw new IllegalArgumentException("its topic is not that of a Sparkplug birth, death or data message");
        }
        if (message.retained()) {
            throw new IllegalArgumentException("it is retained, which Sparkplug forbids, as its aliases may be old");
        }
        Address address = new Address(levels[1], levels[3], levels.length > 4 ? levels[4] : "");
        try {
            return decode(message, address, levels[2], SparkplugMessage.parse(message.bytes()));
        } catch (IOException | RuntimeException e) {
            // It may have held a change.
            Optional.ofNullable(nodes.get(address.ofNode())).ifPresent(node -> node.steady.forget());
            throw e;
        }
    }

    private List<Event> decode(Message message, Address address, String type, SparkplugMessage body) {
        List<Event> events = new ArrayList<>();
        long now = message.arrivalNanos();
        if (type.equals("NBIRTH")) {
            nodes.computeIfAbsent(address.ofNode(), key -> new Node(repeat)).born(body.birthNumber());
        }
        Node node = nodes.get(address.ofNode());
        if (type.equals("NDEATH")) {
            // A will may arrive after its node has connected again, and then has the number of the earlier birth.
            if (node != null && (!node.understood || node.birthNumber == body.birthNumber())) {
                nodes.remove(address.ofNode());
                died(address, node.channels(), now, events);
            }
            return events;
        }
        if (node != null && node.understood && !follows(node, body, message, events)) {
            return events;
        }
        if (node == null || !node.understood || !read(node, address, type, body, now, events)) {
            if (rebirths.due(address.ofNode().name(), now)) {
                askForBirths(address, now);
            }
            events.addAll(Payloads.skipped(message, "its birth is not known, and has been asked for"));
        }
        return events;
    }

    /** False for a duplicate. After a gap the node is no longer understood. */
    private static boolean follows(Node node, SparkplugMessage body, Message message, List<Event> events) {
        long now = message.arrivalNanos();
        int hash = Arrays.hashCode(message.bytes());
        if (node.seq != NONE && body.seq() == node.seq && hash == node.hash) {
            events.add(new Notice(now, Notice.Kind.DUPLICATE, message.topic(), "A Sparkplug message came again"));
            return false;
        }
        if (node.seq == NONE || body.seq() == NONE) {
            // Without numbers, a lost change would go unnoticed.
            node.steady.forget();
        } else if (body.seq() != (node.seq + 1) % 256) {
            node.loseTrack();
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
    private boolean read(Node node, Address address, String type, SparkplugMessage body, long now, List<Event> events) {
        boolean birth = type.endsWith("BIRTH");
        if (birth) {
            node.devices.remove(address.device);
            node.steady.forget(address.dataTopic(), "");
            node.devices.put(address.device, new SparkplugDevice(names, address.dataTopic(), body));
            if (dead.remove(address.name()) != null) {
                events.add(new Notice(now, Notice.Kind.LINK_UP, address.name(), address.name() + " is back"));
            }
        }
        SparkplugDevice device = node.devices.get(address.device);
        if (type.equals("DDEATH")) {
            node.devices.remove(address.device);
            node.steady.died(address.dataTopic());
            died(address, device == null ? List.of() : device.channels(), now, events);
            return true;
        }
        if (device == null) {
            return false;
        }
        node.steady.heard(body.vouchedNanos(), !birth, now);
        events.addAll(device.read(body, birth, node.steady, frameBuilder, now));
        events.addAll(node.steady.repeats(frameBuilder, now));
        return true;
    }

    private void died(Address address, List<String> channels, long now, List<Event> events) {
        if (!channels.isEmpty()) {
            dead.put(address.name(), true);
            events.add(new Notice(
                    now, Notice.Kind.LINK_DOWN, address.name(), address.name() + " is offline", channels, ""));
        }
    }

    @Override
    public List<Event> idle(long nowNanos) {
        List<Event> events = new ArrayList<>();
        nodes.forEach((address, node) -> {
            if (node.steady.isDueForRebirth(nowNanos)) {
                askForBirths(address, nowNanos);
                if (!node.askedWhenSilent) {
                    String text = address.name() + " is asked for its present values whenever it falls silent."
                            + " If it measures only now and then, give its source 'repeat: false'";
                    events.add(new Notice(nowNanos, Notice.Kind.INFO, address.name(), text));
                }
                node.askedWhenSilent = true;
            }
        });
        for (Address address : expected) {
            if (!nodes.containsKey(address) && rebirths.due(address.name(), nowNanos)) {
                askForBirths(address, nowNanos);
            }
        }
        return events;
    }

    private void askForBirths(Address address, long nowNanos) {
        replies.accept(
                NAMESPACE + "/" + address.group + "/NCMD/" + address.node,
                SparkplugMessage.rebirthRequest(nowNanos / 1_000_000));
    }
}
