package org.proofload.cli.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.planning.Answer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every preparation tool has, and the showing of its answer. */
class OutputOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON document.")
    boolean json;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the result.")
    @Nullable
    Path plot;

    /** For a tool that also writes a block for a plan. */
    static final class WithBlock extends OutputOptions {
        private static final String MARK = "# Written by proofload ";

        @Option(names = "--block", paramLabel = "FILE.yaml", description = "Write the block that goes into a plan.")
        @Nullable
        Path block;

        @Override
        void check() {
            super.check();
            if (block != null && Files.isRegularFile(block) && !isOurs(block)) {
                throw InputException.in(block.toString(), "this file would be overwritten", "Name a new file");
            }
        }

        private static boolean isOurs(Path file) {
            try (InputStream in = Files.newInputStream(file)) {
                String text = new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8);
                // A block that has grown into a plan is the user's work.
                return text.isEmpty() || (text.startsWith(MARK) && !text.contains("\nformat:"));
            } catch (IOException e) {
                return false;
            }
        }

        @Override
        void save(Answer answer) {
            super.save(answer);
            if (block != null) {
                write(block, MARK + spec.parent().name() + " " + spec.name() + "\n" + answer.block());
            }
        }
    }

    boolean plotted() {
        return plot != null;
    }

    int show(ProgressBars<?> bars, Function<DoubleConsumer, Answer> tool) throws Exception {
        check();
        Answer answer;
        try (var bar = bars.open(spec.commandLine().getErr(), "Computing")) {
            answer = tool.apply(bar);
        }
        print(answer, spec.commandLine().getOut());
        save(answer);
        return 0;
    }

    /** Refuses what would fail only after the work is done. */
    void check() {
        if (plot != null && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw InputException.in(plot.toString(), "plots are written as SVG", "End the name in .svg");
        }
    }

    void save(Answer answer) {
        if (plot != null) {
            write(plot, Chart.stack(answer.charts()));
        }
    }

    private void print(Answer answer, PrintWriter out) {
        if (json) {
            ObjectNode document = (ObjectNode) Json.tree(answer.document());
            document.put("block", answer.block().isEmpty() ? null : answer.block());
            document.set("cautions", Json.tree(answer.cautions()));
            out.println(Json.write(document));
            return;
        }
        answer.lines().forEach(out::println);
        answer.cautions().forEach(caution -> out.println("Caution: " + caution));
        if (!answer.block().isEmpty()) {
            out.println();
            printBlock(answer.block(), out);
        }
    }

    void printBlock(String block, PrintWriter out) {
        out.println("For the plan:");
        block.lines().forEach(out::println);
    }

    static void write(Path file, String text) {
        try {
            Files.writeString(file, text, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw InputException.in(
                    file.toString(), "the file cannot be written", "Check that its folder exists and is writable");
        }
    }
}
