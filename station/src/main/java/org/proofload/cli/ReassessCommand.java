package org.proofload.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofload.monitor.Json;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;
import org.proofload.report.Reassessment;
import org.proofload.report.UnverifiedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "reassess", description = "Replay a recording under a changed plan, and compare the two outcomes.")
final class ReassessCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The recording, which is left as it is.")
    Path file;

    @Parameters(index = "1", paramLabel = "PLAN", description = "The changed plan.")
    Path plan;

    @Option(
            names = "--json",
            description = "Print the re-assessed state as JSON, with the comparison in 'reassessment'.")
    boolean json;

    @Override
    public Integer call() {
        Plan changed = Plan.read(plan);
        PrintWriter err = spec.commandLine().getErr();
        Reassessment reassessment;
        try (Progress progress = new Progress(err, "Re-assessing")) {
            reassessment = Reassessment.of(file, changed, progress);
        } catch (UnverifiedException failure) {
            return ReportCommand.failed(failure.getMessage(), err);
        }
        if (json) {
            printJson(reassessment, spec.commandLine().getOut());
        } else {
            print(reassessment, spec.commandLine().getOut());
        }
        return Main.DONE;
    }

    private static void printJson(Reassessment reassessment, PrintWriter out) {
        ObjectNode document = (ObjectNode) Json.tree(reassessment.reassessed());
        ObjectNode comparison = document.putObject("reassessment");
        comparison.put("seal", reassessment.verification().seal());
        comparison.set("original", Json.tree(reassessment.original()));
        comparison.set("changes", Json.tree(reassessment.changes()));
        comparison.set("steps", Json.tree(reassessment.steps()));
        comparison.set("cautions", Json.tree(reassessment.cautions()));
        out.println(Json.write(document));
    }

    private static void print(Reassessment reassessment, PrintWriter out) {
        out.println(StatePrinter.plain(reassessment.original().name()));
        out.println();
        for (Reassessment.Change change : reassessment.changes()) {
            out.println(StatePrinter.plain(change.key() + ": " + Objects.toString(change.from(), "not given") + " → "
                    + Objects.toString(change.to(), "not given")));
        }
        out.println();
        printTable(reassessment.table(), out);
        out.println();
        out.println(outcome("As recorded: ", reassessment.original()));
        out.println(outcome("Re-assessed: ", reassessment.reassessed()));
        reassessment.cautions().forEach(caution -> out.println(StatePrinter.plain("Caution: " + caution)));
    }

    private static String outcome(String label, State state) {
        return StatePrinter.plain(label + state.verdict() + ". " + String.join(" ", state.reasons()));
    }

    private static void printTable(List<List<String>> rows, PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow())
                .toArray();
        for (List<String> row : rows) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(i -> " ".repeat(widths[i] - row.get(i).length()) + StatePrinter.plain(row.get(i)))
                    .collect(Collectors.joining("  ")));
        }
    }
}
