package org.proofload.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;
import org.proofload.recording.KeptReceipt;
import org.proofload.recording.Verification;
import org.proofload.report.chapter.Chapters;
import org.proofload.report.chapter.Evidence;
import org.proofload.report.chapter.EvidenceCollector;
import org.proofload.report.chapter.ReassessmentFindings;
import org.proofload.report.details.Details;
import org.proofload.report.document.Document;
import org.proofload.report.document.Format;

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
    private final @Nullable ReassessmentFindings reassessment;

    private Report(Evidence evidence, @Nullable Reassessment reassessment) {
        this.evidence = evidence;
        this.reassessment = reassessment == null ? null : reassessment.findings();
    }

    /** The details' zone is not looked at, as it had to be among the options. */
    @Internal
    public Document document(Details details) {
        return document(details, reassessment == null ? null : reassessment.changedPlan());
    }

    /** The same with a plan that lends its {@code rating} and {@code life} to a test that was sealed without them. */
    @Internal
    public Document document(Details details, @Nullable Plan presentPlan) {
        Document document = details.document(evidence.plan().name(), evidence.conclusion(), Chapters.footer(evidence));
        Chapters.write(document, evidence, details, presentPlan, reassessment, Report::changes);
        return document;
    }

    /** Adds this test's chapters to a report on several tests, as a part that has no signatures of its own. */
    @Internal
    public void writeAsPart(Document document, String key, String title) {
        document.part(key, title, Chapters.footer(evidence));
        Chapters.write(document, evidence, Details.NONE, null, reassessment, Report::changes);
    }

    @Internal
    public Evidence evidence() {
        return evidence;
    }

    private static List<String> changes(Plan before, Plan after) {
        return PlanChanges.between(before, after).stream()
                .map(PlanChanges::words)
                .toList();
    }

    /**
     * A recording that fails verification gives a report that says so, and shows no verdict.
     *
     * @param progress is given the part done, from 0 to 1
     * @throws UnverifiedException if its plan is damaged, or if it fails and is to be re-assessed
     */
    public static Report of(Path recording, Options options, DoubleConsumer progress) {
        return of(recording, options, List.of(), progress);
    }

    /** The same with receipts from elsewhere, which the recording must match. */
    @Internal
    public static Report of(Path recording, Options options, List<KeptReceipt> receipts, DoubleConsumer progress) {
        Plan changed = options.changedPlan();
        if (changed == null) {
            return new Report(gather(recording, options, receipts, progress), null);
        }
        Evidence evidence = gather(recording, options, receipts, done -> progress.accept(done / 2));
        return new Report(
                evidence,
                new Reassessment(
                        recording,
                        evidence.verification(),
                        evidence.plan(),
                        changed,
                        done -> progress.accept((1 + done) / 2)));
    }

    /** The whole document, with times in the details' zone. */
    @Internal
    public static Document document(Path recording, Details details, DoubleConsumer progress) {
        return of(recording, new Options(details.zone(), null, null), progress).document(details);
    }

    public static Report of(Path recording) {
        return of(recording, Options.DEFAULT, done -> {});
    }

    /** @throws UnverifiedException if not even the plan can be read */
    private static Evidence gather(
            Path recording, Options options, List<KeptReceipt> receipts, DoubleConsumer progress) {
        Evidence evidence = gather(recording, options, receipts, EvidenceCollector::new, progress);
        return evidence.collected()
                .forASecondReplay(evidence.state())
                .map(again -> gather(recording, options, receipts, plan -> again, done -> {}))
                .orElse(evidence);
    }

    private static Evidence gather(
            Path recording,
            Options options,
            List<KeptReceipt> receipts,
            Function<Plan, EvidenceCollector> collector,
            DoubleConsumer progress) {
        List<EvidenceCollector> collectors = new ArrayList<>();
        Verification verification = Verification.of(
                recording,
                options.seal(),
                receipts,
                plan -> {
                    collectors.add(collector.apply(plan));
                    return collectors.get(0).asObserver(plan);
                },
                progress);
        State state = verification.state();
        if (state == null) {
            throw new UnverifiedException(recording, verification.message());
        }
        collectors.get(0).end();
        return new Evidence(
                String.valueOf(recording.getFileName()), verification, state, collectors.get(0), options.zone());
    }

    /** PROVEN, NOT PROVEN or NOT VERIFIED. */
    public String conclusion() {
        return evidence.conclusion();
    }

    public Verification verification() {
        return evidence.verification();
    }

    public void writePdf(OutputStream out) throws IOException {
        Format.PDF.write(document(Details.NONE), out);
    }

    public void writeHtml(OutputStream out) throws IOException {
        Format.HTML.write(document(Details.NONE), out);
    }
}
