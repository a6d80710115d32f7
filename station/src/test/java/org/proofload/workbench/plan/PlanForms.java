package org.proofload.workbench.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.openqa.selenium.Keys;
import org.proofload.web.Browser;

/** Works the Plan page as a user does. A field is named by its path, and each step waits until it is saved. */
public final class PlanForms {
    private static final String SECTION = "sections.0.";

    private final Browser page;
    private int fields;

    public PlanForms(Browser page) {
        this.page = page;
    }

    /** How many fields have been typed in or picked from. */
    public int fieldsUsed() {
        return fields;
    }

    /** The field in the open tool, or else in the plan. */
    public static String field(String path) {
        return ":is(.tool-page, .plan-page:not(.behind)) [name='" + path + "']";
    }

    public void fill(String path, String text) {
        enter(path);
        page.press(text.isEmpty() ? Keys.DELETE : text, Keys.TAB);
        used();
    }

    /** Puts the cursor in a field, and selects its text. */
    public void enter(String path) {
        Browser.patiently().until(() -> (Boolean) page.script("""
                const field = document.querySelector(arguments[0]);
                field?.focus();
                field?.select();
                return field === document.activeElement;
                """, field(path)));
    }

    public void choose(String path, String value) {
        page.choose(field(path), value);
        used();
    }

    public void upload(String path, Path file) {
        page.type(field(path + ".upload"), file.toAbsolutePath().normalize().toString());
        page.see(field(path), file.getFileName().toString());
        used();
    }

    public void click(String selector) {
        page.click(":is(.tool-page, .plan-page:not(.behind)) " + selector);
        settle();
    }

    private void used() {
        fields++;
        settle();
    }

    /** The page draws once a frame, and says so while it saves. */
    private void settle() {
        Browser.patiently()
                .untilAsserted(() -> assertThat(page.script("""
                return new Promise((drawn) => requestAnimationFrame(() => drawn(
                    [...document.querySelectorAll("#plan-saved, #tool-saved")].map((each) => each.textContent).join())));
                """)).asString().doesNotContain("…"));
    }

    /** Opens a tool on the first section. */
    public void openTool(String id) {
        click("[data-tool='" + id + ".0']");
        page.see("#tool-saved", "tools/" + id);
    }

    public void run(String... inResult) {
        click("#run-tool");
        page.see(".tool-result", inResult);
    }

    public void useResult() {
        page.click("#use-result[aria-disabled=false]");
        page.seeNo(".tool-page");
        settle();
    }

    /** Completes the template for bending as docs/tutorial.md does. The plan must have the tutorial's channels. */
    public void buildTutorialPlan(Runnable atEachResult) {
        click("#use-channels");
        choose("target.class", "CC3");
        fill("risk.minBeta", "1,5");
        fill(SECTION + "model.deadLoad.mean", "626");
        fill(SECTION + "model.superimposedLoad.mean", "120");

        openTool("traffic");
        fill("influence.spans", "9");
        fill("influence.at", "4,5");
        fill("testLoad.spacings", "1,2");
        upload("vehicles.file", Path.of("../config/planning/simulated-vehicles.csv"));
        run("annual maximum traffic");
        atEachResult.run();
        useResult();

        openTool("section");
        fill("width", "5,5");
        choose("prior", "true");
        fill("height.mean", "450");
        fill("cover.mean", "30");
        fill("bars.0.diameter", "32");
        fill("bars.0.spacing", "105");
        click("[data-add='a layer of bars']");
        choose("bars.1.face", "compression");
        fill("bars.1.diameter", "16");
        fill("bars.1.spacing", "220");
        fill("concreteStrength.samples", "48,2; 55,9; 51,4; 60,3; 46,7; 53,0");
        fill("yieldStrength.samples", "241; 253; 236; 248; 257");
        run("The moment at yield");
        atEachResult.run();
        useResult();

        openTool("target");
        run("by indicator");
        atEachResult.run();
        useResult();

        fill("criteria.0.limit", "15");
        fill("criteria.1.limit", "0,3");
        page.see("#plan-status", "Valid");
    }
}
