package org.proofload.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.campaign.Site.NO_RESIDUAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;

/** A load P at x of a span of 10 m gives P·x ÷ 2 at midspan. */
class RetestsAndEditsTest {
    private static final String PLAN = """
            format: 1
            name: Slab
            channels:
              F1: {kind: load, unit: kN}
              F2: {kind: load, unit: kN}
              LVDT1: {kind: displacement, unit: mm}
            load: {channels: [F1, F2], unit: kN, steps: [400, 600, 800], hold: 1 min, tolerance: 2 %}
            criteria: [{kind: deflection, channel: LVDT1, limit: 10 mm}]
            """;
    private static final String RATING = """
            rating:
              lanes: 1
              testLoad: {at: [5 m]}
              sections: [{name: midspan, unit: kNm, influence: {spans: [10 m], at: 5 m}}]
            """;
    private static final String ONE = "format: 1\nplan: plan.yaml\npositions:\n  - name: A\n    sections: []\n";

    @TempDir
    Path folder;

    private Site site(String plan, String campaign) throws IOException {
        Site site = new Site(folder, campaign);
        Files.writeString(folder.resolve("plan.yaml"), plan);
        return site;
    }

    /** For a slab that deflects so many mm under 100 kN. */
    private static double[][] steps(double per100, double... loads) {
        return DoubleStream.of(loads)
                .mapToObj(load -> new double[] {load, 0, per100 * load / 100, 0})
                .toArray(double[][]::new);
    }

    private static void assertEffect(JsonNode conclusion, double expected) {
        assertThat(conclusion.at("/owner/rating/multiples/0/provenEffect").asDouble())
                .isCloseTo(expected, within(1.0));
    }

    @Test
    void distressLimitsTheRatingWhateverCameBeforeOrAfterIt() throws IOException {
        Site site = site(PLAN + RATING, ONE);
        Path sound = site.test("A", steps(1, 400, 600, 800), NO_RESIDUAL);
        Path stopped = site.test("A", steps(1.4, 400, 600, 800), NO_RESIDUAL);
        Path repeat = site.record("A", steps(1, 400, 600, 800), NO_RESIDUAL);
        assertEffect(Site.succeed("conclude", sound, stopped, repeat, "--json").json(), 600 * 2.5);

        JsonNode withoutTheFailure = Site.succeed("conclude", repeat, "--json").json();
        assertThat(withoutTheFailure.get("verdict").asText()).isEqualTo("NOT_PROVEN");
        assertThat(withoutTheFailure.at("/owner/rating/vouched").asBoolean()).isFalse();

        site.test("A", steps(1.9, 400, 600), NO_RESIDUAL);
        assertEffect(site.conclude(), 400 * 2.5);
    }

    @Test
    void aRetestDoesNotMakeUpForAnInspectionUntilOneIsRecorded() throws IOException {
        Site site = site(PLAN.replace("400, 600, 800", "400") + RATING, ONE);
        site.test("A", steps(1, 700), NO_RESIDUAL);
        assertThat(site.plan("A").assumptions()).anyMatch(line -> line.contains("ended with an inspection due"));
        site.test("A", steps(1, 400), NO_RESIDUAL);
        JsonNode uninspected = site.conclude();
        assertThat(uninspected.at("/positions/0/result").asText()).isEqualTo("UNDECIDED");
        assertThat(uninspected.at("/owner/rating/vouched").asBoolean()).isFalse();

        site.test("A", steps(1, 400), NO_RESIDUAL, "5,inspect,site engineer,no damage");
        JsonNode inspected = site.conclude();
        assertThat(inspected.get("verdict").asText()).isEqualTo("PROVEN");
        assertThat(inspected.at("/owner/rating/vouched").asBoolean()).isTrue();
    }

