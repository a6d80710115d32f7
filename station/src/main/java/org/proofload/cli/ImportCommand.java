package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.FileImport;
import org.proofload.plan.Plan;
import org.proofload.station.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Run logger files through the monitor, and record them as one test.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PLAN", description = "The plan, a YAML file.")
    Path planFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "CSV, TSV, xlsx, TDMS, catman, TOA5, TOB1, LVM, MTS, DIAdem or DIC files.")
    List<Path> files;

    @Option(
            names = "--record",
            required = true,
            paramLabel = "FILE",
            description = "The recording to make; it must not exist.")
    Path recording;

    @Option(
            names = "--commands",
            paramLabel = "FILE",
            description = "A table of times and commands, such as drop and finish.")
    @Nullable
    Path commands;

    @Option(names = "--json", description = "Print the state as JSON.")
    boolean json;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        Plan plan = Plan.read(planFile);
        try (DraftRecording draft = new DraftRecording(recording)) {
            FileImport test;
            try (Progress progress = new Progress(err, "Checking")) {
                test = new FileImport(plan, files, progress);
            }
            if (commands != null) {
                test.addCommands(commands);
            }
            CheckCommand.printCautions(plan, err);
            test.account().forEach(line -> err.println(StatePrinter.plain(line)));
            Station station = Station.openOffline(plan, draft.path(), test.observer());
            try (station;
                    Progress progress = new Progress(err, "Importing")) {
                test.feed(station, progress);
            }
            test.requireNoRefusal();
            draft.keep();
            StatePrinter.print(station.state(), json, spec.commandLine().getOut());
            err.println("Recorded in " + recording + ", with the seal " + station.seal() + ".");
        }
        return Main.DONE;
    }
}
