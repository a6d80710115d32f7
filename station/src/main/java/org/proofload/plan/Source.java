package org.proofload.plan;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/** Where live readings come from. Files and environment variables are only named here; a live test looks them up. */
public sealed interface Source {
    /** What a plan without {@code sources} reads. */
    Mqtt DEFAULT = new Mqtt(null, List.of("proofload/data/#"), SourcePayload.NATIVE, List.of());

    /** The channels that it is told to read; if there are none, it reads every name that arrives. */
    List<Input> inputs();

    /** One sentence for {@code check}. */
    String describe();

    /**
     * Messages of one payload format.
     *
     * @param broker null for the station's own endpoint
     * @param topics filters, with MQTT's wildcards
     */
    record Mqtt(@Nullable Broker broker, List<String> topics, SourcePayload payload, List<Input> inputs)
            implements Source {
        @Override
        public String describe() {
            return "Source: " + payload.format().label() + " messages on " + String.join(", ", topics) + " at "
                    + (broker == null ? "the station's endpoint" : broker.url()) + listed(inputs);
        }
    }

    /**
     * A site broker.
     *
     * @param trust a file or folder of certificates; null for those that Java trusts
     * @param identity null for no client certificate
     */
    record Broker(
            String url,
            @Nullable Login login,
            @Nullable String trust,
            @Nullable String clientId,
            @Nullable Identity identity) {
        /** Without a client certificate. */
        public Broker(String url, @Nullable Login login, @Nullable String trust, @Nullable String clientId) {
            this(url, login, trust, clientId, null);
        }
    }

    /**
     * The files of a client certificate.
     *
     * @param key null if it is in the certificate's file
     * @param keyPasswordEnv the name of the environment variable with the key's password, if it has one
     */
    @Internal
    record Identity(
            String certificate,
            @Nullable String key,
            @Nullable String keyPasswordEnv) {}

    /**
     * Variables of an OPC UA server.
     *
     * @param trust a file or folder of certificates; null for a connection without security
     * @param sampling how often the server should look at each value; zero for every change
     * @param repeat whether a value that does not change is repeated while the server is alive
     */
    record OpcUa(
            String url,
            @Nullable Login login,
            @Nullable String trust,
            Duration sampling,
            boolean repeat,
            List<Input> inputs)
            implements Source {
        @Override
        public String describe() {
            return "Source: the OPC UA server " + url + (trust == null ? ", without security" : ", encrypted")
                    + listed(inputs);
        }
    }

    /**
     * Files that a logger is writing.
     *
     * @param path of a file or a folder, or a pattern for the names in a folder
     * @param readsBacklog whether what the files held before the test began is read too
     * @param settings those that the source itself gives
     */
    @Internal
    record File(String path, boolean readsBacklog, ImportSettings settings, List<Input> inputs) implements Source {
        public ImportSettings settingsIn(Plan plan) {
            return settings.over(plan.importing(), inputs);
        }

        /** Those that it lists, or else every logged channel that no other source lists. */
        public List<Channel> channelsIn(Plan plan) {
            Set<String> listed = (inputs.isEmpty() ? plan.sources().stream() : Stream.<Source>of(this))
                    .flatMap(source -> source.inputs().stream())
                    .map(Input::channel)
                    .collect(Collectors.toSet());
            return plan.channels().all().stream()
                    .filter(channel -> !channel.derived() && !channel.manual())
                    .filter(channel -> listed.contains(channel.name()) != inputs.isEmpty())
                    .toList();
        }

        @Override
        public String describe() {
            return "Source: what a logger writes to " + path
                    + (readsBacklog ? ", from its first row" : ", once the station runs") + listed(inputs);
        }
    }

    /** A user, and the name of the environment variable that holds their password. */
    record Login(String username, String passwordEnv) {
        /** Only capitals are taken for a name, so that a password typed in its place is seldom one. */
        public static boolean isVariable(String name) {
            return name.matches("[A-Z_][A-Z0-9_]*");
        }
    }

    /**
     * Where a source keeps one channel.
     *
     * @param from a field, metric, path or node
     * @param topic null for any of the source's topics
     * @param unit what the values are sent in, if the plan says so
     * @param raw whether the values are taken as they come, whatever unit the source states
     * @param status the path of a value that must be one of {@code good}
     * @param interval between the samples in an OPC UA or Sparkplug array
     * @param index the one element to take from such an array
     */
    record Input(
            String channel,
            String from,
            @Nullable String topic,
            @Nullable Unit unit,
            boolean raw,
            @Nullable String status,
            List<String> good,
            @Nullable Duration interval,
            @Nullable Integer index) {

        /** A channel that the source sends under this name, with nothing more said. */
        public static Input of(String channel, String from) {
            return new Input(channel, from, null, null, false, null, List.of(), null, null);
        }
    }

    private static String listed(List<Input> inputs) {
        return inputs.isEmpty()
                ? "."
                : ", for "
                        + String.join(", ", inputs.stream().map(Input::channel).toList()) + ".";
    }
}
