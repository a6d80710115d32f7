package org.proofload.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proofload.monitor.Json;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.recording.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Check a recording's hash chain, and recompute every verdict.")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording.")
    Path file;

    @Mixin
    SealOption seal;

    @Option(names = "--json", description = "Print the recomputed state as JSON, with the finding in 'verification'.")
    boolean json;

    @Override
    public Integer call() {
        Verification found;
        try (Progress progress = new Progress(spec.commandLine().getErr(), "Verifying")) {
            found = Verification.of(file, seal.digits(), seal.receipts(), plan -> Observer.NONE, progress);
        }
        if (json) {
            printJson(found, spec.commandLine().getOut());
        } else {
            print(found, spec.commandLine().getOut());
        }
        return found.outcome() == Verification.Outcome.VERIFIED ? Main.DONE : Main.CHECK_FAILED;
    }

    private static void printJson(Verification found, PrintWriter out) {
        ObjectNode verification = (ObjectNode) Json.tree(found);
        ObjectNode document =
                verification.remove("state") instanceof ObjectNode state ? state : verification.objectNode();
        if (found.outcome() == Verification.Outcome.DAMAGED || found.outcome() == Verification.Outcome.SEAL_DIFFERS) {
            // A program that reads only the verdict must not take it from a file that failed.
            document.put("verdict", "HOLD").putArray("reasons").add(found.message());
        }
        document.put("seal", found.seal());
        document.set("verification", verification);
        out.println(Json.write(document));
    }

    private static void print(Verification found, PrintWriter out) {
        State state = found.state();
        if (found.outcome().compareTo(Verification.Outcome.METHOD_DIFFERS) <= 0 && state != null) {
            StatePrinter.print(state, false, out);
            out.println();
        }
        out.println(StatePrinter.plain(found.outcome().name().replace('_', ' ') + ". " + found.message()));
        if (found.seal() != null) {
            out.println("Seal: " + found.seal());
        }
    }
}
