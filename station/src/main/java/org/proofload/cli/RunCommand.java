package org.proofload.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proofload.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Run a live test.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PLAN", description = "The plan, a YAML file.")
    Path planFile;

    @Option(
            names = "--record",
            required = true,
            paramLabel = "FILE",
            description = "The recording; it is resumed if it exists.")
    Path recording;

    @Option(names = "--start", description = "Zero on the first second of data, and begin.")
    boolean start;

    @Mixin
    WebOptions web;

    @Mixin
    MqttOptions mqtt;

    @Mixin
    InfluxOptions influx;

    @Override
    public Integer call() throws InterruptedException {
        Plan plan = Plan.read(planFile);
        CheckCommand.printCautions(plan, spec.commandLine().getErr());
        try (LiveTest test = new LiveTest(
                plan,
                recording,
                web.forRecording(recording),
                mqtt.forTest(planFile, recording),
                start,
                influx.copier(spec.commandLine().getErr()))) {
            test.runUntilEnded(spec.commandLine().getOut(), spec.commandLine().getErr());
        }
        return Main.DONE;
    }
}
