package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.CheckedTest;
import org.proofload.campaign.ConclusionWords;
import org.proofload.campaign.StructureConclusion;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "conclude", description = "One conclusion for a structure, from a campaign or from recordings.")
final class ConcludeCommand implements Callable<Integer> {
    private static final int MOST_FILES = 256;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A campaign file, or the recordings of the positions.")
    List<Path> files;

    @Option(names = "--json", description = "Print the conclusion as JSON.")
    boolean json;

    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            description = "Take 'rating' and 'life' from this plan, for recordings that were sealed without them.")
    @Nullable
    Path presentPlan;

    @Override
    public Integer call() {
        StructureConclusion conclusion;
        try (Progress progress = new Progress(spec.commandLine().getErr(), "Verifying")) {
            conclusion = conclude(progress);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.write(conclusion));
        } else {
            ConclusionWords.lines(conclusion).forEach(line -> out.println(StatePrinter.plain(line)));
        }
        return conclusion.verdict() == StructureConclusion.Finding.NOT_VERIFIED ? Main.CHECK_FAILED : Main.DONE;
    }

    private StructureConclusion conclude(Progress progress) {
        if (files.size() > MOST_FILES) {
            throw new InputException("That is " + files.size() + " files. Give at most " + MOST_FILES + ".");
        }
        if (files.stream().noneMatch(ConcludeCommand::isYaml)) {
            Plan lender = presentPlan == null ? null : Plan.read(presentPlan);
            List<Campaign.Recorded> recordings = files.stream()
                    .distinct()
                    .map(file -> new Campaign.Recorded(file, null))
                    .toList();
            return StructureConclusion.of(
                    recordings.stream()
                            .map(CheckedTest.all(recordings, progress))
                            .toList(),
                    lender);
        }
        if (files.size() > 1) {
            throw new InputException(
                    "A campaign names its own recordings. Give one campaign file, or only recordings.");
        }
        if (presentPlan != null) {
            throw new InputException("A campaign takes 'rating' and 'life' from its shared plan. Leave out --plan.");
        }
        Campaign campaign = Campaign.read(files.get(0));
        return StructureConclusion.of(campaign, CheckedTest.all(campaign.recordings(), progress));
    }

    static boolean isYaml(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
    }
}
