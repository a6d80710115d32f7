package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.proofload.plan.InputException;
import org.proofload.workbench.Entrance;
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
    private static final int USUAL_DASHBOARD_PORT = 8080;
    private static final int TRIES = 600;
    private static final long PAUSE_MILLIS = 100;

    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "The folder of jobs. Default: Proofload, in your home folder.")
    Path folder = Path.of(System.getProperty("user.home"), "Proofload");

    @Option(names = "--port", paramLabel = "N", description = "The workbench's port, if it is free. Default: 8079.")
    int port = 8079;

    @Option(names = "--no-browser", description = "Only print the link.")
    boolean noBrowser;

    @Option(names = "--double-click", hidden = true)
    boolean doubleClicked;

    @Override
    public Integer call() throws InterruptedException {
        try {
            return open();
        } catch (InputException e) {
            if (doubleClicked) {
                Desktop.showFailure(String.valueOf(e.getMessage()));
            }
            throw e;
        }
    }

    private int open() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new InputException("There is no port " + port + ". Give --port one from 0 to 65535.");
        }
        Entrance entrance = new Entrance(folder);
        // After a second double click, the first workbench may still be starting, or may be ending.
        for (int i = 0; i < TRIES; i++) {
            if (entrance.claim()) {
                serve(entrance);
                return Main.DONE;
            }
            Optional<String> link = entrance.newLink();
            if (link.isPresent()) {
                spec.commandLine().getOut().println("Workbench: " + link.get());
                spec.commandLine().getErr().println("It was running already. The link works once.");
                show(link.get());
                return Main.DONE;
            }
            Thread.sleep(PAUSE_MILLIS);
        }
        throw InputException.in(folder.toString(), "another workbench has this folder, and does not start", "End it");
    }

    private void serve(Entrance entrance) throws InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try (Workbench workbench = new Workbench(entrance, new Workbench.Ports(port, USUAL_DASHBOARD_PORT))) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> end(workbench, err), "shutdown"));
            out.println("Jobs:      " + folder.toAbsolutePath().normalize());
            out.println("Workbench: " + workbench.link());
            err.println("Ready. Leave this window open: closing it ends any test. Press Ctrl+C to end.");
            if (!noBrowser) {
                entrance.newLink().ifPresent(this::show);
            }
            workbench.awaitQuit();
        }
    }

    private void show(String link) {
        if (!noBrowser && !Desktop.browse(link)) {
            spec.commandLine().getErr().println("No browser could be started. Open the link in one yourself.");
        }
    }

    private static void end(Workbench workbench, PrintWriter err) {
        try {
            workbench.close();
        } catch (RuntimeException e) {
            err.println(e.getMessage());
        }
    }
}
