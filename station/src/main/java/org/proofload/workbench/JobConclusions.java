package org.proofload.workbench;

import java.util.List;
import java.util.Optional;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.StructureConclusion;
import org.proofload.monitor.State;
import org.proofload.plan.PlanCheck;
import org.proofload.web.Refusal;

/** What a job's one conclusion is drawn from: its campaign, or else all the tests in its folder. */
final class JobConclusions {
    private final JobRecordings recordings;
    private final CampaignKeeper keeper;
    private final TestDesk desk;

    JobConclusions(JobRecordings recordings, CampaignKeeper keeper, TestDesk desk) {
        this.recordings = recordings;
        this.keeper = keeper;
        this.desk = desk;
    }

    /**
     * Blocks until the recordings are verified.
     *
     * @param rehearsed whether to take the rehearsals in the place of the tests
     */
    StructureConclusion of(JobFolder job, boolean rehearsed) {
        Optional<Campaign> campaign = campaign(job, rehearsed);
        if (campaign.isPresent()) {
            return StructureConclusion.of(
                    campaign.get(), job.checked().of(campaign.get().recordings()));
        }
        List<Campaign.Recorded> tests = alone(job, rehearsed);
        return StructureConclusion.of(
                tests.stream().map(job.checked().of(tests)).toList(),
                new PlanCheck(JobFolder.PLAN, job.planText()).plan().orElse(null));
    }

    /** With every seal that is due. Empty for a job of one position. */
    private Optional<Campaign> campaign(JobFolder job, boolean rehearsed) {
        requireAtRest(job, rehearsed);
        CampaignFile file = new CampaignFile(job);
        if (!file.exists()) {
            return Optional.empty();
        }
        if (rehearsed) {
            keeper.settle(job);
            return Optional.of(JobPlans.rehearsed(file.read()));
        }
        keeper.settleAll(job);
        return Optional.of(file.read());
    }

    /** Every test of a job that has no campaign, or its latest rehearsal. */
    private List<Campaign.Recorded> alone(JobFolder job, boolean rehearsed) {
        List<String> names = rehearsed
                ? recordings.of(job).stream()
                        .filter(each -> each.kind() == JobRecordings.Kind.REHEARSAL && !each.saysNothing())
                        .map(JobRecordings.Listed::name)
                        .limit(1)
                        .toList()
                : keeper.tests(job);
        if (names.isEmpty()) {
            throw new Refusal(409, "The job has no " + (rehearsed ? "rehearsal" : "test") + " to conclude from yet.");
        }
        return names.stream()
                .map(name -> new Campaign.Recorded(JobRecordings.existing(job, name), null))
                .toList();
    }

    /** A recording that is still growing would be out of date before it was verified. */
    private void requireAtRest(JobFolder job, boolean rehearsed) {
        desk.requireNoTest();
        OpenTest open = desk.open();
        if (rehearsed
                && open != null
                && open.kind() == OpenTest.Kind.REHEARSAL
                && job.equals(open.job())
                && open.feed().state().phase() != State.Phase.FINISHED) {
            throw new Refusal(409, "A rehearsal is still open. Finish it on its dashboard, or close it.");
        }
    }
}
