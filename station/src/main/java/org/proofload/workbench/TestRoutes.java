package org.proofload.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

    TestRoutes(TestDesk desk, TestOpener opener, Listening listening, JobRecordings recordings) {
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
        routes.get("jobs/:job/recordings/:recording/plan", call -> Map.of("differs", planDiffers(call)));
        routes.post("jobs/:job/recordings/:recording/resume", this::resume);
        routes.post("jobs/:job/recordings/:recording/replay", this::replay);
    }

    private OpenTest.Shown run(Call call) {
        JobFolder job = call.job();
        Plan plan = TestOpener.planOf(job);
        return desk.replace("Opening the test", progress -> {
            listening.stop();
            return opener.newTest(job, plan);
        });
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
            Plan plan = amendment == null ? TestOpener.planInForce(file) : TestOpener.planOf(job);
            listening.stop();
            return opener.test(job, plan, file, amendment, progress);
        });
    }

    private static boolean planDiffers(Call call) {
        List<String> inForce =
                TestOpener.planInForce(recording(call)).text().lines().toList();
        return !inForce.equals(call.job().planText().lines().toList());
    }

    private OpenTest.Shown rehearse(Call call) {
        JobFolder job = call.job();
        Plan plan = TestOpener.planOf(job);
        Rehearsal.Settings settings = settings(call);
        return desk.replace("Starting the rehearsal", progress -> opener.rehearsal(job, plan, settings));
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
