package org.proofload.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proofload.monitor.Json;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Salvage;
import org.proofload.recording.Shortfall;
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
        boolean stopped =
                isCutShort(found) && found.state() != null && found.state().verdict() == Verdict.STOP;
        if (!stopped && (isCutShort(found) || found.outcome() == Verification.Outcome.SEAL_DIFFERS)) {
            // A program that reads only the verdict must not take a better one from a file that failed.
            document.put("verdict", "HOLD").putArray("reasons").add(found.message());
        }
        document.put("seal", found.seal());
        document.set("verification", verification);
        out.println(Json.write(document));
    }

    private boolean canBeResumed(Verification found) {
        if (found.outcome() != Verification.Outcome.INCOMPLETE) {
            return false;
        }
        try (RecordingReader reader = RecordingReader.open(file)) {
            Shortfall shortfall = reader.shortfall();
            return shortfall != null && shortfall.resumable();
        }
    }

    private static boolean isCutShort(Verification found) {
        return found.outcome() == Verification.Outcome.DAMAGED || found.outcome() == Verification.Outcome.INCOMPLETE;
    }

    private void print(Verification found, PrintWriter out) {
        State state = found.state();
        if (found.outcome().compareTo(Verification.Outcome.METHOD_DIFFERS) <= 0 && state != null) {
            StatePrinter.print(state, false, out);
            out.println();
        } else if (isCutShort(found) && state != null) {
            out.println("Only the first " + found.entries()
                    + " entries are sound. This is the test up to there, and not its result.");
            StatePrinter.print(state.withheld("The rest of the test is not known."), false, out);
            out.println();
        }
        out.println(StatePrinter.plain(found.outcome().name().replace('_', ' ') + ". " + found.message()));
        if (isCutShort(found)) {
            out.println("To go on with the test, "
                    + (canBeResumed(found) ? "resume it with: proofload run PLAN --record FILE" : Salvage.REMEDY));
        } else if (found.seal() != null) {
            out.println("Seal: " + found.seal());
        }
    }
}
