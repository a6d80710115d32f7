package org.proofload.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proofload.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "assess", description = "Give every step's β and verdict from a table of loads and zeroed readings.")
final class AssessCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PLAN", description = "The plan, a YAML file.")
    Path planFile;

    @Parameters(index = "1", paramLabel = "STEPS", description = "A table with 'load' and the channels' names.")
    Path stepsFile;

    @Option(names = "--json", description = "Print the state as JSON.")
    boolean json;

    @Override
    public Integer call() {
        StatePrinter.print(
                StepsTable.assess(
                        Plan.read(planFile), stepsFile, spec.commandLine().getErr()::println),
                json,
                spec.commandLine().getOut());
        return Main.DONE;
    }
}
