package org.proofload.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Outside programs that tests start. */
public final class Programs {
    private Programs() {}

    /** The program's path. Without it the test is skipped and says so, except in CI, where it fails. */
    public static Path require(String name) {
        String path = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(path)
                .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe")))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing(name + " is not installed"));
    }

    /** The same for a file or folder that a step outside Maven installs. */
    public static Path require(Path installed, String remedy) {
        return Files.exists(installed) ? installed : missing(installed + " is not there; " + remedy);
    }

    private static Path missing(String why) {
        if ("true".equals(System.getenv("CI"))) {
            return fail(why);
        }
        String test = StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .filter(type -> type.endsWith("Test") || type.endsWith("IT"))
                        .findFirst())
                .orElse("a test");
        System.err.println("SKIPPED " + test + ": " + why);
        return abort(why);
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
