package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.proofload.recording.Verification;
import org.proofload.replay.internal.Replayer;
import org.proofload.session.EventLoops;
import org.proofload.web.ServedContent;
import org.proofload.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "replay", description = "Show a recording on the dashboard.", sortOptions = false)
final class ReplayCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording; it is never changed.")
    Path file;

    @Mixin
    WebOptions web;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try (EventLoops loops = new EventLoops();
                Replayer replayer = open(err);
                WebServer server = WebServer.start(
                        loops.vertx(),
                        new ServedContent(replayer, replayer, file, null, replayer),
                        web.options(null))) {
            out.println("Replay of " + StatePrinter.plain(replayer.plan().name()));
            var unused = replayer.verification().thenAccept(found -> {
                if (found.outcome() != Verification.Outcome.VERIFIED) {
                    out.println(StatePrinter.plain(found.outcome().name().replace('_', ' ') + ". " + found.message()));
                }
            });
            out.println("Operator:  " + server.operatorLink());
            err.println("Ready. Open the operator link in a browser; press Ctrl+C to end.");
            new CountDownLatch(1).await();
        }
        return Main.DONE;
    }

    private Replayer open(PrintWriter err) {
        try (Progress progress = new Progress(err, "Reading")) {
            return Replayer.open(file, progress);
        }
    }
}
