package org.proofload.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.campaign.StructureConclusion;
import org.proofload.plan.InputException;
import org.proofload.recording.Verification;
import org.proofload.report.chapter.StructureChapters;
import org.proofload.report.details.Details;
import org.proofload.report.document.Document;

/** One report on a structure: its conclusion, and then a part for each recording of its campaign. */
@Internal
public final class CampaignReport {
    private CampaignReport() {}

    /** Replays every recording, so keep it off an event loop. */
    public static Document document(StructureConclusion conclusion, Details details, DoubleConsumer progress) {
        List<Report> reports = new ArrayList<>();
        List<StructureChapters.TestPart> parts = new ArrayList<>();
        int all = conclusion.positions().stream()
                .mapToInt(position -> position.recordings().size())
                .sum();
        for (StructureConclusion.PositionResult position : conclusion.positions()) {
            for (StructureConclusion.TestResult test : position.recordings()) {
                int before = reports.size();
                Report report = report(test, details, done -> progress.accept((before + done) / all));
                if (report != null) {
                    reports.add(report);
                    parts.add(new StructureChapters.TestPart("test-" + before, position, test, report.evidence()));
                }
            }
        }

        Document document = details.document(
                conclusion.name(), conclusion.headline(), "The seal of each test stands on the pages of its own part");
        new StructureChapters(conclusion, parts, document).write(details, Instant.now());
        for (int i = 0; i < parts.size(); i++) {
            reports.get(i)
                    .writeAsPart(document, parts.get(i).key(), parts.get(i).title());
        }
        return document;
    }

    /** Null if not even the plan can be read. The conclusion has refused such a recording. */
    private static @Nullable Report report(
            StructureConclusion.TestResult test, Details details, DoubleConsumer progress) {
        Report report;
        try {
            report = Report.of(
                    test.recorded().file(),
                    new Report.Options(details.zone(), test.recorded().seal(), null),
                    progress);
        } catch (UnverifiedException unreadable) {
            report = null;
        }
        Verification.Outcome now = report == null
                ? Verification.Outcome.DAMAGED
                : report.verification().outcome();
        if (now != test.verification()
                || (report != null && !Objects.equals(report.verification().seal(), test.seal()))) {
            throw InputException.in(
                    test.file(), "it changed while the report was being made", "Finish its test, and try again");
        }
        return report;
    }
}
