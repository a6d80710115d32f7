package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.web.Browser.patiently;

import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.proofload.testing.Pictures;

/** The live map and the picked charts. The jack's deflection is 1 mm for each 100 kN. */
class DeckAndChartsIT extends PageOnStation {
    private static final String CHART = "#explored proofload-plot";
    private static final String AREA = "#explored .u-over";

    /** The five sensors, and a grid of 28 deflections that are fractions of LVDT1. */
    private static String crowdedPlan() {
        StringBuilder grid = new StringBuilder();
        for (int i = 0; i < 28; i++) {
            double along = 1.5 * (1 + i % 7);
            int row = i / 7;
            double across = 1.5 * row + 0.75;
            grid.append(String.format(
                    Locale.ROOT,
                    "  D%d: {kind: displacement, unit: mm, sum: {LVDT1: %.3f}, position: %s m, across: %s m}\n",
                    i + 1,
                    Math.sin(Math.PI * along / 12) * (1 - across / 12),
                    along,
                    across));
        }
        return DE_BEEK.replace("limit: 20 mm}", "limit: 7 mm}")
                        .replaceFirst("(?m)^( +LVDT1: .*)}", "$1, label: Mid <b>span, position: 6 m, across: 3 m}")
                        .replaceFirst("(?m)^( +SG1: .*)}", "$1, position: 6 m, across: 3 m}")
                        .replaceFirst("(?m)^( +CW1: .*)}(.*)", "$1, position: 5 m, across: 3 m}\n" + grid)
                + """
                deck:
                  size: [12, 6]
                  supports: [{from: [0, 0], to: [0, 6]}, {from: [12, 0], to: [12, 6]}]
                  patches: [{at: [5.3, 3], size: [0.4, 0.4]}, {at: [6.7, 3], size: [0.4, 0.4]}]
                  lines:
                    - {name: Lane, channels: [D8, D9, D10, D11, D12, D13, D14]}
                    - {name: Midspan, channels: [D25, D4, D18, D11]}
                  drawing: {corner: [-1, -1], width: 14, image: %s}
                """.formatted(Pictures.base64("png", 140, 80));
    }

