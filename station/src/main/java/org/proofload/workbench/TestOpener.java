package org.proofload.workbench;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Sources;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.DamageException;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Salvage;
import org.proofload.rehearsal.Demo;
import org.proofload.rehearsal.Rehearsal;
import org.proofload.replay.internal.Replayer;
import org.proofload.session.EventLoops;
import org.proofload.session.Safekeeping;
import org.proofload.session.Session;
import org.proofload.web.ServedContent;
import org.proofload.web.WebServer;

/** Puts a test, a rehearsal, a demo or a replay on a dashboard. Each method blocks until that listens. */
final class TestOpener {
    private static final String DEMO_FOLDER = "demo";

    private final OwnFiles files;
    private final SiteNetwork network;
    private final SourceAccess access;

    TestOpener(OwnFiles files, SiteNetwork network, SourceAccess access) {
        this.files = files;
        this.network = network;
        this.access = access;
    }

    static Plan planOf(JobFolder job) {
        return Plan.parse(JobFolder.PLAN, job.planText());
    }

    /** The plan of a recording, after its last amendment. */
    static Plan planInForce(Path recording) {
        try (RecordingReader reader = RecordingReader.open(recording)) {
            return reader.latestPlan();
        } catch (DamageException damage) {
            throw new InputException(
                    recording.getFileName() + " is damaged. " + damage.getMessage() + " Keep it, and " + Salvage.REMEDY
                            + ".",
                    damage);
        }
    }

    /** A test whose port is taken, or whose password is missing, leaves no empty recording behind. */
    OpenTest newTest(JobFolder job, Plan plan) {
        Path file = JobRecordings.next(job, JobRecordings.Kind.TEST);
        try {
            return test(job, plan, file, null, done -> {});
        } catch (InputException refused) {
            JobRecordings.discardUnused(file);
            throw refused;
        }
    }

    /** Resumes the file if it exists. */
    OpenTest test(JobFolder job, Plan plan, Path file, Session.@Nullable Amendment amendment, DoubleConsumer progress) {
        Session.Options options = new Session.Options(
                network.forDashboard(Path.of(file + JobRecordings.LINKS)),
                access.forTest(job, plan, file),
                null,
                null,
                confined(progress));
        Session session = amendment == null
                ? Session.open(plan, file, options)
                : Session.openAmended(plan, file, options, amendment);
        OpenTest test =
                new OpenTest(OpenTest.Kind.TEST, job, file, session.operatorLink(), session.station(), session::close);
        try {
            JobRecordings.markOpen(job, test.recording());
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
        return test;
    }

    OpenTest rehearsal(JobFolder job, Plan plan, Rehearsal.Settings settings) {
        Path file = JobRecordings.next(job, JobRecordings.Kind.REHEARSAL);
        Rehearsal rehearsal = Rehearsal.ofPlan(plan, file, simulated(), settings);
        Session session = rehearsal.session();
        return new OpenTest(
                OpenTest.Kind.REHEARSAL, job, file, session.operatorLink(), session.station(), rehearsal::close);
    }

    /** Its recording is not kept. */
    OpenTest demo(Demo demo, Rehearsal.Settings settings) {
        Path file = files.emptied(DEMO_FOLDER).resolve(demo.name() + JobRecordings.EXTENSION);
        Rehearsal rehearsal = Rehearsal.ofDemo(demo, file, simulated(), settings);
        Session session = rehearsal.session();
        return new OpenTest(OpenTest.Kind.DEMO, null, file, session.operatorLink(), session.station(), () -> {
            rehearsal.close();
            OwnFiles.discard(files.path(DEMO_FOLDER));
        });
    }

    /** On a port that no logger knows. */
    private Session.Options simulated() {
        return new Session.Options(
                network.forDashboard(null), new Sources.Options(0), null, null, confined(done -> {}));
    }

    private static Safekeeping confined(DoubleConsumer progress) {
        return new Safekeeping(null, true, new Safekeeping.Watcher() {
            @Override
            public void progress(double done) {
                progress.accept(done);
            }
        });
    }

    OpenTest replay(JobFolder job, Path file, DoubleConsumer progress) {
        Replayer replayer = Replayer.open(file, progress);
        EventLoops loops = new EventLoops();
        try {
            WebServer server = WebServer.start(
                    loops.vertx(),
                    new ServedContent(replayer, replayer, file, null, replayer),
                    network.forDashboard(null));
            return new OpenTest(OpenTest.Kind.REPLAY, job, file, server.operatorLink(), replayer, () -> {
                try (loops;
                        replayer) {
                    server.close();
                }
            });
        } catch (RuntimeException e) {
            loops.close();
            replayer.close();
            throw e;
        }
    }
}
