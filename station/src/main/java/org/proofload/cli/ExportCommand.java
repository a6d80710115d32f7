package org.proofload.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.recording.Verification;
import org.proofload.report.Export;
import org.proofload.report.ObservationExport;
import org.proofload.report.OutputFile;
import org.proofload.report.UnverifiedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write a recording's readings, steps, cycles, log or observations as CSV.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .csv file to write; with --observations, a .zip holds the photos too.")
    Path output;

    @Option(names = "--steps", description = "Write the steps and their β values in place of the readings.")
    boolean steps;

    @Option(names = "--cycles", description = "Write each sensor's peak and residual in each load cycle.")
    boolean cycles;

    @Option(names = "--log", description = "Write the event log in place of the readings.")
    boolean log;

    @Option(
            names = "--observations",
            description = "Write the observations, notes and inspections in place of the readings.")
    boolean observations;

    private boolean zipped;
    private @Nullable Verification verification;
    private @Nullable UnverifiedException partial;

    @Override
    public Integer call() {
        if (Stream.of(steps, cycles, log, observations).filter(given -> given).count() > 1) {
            throw new InputException(
                    "A file holds one table. Give only one of --steps, --cycles, --log and --observations.");
        }
        OutputFile target = observations
                ? new OutputFile(output, List.of(file), ".zip", ".csv")
                : new OutputFile(output, List.of(file), ".csv");
        zipped = target.endsIn(".zip");
        PrintWriter err = spec.commandLine().getErr();
        try (Progress progress = new Progress(err, "Exporting")) {
            target.write(out -> writeWhatIsSound(out, progress));
        } catch (UnverifiedException failure) {
            return ReportCommand.failed(failure.getMessage(), err);
        } catch (KeptEarlier kept) {
            return ReportCommand.failed(
                    file + " is damaged or incomplete, so " + output
                            + " has not been replaced. Name a new file for the part that is sound.",
                    err);
        }
        spec.commandLine().getOut().println("Wrote " + output + ".");
        if (partial != null) {
            return ReportCommand.failed(partial.getMessage(), err);
        }
        return verification == null ? Main.DONE : ReportCommand.status(verification, err);
    }

    private void writeWhatIsSound(OutputStream out, Progress progress) throws IOException {
        try {
            write(out, progress);
        } catch (UnverifiedException failure) {
            if (!failure.gaveItsSoundPart()) {
                throw failure;
            }
            if (Files.exists(output)) {
                // It may be from the recording when that was whole.
                throw new KeptEarlier();
            }
            partial = failure;
        }
    }

    private static final class KeptEarlier extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private void write(OutputStream out, Progress progress) throws IOException {
        if (steps) {
            verification = Export.steps(file, out, progress);
        } else if (cycles) {
            verification = Export.cycles(file, out, progress);
        } else if (observations) {
            ObservationExport export = new ObservationExport(file, progress);
            verification = export.verification();
            if (zipped) {
                export.writeZip(out);
            } else {
                export.writeCsv(out);
            }
        } else if (log) {
            verification = Export.log(file, out, progress);
        } else {
            Export.readings(file, out, progress);
        }
    }
}
