package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.PositionPlan;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanSummary;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.rating.RatingForecast;
import org.proofload.reliability.SectionReliability;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Validate a plan or a campaign, and say what it will do.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PLAN", description = "The plan or the campaign, a YAML file.")
    Path planFile;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (!Campaign.isOne(YamlNode.read(planFile))) {
            describe(Plan.read(planFile), out);
            return Main.DONE;
        }
        Campaign campaign = Campaign.read(planFile);
        List<Plan> plans = campaign.positions().stream()
                .map(position -> PositionPlan.beforeAnyTest(campaign, position).plan())
                .toList();
        out.println(StatePrinter.plain("The campaign is valid: " + campaign.name()));
        for (Plan plan : plans) {
            out.println();
            describe(plan, out);
        }
        return Main.DONE;
    }

    private static void describe(Plan plan, PrintWriter out) {
        out.println("The plan is valid: " + plan.name());
        PlanSummary.describe(plan).forEach(out::println);
        new RatingForecast(plan).lines().forEach(line -> out.println(StatePrinter.plain(line)));
        plan.sections().forEach(section -> printLowerBounds(section, plan.load(), out));
        printCautions(plan, out);
    }

    static void printCautions(Plan plan, PrintWriter to) {
        Stream.concat(PlanSummary.cautions(plan).stream(), new RatingForecast(plan).cautions().stream())
                .forEach(caution -> to.println(StatePrinter.plain("Caution: " + caution)));
        to.flush();
    }

    private static void printLowerBounds(Section section, Loading load, PrintWriter out) {
        SectionReliability reliability = new SectionReliability(section.model());
        out.println("Lower bound of section " + section.name() + ", by the load alone:");
        for (double step : load.steps()) {
            out.println("  " + Words.quantity(step, load.unit()) + ": β "
                    + Words.beta(reliability.lowerBound(step * section.effectPerLoad())));
        }
    }
}
