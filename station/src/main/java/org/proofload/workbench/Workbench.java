package org.proofload.workbench;

import java.nio.file.Path;
import org.proofload.session.EventLoops;
import org.proofload.web.GuardedServer;
import org.proofload.web.WebServer;

/** The workbench on one folder of jobs. It listens on this computer only. */
public final class Workbench implements AutoCloseable {
    private final Workspace workspace;
    private final EventLoops loops;
    private final GuardedServer server;

    /** @param port 0 for any that is free */
    public Workbench(Path folder, int port) {
        workspace = new Workspace(folder);
        loops = new EventLoops();
        try {
            server = new GuardedServer(
                    loops.vertx(),
                    WebServer.Options.loopback(port, null),
                    "/workbench.html",
                    router -> RouteGroups.addTo(new Routes(router, workspace), workspace));
        } catch (RuntimeException e) {
            loops.close();
            throw e;
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The page's address with its token. Print it; never log or record it. */
    public String link() {
        return server.link();
    }

    @Override
    public void close() {
        loops.close();
    }
}
