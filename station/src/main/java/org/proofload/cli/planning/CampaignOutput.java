package org.proofload.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.tables.InputTables;
import org.proofload.plan.InputException;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Answer;
import org.proofload.planning.system.SystemTool;
import picocli.CommandLine.Option;

/** The output of {@code plan system}, whose block is a whole campaign. */
final class CampaignOutput extends OutputOptions {
    @Option(
            names = "--campaign",
            paramLabel = "FILE.yaml",
            description = "Write the test that a search finds, to a new file.")
    @Nullable
    Path campaign;

    private boolean written;

    /** The status is 1 if a campaign was asked for and there is none to write. */
    int show(ProgressBars<?> bars, Path file) throws Exception {
        YamlNode root = YamlNode.read(file);
        requireSearch(root);
        show(bars, progress -> SystemTool.run(root, named -> YamlNode.read(InputTables.beside(file, named)), progress));
        if (campaign != null && !written) {
            spec.commandLine().getErr().println("There is no test to write, so " + campaign + " was not made.");
            return 1;
        }
        return 0;
    }

    /** @param root null if there is no file */
    void requireSearch(@Nullable YamlNode root) {
        if (campaign == null) {
            return;
        }
        if (root == null || !root.has("search")) {
            throw new InputException("--campaign writes the test that a search finds. Give a file with 'search'.");
        }
        if (!root.get("search").has("risk")) {
            throw root.get("search")
                    .error("a campaign needs the lowest β allowed for a step", "Add 'risk: {minBeta: …}' to search");
        }
    }

    @Override
    void check() {
        super.check();
        // A campaign gains sensors and seals, so not even one that a search wrote is overwritten.
        if (campaign != null && Files.exists(campaign)) {
            throw InputException.in(campaign.toString(), "this file would be overwritten", "Name a new file");
        }
        Path folder = campaign == null ? null : campaign.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw InputException.in(folder.toString(), "there is no such folder", "Make it, or name another");
        }
    }

    @Override
    void printBlock(String block, PrintWriter out) {
        if (campaign == null) {
            out.println("Add --campaign FILE.yaml to write this test as a campaign.");
        } else {
            out.println("The campaign is " + campaign + ". Add your sensors to it, and run 'check' on it.");
        }
    }

    @Override
    void save(Answer answer) {
        if (campaign != null && !answer.block().isEmpty()) {
            write(campaign, answer.block());
            written = true;
        }
        super.save(answer);
    }
}
