package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proofload.monitor.State;
import org.proofload.recording.Salvage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "salvage", description = "Write the sound part of a damaged or incomplete recording to a new one.")
final class SalvageCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording; it is never changed.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "NEW",
            description = "The new recording, from which the test can go on.")
    Path output;

    @Override
    public Integer call() {
        Salvage saved;
        try (DraftRecording draft = new DraftRecording(output);
                Progress progress = new Progress(spec.commandLine().getErr(), "Salvaging")) {
            saved = Salvage.of(file, draft.path(), progress);
            draft.keep();
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(
                StatePrinter.plain(saved.finding() == null ? "Nothing is wrong with " + file + "." : saved.finding()));
        out.println("Wrote " + saved.entries() + " entries to " + output + ". Keep the old file for the audit.");
        out.println(StatePrinter.plain(
                saved.state().verdict() + ". " + String.join(" ", saved.state().reasons())));
        if (saved.state().phase() != State.Phase.FINISHED) {
            out.println("Go on with: proofload run PLAN --record " + output);
        }
        return Main.DONE;
    }
}
