package org.proofload.workbench;

import io.vertx.core.Vertx;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.proofload.plan.InputException;
import org.proofload.rehearsal.Rehearsal;
import org.proofload.session.EventLoops;
import org.proofload.web.GuardedServer;
import org.proofload.web.WebServer;

/** The workbench on one folder of jobs. It listens on this computer only. */
public final class Workbench implements AutoCloseable {
    private static final int THREADS = 16;
    private static final long SWEEP_MILLIS = 10_000;

    /** Lets the answer to Quit reach the page. */
    private static final long QUIT_MILLIS = 200;

    /** The ports to use if they are free; 0 for any. */
    public record Ports(int workbench, int dashboard) {}

    private record Network(SiteNetwork.Choices choices, String user, String address, List<String> addresses) {}

    private final Entrance entrance;
    private final EventLoops loops;
    private final GuardedServer server;
    private final TestDesk desk = new TestDesk();
    private final JobRecordings recordings = new JobRecordings();
    private final CampaignKeeper keeper = new CampaignKeeper(recordings, desk);
    private final Listening listening = new Listening();
    private final CountDownLatch quit = new CountDownLatch(1);
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "workbench");
        thread.setDaemon(true);
        return thread;
    });
    private boolean closed;

    /** Blocks until it listens. Closing it closes the entrance too. */
    public Workbench(Entrance entrance, Ports ports) {
        if (!entrance.claim()) {
            throw new InputException("Another workbench is open on this folder. Use that one.");
        }
        this.entrance = entrance;
        loops = new EventLoops();
        try {
            SiteNetwork network = new SiteNetwork(entrance.files(), ports.dashboard());
            Vertx vertx = loops.vertx();
            server = new GuardedServer(
                    vertx,
                    WebServer.Options.loopback(Rehearsal.freePort(ports.workbench()), null),
                    "/workbench.html",
                    entrance::admits,
                    router -> addTo(new Routes(workers, router, workspace()), network));
            vertx.setPeriodic(SWEEP_MILLIS, timer -> workers.execute(listening::stopIfUnwatched));
            vertx.setPeriodic(SWEEP_MILLIS, timer -> workers.execute(keeper::settleOpenTest));
            entrance.announce(server.port());
        } catch (RuntimeException e) {
            loops.close();
            entrance.close();
            throw e;
        }
    }

    private void addTo(Routes routes, SiteNetwork network) {
        Workspace workspace = workspace();
        SourceAccess access = new SourceAccess(workspace, entrance.files(), network);
        RouteGroups.addTo(routes, workspace);
        new JobRoutes(workspace, recordings, keeper).addTo(routes);
        new CampaignRoutes(recordings, keeper).addTo(routes);
        new ConclusionRoutes(new JobConclusions(recordings, keeper, desk)).addTo(routes);
        TestOpener opener = new TestOpener(entrance.files(), network, access);
        new TestRoutes(desk, opener, listening, recordings, keeper).addTo(routes);
        new RecordingRoutes(desk, keeper).addTo(routes);
        new SurveyRoutes(loops.vertx(), workspace, listening, access, desk, recordings).addTo(routes);
        routes.get("network", call -> shown(network));
        routes.put("network", call -> {
            network.choose(call.json());
            return shown(network);
        });
        routes.post(
                "quit",
                call -> desk.withoutTest("Quitting", progress -> {
                    loops.vertx().setTimer(QUIT_MILLIS, timer -> quit.countDown());
                    return List.of();
                }));
    }

    private static Network shown(SiteNetwork network) {
        return new Network(network.choices(), SiteNetwork.MQTT_USER, network.address(), SiteNetwork.addresses());
    }

    public Workspace workspace() {
        return entrance.workspace();
    }

    /** The page's address with its token. Print it; never log or record it. */
    public String link() {
        return server.link();
    }

    /** Blocks until the operator quits on the page. */
    public void awaitQuit() throws InterruptedException {
        quit.await();
    }

    /** Throws InputException if the disk would not take all of an open test. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (entrance;
                loops;
                desk) {
            listening.stop();
        } finally {
            workers.shutdownNow();
        }
    }
}
