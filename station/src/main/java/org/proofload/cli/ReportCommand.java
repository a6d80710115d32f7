package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.CheckedTest;
import org.proofload.campaign.StructureConclusion;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.report.CampaignReport;
import org.proofload.report.OutputFile;
import org.proofload.report.Report;
import org.proofload.report.UnverifiedException;
import org.proofload.report.details.Details;
import org.proofload.report.document.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Verify a recording or a campaign, and write its report as PDF, HTML or DOCX.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording, or a campaign file.")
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
        if (ConcludeCommand.isYaml(file)) {
            return reportCampaign(target, details);
        }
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

    private int reportCampaign(OutputFile target, Details details) {
        if (changedPlan != null || seal.digits() != null || !seal.receipts().isEmpty()) {
            throw new InputException(
                    "--seal, --receipt and --reassess are for one recording. Leave them out for a campaign.");
        }
        Campaign campaign = Campaign.read(file);
        PrintWriter err = spec.commandLine().getErr();
        StructureConclusion conclusion;
        Document document;
        try (Progress progress = new Progress(err, "Reporting")) {
            conclusion = StructureConclusion.of(
                    campaign, CheckedTest.all(campaign.recordings(), done -> progress.accept(done / 2)));
            document = CampaignReport.document(conclusion, details, done -> progress.accept((1 + done) / 2));
        }
        target.write(out -> DetailsOptions.format(target).write(document, out));
        spec.commandLine().getOut().println("Wrote " + output + ": " + conclusion.headline() + ".");
        return conclusion.verdict() == StructureConclusion.Finding.NOT_VERIFIED
                ? failed(String.join(" ", conclusion.reasons()), err)
                : Main.DONE;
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
