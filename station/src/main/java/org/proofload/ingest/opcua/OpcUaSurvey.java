package org.proofload.ingest.opcua;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.support.Findings;
import org.proofload.ingest.support.FoundChannel;
import org.proofload.ingest.support.Offer;
import org.proofload.plan.Words;

/** Browses a server's Objects folder, nearest first, for numeric variables, and then follows their values. */
public final class OpcUaSurvey implements OpcUaSubscription.SubscriptionListener {
    static final int MOST_NODES = 10_000;

    /** More variables than this are sampled only once a second, to spare the server, and so show no rate. */
    private static final int MOST_AT_FULL_RATE = 256;

    private static final double PUBLISH_MILLIS = 500;
    private static final int QUEUE_SIZE = 1000;

    private record Variable(String name, String id, String unit) {}

    private final OpcUaClient client;
    private final Findings findings;
    private final Map<NodeId, Variable> numeric = new LinkedHashMap<>();
    private final Set<Variable> begun = ConcurrentHashMap.newKeySet();

    private OpcUaSurvey(OpcUaClient client, Findings findings) {
        this.client = client;
        this.findings = findings;
    }

    public static OpcUaSurvey watch(OpcUaAccess access, Findings findings)
            throws UaException, ExecutionException, InterruptedException, TimeoutException {
        OpcUaSurvey survey = new OpcUaSurvey(access.connect(), findings);
        try {
            survey.readAll();
        } catch (UaException | RuntimeException e) {
            survey.close();
            throw e;
        }
        try {
            survey.subscribe();
        } catch (UaException e) {
            findings.remark("", "The values are not kept up to date: " + access.explain(e) + ".");
        }
        return survey;
    }

    private void readAll() throws UaException {
        Map<NodeId, String> names = variables();
        List<NodeId> nodes = List.copyOf(names.keySet());
        Map<NodeId, String> units = OpcUaUnits.read(client, nodes);
        for (List<NodeId> some :
                Lists.partition(nodes, OpcUaUnits.NODES_PER_REQUEST).toList()) {
            List<DataValue> values = client.readValues(0, TimestampsToReturn.Neither, some);
            for (int i = 0; i < values.size(); i++) {
                NodeId node = some.get(i);
                Variable variable =
                        new Variable(names.getOrDefault(node, ""), id(client, node), units.getOrDefault(node, ""));
                if (offer(variable, values.get(i), false) && numeric.size() < Offer.MOST_LISTED) {
                    numeric.put(node, variable);
                }
            }
        }
    }

    private void subscribe() throws UaException {
        OpcUaSubscription subscription = new OpcUaSubscription(client, PUBLISH_MILLIS);
        subscription.setSubscriptionListener(this);
        subscription.create();
        numeric.forEach((node, variable) -> {
            OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(node);
            item.setSamplingInterval(atFullRate() ? 0 : 1000);
            item.setQueueSize(Unsigned.uint(atFullRate() ? QUEUE_SIZE : 1));
            item.setUserObject(variable);
            subscription.addMonitoredItem(item);
        });
        subscription.createMonitoredItems();
    }

    private boolean atFullRate() {
        return numeric.size() <= MOST_AT_FULL_RATE;
    }

    @Override
    public void onDataReceived(OpcUaSubscription from, List<OpcUaMonitoredItem> items, List<DataValue> values) {
        onKeepAliveReceived(from);
        for (int i = 0; i < items.size(); i++) {
            Variable variable = (Variable) items.get(i).getUserObject().orElseThrow();
            // The first value is whatever the server had, of any age.
            offer(variable, values.get(i), !begun.add(variable) && atFullRate());
        }
    }

    @Override
    public void onKeepAliveReceived(OpcUaSubscription from) {
        findings.withdraw("");
    }

    @Override
    public void onWatchdogTimerElapsed(OpcUaSubscription from) {
        findings.remark("", "The server does not answer, so the values are old. Start listening again.");
    }

    /** False for a value that is not a number or an array of them. */
    private boolean offer(Variable variable, DataValue value, boolean counted) {
        String shown = shown(value);
        if (shown == null) {
            return false;
        }
        Object content = value.value().value();
        Map<String, Object> entry = Offer.keys("node", variable.id);
        if (content instanceof Object[]) {
            entry.put("interval", FoundChannel.UNKNOWN);
        }
        double number = content instanceof Number sent && value.statusCode().isGood() ? sent.doubleValue() : Double.NaN;
        int samples = content instanceof Object[] array ? array.length : 1;
        DateTime stamp = value.sourceTime();
        long millis = stamp == null || stamp.getJavaTime() <= 0 ? System.currentTimeMillis() : stamp.getJavaTime();
        Offer.Latest latest = new Offer.Latest(number, shown, counted ? samples : 0, millis * 1_000_000);
        findings.add(new Offer(variable.name, variable.id, variable.unit, latest, Map.of(), entry), false);
        return true;
    }

    public void close() {
        OpcUaAccess.discard(client);
    }

    private Map<NodeId, String> variables() throws UaException {
        Map<NodeId, String> variables = new LinkedHashMap<>();
        Set<NodeId> seen = new HashSet<>();
        Queue<NodeId> parents = new ArrayDeque<>(List.of(NodeIds.ObjectsFolder));
        while (!parents.isEmpty() && seen.size() < MOST_NODES) {
            for (ReferenceDescription child : client.getAddressSpace().browse(parents.remove())) {
                NodeId node =
                        child.getNodeId().toNodeId(client.getNamespaceTable()).orElse(NodeIds.Server);
                // Namespace 0 is the standard's own; a property describes a value and is not one.
                boolean wanted = node.getNamespaceIndex().intValue() != 0
                        && !child.getReferenceTypeId().equals(NodeIds.HasProperty);
                if (wanted && seen.size() < MOST_NODES && seen.add(node)) {
                    parents.add(node);
                    if (child.getNodeClass() == NodeClass.Variable) {
                        variables.put(
                                node,
                                Objects.requireNonNullElse(child.getBrowseName().name(), ""));
                    }
                }
            }
        }
        if (seen.size() == MOST_NODES) {
            findings.remark(
                    "nodes",
                    "Only the " + MOST_NODES + " nodes nearest to Objects were browsed."
                            + " A plan can still name any other by its node id.");
        }
        return variables;
    }

    /** With the namespace's name, as its number may change when the server restarts. */
    private static String id(OpcUaClient client, NodeId node) {
        String namespace = client.getNamespaceTable().get(node.getNamespaceIndex());
        String id = node.toParseableString();
        return namespace == null || namespace.contains(";") || namespace.contains("%")
                ? id
                : "nsu=" + namespace + id.substring(id.indexOf(';'));
    }

    /** Null for a value that is not a number or an array of them. */
    private static @Nullable String shown(DataValue value) {
        Object content = value.value().value();
        if (!value.statusCode().isGood()) {
            return OpcUaAccess.name(value.statusCode());
        }
        if (content instanceof Number number) {
            return Words.number(number.doubleValue());
        }
        return content instanceof Number[] ? Array.getLength(content) + " values" : null;
    }
}
