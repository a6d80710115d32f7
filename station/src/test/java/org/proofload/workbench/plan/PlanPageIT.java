package org.proofload.workbench.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.workbench.plan.PlanForms.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanSummary;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.PageOnWorkbench;

class PlanPageIT extends PageOnWorkbench {
    private static final Path TUTORIAL = Path.of("../config/planning/tutorial/plan.yaml");

    private PlanForms forms;
    private JobFolder job;

    private void openPlan(String text) {
        job = job("Mill Lane", text);
        open(job, "Plan");
        page.see("#plan-saved", "Saved");
        forms = new PlanForms(page);
    }

    private void openTemplate(String id) throws IOException {
        YamlPath channels = YamlPath.of("channels");
        openPlan(YamlEditor.ofPlan(id, PlanTemplates.text(id, "Mill Lane bridge"))
                .set(
                        channels,
                        YamlEditor.ofPlan("tutorial", Files.readString(TUTORIAL))
                                .at(channels))
                .text());
    }

    private Plan saved() {
        return Plan.parse("plan", job.planText());
    }

    @Test
    void theTutorialsPlanIsBuiltWithNoYamlTyped() throws IOException {
        openTemplate("slab-bending");
        page.photograph("plan-template");
        assertThat(page.seriousFindings()).isEmpty();
        AtomicInteger tools = new AtomicInteger();

        forms.buildTutorialPlan(() -> {
            page.photograph("plan-tool-" + tools.incrementAndGet());
            if (tools.get() == 1) {
                assertThat(page.seriousFindings()).isEmpty();
            }
        });

        Plan built = saved();
        Plan written = Plan.read(TUTORIAL);
        assertThat(built.sections())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(written.sections());
        assertThat(built.load()).isEqualTo(written.load());
        assertThat(built.criteria()).isEqualTo(written.criteria());
        assertThat(built.goal()).isEqualTo(written.goal());
        assertThat(forms.fieldsUsed()).isEqualTo(21);
        page.photograph("plan-valid");

        page.see(field("sections.0.basis.traffic"), "traffic tool");
        forms.fill("sections.0.model.traffic.mean", "1100");
        page.seeNo(field("sections.0.basis.traffic"));
        forms.fill("sections.0.model.deadLoad.mean", "700");
        page.see("#plan-cautions", "ratio curve from the section for section midspan", "The target load was");
        page.photograph("plan-outdated");
    }

    @Test
    void aHurriedUsersMistakesAreShownAtTheirFieldsAndLoseNothing() throws IOException {
        String original = Files.readString(TUTORIAL).replace("hold: 2 min", "Hold: 2 min   # agreed with the owner");
        openPlan(original);

        forms.fill("sections.0.model.traffic.mean", "1.069");
        page.see("[data-holds='sections.0.model.traffic'] .problem", "Not saved", "1.069 or 1069");
        page.see("#plan-status", "1 to do");
        assertThat(job.planText()).isEqualTo(original);
        forms.fill("load.steps", "380; 900; 700");
        page.see("[data-holds='load.steps'] .problem", "700 kN follows 900 kN");
        page.photograph("plan-mistakes");
        assertThat(page.seriousFindings()).isEmpty();
        forms.click("#undo[aria-disabled=false]");
        page.see("#plan-status", "Valid");
        assertThat(job.planText()).isEqualTo(original);

        job.write(JobFolder.PLAN, original + "# added by hand\n");
        forms.fill("load.hold", "2,5");
        page.see("[data-holds='load.hold'] .problem", "changed elsewhere");
        page.see(field("load.hold"), "2,5");
        forms.enter("load.hold");
        page.press(Keys.TAB);
        page.see("#plan-summary", "held for 2 min 30 s");
        assertThat(job.planText()).isEqualTo(original.replace("2 min", "2.5 min") + "# added by hand\n");

        forms.click("[aria-label='Give the source of Self-weight']");
        forms.fill("sections.0.basis.deadLoad", "Drawing #12: <b>deck</b>");
        assertThat(job.planText()).contains("deadLoad: \"Drawing #12: <b>deck</b>\"");

        forms.click(".switcher button:last-child");
        page.click("#plan-text");
        page.script("document.activeElement.setSelectionRange(0, 0)");
        page.press("cods: x", Keys.ENTER, Keys.TAB);
        page.see("#plan-elsewhere", "Line 1", "Write 'code' if that is what you meant");
        assertThat(job.planText()).startsWith("cods: x\n# Mill Lane");
        page.photograph("plan-text");
    }

