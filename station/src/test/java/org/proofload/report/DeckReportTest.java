package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.plan.Plan;
import org.proofload.sim.Bridge;
import org.proofload.sim.Fault;
import org.proofload.sim.Schedule;
import org.proofload.testing.Pictures;
import org.proofload.testing.Plans;

class DeckReportTest {
    @TempDir
    Path folder;

    private static Plan floorWith(String image) {
        return Plans.parse(Rehearsal.plan("aci-cyclic")
                .text()
                .replace("deck:\n", "deck:\n  drawing: {width: 8, image: " + image + "}\n")
                .replaceFirst(
                        "- \\{kind: deflection-profile.*", "- {kind: deflection, channel: LVDT2, limit: 7.3 mm}"));
    }

    @Test
    void theRecordingAloneGivesTheMapWithItsDrawingAndTheProfiles() throws Exception {
        String image = Pictures.base64("jpeg", 80, 60);
        Path file = new Rehearsal(floorWith(image))
                .load(
                        Bridge.floor(),
                        Schedule.steps(130, 200, 0, 200, 0, 300),
                        Fault.of(Fault.Kind.SILENT, "LVDT3").atSecond(600))
                .record(folder.resolve("floor.proofload"));
        Report report = Report.of(file);

        String html = Reports.html(report);
        // The simulated floor deflects 6.2 mm under 300 kN, which is 85 % of 7.3 mm, and then creeps a little.
        assertThat(html)
                .containsPattern(">LVDT2: 8[5-9] %, not all judged<")
                .contains(">LVDT3: stale<", "img-src data:");
        assertThat(html)
                .containsOnlyOnce(image)
                .contains("href=\"data:image/jpeg;base64," + image, "(a picture of 1 kB, checksum");

        byte[] pdf = Reports.pdf(report);
        assertThat(Reports.text(pdf))
                .contains("LVDT3: stale", "Deflection profile, Centre line", "LVDT2 · Midspan", "Labels and places")
                .doesNotContain("cannot be shown");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getPages())
                    .filteredOn(page ->
                            page.getResources().getXObjectNames().iterator().hasNext())
                    .hasSize(1);
        }
    }

    @Test
    void anotherDrawingIsAChangeOfAFewWords() {
        assertThat(PlanChanges.between(
                        floorWith(Pictures.base64("png", 80, 60)), floorWith(Pictures.base64("png", 60, 80))))
                .singleElement()
                .extracting(PlanChanges::words)
                .asString()
                .matches("deck.drawing.image: \\(a picture of .{23}\\) → \\(a picture of .{23}\\)");
    }
}
