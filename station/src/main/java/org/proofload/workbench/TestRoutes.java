package org.proofload.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Plan;
import org.proofload.rehearsal.Demo;
import org.proofload.rehearsal.Rehearsal;
import org.proofload.session.Session;
import org.proofload.web.Refusal;

/** Opening and closing tests, rehearsals, demos and replays. */
final class TestRoutes {
    private record Desk(OpenTest.@Nullable Shown open, TestDesk.@Nullable Task task) {}

    private record ListedDemo(String name, String shows) {}

    private final TestDesk desk;
    private final TestOpener opener;
    private final Listening listening;
    private final JobRecordings recordings;
    private final CampaignKeeper keeper;

    TestRoutes(TestDesk desk, TestOpener opener, Listening listening, JobRecordings recordings, CampaignKeeper keeper) {
        this.keeper = keeper;
        this.desk = desk;
        this.opener = opener;
        this.listening = listening;
        this.recordings = recordings;
    }

    void addTo(Routes routes) {
        routes.get("open", call -> {
            OpenTest open = desk.open();
            return new Desk(open == null ? null : open.shown(), desk.task());
        });
        routes.delete("open", call -> {
            desk.close(call.text("link"), call.text("by"), call.text("reason"));
            return null;
        });
        routes.get(
                "demos",
                call -> Demo.all().stream()
                        .map(demo -> new ListedDemo(demo.name(), demo.shows()))
                        .toList());
        routes.post("demos/:demo", this::demo);
        routes.post("jobs/:job/tests", this::run);
        routes.post("jobs/:job/rehearsals", this::rehearse);
        routes.get("jobs/:job/next-test", this::outlook);
        routes.get("jobs/:job/recordings/:recording/plan", call -> Map.of("differs", planDiffers(call)));
        routes.post("jobs/:job/recordings/:recording/resume", this::resume);
        routes.post("jobs/:job/recordings/:recording/replay", this::replay);
    }

    private OpenTest.Shown run(Call call) {
        JobFolder job = call.job();
        String position = call.parameter("position");
        Plan plan = desk.withoutTest("Opening the test", progress -> {
            keeper.settleAll(job);
            return JobPlans.plan(job, position);
        });
        return desk.replace("Opening the test", progress -> {
            listening.stop();
            return entered(job, opener.newTest(job, plan), position);
        });
    }

    /** A position has its recording from the start, so that no crash can hide how the test went. */
    private OpenTest entered(JobFolder job, OpenTest test, String position) {
        try {
            keeper.enter(job, position, test.recording(), test.kind() == OpenTest.Kind.REHEARSAL);
        } catch (RuntimeException refused) {
            test.closer().run();
            JobRecordings.discardUnused(test.file());
            throw refused;
        }
        return sealedAtItsEnd(test);
    }

    private OpenTest sealedAtItsEnd(OpenTest test) {
        return test.andThen(() -> keeper.settleQuietly(test.job()));
    }

    /** A position's test as it would open now. That verifies the earlier ones, which must not burden an open test. */
    private PositionOutlook outlook(Call call) {
        JobFolder job = call.job();
        desk.requireNoTest();
        keeper.settleAll(job);
        String position = call.parameter("position");
        return PositionOutlook.of(position, JobPlans.ofPosition(job, position));
    }

    /** Under the plan in force, unless the caller gives a reason to change to the job's plan. */
    private OpenTest.Shown resume(Call call) {
        JobFolder job = call.job();
        Path file = recording(call);
        if (recordings.listed(job, call.parameter("recording")).kind() != JobRecordings.Kind.TEST) {
            throw new Refusal(409, "Only a live test can be resumed, and not a rehearsal or an import.");
        }
        Session.Amendment amendment = call.json().path("amend").booleanValue()
                ? new Session.Amendment(TestDesk.name(call.text("by")), TestDesk.reason(call.text("reason")))
                : null;
        return desk.replace("Resuming the test", progress -> {
            Plan plan = amendment == null ? TestOpener.planInForce(file) : presentPlan(call);
            listening.stop();
            return sealedAtItsEnd(opener.test(job, plan, file, amendment, progress));
        });
    }

    private boolean planDiffers(Call call) {
        List<String> inForce =
                TestOpener.planInForce(recording(call)).text().lines().toList();
        return !inForce.equals(presentPlan(call).text().lines().toList());
    }

    /** The plan that a test would get today. Its zeros were taken before any test that began after it. */
    private Plan presentPlan(Call call) {
        JobFolder job = call.job();
        JobRecordings.Listed own = recordings.listed(job, call.parameter("recording"));
        Predicate<String> isEarlier = other -> !other.equals(own.name())
                && (own.saysNothing() || recordings.listed(job, other).begun().isBefore(own.begun()));
        return JobPlans.ofRecording(job, own.name(), isEarlier);
    }

    private OpenTest.Shown rehearse(Call call) {
        JobFolder job = call.job();
        String position = call.parameter("position");
        Rehearsal.Settings settings = settings(call);
        JobPlans.check(job, position);
        // The plan is made once the rehearsal before it is closed, since it takes over that one's residuals.
        return desk.replace(
                "Starting the rehearsal",
                progress ->
                        entered(job, opener.rehearsal(job, JobPlans.toRehearse(job, position), settings), position));
    }

    private OpenTest.Shown demo(Call call) {
        Demo demo = Demo.named(call.parameter("demo"));
        Rehearsal.Settings settings = settings(call);
        return desk.replace("Starting the demo", progress -> opener.demo(demo, settings));
    }

    private static Rehearsal.Settings settings(Call call) {
        return new Rehearsal.Settings(call.text("speed").isEmpty() ? null : call.text("speed"));
    }

    private OpenTest.Shown replay(Call call) {
        JobFolder job = call.job();
        Path file = recording(call);
        return desk.replace("Reading the recording", progress -> opener.replay(job, file, progress));
    }

    private static Path recording(Call call) {
        return JobRecordings.existing(call.job(), call.parameter("recording"));
    }
}
