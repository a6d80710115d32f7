package org.proofload.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.proofload.plan.InputException;
import org.proofload.web.Refusal;
import org.proofload.workbench.plan.PlanTemplates;

/** The list of jobs, and new ones. */
final class JobRoutes {
    /** @param changed when its plan was last saved */
    private record Listed(String name, Instant changed, List<JobRecordings.Listed> recordings) {}

    private record All(String folder, List<Listed> jobs, List<PlanTemplates.Template> templates) {}

    private final Workspace workspace;
    private final JobRecordings recordings;

    JobRoutes(Workspace workspace, JobRecordings recordings) {
        this.workspace = workspace;
        this.recordings = recordings;
    }

    void addTo(Routes routes) {
        routes.get("jobs", call -> all());
        routes.get("jobs/:job", call -> listed(call.job()));
        routes.post("jobs", call -> {
            String title = call.text("name");
            String name = FileNames.checked(FileNames.like(title));
            return made(workspace.create(name, PlanTemplates.text(call.text("template"), title)));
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
            return new Listed(job.name(), changed, recordings.of(job));
        } catch (IOException | InputException | Refusal e) {
            return new Listed(job.name(), Instant.EPOCH, List.of());
        }
    }
}