    @Test
    void aJumpThatWasVouchedForStillNeedsItsInspection() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), PLAN + RATING);
        StringBuilder rows = new StringBuilder("time,F1,F2,LVDT1\n");
        for (int second = 0; second < 160; second++) {
            double load = Math.max(0, Math.min(400, 20 * (second - 10))) + 0.1 * Math.sin(second);
            double sag = load / 100 + (second > 120 ? 2 : 0);
            rows.append(second + "," + load / 2 + "," + load / 2 + "," + sag + "\n");
        }
        Path log = Files.writeString(folder.resolve("log.csv"), rows);
        Path commands = Files.writeString(
                folder.resolve("commands.csv"),
                "time,command,by,reason,channel\n140,vouch,crew,it looks firm,LVDT1\n159,finish,crew\n");
        Path recording = folder.resolve("test.proofload");
        Site.succeed("import", plan, log, "--commands", commands, "--record", recording);

        assertThat(Site.succeed("conclude", recording).out()).contains("A gauge jumped, and was set aside");
    }

    @Test
    void aRatingGivenLaterHasThePositionsOwnLoadAndALightVehicleChangesNoOther() throws IOException {
        Site site = site(PLAN.replace("400, 600, 800", "400"), ONE);
        site.test("A", steps(1, 400), NO_RESIDUAL);
        Files.writeString(
                folder.resolve("plan.yaml"),
                PLAN + RATING + "  vehicles: [{name: Car, loads: [10 kN, 10 kN], spacings: [3 m]}]\n");
        site.edit("campaign.yaml", "    sections: []\n", "    sections: []\n    rating: {testLoad: {at: [2 m]}}\n");

        JsonNode conclusion = site.conclude();
        assertEffect(conclusion, 400);
        assertThat(conclusion.at("/owner/rating/posting/sections/0/kO").asDouble())
                .isEqualTo(0.88);
    }

    @Test
    void theTestsAreHeldAgainstTheCampaignAsItIsToday() throws IOException {
        Site site = site(PLAN.replace("400, 600, 800", "400") + RATING, ONE + "  - name: B\n    sections: []\n");
        Path first = site.record("A", steps(1, 400), new double[] {0, 0, 0.5, 0});
        assertThat(Cli.run("campaign", "add", site.campaign, "B", first).err()).contains("that of the position 'A'");
        Path second = site.record("B", steps(1, 400), NO_RESIDUAL, "20,stop,crew,a slip", "22,lift-stop,crew,a slip");
        Site.succeed("campaign", "add", site.campaign, "A", first);
        Site.succeed("campaign", "add", site.campaign, "B", second);
        site.edit("plan.yaml", "lanes: 1", "lanes: 2");

        JsonNode conclusion = site.conclude();
        assertThat(conclusion.get("cautions").toString()).contains("earlier tests left in LVDT1", "lifted a STOP");
        assertThat(conclusion.at("/owner/rating/lanes").asInt()).isEqualTo(2);
        assertThat(Site.succeed("conclude", first).out()).contains("planned with 2 load positions");
    }

    @Test
    void aLoadThatTheGaugesDoNotBearOutGivesNoRating() throws IOException {
        Site site = new Site(folder, ONE.replace("[]", "[midspan]"));
        site.edit("plan.yaml", "criteria:", RATING + "criteria:");
        // The strains of 135 and 225 kN, as if kilonewtons had been taken for kips.
        site.test("A", new double[][] {{600, 37, 1, 0}, {1000, 62, 1.6, 0}}, NO_RESIDUAL);

        assertThat(site.conclude().at("/owner/rating/doubts").toString()).contains("load cells are in doubt");
    }

    @Test
    void aTestThatWasCreditedWithMoreThanTheCampaignSaysIsUndecided() throws IOException {
        Site site = new Site(folder, ONE.replace("[]", "[midspan]"));
        site.test("A", Site.BENDING, Site.NO_RESIDUAL);
        site.edit("plan.yaml", "offset: 254", "offset: 400").edit("plan.yaml", "1.875", "1.5");

        JsonNode conclusion = site.conclude();
        assertThat(conclusion.at("/positions/0/result").asText()).isEqualTo("UNDECIDED");
        assertThat(conclusion.get("reasons").toString()).contains("1.875 kNm per kN, but the campaign says 1.5");
        assertThat(conclusion.get("cautions").toString()).contains("indicator, ratio curve or prior of midspan");
    }
}
