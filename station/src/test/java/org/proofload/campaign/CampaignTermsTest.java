package org.proofload.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;

class CampaignTermsTest {
    @TempDir
    Path folder;

    @Test
    void theOwnerGetsOneAnswerFromBothPositionsAndNoneFromOne() throws IOException {
        Site site = new Site(folder, Site.CAMPAIGN);
        site.test("Bending", Site.BENDING, Site.NO_RESIDUAL);
        Files.writeString(folder.resolve("plan.yaml"), Files.readString(Cli.CONFIG.resolve("campaign/plan.yaml")));
        JsonNode halfWay = site.conclude().get("owner");
        assertThat(halfWay.at("/rating/vouched").asBoolean()).isFalse();
        assertThat(halfWay.at("/levels/0/reached").asBoolean()).isFalse();

        site.test("Shear", Site.SHEAR, Site.NO_RESIDUAL);
        JsonNode conclusion = site.conclude();

        JsonNode owner = conclusion.get("owner");
        assertThat(owner.get("givenAfterTheTest").asBoolean())
                .as("for the bending test")
                .isTrue();
        // LM1 gives 1657.5 kNm at midspan, and 300 × (0.9 + 0.78) + 27 × 4.05 kN at the support.
        assertThat(owner.at("/rating/multiples/0/ofLm1").asDouble()).isCloseTo(1400 * 1.875 / 1657.5, within(0.001));
        assertThat(owner.at("/rating/multiples/1/ofLm1").asDouble()).isCloseTo(800 * 0.8 / 613.35, within(0.001));
        assertThat(owner.get("levels").findValuesAsText("name"))
                .as("not the positions' raised targets")
                .containsExactly("CC3");
        assertThat(owner.at("/life/years/0/beta").asDouble())
                .isCloseTo(conclusion.get("betaSystem").asDouble(), within(1e-9));
        assertThat(owner.at("/answers/1/text").asText()).startsWith("CC3 (β 4.00) holds until the end of 20");
    }
}
