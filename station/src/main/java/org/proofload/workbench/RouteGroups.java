package org.proofload.workbench;

import org.proofload.workbench.plan.PlanRoutes;

/** The groups of routes that need nothing but a job's folder. */
final class RouteGroups {
    private RouteGroups() {}

    static void addTo(Routes routes, Workspace workspace) {
        SensorKinds.addTo(routes);
        PlanRoutes.addTo(routes);
        DeckRoutes.addTo(routes);
    }
}
