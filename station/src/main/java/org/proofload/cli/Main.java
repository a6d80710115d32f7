package org.proofload.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.proofload.cli.planning.CalibrateCommand;
import org.proofload.cli.planning.PlanCommand;
import org.proofload.plan.InputException;
import org.proofload.recording.Versions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. Results go to standard output, progress and errors to standard error. */
@Command(
        name = "proofload",
        description = "Monitors proof load tests of concrete bridges and buildings.",
        footer = "%nExit status: 0 done, 1 a check failed, 2 bad input.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class Main {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    // Lambdas, not method references, so that only the chosen command's classes are loaded.
    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("open", () -> new OpenCommand());
        commands.put("demo", () -> new DemoCommand());
        commands.put("check", () -> new CheckCommand());
        commands.put("run", () -> new RunCommand());
        commands.put("assess", () -> new AssessCommand());
        commands.put("import", () -> new ImportCommand());
        commands.put("replay", () -> new ReplayCommand());
        commands.put("verify", () -> new VerifyCommand());
        commands.put("salvage", () -> new SalvageCommand());
        commands.put("campaign", () -> new CampaignCommand());
        commands.put("conclude", () -> new ConcludeCommand());
        commands.put("report", () -> new ReportCommand());
        commands.put("export", () -> new ExportCommand());
        commands.put("reassess", () -> new ReassessCommand());
        commands.put("upload", () -> new UploadCommand());
        commands.put("calibrate", () -> new CalibrateCommand(Progress::new));
        commands.put("plan", () -> new PlanCommand(Progress::new));
        commands.put("simulate", () -> new SimulateCommand());
        commands.put("discover", () -> new DiscoverCommand());
        return commands;
    }

    public static void main(String[] args) {
        String[] given = args.length == 0 && Desktop.exists() ? new String[] {"open", "--double-click"} : args;
        System.exit(run(utf8(System.out), utf8(System.err), given));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        Map<String, Supplier<Object>> commands = commands();
        commands.forEach((name, command) -> {
            if (args.length == 0 || !commands.containsKey(args[0]) || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        line.getCommandSpec().version("Proofload " + Versions.PROGRAM);
        try {
            return line.setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((fault, given) -> misused(fault))
                    .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err))
                    .execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int misused(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(fault.getMessage());
        if (!CommandLine.UnmatchedArgumentException.printSuggestions(fault, err)) {
            command.usage(err);
        }
        return BAD_INPUT;
    }

    private static int failed(Exception fault, PrintWriter err) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                err.println(cause.getMessage());
                return BAD_INPUT;
            }
        }
        err.println("Proofload failed: " + fault + ". Set PROOFLOAD_DEBUG=1 to see where.");
        if (System.getenv("PROOFLOAD_DEBUG") != null) {
            fault.printStackTrace(err);
        }
        return CHECK_FAILED;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
