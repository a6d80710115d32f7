package org.proofload.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.proofload.ingest.file.FileImport;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanCheck;
import org.proofload.recording.Salvage;
import org.proofload.report.Report;
import org.proofload.report.details.Details;
import org.proofload.report.document.Document;
import org.proofload.station.Station;
import org.proofload.web.Refusal;

/** Making a recording from logger files, and the report of a recording. */
final class RecordingRoutes {
    /** @param account what was found, and what was left out */
    private record Made(String recording, List<String> account) {}

    private final TestDesk desk;
    private final CampaignKeeper keeper;

    RecordingRoutes(TestDesk desk, CampaignKeeper keeper) {
        this.keeper = keeper;
        this.desk = desk;
    }

    void addTo(Routes routes) {
        routes.upload(
                "jobs/:job/imports/:batch/:file",
                call -> JobFolder.child(Files.createDirectories(batch(call)), call.parameter("file")));
        routes.post("jobs/:job/imports/:batch", this::importBatch);
        routes.delete("jobs/:job/imports/:batch", call -> {
            OwnFiles.discard(batch(call));
            return null;
        });
        JobReports.addTo(routes, "jobs/:job/recordings/:recording", RecordingRoutes::report);
        routes.post("jobs/:job/recordings/:recording/salvage", this::salvage);
        routes.post("jobs/:job/recordings/:recording/set-aside", call -> {
            JobRecordings.setAside(call.job(), call.parameter("recording"));
            return null;
        });
    }

    /** The hidden folder in which the files of one import wait until all have come. */
    private static Path batch(Call call) {
        return call.job().hidden("import-" + FileNames.checked(call.parameter("batch")));
    }

    private Made importBatch(Call call) throws IOException {
        JobFolder job = call.job();
        Path batch = batch(call);
        if (!Files.isDirectory(batch)) {
            throw new Refusal(404, "No files have been sent for this import.");
        }
        try (Stream<Path> sent = Files.list(batch)) {
            List<Path> files = sent.filter(each -> FileNames.isAllowed(String.valueOf(each.getFileName())))
                    .sorted()
                    .toList();
            String position = call.parameter("position");
            return desk.withoutTest("Importing", progress -> {
                keeper.settleAll(job);
                Made made = imported(job, JobPlans.plan(job, position), batch, files, progress);
                keeper.enterImport(job, position, made.recording());
                return made;
            });
        } catch (InputException refused) {
            throw new InputException(withoutFolder(String.valueOf(refused.getMessage()), batch), refused);
        } finally {
            OwnFiles.discard(batch);
        }
    }

    /** The recording takes its name only once it is whole, and the files are then kept beside it. */
    private static Made imported(JobFolder job, Plan plan, Path batch, List<Path> files, DoubleConsumer progress) {
        FileImport test = new FileImport(plan, files, done -> progress.accept(done / 2), batch);
        Path draft = batch.resolve(".recording");
        try {
            try (Station station = Station.openOffline(plan, draft, test.observer())) {
                test.feed(station, done -> progress.accept(0.5 + done / 2));
            }
            test.requireNoRefusal();
            Path target = Files.move(draft, JobRecordings.next(job, JobRecordings.Kind.IMPORT));
            String name = String.valueOf(target.getFileName());
            Files.move(batch, job.file(name + "-files"));
            return new Made(
                    name,
                    test.account().stream()
                            .map(line -> withoutFolder(line, batch))
                            .toList());
        } catch (IOException e) {
            throw new InputException("The import could not be saved in the job's folder. Check the disk.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(503, "The workbench is closing.");
        }
    }

    private static String withoutFolder(String message, Path folder) {
        return message.replace(folder + File.separator, "");
    }

    /** The old file stays as it is. The new one is offered for resuming in its place. */
    private Made salvage(Call call) {
        JobFolder job = call.job();
        String name = call.parameter("recording");
        Path old = JobRecordings.existing(job, name);
        Path target = JobRecordings.salvageOf(job, name);
        Salvage saved = desk.withoutTest("Saving the sound part", progress -> Salvage.of(old, target, progress));
        JobRecordings.setAside(job, name);
        String finding = saved.finding();
        return new Made(
                String.valueOf(target.getFileName()),
                List.of(finding == null ? "Nothing was damaged." : finding, saved.entries() + " entries were saved."));
    }

    /** A position borrows nothing from the shared plan, as only the campaign's report speaks for the structure. */
    private static Document report(Call call, Details details) {
        JobFolder job = call.job();
        Path recording = JobRecordings.existing(job, call.parameter("recording"));
        Plan presentPlan = new CampaignFile(job).exists()
                ? null
                : new PlanCheck(JobFolder.PLAN, job.planText()).plan().orElse(null);
        return Report.of(recording, new Report.Options(details.zone(), null, null), done -> {})
                .document(details, presentPlan);
    }
}
