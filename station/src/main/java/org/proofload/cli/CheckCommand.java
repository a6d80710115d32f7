package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Validate a plan and say what it will do.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PLAN", description = "The plan, a YAML file.")
    Path planFile;

    @Override
    public Integer call() {
        Plan plan = Plan.read(planFile);
        PrintWriter out = spec.commandLine().getOut();
        out.println("The plan is valid: " + plan.name());
        PlanSummary.describe(plan).forEach(out::println);
        PlanSummary.cautions(plan).forEach(caution -> out.println("Caution: " + caution));
        return Main.DONE;
    }
}
