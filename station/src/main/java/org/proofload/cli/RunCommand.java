package org.proofload.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.DamageException;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Salvage;
import org.proofload.report.PlanChanges;
import org.proofload.session.Safekeeping;
import org.proofload.session.Session;
import org.proofload.session.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Run a live test.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PLAN", description = "The plan, a YAML file.")
    Path planFile;

    @Option(
            names = "--record",
            required = true,
            paramLabel = "FILE",
            description = "The recording; it is resumed if it exists.")
    Path recording;

    @Option(names = "--start", description = "Zero on the first second of data, and begin.")
    boolean start;

    @Option(
            names = "--amend",
            paramLabel = "REASON",
            description = "Resume the recording under this changed plan, and record why.")
    @Nullable
    String amend;

    @Option(names = "--rehearsal", description = "Wait for 'simulate --plan', and leave the plan's own sources alone.")
    boolean rehearsal;

    @Option(
            names = "--mirror",
            paramLabel = "FOLDER",
            description = "Keep a running second copy there, as on a USB stick.")
    @Nullable
    Path mirror;

    @Mixin
    WebOptions web;

    @Mixin
    MqttOptions mqtt;

    @Mixin
    InfluxOptions influx;

    @Override
    public Integer call() throws InterruptedException {
        Plan plan = Plan.read(planFile);
        PrintWriter err = spec.commandLine().getErr();
        CheckCommand.printCautions(plan, err);
        PrintWriter out = spec.commandLine().getOut();
        Progress progress = new Progress(err, "Reading the recording. Do not raise the load");
        Session.Options options = new Session.Options(
                web.forRecording(recording),
                mqtt.forTest(planFile, recording),
                start ? SessionConsole.STARTER : null,
                influx.copier(err),
                new Safekeeping(mirror, false, SessionConsole.watcher(progress, out)));
        if (recording.toFile().length() > 0) {
            err.println("Resuming " + recording + ". Do not raise the load until the station is ready.");
        }
        Plan before = amend == null ? null : planInForce();
        try (Session session = open(plan, options)) {
            progress.close();
            if (start && session.station().mayHaveStarted()) {
                err.println(
                        "Not zeroed and not started: this recording is cut short, and the structure may be under load. Unload it, then zero and start on the dashboard.");
            }
            if (before != null) {
                printAmendment(before, session, out);
            }
            SessionConsole.runUntilEnded(session, out, err);
        }
        return Main.DONE;
    }

    private Session open(Plan plan, Session.Options options) {
        Session.Amendment amendment = amend == null ? null : new Session.Amendment(SessionConsole.STARTER, amend);
        if (rehearsal) {
            return Session.openRehearsal(plan, recording, options, Simulation.UNATTENDED, amendment);
        }
        return amendment == null
                ? Session.open(plan, recording, options)
                : Session.openAmended(plan, recording, options, amendment);
    }

    private Plan planInForce() {
        if (!Files.exists(recording)) {
            throw InputException.in(
                    recording.toString(), "there is no recording to amend", "Check its name, or leave out --amend");
        }
        try (RecordingReader reader = RecordingReader.open(recording)) {
            return reader.latestPlan();
        } catch (DamageException damage) {
            throw new InputException(
                    recording + " is damaged. " + damage.getMessage() + " To go on, " + Salvage.REMEDY, damage);
        }
    }

    private static void printAmendment(Plan before, Session session, PrintWriter out) {
        Plan now = session.station().plan();
        if (before.text().lines().toList().equals(now.text().lines().toList())) {
            out.println("The plan is unchanged, so no amendment is recorded.");
            return;
        }
        PlanChanges.between(before, now).forEach(change -> out.println(StatePrinter.plain(PlanChanges.words(change))));
        out.println(StatePrinter.plain(session.latestAmendment()).replace(". ", "." + System.lineSeparator()));
        out.println();
    }
}
