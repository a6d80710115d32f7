package org.proofload.workbench;

import org.proofload.workbench.plan.PlanRoutes;
import org.proofload.workbench.plan.SchemaFile;
import org.proofload.workbench.tools.ToolRoutes;

/** The groups of routes that need nothing but a job's folder. */
final class RouteGroups {
    private RouteGroups() {}

    static void addTo(Routes routes, Workspace workspace) {
        SensorKinds.addTo(routes);
        PlanRoutes.addTo(routes);
        SchemaFile.renew(workspace.root());
        new ToolRoutes().addTo(routes);
        JobStudies.addTo(routes);
        DeckRoutes.addTo(routes);
        DetailsRoutes.addTo(routes);
    }
}
