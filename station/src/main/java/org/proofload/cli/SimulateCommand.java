package org.proofload.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.rehearsal.SimulatorProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs the simulator, a program of its own that shares the jar but no code with the station. */
@Command(
        name = "simulate",
        description = "Simulates a bridge or a plan's rig with its loggers, or plays a logger's file.",
        preprocessor = SimulateCommand.TakeAll.class)
final class SimulateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    private final List<String> arguments = new ArrayList<>();

    /** Keeps every argument from this parser, --help included, since they are the simulator's. */
    static final class TakeAll implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec none, Map<String, Object> info) {
            while (!rest.isEmpty()) {
                ((SimulateCommand) command.userObject()).arguments.add(rest.pop());
            }
            return true;
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String planFile = valueOf("--plan");
        boolean helps = arguments.contains("--help") || arguments.contains("-h");
        Plan plan = planFile == null || helps ? null : Plan.read(Path.of(planFile));
        if (plan != null && valueOf("--csv") == null) {
            requireNotTheSiteBroker(plan);
            if (!plan.sources().equals(List.of(Source.DEFAULT))) {
                spec.commandLine()
                        .getErr()
                        .println(
                                "The simulator does not use the plan's sources. Start the station with 'run --rehearsal'.");
            }
        }
        return SimulatorProcess.run(arguments, plan);
    }

    /** Simulated readings on the site's broker would reach whoever listens there for the real test. */
    private void requireNotTheSiteBroker(Plan plan) {
        String target = Objects.requireNonNullElse(
                valueOf("--broker"), "127.0.0.1:" + Objects.requireNonNullElse(valueOf("--mqtt-port"), "1883"));
        for (Source source : plan.sources()) {
            if (source instanceof Source.Mqtt mqtt
                    && mqtt.broker() != null
                    && hostAndPort(mqtt.broker().url()).equals(hostAndPort(target))) {
                throw new InputException(
                        target + " is the plan's own broker, and a rehearsal must not publish there."
                                + " Start the station with 'run --rehearsal --mqtt-port N', and give the same --mqtt-port here.");
            }
        }
    }

    private static String hostAndPort(String url) {
        String lower = url.toLowerCase(Locale.ROOT);
        String address = lower.replaceFirst(".*://", "")
                .replaceFirst("/.*", "")
                .replaceFirst("^(localhost|\\[::1])(?=:|$)", "127.0.0.1");
        return address.matches(".*:\\d+") ? address : address + (lower.matches("(ssl|mqtts)://.*") ? ":8883" : ":1883");
    }

    /** Null if the option is not given, or has no value; the simulator then says so. */
    private @Nullable String valueOf(String option) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).startsWith(option + "=")) {
                return arguments.get(i).substring(option.length() + 1);
            }
            if (arguments.get(i).equals(option) && i + 1 < arguments.size()) {
                return arguments.get(i + 1);
            }
        }
        return null;
    }
}
