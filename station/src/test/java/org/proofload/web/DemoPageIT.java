package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.web.Browser.patiently;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jar's demos, from simulated sensors over MQTT to the page. */
class DemoPageIT {
    private static final Pattern LINK = Pattern.compile("http://\\S+#token=\\S+(?=\\s)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"de-beek, 600, 1000, 1400", "shear-slab, 457, 549, 640"})
    void demoContinuesTwiceAndIsThenProven(String name, double first, double second, double third) throws Exception {
        Browser page = Browser.fresh();
        Path output = folder.resolve("output.txt");
        Process demo = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        Path.of("target", "proofload.jar").toString(),
                        "demo",
                        name,
                        "--speed=100",
                        "--port=0",
                        "--mqtt-port=0",
                        "--record=" + folder.resolve("demo.proofload"))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            page.open(patiently().until(() -> linkIn(output), link -> !link.isEmpty()));
            page.see("h1", "Simulated: ");
            page.see("#verdict", "PROVEN");
            page.tab("Reliability");
            page.see("#steps", "PROVEN");

            assertThat(page.text("#steps td:last-child")).isEqualTo("CONTINUE CONTINUE PROVEN");
            assertThat(Pattern.compile(" kN ?")
                            .splitAsStream(page.text("#steps td:nth-child(2)"))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(new double[] {first, second, third}, within(3.0));
            assertThat(page.errors()).isEmpty();
        } finally {
            page.leave();
            demo.descendants().forEach(ProcessHandle::destroy);
            demo.destroy();
            demo.waitFor();
        }
    }

    private static String linkIn(Path output) throws IOException {
        return LINK.matcher(Files.readString(output))
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }
}
