package org.proofload.workbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.Plan;
import org.proofload.plan.ValueSources;
import org.proofload.testing.Cli;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.OnWorkbench;

class ToolRoutesTest extends OnWorkbench {
    private static final String TRAFFIC = "jobs/j/tools/traffic/0";
    private static final String PLAN = "jobs/j/plan";

    private JobFolder job;

    @BeforeEach
    void makeJob() throws IOException {
        job = job("j", Files.readString(Path.of("../config/planning/tutorial/plan.yaml")));
    }

    private JsonNode patch(String route, Object edits) {
        Reply reply = call("PATCH", route, Map.of("version", get(route).json().get("version"), "edits", edits));
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return reply.json();
    }

    private JsonNode set(String route, Object value, Object... path) {
        return patch(route, List.of(Map.of("path", path, "value", value)));
    }

    private JsonNode run() {
        return call(
                        "POST",
                        TRAFFIC + "/run",
                        Map.of("version", get(TRAFFIC).json().get("version")))
                .json();
    }

    /** One axle at the middle of 10 m, with no record of traffic. */
    private void describeBeam() {
        set(TRAFFIC, Map.of("spans", "10 m", "at", "5 m"), "influence");
        set(TRAFFIC, List.of(), "testLoad", "spacings");
        call(
                "PATCH",
                TRAFFIC,
                "{\"version\": %s, \"edits\": [{\"path\": [\"vehicles\"], \"value\": null}]}"
                        .formatted(get(TRAFFIC).json().get("version")));
    }

    @Test
    void aResultGoesIntoThePlanWithItsSourceAndIsKeptWithTheJob() {
        describeBeam();

        patch(PLAN, run().at("/result/edits"));

        Plan plan = Plan.parse("plan", job.planText());
        assertThat(plan.sections().get(0).effectPerLoad()).as("L/4").isEqualTo(2.5);
        assertThat(ValueSources.of(plan))
                .containsExactly(new ValueSources.Stated(
                        "midspan",
                        "effect of the test load",
                        "Proofload's traffic tool, on tools/traffic-midspan.yaml"));
        assertThat(Cli.run("plan", "traffic", job.file("tools/traffic-midspan.yaml"))
                        .out())
                .contains("effectPerLoad: 2.5");
        set(PLAN, "Span 1: middle", "sections", 0, "name");
        assertThat(get(TRAFFIC).json().at("/result/inPlan").asBoolean()).isTrue();
        assertThat(get("jobs/j/tools").json().get("outdated")).isEmpty();
    }

    @Test
    void aResultIsOutOfDateOnceThePlanChangesWhatItWasWorkedOutFor() {
        describeBeam();
        patch(PLAN, run().at("/result/edits"));

        set(PLAN, "kip", "load", "unit");

        JsonNode result = get(TRAFFIC).json().get("result");
        assertThat(result.get("current").asBoolean()).isFalse();
        assertThat(result.get("edits")).isEmpty();
        assertThat(get("jobs/j/tools").json().at("/outdated/0/tool").asText()).isEqualTo("traffic");
        run();
        assertThat(get("jobs/j/tools").json().get("outdated"))
                .as("run, but not put into the plan")
                .hasSize(1);
    }

    @Test
    void aNewPriorKeepsTheDeteriorationThatThePlanStates() throws IOException {
        String tool = "jobs/j/tools/section/0";
        job.write(
                "tools/section-midspan.yaml",
                Files.readString(Path.of("../config/planning/tutorial/section.yaml")) + "draws: 50\n");
        set(PLAN, "15 %", "sections", 0, "prior", "deterioration");

        Reply run =
                call("POST", tool + "/run", Map.of("version", get(tool).json().get("version")));
        JsonNode prior = patch(PLAN, run.json().at("/result/edits")).at("/tree/sections/0/prior");

        assertThat(prior.get("deterioration").asText()).isEqualTo("15 %");
        assertThat(prior.at("/resistance/mean").asText()).isNotEqualTo("3453 kNm");
    }

    @Test
    void spacingsThatAreNotFilledInAreNotTakenForOneAxle() {
        set(TRAFFIC, Map.of("spans", "10 m", "at", "5 m"), "influence");

        JsonNode answer = run();

        assertThat(answer.at("/errors/0/path")).hasToString("[\"testLoad\",\"spacings\"]");
        assertThat(answer.path("result").isObject()).isFalse();
    }

    @Test
    void aFaultInATableNamesItsFileAndLine() {
        describeBeam();
        call("PUT", "jobs/j/tool-tables/wim.csv", "time,load1 [kN]\n2026-05-06,80\n2026-05-07,8000\n");
        set(TRAFFIC, "wim.csv", "vehicles", "file");

        assertThat(run().at("/errors/0/message").asText()).contains("wim.csv, line 3", "8000 kN");
    }

    @Test
    void anUploadNeverReplacesAnotherTable() {
        String route = "jobs/j/tool-tables/wim.csv";

        assertThat(List.of(call("PUT", route, "a"), call("PUT", route, "b"), call("PUT", route, "a")))
                .extracting(reply -> reply.json().get("name").asText())
                .containsExactly("wim.csv", "wim (2).csv", "wim.csv");
        assertThat(call("PUT", "jobs/j/tool-tables/traffic-midspan.yaml", "a").status())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../../outside.csv", "..\\..\\..\\outside.csv", "absolute"})
    void aTableOutsideTheJobIsNotRead(String name) throws IOException {
        Path outside = Files.writeString(temporary.resolve("outside.csv"), "time,load1 [kN]\n2026-05-06,80\n");
        describeBeam();
        set(TRAFFIC, name.equals("absolute") ? outside.toString() : name, "vehicles", "file");

        assertThat(run().at("/errors/0/message").asText()).contains("has no table", "Upload it");
    }

    @Test
    void aDamagedResultCountsAsNone() {
        describeBeam();
        run();
        job.write("tools/traffic-midspan.json", "{\"of\": ");

        assertThat(get(TRAFFIC).json().path("result").isObject()).isFalse();
        assertThat(run().at("/result/current").asBoolean()).isTrue();
    }
}
