package org.proofload.workbench.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.plan.PlanSchema;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.OnWorkbench;

class PlanRoutesTest extends OnWorkbench {
    private static final String ROUTE = "jobs/j/plan";

    private static String tutorial() throws IOException {
        return Files.readString(Path.of("../config/planning/tutorial/plan.yaml"));
    }

    private Reply patch(String version, String edits) {
        return call(
                "PATCH",
                ROUTE,
                "{'version': '%s', 'edits': [%s]}".formatted(version, edits).replace('\'', '"'));
    }

    private String version() {
        return get(ROUTE).json().get("version").asText();
    }

    private static List<String> errors(JsonNode plan, boolean missing) {
        List<String> paths = new ArrayList<>();
        plan.get("errors").forEach(error -> {
            if (error.get("missing").asBoolean() == missing) {
                paths.add(error.get("path")
                        .toString()
                        .replaceAll("[\\[\\]\"]", "")
                        .replace(',', '.'));
            }
        });
        return paths;
    }

    @Test
    void aValidPlanComesWithWhatCheckSays() throws IOException {
        job("j", tutorial().replace("minBeta: 1.5", "MIN-BETA: 0.5"));

        JsonNode plan = get(ROUTE).json();

        assertThat(plan.get("valid").asBoolean()).isTrue();
        assertThat(plan.at("/tree/risk/minBeta").asText()).isEqualTo("0.5");
        assertThat(plan.at("/summary/0").asText()).startsWith("Target: annual β ≥ 4.00");
        assertThat(plan.at("/cautions/0").asText()).startsWith("'minBeta' is 0.5");
    }

    @Test
    void faultsInSeveralBlocksAreEachTiedToTheirField() throws IOException {
        job(
                "j",
                tutorial()
                        .replace("hold: 2 min", "Hold: 2")
                        .replace("limit: 0.3 mm", "limit: 0.3 kN")
                        .replace("mean: 626,", "mean: heavy,")
                        .replace("mean: 120,", "")
                        .replace("class: CC3", "class: CC9"));

        JsonNode plan = get(ROUTE).json();

        assertThat(errors(plan, false))
                .containsExactly("target.class", "load.hold", "criteria.1.limit", "sections.0.model.deadLoad.mean");
        assertThat(errors(plan, true)).containsExactly("sections.0.model.superimposedLoad.mean");
        assertThat(plan.at("/errors/1/message").asText()).isEqualTo("Hold has no unit. Write, say, '2 s'.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slab-bending | target.class risk.minBeta sections.0.effectPerLoad sections.0.model.deadLoad.mean sections.0.model.traffic.mean sections.0.indicator.offset sections.0.ratio criteria.0.limit
            slab-shear   | target.class risk.minBeta sections.0.effectPerLoad sections.0.model.superimposedLoad.mean sections.0.ratio
            truck        | target.class sections.0.model.traffic.cov sections.0.ratio criteria.0.limit
            aci-floor    | code.testLoad code.deflection
            """)
    void aTemplateLeavesOpenWhatBelongsToOneStructure(String template, String open) {
        job("j", PlanTemplates.text(template, "Span 2: east"));

        JsonNode plan = get(ROUTE).json();

        assertThat(plan.at("/tree/name").asText()).isEqualTo("Span 2: east");
        assertThat(errors(plan, true)).contains(open.split(" ")).contains("channels", "load.channels");
        assertThat(errors(plan, false)).isEmpty();
    }

    @Test
    void aNewPlanNamesASchemaThatIsThere() {
        Path plan = job("j", PlanTemplates.text("truck", "Span 2")).file(JobFolder.PLAN);

        assertThat(plan).content().startsWith("# yaml-language-server: $schema=../plan.schema.json");
        assertThat(plan.resolveSibling("../plan.schema.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(PlanSchema.text());
    }

    @Test
    void anEditKeepsTheFilesMarkAndLineEndings() throws IOException {
        String text = "\uFEFF" + tutorial().replace("\n", "\r\n");
        JobFolder job = job("j", text);
        Files.writeString(job.file(JobFolder.PLAN), text, StandardCharsets.UTF_16LE);

        Reply reply =
                patch(version(), "{'path': ['load', 'hold'], 'value': '3 min'}, {'renameChannel': 'SG1', 'to': 'Bar'}");

        String expected = text.replace("2 min", "3 min").replace("SG1", "Bar");
        assertThat(job.file(JobFolder.PLAN)).hasBinaryContent(expected.getBytes(StandardCharsets.UTF_8));
        assertThat(reply.json().get("version").asText()).isEqualTo(version());
        call("PUT", ROUTE, Map.of("version", version(), "text", "name: [\n"));
        assertThat(job.planText()).isEqualTo("name: [\r\n");
        assertThat(get(ROUTE).json().get("tree").isNull()).isTrue();
    }

    @Test
    void aChangeToAFileThatWasEditedByHandIsRefused() throws IOException {
        JobFolder job = job("j", tutorial());
        String stale = version();
        job.write(JobFolder.PLAN, tutorial() + "# by hand\n");

        assertThat(patch(stale, "{'path': ['name'], 'value': 'x'}").status()).isEqualTo(409);
        assertThat(call("PUT", ROUTE, Map.of("version", stale, "text", "name: x"))
                        .status())
                .isEqualTo(409);
        assertThat(job.planText()).isEqualTo(tutorial() + "# by hand\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'path': [], 'value': 1}                 | 400 | A path is a list
            {'path': ['load', 1.5], 'value': 1}      | 400 | A path is a list
            {'path': ['name']}                       | 400 | An edit is
            {'path': ['criteria', 7], 'value': 1}    | 422 | past the end
            {'path': ['criteria', 'x'], 'value': 1}  | 422 | where there is a list
            {'removeChannel': 'F9'}                  | 422 | no channel named
            """)
    void oneBadEditSavesNone(String edit, int status, String words) throws IOException {
        JobFolder job = job("j", tutorial());

        Reply reply = patch(version(), "{'path': ['name'], 'value': 'x'}, " + edit);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.text()).contains(words);
        assertThat(job.planText()).isEqualTo(tutorial());
    }
}
