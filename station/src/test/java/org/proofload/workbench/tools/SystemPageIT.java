package org.proofload.workbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.proofload.campaign.Campaign;
import org.proofload.testing.Cli;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.PageOnWorkbench;
import org.proofload.workbench.plan.PlanForms;

class SystemPageIT extends PageOnWorkbench {
    private static final String PLAN = """
            format: 1
            name: Footbridge
            target: {beta: 3.5}
            risk: {minBeta: 1}
            channels:
              F: {kind: load, unit: kN}
            load: {channels: [F], unit: kN, steps: [], hold: 2 min, tolerance: 2 %}
            sections:
              - {name: midspan, unit: kNm, model: {traffic: {distribution: gumbel, mean: , cov: }}}
            """;

    @Test
    void aBeamIsTypedInAndItsTestBecomesTheJobsPositions() {
        JobFolder job = job("Footbridge", PLAN);
        PlanForms forms = new PlanForms(page);
        open(job, "Positions");
        page.click("[data-tool='system.0']");
        page.see("#tool-saved", "tools/system");
        forms.fill("search.positions", "2");
        forms.fill("search.equipment.0.name", "jack");
        forms.fill("search.equipment.0.axle", "600");
        forms.fill("spans", "8");
        forms.fill("families.new", "slab");
        forms.choose("families.slab.unit", "kNm");
        forms.fill("families.slab.meanResistance.mean", "1300");
        forms.fill("families.slab.meanResistance.cov", "30");
        forms.fill("families.slab.resistanceCov.mean", "0.08");
        forms.fill("families.slab.resistanceCov.cov", "10");
        forms.fill("families.slab.resistanceModel.cov", "5");
        forms.click("[data-add='a section']");
        forms.fill("sections.0.at", "4");
        forms.fill("sections.0.permanent.mean", "200");
        forms.fill("sections.0.permanent.cov", "7");
        forms.fill("sections.0.traffic.mean", "500");
        forms.fill("sections.0.traffic.cov", "3");
        forms.run("reaches the target of 3.50", "Position 1: jack at 4 m");
        assertThat(page.seriousFindings()).isEmpty();
        page.photograph("find-the-test");

        page.click("#use-positions[aria-disabled=false]");
        page.see("dialog", "The plan gets 1 section", "Remove \"midspan\"");
        page.click("dialog [type=submit]");
        page.seeNo(".tool-page");
        page.see(".plan-page", "jack at 4 m", "Valid", "no stop criteria");

        Campaign campaign = Campaign.read(job.file("campaign.yaml"));
        assertThat(campaign.positions()).singleElement().satisfies(position -> {
            assertThat(position.name()).isEqualTo("jack at 4 m");
            assertThat(position.sections()).containsExactly("M4");
        });
        Cli check = Cli.run("check", job.file("campaign.yaml"));
        assertThat(check.out())
                .as(check.err())
                .contains("Section M4: 2 kNm per kN")
                .doesNotContain("midspan");
    }
}
