package org.proofload.ingest.mqtt;

import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.link.ClientCertificate;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.link.TrustList;
import org.proofload.ingest.support.ForeignText;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;
import org.proofload.plan.Spelling;

/** How to reach a broker. Making one throws InputException if its password or certificates are not there. */
public final class BrokerAccess {
    static final long PATIENCE_MILLIS = 10_000;
    private static final int REFUSED = 0x80;
    private static final int KEEP_ALIVE_SECONDS = 5;
    private static final int CONNECT_SECONDS = 5;
    /** Held, as a logger that nothing refers to forgets its level. What Paho would print becomes a notice. */
    private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

    private final String address;
    private final String user;
    private final char[] password;
    private final @Nullable SSLSocketFactory sockets;

    public BrokerAccess(Source.Broker broker, LinkOptions options) {
        PAHO_LOG.setLevel(Level.OFF);
        SourceUrl url = SourceUrl.parse(broker.url());
        address = (url.tls() ? "ssl://" : "tcp://") + url.host() + ":" + url.port();
        Source.Login login = broker.login();
        user = login == null ? "" : login.username();
        password = (login == null ? "" : options.password(login, broker.url())).toCharArray();
        String trust = broker.trust();
        Source.Identity identity = broker.identity();
        sockets = trust == null && identity == null
                ? null
                : sockets(
                        trust == null ? List.of() : TrustList.read(options.folder(), trust),
                        identity == null ? null : ClientCertificate.read(identity, options));
    }

    /** @param certificates none for those that Java trusts */
    private static SSLSocketFactory sockets(List<X509Certificate> certificates, KeyManager @Nullable [] keys) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys, TrustList.managers(certificates).getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no TLS", e);
        }
    }

    /** For one connection, which may add to them. */
    MqttConnectOptions settings() {
        MqttConnectOptions settings = new MqttConnectOptions();
        settings.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        settings.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        settings.setConnectionTimeout(CONNECT_SECONDS);
        settings.setMaxInflight(256);
        settings.setSocketFactory(sockets);
        if (password.length > 0) {
            settings.setUserName(user);
            settings.setPassword(password);
        }
        return settings;
    }

    /** Why nothing comes on topics whose subscription the broker has granted. */
    String explainSilence() {
        return "Either no logger is publishing there, or the broker's access list does not let "
                + (user.isEmpty() ? "anonymous clients" : "the user " + Spelling.quote(user))
                + " read it. Mosquitto grants such a subscription, and then sends nothing";
    }

    MqttAsyncClient client(String id) throws MqttException {
        return new MqttAsyncClient(address, id, new MemoryPersistence());
    }

    /** Waits for the broker's answer, and throws IllegalStateException if that is no. */
    static void subscribe(MqttAsyncClient client, String[] filters, int[] qos) throws MqttException {
        IMqttToken subscribed = client.subscribe(filters, qos);
        subscribed.waitForCompletion(PATIENCE_MILLIS);
        int[] granted = subscribed.getGrantedQos();
        for (int i = 0; i < granted.length; i++) {
            if (granted[i] == REFUSED) {
                throw new IllegalStateException("the broker does not let this user read " + filters[i]);
            }
        }
    }

    /** Ends a client in any state. Without a farewell the broker publishes its will. */
    static void discard(MqttAsyncClient client, boolean farewell) {
        try {
            if (farewell && client.isConnected()) {
                client.disconnect(1000).waitForCompletion(3000);
            }
        } catch (MqttException e) {
            // It is cut off below.
        }
        try {
            client.disconnectForcibly(0, 1, false);
            client.close(true);
        } catch (MqttException | RuntimeException e) {
            // Paho was closing it too.
        }
    }

    public static String explain(Exception failure) {
        if (failure.getCause() instanceof UnknownHostException) {
            return "no computer has that name";
        }
        // With TLS 1.3 a broker turns a client's certificate down only after the handshake.
        if (ForeignText.cause(failure).matches(".*alert:.*(certificate|unknown_ca).*")) {
            return "the broker wants a client certificate that it trusts (" + ForeignText.cause(failure)
                    + "). Check certificate and key";
        }
        if (failure.getCause() instanceof SSLHandshakeException) {
            return "TLS failed (" + ForeignText.cause(failure)
                    + "). Check trust, and that the url has the certificate's name";
        }
        return switch (failure instanceof MqttException mqtt ? mqtt.getReasonCode() : -1) {
            case MqttException.REASON_CODE_FAILED_AUTHENTICATION, MqttException.REASON_CODE_NOT_AUTHORIZED ->
                "the broker refused the user name or password";
            case MqttException.REASON_CODE_CONNECTION_LOST -> "the connection was cut";
            case MqttException.REASON_CODE_CLIENT_TIMEOUT -> "the broker does not answer";
            default -> ForeignText.cause(failure);
        };
    }
}
