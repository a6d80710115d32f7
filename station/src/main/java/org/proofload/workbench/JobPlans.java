package org.proofload.workbench;

import java.nio.file.Files;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.PositionPlan;
import org.proofload.plan.Plan;
import org.proofload.web.Refusal;

/**
 * The plan that a test of a job gets: the job's own, or that of one position of its campaign. A position's plan builds
 * on the earlier tests, so making it blocks until those are verified.
 */
public final class JobPlans {
    private JobPlans() {}

    /** The position is empty for a job that has no campaign. */
    public static Plan plan(JobFolder job, String position) {
        return isPlain(job, position)
                ? TestOpener.planOf(job)
                : ofPosition(job, position).plan();
    }

    static PositionPlan ofPosition(JobFolder job, String position) {
        return made(job, new CampaignFile(job).read(), position);
    }

    /** Refuses a faulty plan without looking at any recording. */
    static void check(JobFolder job, String position) {
        if (isPlain(job, position)) {
            TestOpener.planOf(job);
        } else {
            Campaign campaign = new CampaignFile(job).read();
            PositionPlan.beforeAnyTest(campaign, campaign.position(position));
        }
    }

    /** A rehearsal builds on the rehearsals of the positions before it, and never on a test. */
    static Plan toRehearse(JobFolder job, String position) {
        if (isPlain(job, position)) {
            return TestOpener.planOf(job);
        }
        Campaign all = rehearsed(new CampaignFile(job).read());
        List<Campaign.Position> before =
                all.positions().subList(0, all.positions().indexOf(all.position(position)));
        return made(job, keeping(all, (each, recorded) -> before.contains(each)), position)
                .plan();
    }

    /** A rehearsal that has been deleted is simply not done. */
    static Campaign rehearsed(Campaign campaign) {
        return keeping(campaign.rehearsed(), (position, recorded) -> Files.exists(recorded.file()));
    }

    /** @param isEarlier whether another recording, by its name, came before this one */
    static Plan ofRecording(JobFolder job, String recording, Predicate<String> isEarlier) {
        CampaignFile file = new CampaignFile(job);
        if (!file.exists()) {
            return TestOpener.planOf(job);
        }
        String position = file.positionOf(recording)
                .orElseThrow(
                        () -> new Refusal(409, recording + " belongs to no position. Give it its position first."));
        Campaign then = keeping(
                file.read(),
                (each, recorded) ->
                        isEarlier.test(String.valueOf(recorded.file().getFileName())));
        return made(job, then, position).plan();
    }

    private static boolean isPlain(JobFolder job, String position) {
        boolean campaign = new CampaignFile(job).exists();
        if (campaign == position.isEmpty()) {
            throw new Refusal(
                    409,
                    campaign
                            ? "This job has load positions. Choose one of them."
                            : "This job has no load positions any more. Load the page again.");
        }
        return !campaign;
    }

    private static PositionPlan made(JobFolder job, Campaign campaign, String position) {
        Campaign.Position own = campaign.position(position);
        return PositionPlan.of(campaign, own, job.checked().of(campaign.recordings()));
    }

    private static Campaign keeping(Campaign campaign, BiPredicate<Campaign.Position, Campaign.Recorded> kept) {
        List<Campaign.Position> positions = campaign.positions().stream()
                .map(each -> new Campaign.Position(
                        each.name(),
                        each.sections(),
                        each.recordings().stream()
                                .filter(recorded -> kept.test(each, recorded))
                                .toList(),
                        null,
                        each.keys()))
                .toList();
        return new Campaign(
                campaign.name(),
                campaign.shared(),
                campaign.decides(),
                positions,
                campaign.alike(),
                campaign.notTested());
    }
}
