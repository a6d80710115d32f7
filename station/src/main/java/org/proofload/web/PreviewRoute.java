package org.proofload.web;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.List;
import org.proofload.monitor.Command;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.RevisionEffects;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordedTest;
import org.proofload.report.PlanChanges;
import org.proofload.report.Reassessment;

/** Shows what an amendment would do. It works from the recording, so the live monitor is not held up. */
final class PreviewRoute {
    static final String PATH = "/api/v1/plan/preview";

    record Preview(
            List<Reassessment.Change> changes, Before before, After after, List<String> loosened, boolean stopKept) {}

    record Before(Verdict verdict, List<Step> steps) {}

    record After(Verdict verdict, List<String> reasons, List<Step> steps) {}

    private final ServedContent content;
    private boolean busy;

    PreviewRoute(ServedContent content) {
        this.content = content;
    }

    void addTo(Router router) {
        router.post(PATH).handler(AccessGuard::operatorOnly).handler(this::preview);
    }

    private void preview(RoutingContext context) {
        String text = new JsonBody(context, "plan").document("plan");
        Path recording = content.recordingNow();
        if (recording == null || content.replay() != null) {
            throw new Refusal(409, "Only a live test can be amended. Use reassess for a recording.");
        }
        if (busy) {
            throw new Refusal(429, "Another preview is being worked out. Try again when it is done.");
        }
        busy = true;
        Plan inForce = content.feed().plan();
        Command amendment = Command.amendPlan(content.feed().now(), "operator", "preview", text);
        Replies.later(
                context,
                context.vertx()
                        .executeBlocking(() -> workOut(recording, inForce, amendment), false)
                        .andThen(done -> busy = false));
    }

    private static Preview workOut(Path recording, Plan inForce, Command amendment) {
        // First, so that a typing error is answered without reading the whole test.
        Plan amended = Plan.parse("the amended plan", amendment.plan());
        RevisionEffects effects = RecordedTest.preview(recording, amendment);
        return new Preview(
                PlanChanges.between(inForce, amended),
                new Before(effects.before().verdict(), effects.before().steps()),
                new After(
                        effects.after().verdict(),
                        effects.after().reasons(),
                        effects.after().steps()),
                effects.loosened(),
                effects.stopKept());
    }
}
