package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proofload.plan.Plan;
import org.proofload.session.Session;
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
        PrintWriter err = spec.commandLine().getErr();
        CheckCommand.printCautions(plan, err);
        Session.Options options = new Session.Options(
                web.forRecording(recording),
                mqtt.forTest(planFile, recording),
                start ? SessionConsole.STARTER : null,
                influx.copier(err));
        try (Session session = Session.open(plan, recording, options)) {
            SessionConsole.runUntilEnded(session, spec.commandLine().getOut(), err);
        }
        return Main.DONE;
    }
}
