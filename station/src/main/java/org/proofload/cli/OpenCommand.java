package org.proofload.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.proofload.workbench.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "open",
        description = "Open the workbench, where a whole job is done in a browser.",
        sortOptions = false)
final class OpenCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "The folder of jobs. Default: Proofload, in your home folder.")
    Path folder = Path.of(System.getProperty("user.home"), "Proofload");

    @Option(names = "--port", paramLabel = "N", description = "The workbench's port. Default: any.")
    int port;

    @Override
    public Integer call() throws InterruptedException {
        try (Workbench workbench = new Workbench(folder, port)) {
            spec.commandLine().getOut().println("Workbench: " + workbench.link());
            new CountDownLatch(1).await();
        }
        return Main.DONE;
    }
}
