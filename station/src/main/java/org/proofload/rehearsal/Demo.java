package org.proofload.rehearsal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.proofload.Internal;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;

/**
 * One of the simulator's scenarios, with the example plan that goes with it.
 *
 * @param shows one sentence, without its full stop
 * @param speed times real time, chosen so that the demo takes under a minute
 */
@Internal
public record Demo(String name, String shows, String planFile, String speed) {
    public static final String USUAL = "de-beek";

    public static List<Demo> all() {
        return Json.read(resource("/org/proofload/sim/scenarios.json"))
                .valueStream()
                .map(each -> new Demo(
                        each.path("name").asText(),
                        each.path("shows").asText(),
                        each.path("plan").asText(),
                        each.path("demoSpeed").asText()))
                .toList();
    }

    public static Optional<Demo> find(String name) {
        return all().stream().filter(each -> each.name.equalsIgnoreCase(name)).findFirst();
    }

    /** Throws InputException if there is none. */
    public static Demo named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException("There is no demo '" + name
                        + "'. 'proofload demo --list' shows them all. To rehearse a plan, give its file."));
    }

    String planText() {
        return resource("/config/" + planFile).replaceFirst("(?m)^name: (.*)", "name: 'Simulated: $1'");
    }

    private static String resource(String path) {
        try (InputStream in = Objects.requireNonNull(Demo.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
