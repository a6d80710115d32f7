package org.proofload.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Survey;
import org.proofload.plan.InputException;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;
import org.proofload.plan.Words;
import org.proofload.session.EventLoops;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "discover",
        description = "List what the loggers are offering, and print the channels and sources for a plan.",
        sortOptions = false)
final class DiscoverCommand implements Callable<Integer> {
    private static final int LONGEST_SECONDS = 3600;
    private static final double BROKER_SECONDS = 5;
    /** A logger must first notice that the port is open. */
    private static final double ENDPOINT_SECONDS = 15;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "URL",
            arity = "0..1",
            description = "mqtt://HOST:PORT, mqtts://HOST:PORT or opc.tcp://HOST:PORT. Without it, the loggers"
                    + " publish to the station's own endpoint.")
    @Nullable
    String address;

    @Mixin
    MqttOptions mqtt;

    @Option(names = "--topic", paramLabel = "FILTER", description = "A broker's topics to listen to (default #).")
    List<String> filters = List.of("#");

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long to listen (default 5 on a broker, and 15 on the endpoint).")
    @Nullable
    Double seconds;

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

    @Option(names = "--certificate", paramLabel = "FILE", description = "A client certificate for the broker.")
    @Nullable
    String certificate;

    @Option(names = "--key", paramLabel = "FILE", description = "Its key, if that has a file of its own.")
    @Nullable
    String key;

    @Option(
            names = "--key-password-env",
            paramLabel = "VARIABLE",
            description = "The variable with the key's password.")
    @Nullable
    String keyPasswordEnv;

    @Override
    public Integer call() throws InterruptedException {
        double time = Objects.requireNonNullElse(seconds, address == null ? ENDPOINT_SECONDS : BROKER_SECONDS);
        if (!(time > 0 && time <= LONGEST_SECONDS)) {
            throw new InputException("--seconds must be above 0 and at most " + LONGEST_SECONDS + ".");
        }
        if (certificate == null) {
            refuse("needs --certificate", "--key", "--key-password-env");
        } else if (address == null || !url(address).tls()) {
            throw new InputException("--certificate is for a broker with TLS. Begin the URL with mqtts://.");
        }
        if (address == null) {
            refuse("needs the URL of a broker or server", "--topic", "--username", "--password-env", "--trust");
            try (EventLoops loops = new EventLoops();
                    Survey survey = Survey.ofEndpoint(loops.vertx(), mqtt.options())) {
                String place = mqtt.options().host() + " port " + survey.port();
                return listen(survey, "as an MQTT server on " + place, time, "publish to " + place);
            }
        }
        refuse("is for the station's own endpoint, so leave out the URL", "--mqtt-port", "--mqtt-host");
        SourceUrl url = url(address);
        if (trust != null && !url.tls() && !url.opcUa()) {
            throw new InputException("--trust has no effect without TLS. Begin the URL with mqtts://.");
        }
        if (url.opcUa()) {
            spec.commandLine().getErr().println("Browsing " + url);
            try (Survey survey = Survey.ofServer(url, login(), trust, mqtt.options())) {
                return print(survey, "");
            }
        }
        Source.Identity identity = certificate == null ? null : new Source.Identity(certificate, key, keyPasswordEnv);
        Source.Broker broker = new Source.Broker(url.toString(), login(), trust, null, identity);
        try (Survey survey = Survey.ofBroker(broker, filters, mqtt.options())) {
            return listen(survey, "to " + url, time, "are publishing, and that the broker lets this user read them");
        }
    }

    private void refuse(String why, String... flags) {
        for (String flag : flags) {
            if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new InputException(flag + " " + why + ".");
            }
        }
    }

    private int listen(Survey survey, String where, double time, String check) throws InterruptedException {
        spec.commandLine().getErr().println("Listening " + where + " for " + Words.duration(time));
        spec.commandLine().getErr().flush();
        Thread.sleep(Math.round(time * 1000));
        return print(survey, " Check that the loggers " + check + ", or listen longer with --seconds.");
    }

    private int print(Survey survey, String advice) {
        PrintWriter err = spec.commandLine().getErr();
        survey.remarks().forEach(err::println);
        String found = survey.yaml();
        if (found.isEmpty()) {
            err.println("No values were found." + advice);
            return Main.CHECK_FAILED;
        }
        spec.commandLine().getOut().println(found);
        return Main.DONE;
    }

    private static SourceUrl url(String address) {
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
