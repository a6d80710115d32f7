package org.proofload.sim;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaFolderNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;

/** The variables under Objects/Rig. Values are pushed to subscribers, since Milo's polling would miss samples. */
final class OpcUaNodes extends ManagedNamespaceWithLifecycle {
    private final Map<NodeId, UaVariableNode> variables = new HashMap<>();
    private final Set<DataItem> watched = new LinkedHashSet<>();

    OpcUaNodes(OpcUaServer server, List<String> scalars, List<String> arrays) {
        super(server, OpcUaGateway.NAMESPACE_URI);
        getLifecycleManager().addStartupTask(() -> {
            UaFolderNode folder = new UaFolderNode(
                    getNodeContext(), newNodeId(1), newQualifiedName("Rig"), LocalizedText.english("Rig"));
            getNodeManager().addNode(folder);
            folder.addReference(
                    new Reference(folder.getNodeId(), NodeIds.Organizes, NodeIds.ObjectsFolder.expanded(), false));
            scalars.forEach(name -> folder.addOrganizes(variable(name, false)));
            arrays.forEach(name -> folder.addOrganizes(variable(name, true)));
        });
    }

    private synchronized UaVariableNode variable(String name, boolean array) {
        UaVariableNode node = new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
                .setNodeId(newNodeId(name))
                .setBrowseName(newQualifiedName(name))
                .setDisplayName(LocalizedText.english(name))
                .setAccessLevel(AccessLevel.READ_ONLY)
                .setUserAccessLevel(AccessLevel.READ_ONLY)
                .setDataType(NodeIds.Double)
                .setTypeDefinition(NodeIds.BaseDataVariableType)
                .setMinimumSamplingInterval(0.0)
                .build();
        if (array) {
            node.setValueRank(ValueRanks.OneDimension);
            node.setArrayDimensions(new UInteger[] {uint(0)});
        }
        node.setValue(new DataValue(StatusCodes.Bad_WaitingForInitialData));
        getNodeManager().addNode(node);
        variables.put(node.getNodeId(), node);
        return node;
    }

    synchronized void write(String name, DataValue value) {
        UaVariableNode node = variables.get(newNodeId(name));
        if (node == null) {
            return;
        }
        node.setValue(value);
        for (DataItem item : watched) {
            if (item.isSamplingEnabled() && item.getReadValueId().getNodeId().equals(node.getNodeId())) {
                item.setValue(value);
            }
        }
    }

    synchronized boolean subscribed() {
        return !watched.isEmpty();
    }

    @Override
    public synchronized void onDataItemsCreated(List<DataItem> items) {
        for (DataItem item : items) {
            UaVariableNode node = variables.get(item.getReadValueId().getNodeId());
            if (node != null && AttributeId.Value.isEqual(item.getReadValueId().getAttributeId())) {
                watched.add(item);
                item.setValue(node.getValue());
            }
        }
    }

    @Override
    public synchronized void onDataItemsDeleted(List<DataItem> items) {
        items.forEach(watched::remove);
    }

    @Override
    public void onDataItemsModified(List<DataItem> items) {}

    @Override
    public void onMonitoringModeChanged(List<MonitoredItem> items) {}
}
