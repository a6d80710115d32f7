package org.proofload.sim;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The simulator's command line. */
@Command(
        name = "proofload simulate",
        description = "Simulate a load test: a bridge, its loggers and a crew that follows the station's verdicts.",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        subcommands = PlayCommand.class)
public final class Main implements Callable<Integer> {
    private static final int BAD_INPUT = 2;

    /** Lets a client collect the last samples before the server goes. */
    private static final double OPCUA_FAREWELL_SECONDS = 2;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "One from --list (default de-beek).")
    private @Nullable String scenario;

    @Option(names = "--list", description = "List the scenarios and the plans that go with them.")
    private boolean list;

    @Mixin
    private Setup typed;

    @Option(names = "--fixed", description = "Ignore verdicts and play the scenario's own steps.")
    private boolean fixed;

    @Option(
            names = "--give-up",
            paramLabel = "S",
            description = "Unload and end once a CHECK has lasted this long in test time.")
    private double patienceSeconds = Double.POSITIVE_INFINITY;

    @Option(names = "--linger", description = "When the test is over, keep streaming in real time.")
    private boolean linger;

    @Option(names = "--quiet", description = "Report errors only.")
    private boolean quiet;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes offsets, noise and field conditions (default 1).")
    private long seed = 1;

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second (default 10).")
    private double sampleHz = Rates.DEFAULT.sampleHz();

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the fixed steps to a new file instead.")
    private @Nullable Path csv;

    @Mixin
    private Publishing publishing;

    @Option(names = "--verdict-topic", paramLabel = "TOPIC", description = "Default proofload/verdict.")
    private String verdictTopic = "proofload/verdict";

    @Mixin
    private Serving serving;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.setProperty("org.slf4j.simpleLogger.log.org.eclipse.milo", "error");
        if (Boolean.getBoolean("proofload.sim.child")) {
            endWithParent();
        }
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
                    if (!(cause instanceof IOException || cause instanceof IllegalArgumentException)) {
                        throw failure;
                    }
                    command.getErr().println(cause.getMessage() + remedy(cause));
                    return BAD_INPUT;
                });
    }

    private static String remedy(Throwable cause) {
        if (cause instanceof FileAlreadyExistsException) {
            return " exists already. Delete it or choose another name.";
        }
        if (cause instanceof NoSuchFileException) {
            return ": there is no such file or folder.";
        }
        return cause instanceof AccessDeniedException ? ": permission denied." : "";
    }

    /** The parent holds our standard input open, and the system closes it however the parent ends. */
    private static void endWithParent() {
        Thread watch = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException e) {
                        // A broken pipe says the same as a closed one.
                    }
                    Runtime.getRuntime().halt(0);
                },
                "parent-watch");
        watch.setDaemon(true);
        watch.start();
    }

    @Override
    public Integer call() throws IOException {
        if (list) {
            PrintWriter out = spec.commandLine().getOut();
            Scenario.all().forEach(each -> out.printf("%-15s %-21s %s%n", each.name(), each.plan(), each.shows()));
            return 0;
        }
        Setup setup = typed.over(Scenario.named(scenario));
        Bridge bridge = setup.bridge(seed);
        Rates usual = Rates.DEFAULT;
        Rates rates = new Rates(sampleHz, usual.frameSeconds(), usual.dicSeconds(), usual.dicDelaySeconds());
        Rig rig = new Rig(bridge, setup.faults(), setup.conditions(seed), seed, rates, publishing.start());
        if (csv != null) {
            write(csv, bridge, rig, setup);
            progress().printf(Locale.ROOT, "Wrote %.0f s of simulated readings to %s.%n", rig.seconds(), csv);
            return 0;
        }
        return stream(bridge, rig, fixed || typed.namesLoads() ? setup.schedule() : null, setup.dwellSeconds());
    }

    private static void write(Path file, Bridge bridge, Rig rig, Setup setup) throws IOException {
        if (setup.faults().stream().anyMatch(fault -> !fault.kind().ofSensor())) {
            throw new IllegalArgumentException("A file cannot show a transport fault. Publish this test instead.");
        }
        Schedule schedule = setup.schedule();
        try (CsvLog log = new CsvLog(Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW), bridge)) {
            while (!schedule.finished()) {
                rig.advance(Rates.DEFAULT.frameSeconds(), schedule.order(rig)).forEach(log::add);
            }
        }
    }

    private PrintWriter progress() {
        return quiet ? new PrintWriter(Writer.nullWriter()) : spec.commandLine().getErr();
    }

    private int stream(Bridge bridge, Rig rig, @Nullable Schedule schedule, double dwellSeconds) throws IOException {
        PrintWriter progress = progress();
        double speed = publishing.speed();
        Crew crew = new Crew(patienceSeconds);
        Radio radio = new Radio(Pacer::wallSeconds);
        Driver driver = schedule == null ? new Follower(rig, crew, radio, progress) : Driver.of(schedule, rig);
        boolean needsBroker =
                schedule == null || bridge.gauges().stream().anyMatch(gauge -> !serving.carries(gauge.sensor().stream));
        try (MqttLink link = needsBroker ? publishing.link(progress) : null;
                OpcUaGateway gateway = serving.start(bridge, progress)) {
            if (link != null) {
                if (schedule == null) {
                    link.listen(verdictTopic, radio::receive);
                }
                link.connect();
            }
            Pacer pacer = new Pacer();
            while (!driver.finished() || linger) {
                pacer.await(Rates.DEFAULT.frameSeconds(), () -> {
                    if (link != null) {
                        link.pump();
                    }
                    boolean hurry = driver.mayHurry() && !driver.finished() && (link == null || !link.congested());
                    return hurry && !rig.faultYoungerThan(dwellSeconds) ? speed : Math.min(speed, 1);
                });
                List<Message> messages = rig.advance(Rates.DEFAULT.frameSeconds(), driver.order());
                for (Message message : messages) {
                    driver.sent(message);
                    if (gateway != null && serving.carries(message.stream())) {
                        gateway.publish(message);
                    } else if (link != null) {
                        link.send(publishing.topic(message.stream()), message.payload(), message.retained());
                    }
                }
            }
            if (link != null) {
                link.drain();
            }
            if (gateway != null) {
                pacer.await(OPCUA_FAREWELL_SECONDS, () -> 1);
            }
        }
        if (crew.gaveUp()) {
            progress.println("The crew gave up and unloaded.");
        }
        return crew.gaveUp() ? 1 : 0;
    }
}
