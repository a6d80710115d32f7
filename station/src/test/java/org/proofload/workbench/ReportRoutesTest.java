package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class ReportRoutesTest extends OnWorkbench {
    private static final String DETAILS = "jobs/a/report?zone=America/Toronto";

    private JobFolder job;

    @BeforeEach
    void makeJob() {
        job = job("a", JobLifeTest.BY_HAND);
    }

    private Reply set(String value, String... path) {
        return change(List.of(Map.of("path", path, "value", value)), "");
    }

    private Reply change(List<?> edits, String logo) {
        String version = get(DETAILS).json().path("version").asText();
        return call("PATCH", DETAILS, Map.of("version", version, "edits", edits, "logo", logo));
    }

    @Test
    void theFirstChangeKeepsTheBrowsersZoneAndItsPaper() {
        set("County", "client");

        assertThat(job.file("report.yaml"))
                .hasContent("format: 1\npaper: Letter\nzone: America/Toronto\nclient: County");
    }

    @Test
    void aFileThatWasTypedByHandIsChangedInPlace() {
        job.write("report.yaml", "# Draft\nChapters:\n  Inspection before: |\n    Dry.\n  purpose: |\n    Why.\n");

        JsonNode after =
                set("Wet: 5 °C\n\n- #2 cracked", "chapters", "inspectionBefore").json();

        assertThat(after.path("errors")).isEmpty();
        assertThat(after.at("/tree/chapters/inspectionBefore").asText()).isEqualTo("Wet: 5 °C\n\n- #2 cracked");
        assertThat(job.file("report.yaml"))
                .content()
                .contains("# Draft", "Why.")
                .doesNotContain("Dry");
    }

    @Test
    void aLogoThatIsNoPictureIsRefusedAndNothingIsSaved() {
        Reply reply = change(List.of(), "R0lGODlh");

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.text()).contains("The logo is neither a PNG nor a JPEG.");
        assertThat(job.fileNames()).containsExactly("plan.yaml");
    }

    @Test
    void theDashboardOfAJobGivesTheSameReportAsTheWorkbench() throws Exception {
        Recordings.write(
                Plans.example("de-beek"),
                job.file("test-1.proofload"),
                Recordings.deBeek(600).subList(0, 20));
        job.write("report.yaml", "client: County <roads>\nzone: Asia/Kolkata\n");
        String recording = "jobs/a/recordings/test-1.proofload/";
        String dashboard =
                call("POST", recording + "replay", "{}").json().path("link").asText();

        for (Reply report : List.of(
                get(recording + "report.html?zone=UTC"),
                call(dashboard, "GET", "downloads/report.html?zone=UTC", ""))) {
            assertThat(report.text()).contains("County &lt;roads&gt;", " +05:30");
        }
        job.write("report.yaml", "paper: A3\n");
        assertThat(call(dashboard, "GET", "downloads/report.docx", "").text()).contains("report.yaml", "unknown paper");
    }

    @Test
    void aDuplicatedJobLeavesTheFindingsBehind() {
        job.write("report.yaml", "client: County\nrevision: C\nchapters:\n  purpose: Why\n  Inspection after: Sound\n");

        JobFolder copy = JobCopy.of(job, workbench.workspace(), "b");

        assertThat(copy.file("report.yaml")).hasContent("client: County\nchapters:\n  purpose: Why");
    }
}
