package org.proofload.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;

/**
 * The report on a recording, which may be one that a station is still writing. Making it replays the whole test, so
 * keep it off an event loop. Writing leaves the stream open.
 */
public final class Report {
    /**
     * How to report.
     *
     * @param zone that in which times are given
     * @param seal one kept elsewhere, in hexadecimal, that the recording must match
     * @param changedPlan adds a chapter that re-assesses the test under it
     */
    public record Options(
            ZoneId zone, @Nullable String seal, @Nullable Plan changedPlan) {
        public static final Options DEFAULT = new Options(ZoneOffset.UTC, null, null);
    }

    private final Evidence evidence;
    private final Document document;

    private Report(Evidence evidence, @Nullable Reassessment reassessment) {
        this.evidence = evidence;
        String seal = evidence.verification().seal();
        document = new Document(
                evidence.plan().name(),
                evidence.conclusion(),
                evidence.isIntact() ? "Seal " + seal : "No seal: the recording fails verification");
        new ConclusionChapter(evidence, document).write(reassessment);
        new ModelChapter(evidence, document).write();
        new SensorsChapter(evidence, document).write();
        new StepsChapter(evidence, document).write();
        new PlotsChapter(evidence, document).write();
        new CriteriaChapter(evidence, document).write();
        EventChapters events = new EventChapters(evidence, document);
        events.gapsAndFaults();
        events.overrides();
        if (reassessment != null) {
            new ReassessmentChapter(reassessment, document).write();
        }
        new RecordChapter(evidence, document).write(reassessment == null ? "9" : "10", Instant.now());
        events.log();
        listPlan("B", "The plan as recorded", evidence.plan());
        if (reassessment != null) {
            listPlan("C", "The changed plan", reassessment.changedPlan());
        }
    }

    /**
     * A recording that fails verification gives a report that says so, and shows no verdict.
     *
     * @param progress is given the part done, from 0 to 1
     * @throws UnverifiedException if its plan is damaged, or if it fails and is to be re-assessed
     */
    public static Report of(Path recording, Options options, DoubleConsumer progress) {
        Plan changed = options.changedPlan();
        if (changed == null) {
            return new Report(Evidence.of(recording, options.seal(), options.zone(), progress), null);
        }
        Evidence evidence = Evidence.of(recording, options.seal(), options.zone(), done -> progress.accept(done / 2));
        return new Report(
                evidence,
                new Reassessment(
                        recording,
                        evidence.verification(),
                        evidence.plan(),
                        changed,
                        done -> progress.accept((1 + done) / 2)));
    }

    public static Report of(Path recording) {
        return of(recording, Options.DEFAULT, done -> {});
    }

    private void listPlan(String number, String title, Plan plan) {
        document.add(new Block.Chapter(number, title, false));
        document.add(new Block.Listing(plan.text()));
    }

    /** PROVEN, NOT PROVEN or NOT VERIFIED. */
    public String conclusion() {
        return evidence.conclusion();
    }

    public Verification verification() {
        return evidence.verification();
    }

    public void writePdf(OutputStream out) throws IOException {
        PdfWriter.write(document, out);
    }

    public void writeHtml(OutputStream out) throws IOException {
        HtmlWriter.write(document, out);
    }
}
