package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.report.OutputFile;
import org.proofload.report.Report;
import org.proofload.report.UnverifiedException;
import org.proofload.report.details.Details;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Verify a recording, and write its report as PDF, HTML or DOCX.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The report: a .pdf, .html or .docx file.")
    Path output;

    @Mixin
    DetailsOptions given;

    @Mixin
    SealOption seal;

    @Option(
            names = "--reassess",
            paramLabel = "PLAN",
            description = "Add a chapter with the outcome under this changed plan.")
    @Nullable
    Path changedPlan;

    @Override
    public Integer call() {
        List<Path> inputs = Stream.of(file, changedPlan, given.file)
                .filter(Objects::nonNull)
                .toList();
        OutputFile target = new OutputFile(output, inputs, ".pdf", ".html", ".htm", ".docx");
        Details details = given.details();
        Report.Options options =
                new Report.Options(details.zone(), seal.digits(), changedPlan == null ? null : Plan.read(changedPlan));
        PrintWriter err = spec.commandLine().getErr();
        Report report;
        try (Progress progress = new Progress(err, "Reporting")) {
            report = Report.of(file, options, seal.receipts(), progress);
        } catch (UnverifiedException failure) {
            return failed(failure.getMessage(), err);
        }
        target.write(out -> DetailsOptions.format(target).write(report.document(details), out));
        spec.commandLine().getOut().println("Wrote " + output + ": " + report.conclusion() + ".");
        return status(report.verification(), err);
    }

    static int status(Verification verification, PrintWriter err) {
        return verification.outcome() == Verification.Outcome.VERIFIED
                ? Main.DONE
                : failed(verification.message(), err);
    }

    static int failed(@Nullable String finding, PrintWriter err) {
        err.println(StatePrinter.plain(String.valueOf(finding)));
        return Main.CHECK_FAILED;
    }
}
