package org.proofload.report.chapter;

import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Picture;
import org.proofload.plan.Plan;
import org.proofload.rating.OwnerTerms;
import org.proofload.report.details.Details;
import org.proofload.report.document.Block;
import org.proofload.report.document.Document;

/** The chapters of a report, in their order. */
public final class Chapters {
    private Chapters() {}

    /** What stands at the foot of each page about a test. */
    public static String footer(Evidence evidence) {
        return evidence.isIntact()
                ? "Seal " + evidence.verification().seal()
                : "No seal: the recording fails verification";
    }

    /**
     * Writes every chapter of one test.
     *
     * @param presentPlan lends the owner's terms to a test that was sealed without them
     * @param changes words each difference between two plans
     */
    public static void write(
            Document document,
            Evidence evidence,
            Details details,
            @Nullable Plan presentPlan,
            @Nullable ReassessmentFindings reassessment,
            BiFunction<Plan, Plan, List<String>> changes) {
        OwnerTerms owner = OwnerChapter.termsOf(evidence, document, presentPlan);
        new ConclusionChapter(evidence, document).write(reassessment, OwnerChapter.summary(owner));
        new OwnerChapter(owner, document).write();
        new ObservationsChapter(evidence).write(document);
        details.writeOpening(document);
        new ModelChapter(evidence, document).write();
        new SensorsChapter(evidence, document).write();
        new StepsChapter(evidence, document).write();
        new SensitivityChapter(evidence, document).write();
        new ResponseChapter(evidence, document).write();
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
        details.writeClosing(document);
        new RecordChapter(evidence, document).write(Instant.now());
        new LogAppendix(evidence).write(document);
        List<EvidenceCollector.Amended> amendments = evidence.collected().amendments;
        if (amendments.isEmpty()) {
            listPlan(document, "plan", "The plan as recorded", evidence.plan());
        } else {
            listPlan(document, "first-plan", "The first plan", amendments.get(0).before());
            listPlan(document, "plan", "The final plan", evidence.plan());
        }
        if (reassessment != null) {
            listPlan(document, "changed-plan", "The changed plan", reassessment.changedPlan());
        }
    }

    private static void listPlan(Document document, String key, String title, Plan plan) {
        document.appendix(key, title);
        document.add(new Block.Listing(Picture.abridged(plan.text())));
    }
}
