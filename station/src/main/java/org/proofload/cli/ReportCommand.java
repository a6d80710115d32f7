package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.recording.Verification;
import org.proofload.report.OutputFile;
import org.proofload.report.Report;
import org.proofload.report.UnverifiedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Verify a recording, and write its report as PDF or HTML.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The report: a .pdf or .html file.")
    Path output;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone to use, such as Europe/Amsterdam. Default: UTC.")
    String zone = "UTC";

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
        OutputFile target = new OutputFile(
                output, changedPlan == null ? List.of(file) : List.of(file, changedPlan), ".pdf", ".html", ".htm");
        Report.Options options =
                new Report.Options(zone(), seal.digits(), changedPlan == null ? null : Plan.read(changedPlan));
        PrintWriter err = spec.commandLine().getErr();
        Report report;
        try (Progress progress = new Progress(err, "Reporting")) {
            report = Report.of(file, options, seal.receipts(), progress);
        } catch (UnverifiedException failure) {
            return failed(failure.getMessage(), err);
        }
        target.write(target.endsIn(".pdf") ? report::writePdf : report::writeHtml);
        spec.commandLine().getOut().println("Wrote " + output + ": " + report.conclusion() + ".");
        return status(report.verification(), err);
    }

    private ZoneId zone() {
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(zone::equalsIgnoreCase)
                    .findFirst()
                    .orElse(zone));
        } catch (DateTimeException e) {
            throw new InputException("There is no time zone " + Spelling.quote(zone)
                    + ". Give a name such as Europe/Amsterdam, or an offset such as +02:00.");
        }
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
