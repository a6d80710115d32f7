package org.proofload.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.plan.Criterion;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.testing.Cli;

class CampaignFileFaultsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            campaign.yaml | format: 1 | format: 2 | campaign.yaml, line 1: this program reads campaign format 1
            campaign.yaml | plan.yaml | gone.yaml | gone.yaml: there is no such file
            campaign.yaml | name: Shear | name: bending | campaign.yaml, line 7: two positions are called
            campaign.yaml | [support] | [suport] | campaign.yaml, line 8: the shared plan has no section 'suport'. Write 'support'
            campaign.yaml | sections: [support] | criteria: [] | campaign.yaml, line 7: positions has no 'sections'
            campaign.yaml | [support] | {support: {effectPerLoad: -1}} | campaign.yaml, line 8: effectPerLoad is -1
            campaign.yaml | [support] | {support: {name: other}} | campaign.yaml, line 8: a position cannot rename
            campaign.yaml | 686.25, 800] | 686.25, 500] | campaign.yaml, line 9:
            campaign.yaml | load: {steps: [571 | lode: {steps: [571 | campaign.yaml, line 9: unknown key 'lode'
            campaign.yaml | load: {steps: [571.25, 686.25, 800]} | criteria: [deflection LVDT2] | line 9: the shared plan has no criterion
            campaign.yaml | load: {steps: [571.25, 686.25, 800]} | recordings: {file: a, seal: 12ab} | line 9: the seal is not 64
            campaign.yaml | load: {steps: [571.25, 686.25, 800]} | recordings: [a, ./a] | line 9: this recording is listed twice
            campaign.yaml | load: {steps: [571.25, 686.25, 800]} | residuals: {LVDT1: 26} | line 9: what earlier loadings left in LVDT1 uses up
            campaign.yaml | format: 1 | `format: 1\\nalike: {section: support, mode: shear, components: 1}` | line 2: components is 1
            plan.yaml | offset: 0.004 | offset: 4 | plan.yaml, line 72: the offset is not between
            """)
    void aFaultIsNamedAtItsOwnLine(String file, String old, String changed, String message) throws IOException {
        Site site = new Site(folder, Site.CAMPAIGN).edit(file, old, changed.replace("\\n", "\n"));
        Cli checked = Cli.run("check", site.campaign);
        assertThat(checked.status()).isEqualTo(2);
        assertThat(checked.err()).contains(message);
    }

    @Test
    void aPositionsKeysAreLaidOverTheSharedPlanHoweverTheyAreSpelt() throws IOException {
        Site site = new Site(folder, """
                Format: 1
                Plan: plan.yaml
                Positions:
                  Name: Shear
                  Sections: {SUPPORT: {effect-per-load: "0,75", Model: {Traffic: {distribution: gumbel, mean: 400, sd: 10}}}}
                  Load: {Steps: [500, 800]}
                  Channels: {f1: {Position: 140 cm}}
                  Target: {beta: 3.5}
                  Criteria: [Deflection lvdt1, {kind: crack-width, channel: CW1, limit: 0.4 mm}]
                """);
        site.edit(
                "plan.yaml",
                "channel: LVDT1, limit: 25 mm}",
                "channel: LVDT1, limit: 25 mm}\n  - {kind: strain, channel: SG1, limit: 900 microstrain}");
        Plan plan = site.plan("shear");

        assertThat(plan.name()).isEqualTo("Slab bridge of three spans: Shear");
        assertThat(plan.sections())
                .extracting(Section::name, Section::effectPerLoad)
                .containsExactly(org.assertj.core.api.Assertions.tuple("support", 0.75));
        assertThat(plan.sections().get(0).model().traffic().sd()).isCloseTo(10, within(1e-9));
        assertThat(plan.sections().get(0).model().deadLoad().mean()).isEqualTo(356);
        assertThat(plan.load().steps()).containsExactly(500.0, 800.0);
        assertThat(plan.load().hold()).isEqualTo(Duration.ofMinutes(1));
        assertThat(plan.channels().get("F1").position()).isCloseTo(1.4, within(1e-12));
        assertThat(plan.channels().get("F1").across()).isEqualTo(3);
        assertThat(plan.goal().targetBeta()).isEqualTo(3.5);
        assertThat(plan.criteria()).extracting(Criterion::name).containsExactly("deflection LVDT1", "crack width CW1");
    }

    @Test
    void thePlanMayStandInTheCampaignFile() throws IOException {
        String plan = Files.readString(Cli.CONFIG.resolve("campaign/plan.yaml"));
        Site site = new Site(folder, Site.CAMPAIGN.replace("plan: plan.yaml\n", "plan:\n" + plan.indent(2)));
        Files.delete(folder.resolve("plan.yaml"));
        assertThat(site.plan("Shear").sections()).extracting(Section::name).containsExactly("support");
    }

    @Test
    void concludeTakesACampaignOrRecordingsAndNothingElse() throws IOException {
        Site site = new Site(folder, Site.CAMPAIGN);
        assertThat(Cli.run("conclude", folder.resolve("plan.yaml")).err())
                .contains("this is a plan, and not a campaign");
        assertThat(Cli.run("conclude", site.campaign, "a.proofload").err())
                .contains("Give one campaign file, or only recordings");
        assertThat(Cli.run("conclude", folder.resolve("a.proofload")).status()).isEqualTo(2);
    }

    @Test
    void aRecordingInThePlaceOfAYamlFileIsNamedAsOne() {
        assertThat(Cli.run("check", "src/test/resources/recordings/format-1.proofload")
                        .err())
                .contains("this is a recording");
    }
}
