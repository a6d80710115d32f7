package org.proofload.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.CheckedTest;
import org.proofload.campaign.StructureConclusion;
import org.proofload.monitor.State;
import org.proofload.plan.PlanCheck;
import org.proofload.web.Refusal;

/** What a job's one conclusion is drawn from: its campaign, or else all the tests in its folder. */
final class JobConclusions {
    /** All that a conclusion depends on. */
    private record Grounds(List<String> texts, List<CheckedTest> tests) {}

    private record Drawn(Grounds grounds, StructureConclusion conclusion) {}

    /** The owner's terms can take seconds, and a page asks again whenever its window gets the focus. */
    private volatile @Nullable Drawn latest;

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
        List<String> texts = textsOf(job);
        Optional<Campaign> campaign = campaign(job, rehearsed);
        List<Campaign.Recorded> recorded = campaign.map(Campaign::recordings).orElseGet(() -> alone(job, rehearsed));
        Function<Campaign.Recorded, CheckedTest> checked = job.checked().of(recorded);
        List<CheckedTest> tests = recorded.stream().map(checked).toList();

        Grounds grounds = new Grounds(texts, tests);
        Drawn earlier = latest;
        if (earlier != null && earlier.grounds().equals(grounds)) {
            return earlier.conclusion();
        }
        StructureConclusion conclusion = campaign.isPresent()
                ? StructureConclusion.of(campaign.get(), checked)
                : StructureConclusion.of(
                        tests,
                        new PlanCheck(JobFolder.PLAN, job.planText()).plan().orElse(null));
        if (texts.equals(textsOf(job))) {
            latest = new Drawn(grounds, conclusion);
        }
        return conclusion;
    }

    private static List<String> textsOf(JobFolder job) {
        CampaignFile file = new CampaignFile(job);
        return List.of(job.planText(), file.exists() ? file.text() : "");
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
                        .filter(each -> each.rehearses() && !each.saysNothing())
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
