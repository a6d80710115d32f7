package org.proofload.report.chapter;

import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Picture;
import org.proofload.plan.Plan;
import org.proofload.report.document.Block;
import org.proofload.report.document.Document;

/** The chapters of a report, in their order. */
public final class Chapters {
    private Chapters() {}

    /**
     * Writes every chapter.
     *
     * @param changes words each difference between two plans
     */
    public static Document write(
            Evidence evidence,
            @Nullable ReassessmentFindings reassessment,
            BiFunction<Plan, Plan, List<String>> changes) {
        String seal = evidence.verification().seal();
        Document document = new Document(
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
        CourseSections course = new CourseSections(evidence);
        events.gapsAndFaults();
        course.breaks(document);
        events.overrides();
        course.amendments(document, changes);
        if (reassessment != null) {
            new ReassessmentChapter(reassessment, document).write();
        }
        new RecordChapter(evidence, document).write(reassessment == null ? "9" : "10", Instant.now());
        events.log();
        List<EvidenceCollector.Amended> amendments = evidence.collected().amendments;
        if (amendments.isEmpty()) {
            listPlan(document, "B", "The plan as recorded", evidence.plan());
        } else {
            listPlan(document, "B", "The first plan", amendments.get(0).before());
            listPlan(document, "C", "The final plan", evidence.plan());
        }
        if (reassessment != null) {
            listPlan(document, amendments.isEmpty() ? "C" : "D", "The changed plan", reassessment.changedPlan());
        }
        return document;
    }

    private static void listPlan(Document document, String number, String title, Plan plan) {
        document.add(new Block.Chapter(number, title, false));
        document.add(new Block.Listing(Picture.abridged(plan.text())));
    }
}
