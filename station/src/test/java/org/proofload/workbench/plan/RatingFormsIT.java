package org.proofload.workbench.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.proofload.plan.LifePlan;
import org.proofload.plan.RatingPlan;
import org.proofload.plan.YamlNode;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.PageOnWorkbench;

class RatingFormsIT extends PageOnWorkbench {
    @Test
    void aRatingAndALifeAreGivenWithNoYamlTypedAndTheConclusionShowsThePostings() {
        JobFolder job = job("De Beek", Plans.deBeekText());
        open(job, "Plan");
        page.see("#plan-saved", "Saved");
        PlanForms forms = new PlanForms(page);

        forms.click("[data-add='a rating']");
        forms.fill("rating.lanes", "2");
        forms.fill("rating.sections.0.influence.spans", "9");
        forms.fill("rating.sections.0.influence.at", "4,5");
        forms.click("[data-add=\"a vehicle of the owner's\"]");
        forms.fill("rating.vehicles.0.name", "Bus");
        forms.fill("rating.vehicles.0.loads", "60; 115");
        forms.fill("rating.vehicles.0.spacings", "6");
        forms.click("[data-add='the years ahead']");
        forms.fill("life.built", "1963");
        forms.click("[name='life.growth']");
        forms.fill("life.growth.perYear", "0,4");

        // In two lanes the rear axle needs 1.4 × 1.33 × 2 × 115 × 2.25 ÷ 1.875 = 513.91 kN.
        page.see("#plan-summary", "Bus 514.", "traffic that grows by 0.4 % a year");
        page.photograph("plan-rating");
        assertThat(page.seriousFindings()).isEmpty();
        YamlNode saved = YamlNode.parse("plan", job.planText());
        assertThat(RatingPlan.in(saved).orElseThrow().vehicles().get(0).axles().loads())
                .isEqualTo(List.of(60.0, 115.0));
        assertThat(LifePlan.in(saved).orElseThrow().built()).isEqualTo(1963);

        JobFolder truck = job("Creek Road", Plans.example("truck-rating").text());
        Cli.run(
                "import",
                truck.file(JobFolder.PLAN),
                Cli.CONFIG.resolve("truck-rating-readings.csv"),
                "--record",
                truck.file("import-1.proofload"));
        open(truck, "Conclusion");
        page.see("#owner-terms", "Post, in US tons: SU6 at 34 and SU7 at 33.", "post 33 tons", "Recalled");
        page.photograph("conclusion-posting");
        assertThat(page.seriousFindings()).isEmpty();
    }
}
