package org.proofload.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.PositionPlan;
import org.proofload.card.CardMaker;
import org.proofload.card.CardPrinter;
import org.proofload.card.PocketCard;
import org.proofload.card.PositionCards;
import org.proofload.plan.Plan;
import org.proofload.report.details.Details;
import org.proofload.report.document.Format;
import org.proofload.report.document.Paper;
import org.proofload.web.Refusal;

/** What the pocket card and the sensitivity take from a job, and the routes that give the card as a file. */
public final class JobStudies {
    private final Semaphore printing = new Semaphore(1);

    private JobStudies() {}

    /** The query's {@code position} names one of a campaign. Without {@code paper}, the job's reports decide that. */
    static void addTo(Routes routes) {
        JobStudies studies = new JobStudies();
        routes.get("jobs/:job/card.pdf", call -> studies.print(call, Format.PDF));
        routes.get("jobs/:job/card.html", call -> studies.print(call, Format.HTML));
    }

    private Routes.Content print(Call call, Format format) throws IOException {
        Paper paper = paper(call);
        if (!printing.tryAcquire()) {
            throw new Refusal(429, "Another card is being made. Try again when it is done.");
        }
        try {
            PocketCard card = card(call.job(), call.parameter("position"), done -> {});
            return new Routes.Content(
                    format.mediaType(),
                    CardPrinter.print(List.of(card), paper, format == Format.PDF)
                            .bytes());
        } finally {
            printing.release();
        }
    }

    private static Paper paper(Call call) {
        String named = call.parameter("paper");
        if (named.isEmpty()) {
            return Details.in(call.job().folder())
                    .orLocal(call.parameter("zone"))
                    .paper();
        }
        return List.of(Paper.values()).stream()
                .filter(paper -> paper.toString().equalsIgnoreCase(named))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest("The paper must be A4 or Letter."));
    }

    /** The position is empty for a job that has no campaign. */
    public static PocketCard card(JobFolder job, String position, DoubleConsumer progress) {
        if (position.isEmpty() || !new CampaignFile(job).exists()) {
            return CardMaker.of(JobPlans.plan(job, position), List.of(), progress);
        }
        Campaign campaign = new CampaignFile(job).read();
        return PositionCards.of(campaign, campaign.position(position), JobPlans.ofPosition(job, position), progress);
    }

    /** The job's plan, or a position's as it is before any test. */
    public static Plan planned(JobFolder job, String position) {
        if (position.isEmpty() || !new CampaignFile(job).exists()) {
            return JobPlans.plan(job, position);
        }
        Campaign campaign = new CampaignFile(job).read();
        return PositionPlan.beforeAnyTest(campaign, campaign.position(position)).plan();
    }

    public static Path recording(JobFolder job, String name) {
        return JobRecordings.existing(job, name);
    }

    /** Changes when the plan or the campaign does. */
    public static String stampOfPlans(JobFolder job) {
        return job.planText() + (new CampaignFile(job).exists() ? new CampaignFile(job).text() : "");
    }

    /** Changes when the recording does, or goes. */
    public static String stampOfRecording(JobFolder job, String name) {
        return job.fileNames().contains(name) ? JobRecordings.stamp(job.file(name)) : "";
    }
}
