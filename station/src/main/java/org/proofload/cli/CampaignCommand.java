package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.CampaignSeals;
import org.proofload.campaign.CheckedTest;
import org.proofload.campaign.PositionPlan;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.TextFile;
import org.proofload.report.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "campaign", description = "Go from one load position of a campaign to the next.")
final class CampaignCommand {
    @Spec
    CommandSpec spec;

    @Command(name = "plan", description = "Write the plan of a position, with what the earlier tests left.")
    int plan(
            @Parameters(paramLabel = "CAMPAIGN", description = "The campaign file.") Path file,
            @Parameters(paramLabel = "POSITION", description = "The position's name.") String position,
            @Option(
                            names = {"-o", "--output"},
                            required = true,
                            paramLabel = "PLAN",
                            description = "A new .yaml file.")
                    Path output) {
        OutputFile written = new OutputFile(output, List.of(file), ".yaml", ".yml");
        if (Files.exists(output)) {
            throw InputException.in(
                    output.toString(), "this file exists already", "Delete it, or give another name after -o");
        }
        Campaign campaign = Campaign.read(file);
        Campaign.Position chosen = campaign.position(position);
        PositionPlan made;
        try (Progress progress = new Progress(spec.commandLine().getErr(), "Verifying")) {
            made = PositionPlan.of(campaign, chosen, CheckedTest.all(campaign.recordings(), progress));
        }
        written.write(out -> out.write(made.plan().text().getBytes(StandardCharsets.UTF_8)));
        PrintWriter out = spec.commandLine().getOut();
        out.println(StatePrinter.plain("Wrote the plan of " + chosen.name() + " to " + output + "."));
        made.notes().forEach(note -> out.println(StatePrinter.plain(note)));
        return Main.DONE;
    }

    @Command(name = "add", description = "Verify a position's recording, and enter it with its seal.")
    int add(
            @Parameters(paramLabel = "CAMPAIGN", description = "The campaign file, which is changed.") Path file,
            @Parameters(paramLabel = "POSITION", description = "The position's name.") String position,
            @Parameters(paramLabel = "FILE", description = "The recording of its test.") Path recording) {
        OutputFile written = new OutputFile(file, List.of(recording), ".yaml", ".yml");
        String text = TextFile.read(file, Plan.MOST_BYTES);
        Campaign campaign = Campaign.parse(file.toString(), text, file::resolveSibling);
        Campaign.Position chosen = campaign.position(position);
        CheckedTest test;
        try (Progress progress = new Progress(spec.commandLine().getErr(), "Verifying")) {
            test = CheckedTest.of(new Campaign.Recorded(recording, null), progress);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (!test.isVerified()) {
            out.println(StatePrinter.plain(
                    "NOT VERIFIED, and not entered. " + test.verification().message()));
            return Main.CHECK_FAILED;
        }
        test.requirePosition(campaign, chosen);
        String changed = CampaignSeals.enter(
                file.toString(),
                text,
                file::resolveSibling,
                position,
                relative(file, recording),
                test.verification().seal());
        written.write(stream -> stream.write(changed.getBytes(StandardCharsets.UTF_8)));
        out.println(StatePrinter.plain("Entered " + test.name() + " under " + chosen.name() + ". Seal: "
                + test.verification().seal()));
        return Main.DONE;
    }

    /** With forward slashes, so that the folder can move to another system. */
    private static String relative(Path campaign, Path recording) {
        Path folder = campaign.toAbsolutePath().normalize().getParent();
        Path whole = recording.toAbsolutePath().normalize();
        boolean sameDrive = folder != null && Objects.equals(folder.getRoot(), whole.getRoot());
        return (folder != null && sameDrive ? folder.relativize(whole) : whole)
                .toString()
                .replace('\\', '/');
    }
}
