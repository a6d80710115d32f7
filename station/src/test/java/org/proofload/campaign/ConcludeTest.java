package org.proofload.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.campaign.Site.BENDING;
import static org.proofload.campaign.Site.NO_RESIDUAL;
import static org.proofload.campaign.Site.SHEAR;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Step;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.SectionReliability;
import org.proofload.testing.Cli;

/** The sections' β values are those of reference/steps.csv. */
class ConcludeTest {
    private static final double MIDSPAN = 4.951;
    private static final double SUPPORT = 4.535;
    private static final double[][] DEFLECTS_TOO_FAR = {{600, 165, 12, 0}, {1000, 340, 20, 0}, {1400, 570, 28, 0}};

    @TempDir
    Path folder;

    private Site site;

    @BeforeEach
    void prepare() throws IOException {
        site = new Site(folder, Site.CAMPAIGN);
    }

    private static double sumBound(double... betas) {
        NormalDistribution normal = new NormalDistribution();
        return -normal.inverseCumulativeProbability(DoubleStream.of(betas)
                .map(beta -> normal.cumulativeProbability(-beta))
                .sum());
    }

    private static JsonNode section(JsonNode conclusion, String name) {
        return conclusion
                .get("sections")
                .valueStream()
                .filter(each -> each.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<Path> testBoth() throws IOException {
        return List.of(site.test("Bending", BENDING, NO_RESIDUAL), site.test("Shear", SHEAR, NO_RESIDUAL));
    }

    @Test
    void theSystemAddsTheRisksOfItsSectionsAndTheLowestGoverns() throws IOException {
        List<Path> recordings = testBoth();
        JsonNode whole = site.conclude();
        JsonNode alone = Site.succeed("conclude", recordings.get(1), recordings.get(0), recordings.get(1), "--json")
                .json();

        for (JsonNode conclusion : List.of(whole, alone)) {
            assertThat(conclusion.get("verdict").asText()).isEqualTo("PROVEN");
            assertThat(conclusion.get("betaSystem").asDouble()).isCloseTo(sumBound(MIDSPAN, SUPPORT), within(0.01));
            assertThat(conclusion.get("sections")).hasSize(2);
            assertThat(conclusion.get("governing").asText()).isEqualTo("support");
            assertThat(section(conclusion, "midspan").get("beta").asDouble()).isCloseTo(MIDSPAN, within(0.01));
            assertThat(section(conclusion, "midspan").get("recording").asText()).isEqualTo("Bending-05-07.proofload");
        }
        assertThat(whole.get("headline").asText()).isEqualTo("PROVEN");
        assertThat(whole.get("target").asDouble()).isEqualTo(4);
        assertThat(alone.get("headline").asText()).isEqualTo("PROVEN for the tested sections only");
        assertThat(alone.get("target").asDouble())
                .as("the higher of the two positions' targets")
                .isEqualTo(4.17);
        assertThat(Site.succeed("conclude", site.campaign).out())
                .contains(
                        "PROVEN",
                        "The governing section is support",
                        "the sections that the plan lists",
                        "midspan: β 4.9");
    }

    @Test
    void sectionsThatEachMeetTheTargetMayMissItTogether() throws IOException {
        testBoth();
        site.edit("plan.yaml", "{class: CC3}", "{beta: 4.52}");
        assertThat(site.conclude().get("verdict").asText()).isEqualTo("NOT_PROVEN");
        assertThat(site.conclude().get("reasons").toString()).contains("their risks add up");

        site.edit("campaign.yaml", "positions:", "decides: sections\npositions:");
        assertThat(site.conclude().get("verdict").asText()).isEqualTo("PROVEN");
        assertThat(site.conclude().get("reasons").toString()).contains("which is below the target");
    }

    @Test
    void aPositionThatIsUntestedUndecidedOrUnsealedRulesAPassOut() throws IOException {
        Path bending = site.test("Bending", BENDING, NO_RESIDUAL);
        assertThat(site.conclude().at("/positions/1/result").asText()).isEqualTo("NOT_TESTED");
        assertThat(site.conclude().get("betaSystem").isNull()).isTrue();
        assertThat(site.conclude().get("verdict").asText()).isEqualTo("NOT_PROVEN");

        Path brokenOff = site.test("Shear", Arrays.copyOf(SHEAR, 2), NO_RESIDUAL);
        for (JsonNode conclusion : List.of(
                site.conclude(),
                Site.succeed("conclude", bending, brokenOff, "--json").json())) {
            assertThat(conclusion.get("verdict").asText()).isEqualTo("NOT_PROVEN");
            assertThat(conclusion.at("/positions/1/result").asText()).isEqualTo("UNDECIDED");
            assertThat(conclusion.get("betaSystem").asDouble()).isCloseTo(sumBound(MIDSPAN, 3.759), within(0.01));
        }

        Path retest = site.record("Shear", SHEAR, NO_RESIDUAL);
        String unsealed = CampaignSeals.enter(
                "campaign.yaml",
                Files.readString(site.campaign),
                folder::resolve,
                "Shear",
                retest.getFileName().toString(),
                null);
        Files.writeString(site.campaign, unsealed);
        assertThat(site.conclude().get("verdict").asText()).isEqualTo("NOT_PROVEN");
        Site.succeed("campaign", "add", site.campaign, "shear", retest);
        assertThat(site.conclude().get("verdict").asText()).isEqualTo("PROVEN");
        assertThat(site.conclude().get("cautions").toString())
                .contains("Shear-05-08.proofload ended at STOP and does not count");
    }

    @Test
    void aRetestUndoesAnOperatorsStopButNeverAFailure() throws IOException {
        site.test("Shear", Arrays.copyOf(SHEAR, 1), NO_RESIDUAL, "125,stop,site engineer,a thunderstorm");
        site.test("Shear", SHEAR, NO_RESIDUAL);
        site.test("Bending", DEFLECTS_TOO_FAR, NO_RESIDUAL);
        site.test("Bending", BENDING, NO_RESIDUAL);

        JsonNode conclusion = site.conclude();
        assertThat(conclusion.get("verdict").asText()).isEqualTo("NOT_PROVEN");
        assertThat(conclusion.at("/positions/0/result").asText()).isEqualTo("FAILED");
        assertThat(conclusion.at("/positions/1/result").asText()).isEqualTo("PROVEN");
        assertThat(conclusion.get("betaSystem").isNull()).isTrue();
        assertThat(section(conclusion, "midspan").get("beta").isNull()).isTrue();
    }

    @Test
    void theLatestTestOfASectionCountsAndNeverTheBest() throws IOException {
        Path good = site.record("Bending", BENDING, NO_RESIDUAL);
        Path later = site.record("Bending", Arrays.copyOf(BENDING, 2), NO_RESIDUAL);

        for (List<Path> order : List.of(List.of(good, later), List.of(later, good))) {
            JsonNode conclusion = Site.succeed("conclude", order.get(0), order.get(1), "--json")
                    .json();
            assertThat(conclusion.get("sections")).hasSize(1);
            assertThat(conclusion.get("betaSystem").asDouble()).isCloseTo(3.988, within(0.01));
        }
    }

    @Test
    void anAlteredOrExchangedRecordingIsRefused() throws Exception {
        Path shear = testBoth().get(1);
        Path sound = Files.copy(shear, folder.resolve("sound.proofload"));
        Path other = site.record("Shear", SHEAR, NO_RESIDUAL);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + shear);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("UPDATE entry SET time = time + 1 WHERE id = (SELECT max(id) FROM entry)");
        }
        Cli altered = Cli.run("conclude", site.campaign, "--json");
        Cli nextPlan = Cli.run("campaign", "plan", site.campaign, "Shear", "-o", folder.resolve("next.yaml"));
        Files.copy(other, shear, StandardCopyOption.REPLACE_EXISTING);
        Cli exchanged = Cli.run("conclude", site.campaign, "--json");
        Cli resealed = Cli.run("campaign", "add", site.campaign, "Shear", shear);

        for (Cli refused : List.of(altered, exchanged)) {
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.json().get("verdict").asText()).isEqualTo("NOT_VERIFIED");
            assertThat(refused.json().get("betaSystem").isNull()).isTrue();
            assertThat(refused.json().get("sections")).isEmpty();
            assertThat(refused.json().get("reasons").toString()).contains("Shear-05-08.proofload is refused");
        }
        assertThat(nextPlan.err()).contains("cannot build on this recording");
        assertThat(resealed.err()).contains("holds another seal");
        Files.copy(sound, shear, StandardCopyOption.REPLACE_EXISTING);
        assertThat(site.conclude().get("verdict").asText()).isEqualTo("PROVEN");
    }

    @Test
    void aRecordingOfAnotherPositionIsNoTestOfThisOne() throws IOException {
        Path bending = site.record("Bending", BENDING, NO_RESIDUAL);
        assertThat(Cli.run("campaign", "add", site.campaign, "Shear", bending).err())
                .contains("has no section 'support'");

        String seal =
                Site.succeed("verify", bending, "--json").json().get("seal").asText();
        site.edit(
                "campaign.yaml",
                "[support]",
                "[support]\n    recordings: {file: " + bending.getFileName() + ", seal: " + seal + "}");
        assertThat(site.conclude().at("/positions/1/result").asText()).isEqualTo("UNDECIDED");
    }

    @Test
    void anUnloadedSectionCountsByItsPriorOrIsNamed() throws IOException {
        site.edit(
                "campaign.yaml",
                Site.CAMPAIGN.substring(Site.CAMPAIGN.indexOf("  - name: Shear")),
                "notTested: Abutments\n");
        site.test("Bending", BENDING, NO_RESIDUAL);
        JsonNode named = site.conclude();
        assertThat(named.get("headline").asText()).isEqualTo("PROVEN for the tested sections only");
        assertThat(named.get("notTested").toString()).isEqualTo("[\"support\",\"Abutments\"]");

        // With every other variable fixed, the margin is normal: β = (1200 − 400 − 400) ÷ 125.
        String plan = Files.readString(folder.resolve("plan.yaml"));
        site.edit("plan.yaml", plan.substring(plan.indexOf("    effectPerLoad: 0.8")), """
                    model: {resistanceModel: 1, effectModel: 1, proofEffectModel: 1, correlation: 0, deadLoad: 400,
                            trafficBias: 1, traffic: {distribution: normal, mean: 400, sd: 75}, proofLoadCov: 0}
                    prior: {resistance: {distribution: normal, mean: 1200, sd: 100}}
                """);
        JsonNode byPrior = site.conclude();
        assertThat(section(byPrior, "support").get("basis").asText()).isEqualTo("PRIOR_ALONE");
        assertThat(byPrior.get("betaSystem").asDouble()).isCloseTo(sumBound(MIDSPAN, 3.2), within(0.01));
        assertThat(byPrior.get("verdict").asText()).isEqualTo("NOT_PROVEN");
    }

    /** One of two spans has a factor of 1.133 (reference/transfer-factors.csv), so 1586 kN stands for 1400 kN. */
    @Test
    void alikeSpansAreJudgedAtTheLoadDividedByTheTransferFactor() throws IOException {
        site.edit("campaign.yaml", Site.CAMPAIGN.substring(Site.CAMPAIGN.indexOf("    sections: [midspan]")), """
                    sections: {midspan: {indicator: , ratio: }}
                    load: {steps: [1000, 1400, 1586]}
                alike: {section: midspan, mode: bending, components: 2}
                """);
        assertThat(site.plan("Bending").goal().targetBeta())
                .as("between the lower bounds at 1400 and 1700 kN, as 4.0 takes 1374 kN")
                .isBetween(4.117, 5.241);
        site.test("Bending", new double[][] {BENDING[1], BENDING[2], {1586, 700, 12, 0}}, NO_RESIDUAL);

        JsonNode conclusion = site.conclude();
        assertThat(conclusion.get("verdict").asText()).isEqualTo("PROVEN");
        assertThat(conclusion.get("governing").asText()).isEqualTo("midspan (all 2 alike)");
        assertThat(conclusion.get("betaSystem").asDouble())
                .isCloseTo(4.117, within(0.05))
                .isLessThan(4.127);
        assertThat(section(conclusion, "midspan").get("counted").asBoolean()).isFalse();
    }

    @Test
    void aPositionThatMeetsItsRaisedTargetCarriesItsFamily() {
        Campaign campaign = Campaign.read(Cli.CONFIG.resolve("campaign/campaign.yaml"));
        Plan plan = PositionPlan.beforeAnyTest(campaign, campaign.position("Bending"))
                .plan();
        Section section = plan.sections().get(0);
        Transfer transfer = Transfer.of(campaign.alike().get(0), 4);
        SectionReliability engine = new SectionReliability(section.model());
        int proven = 0;
        for (double load : plan.load().steps()) {
            for (double reading = 419; reading < 1084; reading += 70) {
                double effect = load * section.effectPerLoad();
                double own = engine.betaAfter(
                                effect, section.indicator().ratio().at(reading))
                        .value();
                if (own >= plan.goal().targetBeta()) {
                    proven++;
                    Step.Result result = new Step.Result(
                            "midspan",
                            effect,
                            reading,
                            own,
                            0,
                            null,
                            null,
                            null,
                            null,
                            Step.Basis.INDICATOR,
                            Map.of(),
                            Map.of());
                    assertThat(transfer.beta(section, result).value()).isBetween(4.16, own - 0.3);
                }
            }
        }
        assertThat(proven).isGreaterThan(10);
    }

    @Test
    void residualsRaiseTheNextIndicatorAndLowerTheNextLimit() throws IOException {
        site.test("Bending", BENDING, new double[] {0, 30, 1.5, 0.02});
        Plan shear = site.plan("Shear");
        assertThat(shear.sections().get(0).indicator().offset()).isCloseTo(0.004 + 0.5 * 0.02, within(1e-4));
        assertThat(shear.criteria().get(0).limit()).isCloseTo(25 - 1.5, within(0.01));

        site.test("Shear", SHEAR, new double[] {0, -10, 0.5, 0});
        Plan again = site.plan("Bending");
        assertThat(again.sections().get(0).indicator().offset()).isCloseTo(254 + 30 - 10, within(0.2));
        assertThat(again.criteria().get(0).limit()).isCloseTo(25 - 2, within(0.01));

        site.edit("campaign.yaml", "[midspan]", "[midspan]\n    channels: {LVDT1: {position: 15 m}}");
        assertThat(site.plan("Bending").criteria().get(0).limit())
                .as("a gauge that was moved")
                .isEqualTo(25);
    }

    @Test
    void aTestThatEndsUnderLoadLeavesNoResidualAndSaysSo() throws IOException {
        site.test("Bending", BENDING, null);
        Plan shear = site.plan("Shear");
        assertThat(shear.criteria().get(0).limit()).isEqualTo(25);
        assertThat(shear.assumptions()).anyMatch(line -> line.contains("its residuals are not known"));
    }

    @Test
    void aStrongFirstPositionLeavesMoreOfTheRiskToTheNext() throws IOException {
        assertThat(site.plan("Shear").goal().targetBeta()).isEqualTo(4.17);
        assertThat(sumBound(4.17, 4.17)).isGreaterThan(4);
        assertThat(sumBound(4.16, 4.16)).isLessThan(4);
        site.test("Bending", BENDING, NO_RESIDUAL);
        assertThat(site.plan("Shear").goal().targetBeta()).isEqualTo(4.01);
    }
}
