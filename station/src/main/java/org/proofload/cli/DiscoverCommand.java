package org.proofload.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Discovery;
import org.proofload.ingest.Sources;
import org.proofload.plan.InputException;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;
import org.proofload.plan.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "discover",
        description = "List what a broker or OPC UA server is offering, and print the channels and sources for a plan.",
        sortOptions = false)
final class DiscoverCommand implements Callable<Integer> {
    private static final int LONGEST_SECONDS = 3600;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "URL", description = "mqtt://HOST:PORT, mqtts://HOST:PORT or opc.tcp://HOST:PORT.")
    String address;

    @Option(names = "--topic", paramLabel = "FILTER", description = "A broker's topics to listen to (default #).")
    List<String> filters = List.of("#");

    @Option(names = "--seconds", paramLabel = "S", description = "How long to listen to a broker (default 5).")
    double seconds = 5;

    @Option(names = "--username", paramLabel = "NAME", description = "Log in as this user.")
    @Nullable
    String username;

    @Option(
            names = "--password-env",
            paramLabel = "VARIABLE",
            description = "The environment variable with the password.")
    @Nullable
    String passwordEnv;

    @Option(names = "--trust", paramLabel = "FILE", description = "The certificate of the server or of its issuer.")
    @Nullable
    String trust;

    @Override
    public Integer call() throws InterruptedException {
        SourceUrl url = url();
        if (!(seconds > 0 && seconds <= LONGEST_SECONDS)) {
            throw new InputException("--seconds must be above 0 and at most " + LONGEST_SECONDS + ".");
        }
        if (trust != null && !url.tls() && !url.opcUa()) {
            throw new InputException("--trust has no effect without TLS. Begin the URL with mqtts://.");
        }
        PrintWriter err = spec.commandLine().getErr();
        Discovery discovery = new Discovery(url, login(), trust, new Sources.Options(0), err::println);
        err.println(url.opcUa() ? "Browsing " + url : "Listening to " + url + " for " + Words.duration(seconds));
        String found = url.opcUa()
                ? discovery.browse()
                : discovery.listen(filters, Duration.ofMillis(Math.round(seconds * 1000)));
        if (found.isEmpty()) {
            err.println("No values were found."
                    + (url.opcUa()
                            ? ""
                            : " Check that the loggers are publishing, or listen longer with --seconds. A station's own"
                                    + " MQTT port passes no readings on, so name a broker."));
            return Main.CHECK_FAILED;
        }
        spec.commandLine().getOut().println(found);
        return Main.DONE;
    }

    private SourceUrl url() {
        try {
            return SourceUrl.parse(address);
        } catch (IllegalArgumentException e) {
            throw new InputException("The URL cannot be used: " + e.getMessage()
                    + ". Write it like mqtt://broker:1883, with any login as --username and --password-env.");
        }
    }

    private Source.@Nullable Login login() {
        if (username == null && passwordEnv == null) {
            return null;
        }
        if (username == null || passwordEnv == null || !Source.Login.isVariable(passwordEnv)) {
            throw new InputException("A login needs --username, and --password-env with the name of an environment"
                    + " variable in capitals, such as SITE_PASSWORD.");
        }
        return new Source.Login(username, passwordEnv);
    }
}
