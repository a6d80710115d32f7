package org.proofload.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.web.Refusal;
import org.proofload.workbench.plan.PlanTemplates;

/** The list of jobs, and new ones. */
final class JobRoutes {
    /**
     * @param changed when its plan was last saved
     * @param campaign null for a job of one position
     */
    private record Listed(
            String name,
            Instant changed,
            List<JobRecordings.Listed> recordings,
            @Nullable Progress campaign) {}

    /**
     * How far a campaign has come.
     *
     * @param strays the tests in the folder that no position has
     * @param problem why the campaign cannot be read or written; else null
     */
    private record Progress(
            List<CampaignFile.Position> positions,
            List<String> strays,
            @Nullable String problem) {}

    private record All(String folder, List<Listed> jobs, List<PlanTemplates.Template> templates) {}

    private final Workspace workspace;
    private final JobRecordings recordings;
    private final CampaignKeeper keeper;

    JobRoutes(Workspace workspace, JobRecordings recordings, CampaignKeeper keeper) {
        this.keeper = keeper;
        this.workspace = workspace;
        this.recordings = recordings;
    }

    void addTo(Routes routes) {
        routes.get("jobs", call -> all());
        routes.get("jobs/:job", call -> listed(call.job()));
        routes.post("jobs", call -> {
            String title = call.text("name");
            String name = FileNames.checked(FileNames.like(title));
            JobFolder job = workspace.create(name, PlanTemplates.text(call.text("template"), title));
            PlanTemplates.campaign(call.text("template")).ifPresent(text -> job.write(CampaignFile.NAME, text));
            return made(job);
        });
        routes.post("jobs/:job/copies", call -> made(JobCopy.of(call.job(), workspace, call.text("name"))));
    }

    private static Map<String, String> made(JobFolder job) {
        return Map.of("name", job.name());
    }

    private All all() {
        List<Listed> jobs = workspace.jobs().stream()
                .map(this::listed)
                .sorted(Comparator.comparing(Listed::changed).reversed())
                .toList();
        return new All(workspace.root().toString(), jobs, PlanTemplates.all());
    }

    /** A job that cannot be read must not hide the others. */
    private Listed listed(JobFolder job) {
        try {
            Instant changed =
                    Files.getLastModifiedTime(job.file(JobFolder.PLAN)).toInstant();
            return new Listed(job.name(), changed, recordings.of(job), progress(job));
        } catch (IOException | InputException | Refusal e) {
            return new Listed(job.name(), Instant.EPOCH, List.of(), null);
        }
    }

    private @Nullable Progress progress(JobFolder job) {
        try {
            CampaignFile campaign = new CampaignFile(job);
            if (!campaign.exists()) {
                return null;
            }
            keeper.settle(job);
            return new Progress(campaign.positions(), keeper.strays(job), null);
        } catch (InputException | Refusal e) {
            return new Progress(List.of(), List.of(), e.getMessage());
        }
    }
}
