package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.cli.planning.Tools.EXAMPLES;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.changed;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.read;
import static org.proofload.cli.planning.Tools.reference;
import static org.proofload.cli.planning.Tools.refusal;
import static org.proofload.cli.planning.Tools.run;
import static org.proofload.cli.planning.Tools.where;
import static org.proofload.cli.planning.Tools.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;

class LifeCommandTest {
    private static final String EXTEND = "extend: {year: 2020, years: 20}";

    @TempDir
    Path folder;

    @Test
    void annualIndicesMatchTheReferenceAndTheLoadFoundBuysItsYears() {
        JsonNode life = answer("plan life", EXAMPLES.resolve("service-life.yaml"));
        for (List<String> row : reference("service-life.csv")) {
            for (int scenario = 0; scenario < 4; scenario++) {
                JsonNode year = where(life.get("scenarios").get(scenario).get("years"), "year", row.get(0));
                assertThat(number(year, "/beta/value"))
                        .as(row + ", column " + scenario)
                        .isCloseTo(Double.parseDouble(row.get(1 + scenario)), within(0.05));
                assertThat(number(year, "/beta/error")).isBetween(1e-5, 0.03);
            }
        }
        // The reference falls by 0.03 a year, through 4.03 in 2021 untested and 3.96 in 2040 tested.
        assertThat(number(life, "/targetLostWithoutTestsIn")).isBetween(2022.0, 2023.0);
        assertThat(number(life, "/targetLostIn")).isBetween(2038.0, 2040.0);

        String effect = life.at("/extension/effect/value").asText();
        Path tested =
                changed(folder, "service-life.yaml", "1800", effect, "- {year: 2030, effect: 2000}", "", EXTEND, "");
        assertThat(number(answer("plan life", tested), "/scenarios/3/years/79/beta/value"))
                .isCloseTo(4, within(0.04));
    }

    @Test
    void aBuildingsFiftyYearLoadIsSpreadOverItsYears() {
        Path plot = folder.resolve("life.svg");
        Cli run = run("plan life", write(folder, "floor.yaml", """
                target: {beta: 3.5}
                unit: kNm
                built: 2000
                until: 2010
                model: {deadLoad: 40, liveLoad: {distribution: normal, mean: 50, sd: 10}, referencePeriod: 50 years}
                prior: {resistance: 120}
                extend: {year: 2005, years: 5}
                """), "--plot", plot);
        // β = 3 in 50 years is a yearly probability of 1 − 0.99865^(1/50) = 2.70e-5, or β = 4.037.
        assertThat(run.out()).containsPattern("2010 +4.03").contains("holds until 2010", "no test is needed");
        assertThat(read(plot)).contains("Conditional annual β");
    }

    @Test
    void aHistoryThatCannotBeIsRefused() {
        assertThat(refusal("plan life", changed(folder, "service-life.yaml", "until: 2040", "until: 2261")))
                .contains("1961 to 2260");
        assertThat(refusal("plan life", changed(folder, "service-life.yaml", "year: 2030", "year: 2020")))
                .contains("two tests in 2020");
        assertThat(refusal("plan life", changed(folder, "service-life.yaml", "mean: 0.0025", "mean: 0.25")))
                .contains("0.25 % a year");
        assertThat(refusal("plan life", changed(folder, "service-life.yaml", "mean: 20,", "mean: 1980,")))
                .contains("looks like a date");
        assertThat(refusal("plan life", changed(folder, "service-life.yaml", "prior:", "prior:\n  yearsSurvived: 9")))
                .contains("counted already");
    }
}
