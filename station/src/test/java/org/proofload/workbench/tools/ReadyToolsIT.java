package org.proofload.workbench.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.proofload.plan.Plan;
import org.proofload.plan.ValueSources;
import org.proofload.testing.Cli;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.PageOnWorkbench;
import org.proofload.workbench.plan.PlanForms;

/** The tools that need no measurements: traffic from a preset or a table, and the resistance factor. */
class ReadyToolsIT extends PageOnWorkbench {
    @Test
    void aPresetGoesIntoThePlanWithItsLimitsAndPhiIsCalibrated() throws IOException {
        JobFolder job = job("j", Files.readString(Cli.CONFIG.resolve("planning/tutorial/plan.yaml")));
        job.write("tools/traffic-midspan.yaml", "influence: {spans: [10 m], at: 5 m}\nperiod: week\nfitUpper: 50 %\n");
        open(job, "Plan");
        PlanForms forms = new PlanForms(page);

        forms.openTool("traffic");
        forms.choose("records", "bySpan");
        forms.upload("bySpan.file", Cli.CONFIG.resolve("planning/invented-traffic-by-span.csv"));
        forms.run("mean 1000", "read at 10 m");
        forms.choose("records", "preset");
        forms.choose("preset", "dutch-motorway/bending");
        forms.run("2355", "1.42", "without queues");
        forms.useResult();
        Plan plan = Plan.parse("plan", job.planText());
        assertThat(plan.sections().get(0).model().traffic().mean()).isCloseTo(1150, within(1e-9));
        assertThat(ValueSources.of(plan))
                .singleElement()
                .satisfies(stated -> assertThat(stated.source())
                        .contains("Proofload's traffic tool", "Table 2.2", "without queues"));

        forms.openTool("phi");
        forms.choose("preset", "nowak-szerszen/beam-flexure");
        forms.run("φ = 0.998 meets the target of β = 3.50");
        forms.choose("way", "bias");
        forms.fill("bias", "1.071");
        forms.fill("cov", "11");
        forms.fill("target", "3,5");
        forms.choose("procedure", "macgregor");
        forms.run("φ = 0.802", "1.25 D + 1.5 L");
        page.photograph("resistance-factor");
    }
}