    @Test
    void everyBlockIsShownAndAMisshapenOneIsAFaultLikeAnyOther() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/plans/every-block.yaml"));
        openPlan(text);
        page.see("#plan-status", "Valid");
        page.see(field("sections.1.prior.measured.width"), "290");
        page.see(field("criteria.0.section.stressLimit"), "65");
        page.script("document.querySelectorAll('summary').forEach((each) => each.click())");
        page.seeNo("details:not([open])");
        assertThat(page.seriousFindings()).isEmpty();

        job.write(JobFolder.PLAN, """
                name: [odd]
                target: high
                channels: [F1]
                load: 600
                criteria: [deflection, {kind: [creep]}]
                sections: {model: [1], indicator: SG1, ratio: {table: 3}, prior: none}
                code: yes
                """);
        page.script("dispatchEvent(new Event('focus'))");

        page.see("#plan-faults", "Target", "Loading");
    }

    @Test
    void aFloorTestNeedsOneNumber() throws IOException {
        openTemplate("aci-floor");

        forms.click("#use-channels");
        forms.fill("code.testLoad", "400");

        page.see("#plan-summary", "ACI 437.2 cyclic to 400 kN, judged on LVDT1");
        page.photograph("plan-floor");
        assertThat(saved().load().steps()).containsExactly(200.0, 300.0, 400.0);
    }

    @Test
    void aShearPlanTakesItsCurveFromSpecimensAndItsPriorFromAPreset() throws IOException {
        openPlan(Files.readString(Path.of("../config/shear-slab.yaml")));

        forms.openTool("specimen");
        forms.upload("specimens.0.file", Path.of("../config/planning/simulated-specimens.csv"));
        forms.click("#run-tool");
        page.see(".form-row:has(input:focus.open)", "Noise floor");
        forms.fill("noiseFloor", "0,08");
        forms.fill("specimens.0.permanent", "30");
        forms.fill("specimens.0.effectPerLoad", "0,5");
        forms.fill("specimens.0.weights.new", "CW1");
        forms.fill("specimens.0.weights.CW1", "0,5");
        forms.run("from 6 specimens");
        page.photograph("plan-tool-specimens");
        forms.useResult();

        forms.openTool("prior");
        forms.fill("sections.0.prior.nominal", "1500");
        forms.choose("sections.0.prior.preset", "nowak-szerszen/beam-shear");
        forms.click("[name='sections.0.prior.stirrups']");
        // 1500 kN times the published bias of 1.23.
        forms.run("1845");
        page.photograph("plan-tool-prior");
        forms.useResult();

        forms.choose("new-expected", "DIC1");
        forms.fill("channels.DIC1.expected.within", "30");
        page.script("""
                const pasted = new DataTransfer();
                pasted.setData("text", "400\\t0,1\\r\\n823\\t0,45\\r\\n");
                document.querySelector(arguments[0]).dispatchEvent(new ClipboardEvent("paste", {clipboardData: pasted, bubbles: true}));
                """, field("channels.DIC1.expected.at.0.load"));
        page.see("#plan-summary", "Expected of DIC1: 0.45 mm at 823 kN");
        page.photograph("plan-expected");

        assertThat(PlanSummary.describe(saved())).anyMatch(line -> line.contains("Student's t, 6 specimens"));
        assertThat(saved().sections().get(0).prior().resistance().mean()).isEqualTo(1845);
    }
}
