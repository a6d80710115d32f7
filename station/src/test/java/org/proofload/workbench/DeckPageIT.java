package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.web.Browser.patiently;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.proofload.plan.Deck;
import org.proofload.plan.Deck.Point;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.web.Pointer;

class DeckPageIT extends PageOnWorkbench {
    private static final String OUTLINE = ".deck-figure .outline";
    private static final String PLAN = """
            format: 1
            name: A slab
            channels:
              F: {kind: load, unit: kN}
              D1: {kind: displacement, unit: mm}   # borrowed
              D2: {kind: displacement, unit: mm}
              D3: {kind: displacement, unit: mm}
              S: {kind: strain, unit: microstrain}
            load: {channels: [F], unit: kN, steps: [600], hold: 2 min, tolerance: 2 %}
            """;

    private JobFolder job;

    @Test
    void aDeckIsDrawnByMouseFingerAndKeyboard() throws IOException {
        job = job("Slab", PLAN);
        open(job, "Deck");
        type("Deck length", "twelve");
        page.see(".problem", "\"twelve\" is not saved");
        type("Deck length", "12");
        type("Deck width", "6,0");
        saved(plan -> assertThat(plan.deck().outline()).contains(new Point(12, 6)));

        placeSensors();
        addSupportsAndALoad();
        section("Lines");
        page.click("#add-line");
        page.see(".problem", "channels");
        page.click(".deck-gauges [name=D1]");
        page.seeNo(".deck-gauges [name=S]");
        page.click("[data-handle='sensor D2']");
        page.click(".deck-gauges [name=D3]");
        saved(plan -> assertThat(plan.deck().lines().get(0).channels()).containsExactly("D1", "D2", "D3"));
        assertThat(page.seriousFindings()).isEmpty();
        page.photograph("workbench-deck-lines");

        Pointer pointer = page.pointer();
        pointer.drag(pointer.on("[data-handle='sensor D3']"), pointer.on("#deck-unplaced"));
        saved(plan -> {
            assertThat(plan.channels().get("D3").position()).isNull();
            assertThat(plan.deck().lines().get(0).channels()).containsExactly("D1", "D2");
        });

        section("Outline");
        page.click("#by-corners");
        pointer.drag(pointer.on("[data-handle='corner 2']"), pointer.in(OUTLINE, 0.75, 0));
        saved(plan -> assertThat(plan.deck().outline().get(2).x()).isCloseTo(9, within(0.06)));
        addAndScaleADrawing();

        page.click("[aria-label='Unit of length'] button:nth-child(2)");
        saved(plan -> {
            assertThat(plan.deck().unit().symbol()).isEqualTo("ft");
            assertThat(plan.deck().supports().get(1).to().x()).isCloseTo(12, within(1e-4));
        });
        assertThat(job.planText()).contains("# borrowed", "39.3701");
        section("Sensors");
        page.resize(390, 844);
        page.photograph("workbench-deck-phone");
    }

    private void placeSensors() {
        section("Sensors");
        Pointer pointer = page.pointer();
        pointer.drag(pointer.on("[data-unplaced=D1]"), pointer.in(OUTLINE, 0.25, 0.5));
        saved(plan -> {
            assertThat(plan.channels().get("D1").position()).isCloseTo(3, within(0.06));
            assertThat(plan.channels().get("D1").across()).isEqualTo(3);
        });
        // A little off the line, where it snaps to D1's.
        pointer.touch(List.of(pointer.on("[data-unplaced=D3]")), List.of(pointer.in(OUTLINE, 0.75, 0.508)));
        saved(plan -> assertThat(plan.channels().get("D3").across()).isEqualTo(3));

        page.script("document.querySelector('[data-unplaced=D2]').focus()");
        page.press(Keys.ENTER);
        page.see("[data-handle]:focus", "D2");
        page.press(Keys.RIGHT, Keys.RIGHT, Keys.UP);
        saved(plan -> {
            Point place = plan.channels().places().getOrDefault("D2", new Point(0, 0));
            assertThat(place.y() - 3).isBetween(0.01, 0.11);
            assertThat(place.x() - 6).isCloseTo(2 * (place.y() - 3), within(1e-9));
        });

        type("S along", "4,5");
        saved(plan -> assertThat(plan.channels().get("S").position()).isEqualTo(4.5));
        type("S across", "1.2 m");
        type("S label", "Soffit: bar #2, east");
        saved(plan -> {
            assertThat(plan.channels().places().get("S")).isEqualTo(new Point(4.5, 1.2));
            assertThat(plan.channels().get("S").label()).isEqualTo("Soffit: bar #2, east");
        });
        assertThat(page.seriousFindings()).isEmpty();
        page.photograph("workbench-deck");
    }

