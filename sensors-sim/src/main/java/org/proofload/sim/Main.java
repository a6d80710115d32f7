package org.proofload.sim;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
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

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "One from --list (default de-beek).")
    private @Nullable String scenario;

    @Option(names = "--list", description = "List the scenarios and the plans that go with them.")
    private boolean list;

    /** The station reads the plan, and writes a {@link PlannedRig} to our standard input. */
    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            description = "Rehearse this plan in place of a scenario. Loads are then in its unit.")
    private @Nullable String plan;

    /** For a station that starts this program, and passes a trainer's requests on to it. */
    @Option(names = "--attended", hidden = true)
    private boolean attended;

    private @Nullable ParentPipe parent;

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
    private @Nullable Double sampleHz;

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
        CommandLine command = commandLine();
        if (Boolean.getBoolean("proofload.sim.child")) {
            command.<Main>getCommand().parent = ParentPipe.watch();
        }
        System.exit(command.execute(args));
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

    @Override
    public Integer call() throws IOException {
        if (list) {
            PrintWriter out = spec.commandLine().getOut();
            Scenario.all().forEach(each -> out.printf("%-15s %-21s %s%n", each.name(), each.plan(), each.shows()));
            return 0;
        }
        PlannedRig planned = planned();
        Setup setup = planned == null ? typed.over(Scenario.named(scenario)) : typed.over(planned);
        Rig rig = rig(setup, planned);
        if (csv != null) {
            write(csv, rig, setup, planned);
            progress().printf(Locale.ROOT, "Wrote %.0f s of simulated readings to %s.%n", rig.seconds(), csv);
            return 0;
        }
        if (attended) {
            // The options are good. The station opens its recording only now, and then says where it listens.
            var unused = publishing.speed();
            say("ready");
            publishing.usePort(Integer.parseInt(parent().await()));
            rig = rig(setup, planned);
        }
        return stream(rig, setup, planned);
    }

    private @Nullable PlannedRig planned() {
        if (plan == null) {
            return null;
        }
        if (scenario != null) {
            throw new IllegalArgumentException("Give a scenario or --plan, not both.");
        }
        return PlannedRig.parse(parent().await());
    }

    private ParentPipe parent() {
        if (parent == null) {
            throw new IllegalArgumentException("The station reads the plan. Start this as 'proofload simulate'.");
        }
        return parent;
    }

    private void say(String line) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(line);
        out.flush();
    }

    private Rig rig(Setup setup, @Nullable PlannedRig planned) {
        Rates usual = Rates.DEFAULT;
        Rates rates = new Rates(
                Objects.requireNonNullElse(sampleHz, planned == null ? usual.sampleHz() : planned.sampleHz()),
                planned == null ? usual.frameSeconds() : planned.frameSeconds(),
                usual.dicSeconds(),
                usual.dicDelaySeconds());
        Bridge bridge = planned == null ? setup.bridge(seed) : setup.weakened(planned.bridge());
        return new Rig(bridge, setup.faults(), setup.conditions(seed), seed, rates, publishing.start());
    }

    private static void write(Path file, Rig rig, Setup setup, @Nullable PlannedRig planned) throws IOException {
        if (setup.faults().stream().anyMatch(fault -> !fault.kind().ofSensor())) {
            throw new IllegalArgumentException("A file cannot show a transport fault. Publish this test instead.");
        }
        Schedule schedule = setup.schedule();
        Typist typist = new Typist(rig, planned == null ? 0 : planned.holdSeconds());
        try (CsvLog log = new CsvLog(
                Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW), rig.bridge(), planned != null)) {
            while (!schedule.finished()) {
                Order order = schedule.order(rig);
                rig.advance(Rates.DEFAULT.frameSeconds(), order).forEach(log::add);
                log.add(rig.now(), typist.entry(order, 0));
            }
        }
    }

    private PrintWriter progress() {
        return quiet ? new PrintWriter(Writer.nullWriter()) : spec.commandLine().getErr();
    }

    private int stream(Rig rig, Setup setup, @Nullable PlannedRig planned) throws IOException {
        PrintWriter progress = progress();
        String loadUnit = planned == null ? "kN" : planned.loadUnit();
        TrainerDesk desk = new TrainerDesk(rig, loadUnit, publishing.speed());
        Typist typist = planned == null ? null : new Typist(rig, planned.holdSeconds());
        Crew crew = new Crew(patienceSeconds);
        Radio radio = new Radio(Pacer::wallSeconds);
        boolean follows = !fixed && !typed.namesLoads();
        Driver driver = follows
                ? new Follower(
                        rig, crew, radio, progress, loadUnit, planned != null && planned.typedTime() ? typist : null)
                : Driver.of(setup.schedule(), rig);
        boolean needsBroker = follows
                || planned != null
                || rig.bridge().gauges().stream().anyMatch(gauge -> !serving.carries(gauge.sensor().stream));
        try (MqttLink link = needsBroker ? publishing.link(progress) : null;
                OpcUaGateway gateway = serving.start(rig.bridge(), progress)) {
            if (link != null) {
                if (follows) {
                    link.listen(verdictTopic, radio::receive);
                }
                link.greetWith(
                        Mark.GREETING_TOPIC,
                        Mark.greeting(gateway == null ? publishing.topic(Sensor.LOAD_CELL.stream) : null));
                link.connect();
            }
            new LiveRun(
                            rig,
                            driver,
                            typist,
                            new LiveRun.Outlets(publishing, link, serving, gateway),
                            setup.dwellSeconds())
                    .play(() -> attendTo(desk), linger);
        }
        if (crew.gaveUp()) {
            progress.println("The crew gave up and unloaded.");
        }
        return crew.gaveUp() ? 1 : 0;
    }

    /** Answers a trainer's request, if one is waiting, and returns the speed that is asked for. */
    private double attendTo(TrainerDesk desk) {
        String request = attended ? parent().poll() : null;
        if (request != null) {
            say(desk.answer(request));
        }
        return desk.speed();
    }
}
