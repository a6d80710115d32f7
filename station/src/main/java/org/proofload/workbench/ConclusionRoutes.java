package org.proofload.workbench;

import java.util.List;
import org.proofload.campaign.ConclusionWords;
import org.proofload.campaign.StructureConclusion;
import org.proofload.plan.InputException;
import org.proofload.report.CampaignReport;
import org.proofload.report.details.Details;
import org.proofload.report.document.Document;

/** A job's one conclusion and its report, from its tests or from its rehearsals. */
final class ConclusionRoutes {
    /** @param grounds for each section, what its β rests on */
    private record Shown(StructureConclusion conclusion, List<String> grounds) {}

    private final JobConclusions conclusions;

    ConclusionRoutes(JobConclusions conclusions) {
        this.conclusions = conclusions;
    }

    void addTo(Routes routes) {
        addTo(routes, "jobs/:job/conclusion", false);
        addTo(routes, "jobs/:job/rehearsed-conclusion", true);
        routes.get("jobs/:job/verifying", call -> call.job().checked().progress());
    }

    private void addTo(Routes routes, String path, boolean rehearsed) {
        routes.get(path, call -> shown(conclusions.of(call.job(), rehearsed)));
        JobReports.addTo(routes, path, (call, details) -> report(call.job(), rehearsed, details));
    }

    /** A report replays every recording afresh. If one then differs, the page must not go on showing the old answer. */
    private Document report(JobFolder job, boolean rehearsed, Details details) {
        StructureConclusion conclusion = conclusions.of(job, rehearsed);
        try {
            return CampaignReport.document(conclusion, details, done -> {});
        } catch (InputException changed) {
            job.checked().forget();
            throw changed;
        }
    }

    private static Shown shown(StructureConclusion conclusion) {
        return new Shown(
                conclusion,
                conclusion.sections().stream().map(ConclusionWords::ground).toList());
    }
}
