package org.proofload.sim;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named test from {@code scenarios.json}, which the station's demo reads too.
 *
 * @param plan the example plan that the station should run
 * @param demoSpeed times real time, chosen so that the demo takes under a minute
 * @param arguments the options of this program that set it up
 */
record Scenario(String name, String plan, double demoSpeed, String shows, List<String> arguments) {

    static List<Scenario> all() throws IOException {
        try (InputStream in = Scenario.class.getResourceAsStream("scenarios.json")) {
            return List.of(new ObjectMapper().readValue(in, Scenario[].class));
        }
    }

    static Scenario named(@Nullable String name) throws IOException {
        return all().stream()
                .filter(each -> name == null || each.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("There is no scenario '" + name + "'. --list shows them all."));
    }
}
