package org.proofload.ingest.opcua;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.support.Offer;
import org.proofload.ingest.support.PlanSnippet;
import org.proofload.plan.Words;

/** Browses a server's Objects folder, nearest first, for numeric variables. */
public final class OpcUaSurvey {
    static final int MOST_NODES = 10_000;

    private OpcUaSurvey() {}

    public static List<Offer> offers(OpcUaClient client, Consumer<String> progress) throws UaException {
        Map<NodeId, String> names = variables(client, progress);
        List<NodeId> nodes = List.copyOf(names.keySet());
        Map<NodeId, String> units = OpcUaUnits.read(client, nodes);
        List<Offer> offers = new ArrayList<>();
        for (List<NodeId> some :
                Lists.partition(nodes, OpcUaUnits.NODES_PER_REQUEST).toList()) {
            List<DataValue> values = client.readValues(0, TimestampsToReturn.Neither, some);
            for (int i = 0; i < values.size(); i++) {
                NodeId node = some.get(i);
                String shown = shown(values.get(i));
                if (shown != null && offers.size() < Offer.MOST_LISTED) {
                    String id = id(client, node);
                    String entry = "node: " + PlanSnippet.quoted(id)
                            + (values.get(i).value().value() instanceof Object[]
                                    ? ", interval: " + PlanSnippet.UNKNOWN
                                    : "");
                    offers.add(new Offer(
                            names.getOrDefault(node, ""), id, shown, units.getOrDefault(node, ""), "", "", entry));
                }
            }
        }
        return offers;
    }

    private static Map<NodeId, String> variables(OpcUaClient client, Consumer<String> progress) throws UaException {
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
            progress.accept("Only the " + MOST_NODES + " nodes nearest to Objects were browsed."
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
