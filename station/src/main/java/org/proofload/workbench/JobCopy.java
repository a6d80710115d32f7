package org.proofload.workbench;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.plan.InputException;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.report.details.Details;
import org.proofload.report.details.DetailsEditor;

/**
 * Makes a job like another. What was measured on site stays behind: recordings and their seals, logs, the checks of
 * sensors and the findings in the report.
 */
final class JobCopy {
    /** Where the Sensors page tells a logger to write. */
    static final String LOGS = "logs";

    private JobCopy() {}

    static JobFolder of(JobFolder original, Workspace workspace, String title) {
        String name = FileNames.checked(FileNames.like(title));
        String details = DetailsEditor.withoutFindings(DetailsRoutes.text(original));
        CampaignFile campaign = new CampaignFile(original);
        String positions = campaign.exists() ? CampaignFile.withoutRecordings(campaign.text()) : "";
        JobFolder copy = workspace.create(name, planFor(title, original.planText()));
        try {
            for (Path each : children(original.folder())) {
                String own = String.valueOf(each.getFileName());
                if (own.equals(Details.FILE)) {
                    copy.write(own, details);
                } else if (own.equals(CampaignFile.NAME)) {
                    copy.write(own, positions);
                } else if (!List.of(JobFolder.PLAN, LOGS).contains(own) && !JobRecordings.isRecordingOrCompanion(own)) {
                    copy(each, copy.file(own));
                }
            }
        } catch (IOException e) {
            OwnFiles.discard(copy.folder());
            throw new InputException("The job could not be copied (" + e.getMessage() + "). Check the disk.", e);
        }
        return copy;
    }

    private static String planFor(String title, String text) {
        YamlEditor plan = YamlEditor.ofPlan(JobFolder.PLAN, text).set(YamlPath.of("name"), new TextNode(title));
        YamlPath channels = YamlPath.of("channels");
        plan.at(channels).properties().forEach(channel -> {
            YamlPath calibration = channels.then(channel.getKey()).then("calibration");
            if (plan.at(calibration).has("checks")) {
                plan.remove(plan.at(calibration).size() == 1 ? calibration : calibration.then("checks"));
            }
        });
        return plan.text();
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.copy(from, to, NOFOLLOW_LINKS);
        if (Files.isDirectory(from)) {
            for (Path each : children(from)) {
                copy(each, to.resolve(String.valueOf(each.getFileName())));
            }
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(each ->
                            FileNames.isAllowed(String.valueOf(each.getFileName())) && !JobFolder.leadsElsewhere(each))
                    .toList();
        }
    }
}
