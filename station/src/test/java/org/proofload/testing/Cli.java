package org.proofload.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.proofload.cli.Main;
import org.proofload.monitor.Json;

/** One run of the command line in this JVM. */
public record Cli(int status, String out, String err) {
    public static final Path CONFIG = Path.of("..", "config");

    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, withUnixLines(out), withUnixLines(err));
    }

    private static String withUnixLines(StringWriter printed) {
        return printed.toString().replace(System.lineSeparator(), "\n");
    }

    public JsonNode json() {
        return Json.read(out);
    }
}
