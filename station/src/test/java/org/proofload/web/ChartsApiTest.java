package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.web.ChartsFile.Picked;

class ChartsApiTest extends Served {
    private static final String PATH = "/api/v1/charts";
    private static final Picked LOAD_AGAINST_STRAIN = new Picked("a", "SG1", List.of(""));

    private static HttpResponse<String> post(Client client, String json) {
        return client.send("POST", PATH, json.replace('\'', '"'));
    }

    @Test
    void everyViewerSeesTheChartsAndOnlyTheOperatorChangesThem() {
        post(operator, "{'id': 'a', 'traces': ['SG1']}");
        post(operator, "{'id': 'b', 'x': '', 'traces': []}");
        post(operator, "{'id': 'a', 'x': null, 'traces': ['', 'SG1']}");
        Client supervisor = operator.supervisor("owner");
        assertThat(post(supervisor, "{'id': 'a', 'traces': []}").statusCode()).isEqualTo(403);
        assertThat(supervisor.send("DELETE", PATH + "/a", "").statusCode()).isEqualTo(403);
        assertThat(supervisor.json(PATH).get("charts").toString().replace('"', '\''))
                .isEqualTo("[{'id':'a','x':null,'traces':['','SG1']},{'id':'b','x':'','traces':[]}]");

        operator.send("DELETE", PATH + "/a", "");
        assertThat(operator.json(PATH).findValuesAsText("id")).containsExactly("b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'traces': []}",
                "{'id': '../a', 'traces': []}",
                "{'id': 'a'}",
                "{'id': 'a', 'traces': [1]}",
                "{'id': 'a', 'traces': ['F1', 'F1']}",
                "{'id': 'a', 'x': 3, 'traces': []}",
                "{'id': 'a', 'traces': ['1', '2', '3', '4', '5', '6', '7', '8', '9']}"
            })
    void aMalformedChartIsRefused(String json) {
        assertThat(post(operator, json).statusCode()).isEqualTo(400);
        assertThat(operator.json(PATH).get("charts")).isEmpty();
    }

    @Test
    void theRecordingsOfAJobShareTheirChartsAndOthersHaveTheirOwn() throws IOException {
        new ChartsFile(folder.resolve("one.proofload")).keep(LOAD_AGAINST_STRAIN);
        assertThat(new ChartsFile(folder.resolve("one.proofload")).read()).containsExactly(LOAD_AGAINST_STRAIN);
        assertThat(new ChartsFile(folder.resolve("two.proofload")).read()).isEmpty();

        Files.createFile(folder.resolve("plan.yaml"));
        new ChartsFile(folder.resolve("rehearsal.proofload")).keep(LOAD_AGAINST_STRAIN);
        assertThat(new ChartsFile(folder.resolve("two.proofload")).read()).containsExactly(LOAD_AGAINST_STRAIN);
    }

    @Test
    void thereIsALimitToTheirNumber() {
        ChartsFile file = new ChartsFile(null);
        for (int i = 0; i < ChartsFile.MOST_CHARTS; i++) {
            file.keep(new Picked("c" + i, null, List.of()));
        }
        assertThatThrownBy(() -> file.keep(LOAD_AGAINST_STRAIN)).hasMessageContaining("24 charts already");
        assertThat(file.keep(new Picked("c0", "", List.of()))).hasSize(24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"charts\": [", "{\"charts\": [{\"id\": \"a\"}]}"})
    void aDamagedFileIsNamedAndNotOverwritten(String text) throws IOException {
        Files.writeString(folder.resolve("one.proofload-charts"), text);
        assertThatThrownBy(() -> new ChartsFile(folder.resolve("one.proofload")).keep(LOAD_AGAINST_STRAIN))
                .hasMessageContainingAll("one.proofload-charts", "damaged");
        assertThat(folder.resolve("one.proofload-charts")).hasContent(text);
    }
}