    private void addSupportsAndALoad() {
        section("Supports");
        page.click("#add-wall");
        saved(plan -> assertThat(plan.deck().supports()).hasSize(1));
        page.click("#add-wall");
        saved(plan -> assertThat(plan.deck().supports())
                .containsExactly(
                        new Deck.Support("", new Point(0, 0), new Point(0, 6)),
                        new Deck.Support("", new Point(12, 0), new Point(12, 6))));
        page.photograph("workbench-deck-supports");
        section("Loads");
        page.click("#add-patch");
        page.see("[aria-label='Load 1 along']", "6");
        type("Load 1 along", "5");
        saved(plan -> assertThat(plan.deck().patches()).containsExactly(new Deck.Patch("", new Point(5, 3), 0.4, 0.4)));
        page.click("#add-path");
        page.see("[aria-label='Path 1 to along']", "12");
        type("Path 1 width", "2");
        saved(plan -> assertThat(plan.deck().paths())
                .containsExactly(new Deck.Path("", new Point(0, 3), new Point(12, 3), 2)));
        page.photograph("workbench-deck-loads");
    }

    private void addAndScaleADrawing() throws IOException {
        section("Drawing");
        page.type(
                "#drawing-file",
                Files.writeString(temporary.resolve("plan.png"), "%PDF-1.7").toString());
        page.see(".problem", "plan.png is no picture");
        page.type("#drawing-file", noisyScan().toString());
        saved(plan -> assertThat(plan.deck().drawing()).isNotNull());

        // The marks begin at a fifth and four fifths of the width, a quarter of the way up.
        page.type("#scale [name=distance]", "9");
        page.click("#scale [type=submit]");
        saved(plan -> {
            assertThat(plan.deck().drawing().width()).isEqualTo(15);
            assertThat(plan.deck().drawing().corner().x()).isEqualTo(-3);
            assertThat(plan.deck().drawing().corner().y()).isCloseTo(-15 * 0.5 / 4, within(0.01));
        });
        page.photograph("workbench-deck-drawing");
    }

    /** Over a megabyte, so the page has to make it fit. */
    private Path noisyScan() throws IOException {
        BufferedImage scan = new BufferedImage(1000, 500, BufferedImage.TYPE_INT_RGB);
        scan.setRGB(
                0,
                0,
                1000,
                500,
                new Random(1).ints(500_000).map(rgb -> rgb | 0xC0C0C0).toArray(),
                0,
                1000);
        Path file = temporary.resolve("scan.png");
        ImageIO.write(scan, "png", file.toFile());
        assertThat(Files.size(file)).isGreaterThan(1 << 20);
        return file;
    }

    private void section(String name) {
        int place = List.of("Outline", "Drawing", "Supports", "Loads", "Sensors", "Lines")
                .indexOf(name);
        page.click("#deck-parts button:nth-child(" + (place + 1) + ")");
        page.see("#deck-parts [aria-pressed=true]", name);
    }

    /** Over what is there, as a person does. Emptying the field first would be a change of its own. */
    private void type(String field, String text) {
        page.click("[aria-label='" + field + "']");
        page.script("document.activeElement.select()");
        page.press(text, Keys.TAB);
    }

    /** Waits until the file says so, and the page has caught up with it. */
    private void saved(Consumer<Plan> check) {
        patiently().untilAsserted(() -> {
            try {
                Plan plan = Plan.parse("plan.yaml", job.planText());
                assertThat(plan.deck()).isNotNull();
                check.accept(plan);
            } catch (InputException notYet) {
                throw new AssertionError(notYet);
            }
        });
        page.script("return new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
        page.see("#deck-saved", "Saved");
    }
}
