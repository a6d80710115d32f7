package org.proofload.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.card.Crew.Row;
import org.proofload.card.PocketCard.Order;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.report.Reports;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

class CardCommandTest {
    private static final String LOWER_BOUND = CardPlans.withoutIndicator(Plans.deBeekText());
    private static final String STEPS = "[600, 1000, 1400, 1700, 1750]";

    @TempDir
    Path folder;

    private static List<Order> orders(String name, List<Row> rows) {
        Plan plan = Plans.example(name);
        Crew crew = new Crew(plan, CardPlans.card(plan));
        return IntStream.rangeClosed(1, rows.size())
                .mapToObj(count -> crew.order(rows.subList(0, count)).order())
                .toList();
    }

    private static String words(String plan) {
        return String.join("\n", CardWords.lines(CardPlans.card(Plans.parse(plan))));
    }

    /** de Vries 2026, Tables 5.2 and 5.1. */
    @Test
    void thePublishedReadingsGetThePublishedVerdicts() {
        List<Order> published = List.of(Order.CONTINUE, Order.CONTINUE, Order.PROVEN);

        assertThat(orders(
                        "de-beek",
                        List.of(
                                new Row(600, Map.of("SG1", 165.0)),
                                new Row(1000, Map.of("SG1", 340.0)),
                                new Row(1400, Map.of("SG1", 570.0)))))
                .isEqualTo(published);
        assertThat(orders(
                        "shear-slab",
                        List.of(
                                new Row(457, Map.of("DIC1", 0.060, "DIC2", 0.050)),
                                new Row(549, Map.of("DIC1", 0.068, "DIC2", 0.070)),
                                new Row(640, Map.of("DIC1", 0.088, "DIC2", 0.100)))))
                .isEqualTo(published);
    }

    @Test
    void aGaugeThatStopsRisingIsHoldThoughItsReadingWouldProve() {
        assertThat(orders(
                        "vehicle-passes",
                        List.of(
                                new Row(600, Map.of("SG1", 250.0, "LVDT1", 3.0)),
                                new Row(900, Map.of("SG1", 260.0, "LVDT1", 5.0)))))
                .containsExactly(Order.CONTINUE, Order.HOLD);
    }

    @Test
    void theCardIsOnePageWithItsCriteriaAndNeverSaysProvenBeforeCreepIsJudged() throws IOException {
        Path pdf = folder.resolve("card.pdf");

        Cli run = Cli.run(
                "plan", "card", Cli.CONFIG.resolve("de-beek-criteria.yaml"), "-o", pdf, "--paper", "letter", "--json");

        assertThat(run.json().at("/cards/0/scales/0/steps").findValuesAsText("order"))
                .contains("TARGET_MET")
                .doesNotContain("PROVEN");
        assertThat(Reports.text(Files.readAllBytes(pdf)))
                .contains("SG1 (µε)", "980 to 1020", "hold 2 min", "CONTINUE to 1400 kN", "797 or more")
                .contains(
                        "SG1 is beyond ±796 µε; LVDT1 is beyond ±20 mm; CW1 is beyond ±0.3 mm; LVDT1 grows by over 0.2 mm in 30 s");
        try (PDDocument read = Loader.loadPDF(pdf.toFile())) {
            assertThat(read.getNumberOfPages()).isOne();
            assertThat(read.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
        }
    }

    @Test
    void manyStepsRunOnToPagesThatEachHaveTheRulesAndNamesStayText() throws IOException {
        String steps = IntStream.range(0, 24)
                .mapToObj(i -> String.valueOf(600 + 50 * i))
                .collect(Collectors.joining(", ", "[", "]"));
        Path plan = Files.writeString(
                folder.resolve("plan.yaml"),
                LOWER_BOUND.replace(STEPS, steps).replace("De Beek viaduct, span", "<b>Mill & span"));
        Path html = folder.resolve("card.html");

        assertThat(Cli.run("plan", "card", plan, "-o", html).out()).contains("2 pages");

        List<String> pages = new ArrayList<>(List.of(Files.readString(html).split("<svg", -1)));
        assertThat(pages.remove(0)).contains("&lt;b&gt;Mill &amp; span").doesNotContain("<b>");
        assertThat(pages)
                .hasSize(2)
                .allMatch(page -> page.contains("Raise the load no further") && !page.contains("<b>"));
        assertThat(pages.get(1)).contains("24.  1750 kN", "Page 2 of 2");
    }

    @Test
    void aCodeTestGivesItsLongHoldAndItsLimitsInTheGaugesUnit() {
        String card = words(Plans.example("aci-cyclic")
                .text()
                .replace("aci-437.2-cyclic", "aci-437.2-monotonic, span: 9 m")
                .replace(
                        "LVDT2: {kind: displacement, unit: mm",
                        "LVDT2: {kind: displacement, unit: mm, calibration: {gain: 2.5, sign: -1}"));

        assertThat(card)
                .contains("Step 3: 300 kN (294 to 306), hold 2 min", "Step 4: 400 kN (392 to 408), hold 24 h")
                .contains(
                        "the deflection is at most 50 mm; at most 25 % of the largest deflection is left 5 min after unloading")
                .contains("The gain is −2.5 for LVDT2.", "the risk of a step is not known");
    }

    @Test
    void eachPositionOfACampaignHasItsOwnCard() {
        Path campaign = Cli.CONFIG.resolve("campaign/campaign.yaml");

        assertThat(Cli.run("plan", "card", campaign).out())
                .contains(
                        ": Bending",
                        "Section midspan",
                        ": Shear",
                        "Section support",
                        "Print this card again if another position is tested first.");
        assertThat(Cli.run("plan", "card", campaign, "--position", "Torsion").err())
                .contains("no position");
    }

    @Test
    void aTestThatCannotStartOrBeFollowedOnPaperGetsNoCard() {
        String sections = IntStream.range(0, 16)
                .mapToObj(i -> CardPlans.section().replace("midspan", "s" + i))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> words(Plans.deBeekText() + sections))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 80");
        assertThatThrownBy(() -> words(LOWER_BOUND + CardPlans.PRIOR.replace("4200", "2000")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("first step of 600 kN is over the risk limit");
    }
}
