package org.proofload.rehearsal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.proofload.ingest.Sources;
import org.proofload.plan.Plan;
import org.proofload.session.Session;
import org.proofload.testing.Cli;
import org.proofload.web.WebServer;

/** The example plans, and some that are hard to rehearse. */
public final class RehearsedPlans {
    public static final String TOKEN = "token";

    private RehearsedPlans() {}

    /** A code's two days are cut to 35 minutes each, which is still a long test. */
    public static String text(String name, int brokerPort) throws IOException {
        Path own = Path.of("src", "test", "resources", "rehearsal", name + ".yaml");
        return Files.readString(Files.exists(own) ? own : Cli.CONFIG.resolve(name + ".yaml"))
                .replace("BROKER", Integer.toString(brokerPort))
                .replace("depth: 9 in", "depth: 9 in, sustain: 35 min, recovery: 35 min");
    }

    /** For a test that opens no connection. */
    public static Plan named(String name) throws IOException {
        return Plan.parse(name, text(name, 1));
    }

    public static String rigOf(Plan plan) {
        return RigDescription.of(plan);
    }

    public static Session.Options onFreePorts() {
        return new Session.Options(WebServer.Options.loopback(0, TOKEN), new Sources.Options(0), "test", null);
    }
}
