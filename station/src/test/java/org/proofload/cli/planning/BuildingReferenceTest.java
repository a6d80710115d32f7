package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.cli.planning.Tools.EXAMPLES;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proofload.reliability.Beta;

/** The published values for buildings, each from an example file. The M rows calibrate a code, which no tool does. */
class BuildingReferenceTest {
    private final Map<String, Deque<Double>> found = new HashMap<>();

    private void put(String name, double... values) {
        found.put(name, new ArrayDeque<>(DoubleStream.of(values).boxed().toList()));
    }

    @Test
    void everyPublishedValueIsReproduced() {
        fromPriors(
                answer("plan prior", EXAMPLES.resolve("building-priors.yaml")).get("sections"));
        fromTargets(answer("plan target", EXAMPLES.resolve("floor-beam-target.yaml"))
                .get("sections"));
        put(
                "A14",
                100
                        * number(
                                answer("plan target", EXAMPLES.resolve("test-margin.yaml")),
                                "/sections/0/loads/0/margin"));
        JsonNode presets = answer("plan prior").get("presets");
        for (int n = 0; n < 16; n++) {
            put("N" + (n + 1), number(presets.get(2 * n), "/designBeta"));
        }
        put(
                "G2",
                DoubleStream.of(3, 3.5, 4)
                        .map(beta -> 1000 * Beta.of(beta, 0).probability())
                        .toArray());

        for (List<String> row : reference("codes-and-priors.csv")) {
            if (!row.get(0).startsWith("M")) {
                double tolerance = Double.parseDouble(row.get(4));
                assertThat(found.get(row.get(0)).pop())
                        .as(row.toString())
                        .isCloseTo(Double.parseDouble(row.get(2)), within(tolerance))
                        .isCloseTo(Double.parseDouble(row.get(3)), within(tolerance));
            }
        }
        assertThat(found.values()).allMatch(Deque::isEmpty);
    }

    private void fromPriors(JsonNode sections) {
        put("A1", number(sections, "/0/meanLoad"), number(sections, "/0/sdLoad"));
        put(
                "A2",
                number(sections, "/0/mean/value"),
                number(sections, "/0/sd"),
                number(sections, "/0/betaUntested/value"));
        put(
                "A3",
                number(sections, "/1/mean/value"),
                number(sections, "/1/sd"),
                number(sections, "/1/betaUntested/value"));
        put(
                "A7",
                IntStream.rangeClosed(2, 4)
                        .mapToDouble(i -> number(sections.get(i), "/betaUntested/value"))
                        .toArray());
        for (int i = 5; i <= 11; i++) {
            put(i == 11 ? "G1" : "A" + (i + 3), number(sections.get(i), "/bias"), number(sections.get(i), "/cov"));
        }
    }

    private void fromTargets(JsonNode sections) {
        put("A4", number(sections, "/0/codes/0/totalLoad"), number(sections, "/0/codes/2/totalLoad"));
        put("A5", number(sections, "/1/codes/0/totalLoad"), number(sections, "/1/codes/2/totalLoad"));
        JsonNode tests = sections.at("/4/design/tests");
        put("A6", 1e6 * number(tests, "/0/after/probability"), 1e6 * number(tests, "/2/after/probability"));
    }
}
