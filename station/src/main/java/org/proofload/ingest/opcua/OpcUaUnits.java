package org.proofload.ingest.opcua;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePath;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePathResult;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePathTarget;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePath;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePathElement;
import org.eclipse.milo.opcua.stack.core.util.Lists;

/** The units that a server states for its variables, in their EngineeringUnits property. */
final class OpcUaUnits {
    /** Small servers limit the nodes in one request. */
    static final int NODES_PER_REQUEST = 50;

    private static final RelativePath TO_UNITS = new RelativePath(new RelativePathElement[] {
        new RelativePathElement(NodeIds.HasProperty, false, true, new QualifiedName(0, "EngineeringUnits"))
    });

    private OpcUaUnits() {}

    /** Variables that state none are left out. */
    static Map<NodeId, String> read(OpcUaClient client, List<NodeId> variables) throws UaException {
        Map<NodeId, String> units = new HashMap<>();
        for (List<NodeId> some : Lists.partition(variables, NODES_PER_REQUEST).toList()) {
            BrowsePathResult[] results = Objects.requireNonNull(client.translateBrowsePaths(some.stream()
                            .map(node -> new BrowsePath(node, TO_UNITS))
                            .toList())
                    .getResults());
            List<NodeId> owners = new ArrayList<>();
            List<NodeId> properties = new ArrayList<>();
            for (int i = 0; i < results.length; i++) {
                BrowsePathTarget[] targets = results[i].getTargets();
                if (targets != null && targets.length > 0) {
                    owners.add(some.get(i));
                    properties.add(targets[0]
                            .getTargetId()
                            .toNodeId(client.getNamespaceTable())
                            .orElse(NodeId.NULL_VALUE));
                }
            }
            if (!properties.isEmpty()) {
                List<DataValue> values = client.readValues(0, TimestampsToReturn.Neither, properties);
                for (int i = 0; i < values.size(); i++) {
                    units.put(owners.get(i), label(client, values.get(i)));
                }
            }
        }
        return units;
    }

    private static String label(OpcUaClient client, DataValue property) {
        Object value = property.value().value();
        if (value instanceof ExtensionObject packed) {
            value = packed.decode(client.getStaticEncodingContext());
        }
        return value instanceof EUInformation unit
                ? Objects.requireNonNullElse(unit.getDisplayName().text(), "")
                : "";
    }
}
