package org.proofload.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Runs the simulator, a program of its own that shares the jar but no code with the station. */
@Command(
        name = "simulate",
        description = "Simulates a bridge and its loggers, or plays a logger's file.",
        preprocessor = SimulateCommand.TakeAll.class)
final class SimulateCommand implements Callable<Integer> {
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
        return simulator(arguments).start().waitFor();
    }

    /** Its standard input stays a pipe from this process: when that closes, however we end, the simulator ends too. */
    static ProcessBuilder simulator(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dproofload.sim.child=true",
                "-cp",
                System.getProperty("java.class.path"),
                "org.proofload.sim.Main"));
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectOutput(Redirect.INHERIT).redirectError(Redirect.INHERIT);
    }
}
