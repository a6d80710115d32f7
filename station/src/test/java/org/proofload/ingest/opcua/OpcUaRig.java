package org.proofload.ingest.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.nodes.VariableNodeProperties;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaFolderNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.testing.Programs;

/** A Milo server whose variables a test writes one by one. Unlike the simulator's, it can state units. */
public final class OpcUaRig extends ManagedNamespaceWithLifecycle implements AutoCloseable {
    public final int port;
    private final List<DataItem> watched = new CopyOnWriteArrayList<>();
    private final int longestQueue;

    private OpcUaRig(int port, int longestQueue) {
        super(server(port), "urn:rig");
        this.port = port;
        this.longestQueue = longestQueue;
    }

    public static OpcUaRig start(int longestQueue) {
        OpcUaRig rig = new OpcUaRig(Programs.freePort(), longestQueue);
        rig.startup();
        rig.getServer().startup().join();
        return rig;
    }

    private static OpcUaServer server(int port) {
        EndpointConfig endpoint = EndpointConfig.newBuilder()
                .setBindAddress("127.0.0.1")
                .setHostname("127.0.0.1")
                .setBindPort(port)
                .addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS)
                .build();
        return new OpcUaServer(
                OpcUaServerConfig.builder()
                        .setEndpoints(Set.of(endpoint))
                        .setCertificateManager(new DefaultCertificateManager(new MemoryCertificateQuarantine()))
                        .build(),
                profile -> new OpcTcpServerTransport(
                        OpcTcpServerTransportConfig.newBuilder().build()));
    }

    /** Adds the variable {@code ns=2;s=name}, whose value was set long ago. */
    public OpcUaRig variable(String name, String unit, Object value) {
        UaVariableNode node = new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
                .setNodeId(newNodeId(name))
                .setBrowseName(newQualifiedName(name))
                .setDisplayName(LocalizedText.english(name))
                .setDataType(NodeIds.Double)
                .setTypeDefinition(NodeIds.AnalogItemType)
                .setMinimumSamplingInterval(0.0)
                .build();
        node.setValue(value(value, 0, Fixtures.TEN - 3600 * Fixtures.SECOND));
        node.addReference(new Reference(node.getNodeId(), NodeIds.Organizes, NodeIds.ObjectsFolder.expanded(), false));
        if (!unit.isEmpty()) {
            node.setProperty(
                    VariableNodeProperties.EngineeringUnits,
                    new EUInformation("", -1, LocalizedText.english(unit), LocalizedText.english(unit)));
        }
        getNodeManager().addNode(node);
        return this;
    }

    /** Adds an object, which holds no value. */
    public OpcUaRig folder(String name) {
        UaFolderNode node = new UaFolderNode(
                getNodeContext(), newNodeId(name), newQualifiedName(name), LocalizedText.english(name));
        node.addReference(new Reference(node.getNodeId(), NodeIds.Organizes, NodeIds.ObjectsFolder.expanded(), false));
        getNodeManager().addNode(node);
        return this;
    }

    /** Moves a node from the Objects folder to another node. */
    public OpcUaRig move(String name, String parent) {
        UaNode node = getNodeManager().get(newNodeId(name));
        node.removeReference(
                new Reference(node.getNodeId(), NodeIds.Organizes, NodeIds.ObjectsFolder.expanded(), false));
        node.addReference(new Reference(
                node.getNodeId(), NodeIds.Organizes, newNodeId(parent).expanded(), false));
        return this;
    }

    public static DataValue value(Object value, long status, long sourceNanos) {
        DateTime source = new DateTime(Instant.ofEpochSecond(0, sourceNanos));
        return new DataValue(new Variant(value), new StatusCode(status), source, DateTime.now());
    }

    public void write(String name, DataValue value) {
        watched.stream()
                .filter(item -> item.getReadValueId().getNodeId().equals(newNodeId(name)))
                .forEach(item -> item.setValue(value));
    }

    public void awaitSubscriber(int items) {
        FakeIntake.until(() -> watched.size() >= items);
    }

    @Override
    public RevisedDataItemParameters onCreateDataItem(ReadValueId id, Double sampling, UInteger queue) {
        return new RevisedDataItemParameters(sampling, uint(Math.min(queue.intValue(), longestQueue)));
    }

    @Override
    public void onDataItemsCreated(List<DataItem> items) {
        for (DataItem item : items) {
            item.setValue(
                    ((UaVariableNode) getNodeManager().get(item.getReadValueId().getNodeId())).getValue());
            watched.add(item);
        }
    }

    @Override
    public void onDataItemsDeleted(List<DataItem> items) {
        watched.removeAll(items);
    }

    @Override
    public void onDataItemsModified(List<DataItem> items) {}

    @Override
    public void onMonitoringModeChanged(List<MonitoredItem> items) {}

    @Override
    public void close() {
        getServer().shutdown().join();
    }
}
