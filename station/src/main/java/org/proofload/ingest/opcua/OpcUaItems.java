package org.proofload.ingest.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaRuntimeException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.proofload.ingest.payload.ChannelMapping;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.plan.Source;

/** The monitored items of one subscription: one for each node that the plan reads, and the server's clock. */
final class OpcUaItems {
    static final int QUEUE_SIZE = 10_000;
    private static final double CLOCK_MILLIS = 200;
    private static final double LONGEST_SAMPLING_MILLIS = 86_400_000;
    private static final long SAMPLING_SLACK_NANOS = SourceTimes.SECOND / 10;
    /** Reports a value that is measured again and comes out the same. */
    private static final DataChangeFilter EVERY_STAMP =
            new DataChangeFilter(DataChangeTrigger.StatusValueTimestamp, uint(0), 0.0);

    private record Readers(List<OpcUaChannel> channels) {}

    private final OpcUaSubscription subscription;
    private final Source.OpcUa source;
    private final List<ChannelMapping> waiting;
    private final Map<String, String> problems = new HashMap<>();

    OpcUaItems(OpcUaSubscription subscription, Source.OpcUa source, List<ChannelMapping> targets) {
        this.subscription = subscription;
        this.source = source;
        this.waiting = new ArrayList<>(targets);
        OpcUaMonitoredItem clock = OpcUaMonitoredItem.newDataItem(NodeIds.Server_ServerStatus_CurrentTime);
        clock.setSamplingInterval(CLOCK_MILLIS);
        subscription.addMonitoredItem(clock);
    }

    /** The channels that an item feeds; none for the clock. */
    static List<OpcUaChannel> channels(OpcUaMonitoredItem item) {
        return item.getUserObject().map(readers -> ((Readers) readers).channels).orElse(List.of());
    }

    boolean complete() {
        return waiting.isEmpty();
    }

    /** Why each channel that is not monitored yet is not. */
    Map<String, String> problems() {
        return Map.copyOf(problems);
    }

    /** The shortest queue that the server granted. */
    long shortestQueue() {
        return subscription.getMonitoredItems().stream()
                .filter(item -> !channels(item).isEmpty())
                .flatMap(item -> item.getRevisedQueueSize().stream())
                .mapToLong(Number::longValue)
                .min()
                .orElse(QUEUE_SIZE);
    }

    /** The channels that the server samples much less often than the plan asks, by how often it does. */
    Map<Long, List<String>> sampledSlowly() {
        Map<Long, List<String>> slow = new TreeMap<>();
        for (OpcUaMonitoredItem item : subscription.getMonitoredItems()) {
            long granted = samplingNanos(item);
            if (granted > source.sampling().toNanos() + SAMPLING_SLACK_NANOS) {
                channels(item)
                        .forEach(channel -> slow.computeIfAbsent(granted, nanos -> new ArrayList<>())
                                .add(channel.name()));
            }
        }
        slow.values().forEach(Collections::sort);
        return slow;
    }

    /** The interval that the server granted, which may be far longer than the one asked for. */
    private long samplingNanos(OpcUaMonitoredItem item) {
        double millis = item.getRevisedSamplingInterval().orElse(LONGEST_SAMPLING_MILLIS);
        return Math.max(source.sampling().toNanos(), (long) (Math.min(millis, LONGEST_SAMPLING_MILLIS) * 1e6));
    }

    /** Monitors the nodes that are not monitored yet. A server that has just started may not have them all. */
    void create() throws UaException {
        OpcUaClient client = subscription.getClient();
        client.readNamespaceTable();
        Map<NodeId, List<ChannelMapping>> byNode = new LinkedHashMap<>();
        for (ChannelMapping target : waiting) {
            problems.put(
                    target.name(), "the server has no node " + target.input().from());
            resolve(client, target.input().from())
                    .ifPresent(node -> byNode.computeIfAbsent(node, id -> new ArrayList<>())
                            .add(target));
        }
        Map<NodeId, String> units = OpcUaUnits.read(client, List.copyOf(byNode.keySet()));
        Map<OpcUaMonitoredItem, List<ChannelMapping>> items = new LinkedHashMap<>();
        byNode.forEach((node, targets) -> items.put(item(node, targets, units.getOrDefault(node, "")), targets));
        subscription.addMonitoredItems(List.copyOf(items.keySet()));
        subscription.createMonitoredItems();
        // Some servers do not know the filter. Only the items that failed are tried again.
        items.keySet().stream().filter(item -> !created(item)).forEach(item -> item.setFilter(null));
        subscription.createMonitoredItems();
        items.forEach(this::settle);
    }

    private void settle(OpcUaMonitoredItem item, List<ChannelMapping> targets) {
        if (created(item)) {
            waiting.removeAll(targets);
            targets.forEach(target -> problems.remove(target.name()));
            return;
        }
        String status = OpcUaAccess.name(item.getCreateResult().orElse(StatusCode.BAD));
        targets.forEach(target -> problems.put(
                target.name(),
                "the server answers " + status + " for " + target.input().from()));
        subscription.removeMonitoredItem(item);
        subscription.deleteMonitoredItems();
    }

    private static boolean created(OpcUaMonitoredItem item) {
        return item.getCreateResult().filter(StatusCode::isGood).isPresent();
    }

    private static Optional<NodeId> resolve(OpcUaClient client, String id) {
        try {
            return ExpandedNodeId.parse(id).toNodeId(client.getNamespaceTable());
        } catch (UaRuntimeException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private OpcUaMonitoredItem item(NodeId node, List<ChannelMapping> targets, String unit) {
        OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(node);
        item.setSamplingInterval(source.sampling().toNanos() / 1e6);
        item.setQueueSize(uint(QUEUE_SIZE));
        item.setFilter(EVERY_STAMP);
        item.setUserObject(new Readers(targets.stream()
                .map(target -> new OpcUaChannel(target.stating(unit), () -> samplingNanos(item)))
                .toList()));
        return item;
    }
}