    @Test
    void theMapShowsEachSensorsHealthAndLimitWithNoTagOnAnother() {
        begin(crowdedPlan());
        page.open(server.operatorLink());
        page.tab("Deck");
        hold(600);
        // 6 of 7 mm, rounded up.
        page.see(".deck-tag.near[data-channel=LVDT1]", "86 %");
        page.see(".deck-tray", "F1", "F2");
        page.see(".board.deck h2", "LVDT1 · Mid <b>span");
        patiently().until(() -> (Boolean) page.script("return !!document.querySelector('.deck-figure image')"));

        page.see("[aria-label=Profile] proofload-plot", "Deflection at 7 places", "at D11");
        page.choose("[aria-label='Profile shown']", "Midspan: deflection (mm)");
        page.see("[aria-label=Profile] proofload-plot", "Deflection at 4 places", "at D4");

        jack.errors.put("CW1", Double.NaN);
        page.see(".deck-tag.faulty[data-channel=CW1]", "CW1");
        page.click(".deck-tag[data-channel=SG1]");
        page.see(".deck-limits", "Indicator of midspan", "of 1084");
        patiently().untilAsserted(() -> assertThat(overlappingTags()).isEmpty());
        assertThat(page.seriousFindings()).isEmpty();
        page.photograph("deck");

        page.resize(390, 844);
        patiently().untilAsserted(() -> assertThat(overlappingTags()).isEmpty());
        page.script("document.querySelector('.board.deck').scrollIntoView()");
        page.photograph("deck-phone");
        assertThat(page.script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    /** Also those that stick out of the map or cut their name short, and a remark if one is missing. */
    private List<?> overlappingTags() {
        return (List<?>) page.script("""
                const map = document.querySelector(".deck-map").getBoundingClientRect();
                const tags = [...document.querySelectorAll(".deck-map .deck-tag")];
                const boxes = tags.map((tag) => tag.getBoundingClientRect());
                const cover = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
                const isCut = (name) => name.scrollWidth > name.clientWidth;
                return tags.length !== 31 ? [`${tags.length} tags`] : tags
                    .filter((_, i) => boxes[i].right > map.right || isCut(tags[i].querySelector("span"))
                        || boxes.some((other) => cover(boxes[i], other)))
                    .map((tag) => tag.dataset.channel);
                """);
    }

    @Test
    void chartsArePickedExploredAndKept() {
        begin(DE_BEEK);
        page.open(server.operatorLink());
        page.tab("Charts");
        hold(600);
        page.choose("#add-trace", "=SG1");
        page.see(CHART, "Total load, LVDT1, SG1 against time");
        patiently()
                .untilAsserted(() -> assertThat(operator.json("/api/v1/charts").at("/charts/0/traces"))
                        .hasToString("[\"\",\"LVDT1\",\"SG1\"]"));
        // The traces stand still from here on, and a new page fetches them whole.
        jack.close();
        page.open(server.operatorLink());
        page.tab("Charts");
        page.see(CHART, "Total load, LVDT1, SG1 against time");

        patiently().untilAsserted(() -> {
            // Each cursor goes to an end, and then back to where all three traces have begun or not yet ended.
            keys("a");
            page.pressWithShift(Keys.LEFT.toString().repeat(15));
            page.press(Keys.RIGHT.toString().repeat(8), "b");
            page.pressWithShift(Keys.RIGHT.toString().repeat(15));
            page.press(Keys.LEFT.toString().repeat(8));
            drawn();
            assertThat(figure("", 3)).isCloseTo(600, within(1.0));
            assertThat(figure("LVDT1", 2)).isCloseTo(6, within(0.05));
            assertThat(figure("SG1", 2)).isCloseTo(165, within(1.0));
        });
        assertThat(page.seriousFindings()).isEmpty();
        page.photograph("charts");
        keys(Keys.DELETE);
        page.seeNo("#cursor-times");

        Pointer pointer = page.pointer();
        halvesTheTime(() -> pointer.drag(pointer.in(AREA, 0.25, 0.3), pointer.in(AREA, 0.75, 0.6)));
        halvesTheTime(() -> pointer.wheel(pointer.on(AREA), -300));
        halvesTheTime(() -> pointer.touch(across(0.4, 0.6), across(0.3, 0.7)));
        halvesTheTime(() -> keys("+"));

        page.choose("#against", "=LVDT1");
        page.click("[aria-label='Remove LVDT1']");
        page.see(CHART, "Total load, SG1 against LVDT1");
        patiently().untilAsserted(() -> {
            keys(Keys.DELETE);
            pointer.click(pointer.on(AREA));
            drawn();
            assertThat(figure("LVDT1", 1)).isBetween(2.0, 4.0);
            assertThat(figure("", 1)).isCloseTo(100 * figure("LVDT1", 1), within(3.0));
        });
        page.photograph("charts-xy");
        supervisorSeesThemAndKeepsTheirOwn();
    }

    private void supervisorSeesThemAndKeepsTheirOwn() {
        patiently()
                .until(() ->
                        operator.json("/api/v1/charts").at("/charts/0/traces").size() == 2);
        String link = operator.issue("owner").get("link").asText();
        page.resize(390, 844);
        page.open(link);
        page.tab("Charts");
        page.choose("#add-trace", "=CW1");
        page.see(CHART, "Total load, SG1, CW1 against LVDT1");
        page.open(link);
        page.tab("Charts");
        page.click("#chart option:nth-child(2)");
        page.see(CHART, "Total load, SG1, CW1 against LVDT1");
        page.script("document.querySelector('.board.charts').scrollIntoView()");
        page.photograph("charts-phone");
        assertThat(operator.json("/api/v1/charts").get("charts")).hasSize(1);
        assertThat(operator.json("/api/v1/charts").at("/charts/0/traces")).hasSize(2);
        page.script("localStorage.removeItem('proofload.charts')");
    }

    private List<Pointer.At> across(double first, double second) {
        return List.of(page.pointer().in(AREA, first, 0.5), page.pointer().in(AREA, second, 0.5));
    }

    private void keys(CharSequence keys) {
        page.script("document.querySelector('#explored').focus()");
        page.press(keys);
    }

    private void drawn() {
        page.script("return new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
    }

    /** It is tried again if the last readings came in meanwhile. The summary gives whole seconds. */
    private void halvesTheTime(Runnable gesture) {
        patiently().untilAsserted(() -> {
            keys(Keys.HOME);
            drawn();
            double whole = secondsShown();
            gesture.run();
            drawn();
            assertThat(secondsShown()).isCloseTo(whole / 2, within(2 + whole / 200));
        });
        page.click("#unzoom:enabled");
        page.see("#unzoom:disabled", "Show all");
    }

    private double secondsShown() {
        Matcher ends = Pattern.compile("from (\\S+) to (\\S+)").matcher(page.text(CHART));
        assertThat(ends.find()).isTrue();
        return Math.floorMod(
                LocalTime.parse(ends.group(2)).toSecondOfDay()
                        - LocalTime.parse(ends.group(1)).toSecondOfDay(),
                86_400);
    }

    private double figure(String trace, int column) {
        String text = page.text("[data-trace='" + trace + "'] tr + tr td:nth-child(" + column + ")");
        return text.matches("−?[\\d.]+") ? Double.parseDouble(text.replace('−', '-')) : Double.NaN;
    }
}
