package org.proofload.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Source.Broker;
import org.proofload.plan.Source.Input;
import org.proofload.plan.Source.Login;
import org.proofload.plan.SourcePayload.Format;

/** Reads a plan's {@code sources}. It opens no file and reads no variable, as an auditor has neither. */
final class SourceReader {
    private static final int MOST_SOURCES = 64;
    private static final List<String> MQTT_KEYS = List.of("type", "topics", "payload", "missing", "channels");
    private static final List<String> LINK_KEYS = List.of("url", "username", "passwordEnv", "trust");

    private final SourceChannelsReader inputs;
    private final List<DicLine> dic;
    private final SourceTopicsReader topics = new SourceTopicsReader();
    private final SourceFileReader files = new SourceFileReader();
    private final Map<String, Broker> brokers = new HashMap<>();

    private SourceReader(Channels channels, List<DicLine> dic) {
        this.dic = dic;
        inputs = new SourceChannelsReader(channels);
    }

    static List<Source> read(YamlNode list, Channels channels, List<DicLine> dic) {
        return list.items(MOST_SOURCES).stream()
                .map(new SourceReader(channels, dic)::source)
                .toList();
    }

    private Source source(YamlNode node) {
        node.find("password").ifPresent(password -> {
            throw password.error(
                    "a plan is copied into every recording, so it cannot hold a password",
                    "Put it in an environment variable, and name that with 'passwordEnv:'");
        });
        return switch (node.get("type").choice(List.of("endpoint", "mqtt", "opcua", "file"))) {
            case "file" -> files.read(node, inputs);
            case "endpoint" -> mqtt(node, false);
            case "mqtt" -> mqtt(node, true);
            default -> opcUa(node);
        };
    }

    private Source mqtt(YamlNode node, boolean viaBroker) {
        Format format =
                node.find("payload").map(given -> given.choice(Format.class)).orElse(Format.PROOFLOAD);
        List<String> keys = new ArrayList<>(MQTT_KEYS);
        keys.addAll(format.keys);
        if (viaBroker) {
            keys.addAll(LINK_KEYS);
            keys.addAll(List.of("clientId", "certificate", "key", "keyPasswordEnv"));
        }
        node.allow(keys.toArray(String[]::new));
        Broker broker = viaBroker ? broker(node) : null;
        List<Input> listed = inputs.ofMessages(node, format);
        return new Source.Mqtt(
                broker,
                topics.read(node, broker == null ? "" : broker.url(), format, listed),
                SourcePayloadReader.read(node, format, dic),
                listed);
    }

    private Broker broker(YamlNode node) {
        SourceUrl url = url(node, false);
        String trust = text(node, "trust");
        for (String key : List.of("trust", "certificate")) {
            if (node.has(key) && !url.tls()) {
                throw node.get(key).error(key + " has no effect without TLS", "Begin the url with mqtts://");
            }
        }
        Broker given = new Broker(url.toString(), login(node), trust, text(node, "clientId"), identity(node));
        Broker first = Objects.requireNonNullElse(brokers.putIfAbsent(given.url(), given), given);
        if (!given.equals(first) && !given.equals(new Broker(given.url(), null, null, null))) {
            throw node.error(
                    "an earlier source connects to " + url + " in another way",
                    "They share one connection, so give the login, the certificates and clientId on the first only");
        }
        return first;
    }

    private Source opcUa(YamlNode node) {
        node.allow(Stream.concat(LINK_KEYS.stream(), Stream.of("type", "security", "sampling", "repeat", "channels"))
                .toArray(String[]::new));
        String trust = text(node, "trust");
        Login login = login(node);
        boolean secure = node.find("security")
                .map(given -> !given.choice(List.of("none", "Basic256Sha256")).equals("none"))
                .orElse(trust != null || login != null);
        if (secure && trust == null) {
            throw node.error(
                    "the server's certificate is not named, so anyone could pose as the server",
                    "Add 'trust:' with its file, or write 'security: none'");
        }
        if (!secure && trust != null) {
            throw node.get("trust").error("trust has no effect with 'security: none'", "Remove one of the two");
        }
        return new Source.OpcUa(
                url(node, true).toString(),
                login,
                trust,
                node.find("sampling").map(YamlNode::duration).orElse(Duration.ZERO),
                node.find("repeat").map(YamlNode::bool).orElse(true),
                inputs.ofNodes(node));
    }

    private static SourceUrl url(YamlNode node, boolean opcUa) {
        YamlNode given = node.get("url");
        SourceUrl url = given.build(
                () -> SourceUrl.parse(given.text()),
                "Write it like " + (opcUa ? "opc.tcp://gateway:4840" : "mqtt://broker:1883")
                        + ", with any login as 'username:' and 'passwordEnv:'");
        if (url.opcUa() != opcUa) {
            throw given.error(
                    "the url is not of this type of source", "Write 'type: " + (opcUa ? "mqtt" : "opcua") + "'");
        }
        return url;
    }

    private static @Nullable Login login(YamlNode node) {
        if (!node.has("username") && !node.has("passwordEnv")) {
            return null;
        }
        String variable = variable(node, "passwordEnv");
        return new Login(node.get("username").text(), variable);
    }

    private static Source.@Nullable Identity identity(YamlNode node) {
        if (!node.has("certificate") && !node.has("key") && !node.has("keyPasswordEnv")) {
            return null;
        }
        String key = text(node, "key");
        if (key != null && key.contains("-----")) {
            throw node.get("key")
                    .error("a plan is copied into every recording, so it cannot hold a key", "Name the key's file");
        }
        return new Source.Identity(
                node.get("certificate").text(),
                key,
                node.has("keyPasswordEnv") ? variable(node, "keyPasswordEnv") : null);
    }

    private static String variable(YamlNode node, String key) {
        YamlNode variable = node.get(key);
        // The value is not quoted back, as it may be the password itself.
        if (!Login.isVariable(variable.text())) {
            throw variable.error(
                    key + " is not the name of an environment variable",
                    "Write a name in capitals, such as SITE_PASSWORD, and never the password itself");
        }
        return variable.text();
    }

    static @Nullable String text(YamlNode node, String key) {
        return node.find(key).map(YamlNode::text).orElse(null);
    }
}
