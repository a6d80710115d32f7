package org.proofload.workbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.OnWorkbench;

class StudyRoutesTest extends OnWorkbench {
    private static final String SENSITIVITY = "jobs/j/tools/sensitivity/0";

    private Reply run(String tool) {
        return call("POST", tool + "/run", Map.of("version", get(tool).json().get("version")));
    }

    @Test
    void aSensitivityIsOutOfDateOnceThePlanChanges() {
        JobFolder job = job("j", Plans.deBeekText());
        JsonNode result = run(SENSITIVITY).json().get("result");
        assertThat(result.get("current").asBoolean()).isTrue();
        assertThat(result.get("lines").toString()).contains("β = 4.11 by the lower bound");

        job.write(JobFolder.PLAN, Plans.deBeekWith("mean: 1301", "mean: 1400"));

        assertThat(get(SENSITIVITY).json().at("/result/current").asBoolean()).isFalse();
    }

    @Test
    void onlyTheJobsOwnFilesAreStudied() {
        JobFolder job = job("j", Plans.deBeekText());
        job("other", Plans.deBeekText());

        job.write("tools/sensitivity.yaml", "plan: ../../other/plan.yaml\n");
        assertThat(run(SENSITIVITY).json().get("errors").toString()).contains("the job's own plan.yaml");
        job.write("tools/sensitivity.yaml", "recording: ../../other/test-1.proofload\n");
        assertThat(run(SENSITIVITY).status()).isBetween(400, 404);
    }

    @Test
    void aPositionHasItsOwnCardAndItsOwnSensitivity() throws IOException {
        JobFolder job = job("j", Files.readString(Cli.CONFIG.resolve("campaign/plan.yaml")));
        job.write("campaign.yaml", Files.readString(Cli.CONFIG.resolve("campaign/campaign.yaml")));
        job.write("tools/sensitivity.yaml", "plan: ../campaign.yaml\nposition: Shear\n");

        assertThat(get("jobs/j/card.html?position=Shear&paper=letter").text())
                .contains("Pocket card for support", "size: Letter");
        assertThat(get("jobs/j/card.html").text()).contains("Choose one of them");
        assertThat(get("jobs/j/card.html?position=Shear&paper=A3").status()).isEqualTo(400);
        String standing = run(SENSITIVITY).json().at("/result/lines/2").asText();
        assertThat(standing).contains("support has the annual β");
        assertThat(Cli.run("plan", "sensitivity", job.file("tools/sensitivity.yaml"))
                        .out())
                .contains(standing);
    }
}
