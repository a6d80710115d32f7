package org.proofload.workbench;

import java.util.Map;

/** The list of jobs. */
final class JobRoutes {
    private record Listed(String name) {}

    private final Workspace workspace;

    JobRoutes(Workspace workspace) {
        this.workspace = workspace;
    }

    void addTo(Routes routes) {
        routes.get(
                "jobs",
                call -> Map.of(
                        "folder",
                        workspace.root().toString(),
                        "jobs",
                        workspace.jobs().stream()
                                .map(job -> new Listed(job.name()))
                                .toList()));
    }
}
