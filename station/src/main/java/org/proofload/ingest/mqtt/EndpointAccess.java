package org.proofload.ingest.mqtt;

import io.vertx.core.http.ClientAuth;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.TrustOptions;
import io.vertx.mqtt.MqttAuth;
import io.vertx.mqtt.MqttServerOptions;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.link.TrustList;
import org.proofload.plan.InputException;

/** Who may connect to the endpoint. Whoever can publish readings can forge a verdict. */
final class EndpointAccess {
    static final String USER = "PROOFLOAD_MQTT_USER";
    static final String PASSWORD = "PROOFLOAD_MQTT_PASSWORD";
    static final String CERTIFICATE = "PROOFLOAD_MQTT_CERT";
    static final String KEY = "PROOFLOAD_MQTT_KEY";
    static final String CLIENTS = "PROOFLOAD_MQTT_CLIENT_CA";

    private final String user;
    private final String password;
    private final String certificate;
    private final String key;
    /** The clients' certificates, or those of their issuers; none if they need none. */
    private final List<X509Certificate> trusted;

    EndpointAccess(LinkOptions options) {
        user = options.variable(USER).orElse("proofload");
        password = options.variable(PASSWORD).orElse("");
        certificate = options.variable(CERTIFICATE).orElse("");
        key = options.variable(KEY).orElse("");
        trusted = options.variable(CLIENTS)
                .map(name -> TrustList.read(Path.of(""), name))
                .orElse(List.of());
        if (options.port() < 0 || options.port() > 65535) {
            throw new InputException("There is no port " + options.port() + ". Give --mqtt-port from 0 to 65535.");
        }
        if (password.isEmpty() && trusted.isEmpty() && !isLoopback(options.host())) {
            throw new InputException("The MQTT endpoint listens on " + options.host()
                    + " only with a password, as whoever can publish readings can forge a verdict. Set " + PASSWORD
                    + " and give it to the loggers, with the user name '" + user + "'.");
        }
        if (password.isEmpty() && options.variable(USER).isPresent()) {
            throw new InputException(USER + " is set without " + PASSWORD + ". Set both, or neither.");
        }
    }

    private static boolean isLoopback(String host) {
        try {
            return !host.isBlank() && InetAddress.getByName(host).isLoopbackAddress();
        } catch (UnknownHostException e) {
            throw new InputException("There is no address " + host + ". Give one of this computer's addresses.", e);
        }
    }

    void secure(MqttServerOptions settings) {
        if (!certificate.isEmpty() || !key.isEmpty() || !trusted.isEmpty()) {
            settings.setSsl(true)
                    .setKeyCertOptions(new PemKeyCertOptions()
                            .setCertPath(file(CERTIFICATE, certificate))
                            .setKeyPath(file(KEY, key)));
        }
        if (!trusted.isEmpty()) {
            settings.setClientAuth(ClientAuth.REQUIRED).setTrustOptions(TrustOptions.wrap(TrustList.managers(trusted)));
        }
    }

    private static String file(String variable, String name) {
        if (!Files.isRegularFile(Path.of(name))) {
            throw new InputException(variable + " names no file. For TLS, set " + CERTIFICATE + " and " + KEY
                    + " to the PEM files of the station's certificate and key.");
        }
        return Path.of(name).toAbsolutePath().toString();
    }

    boolean admits(@Nullable MqttAuth auth) {
        return password.isEmpty()
                || (auth != null && same(password, auth.getPassword()) && same(user, auth.getUsername()));
    }

    private static boolean same(String right, @Nullable String given) {
        return given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), right.getBytes(StandardCharsets.UTF_8));
    }
}
