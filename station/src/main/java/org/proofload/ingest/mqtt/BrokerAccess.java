package org.proofload.ingest.mqtt;

import java.io.IOException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.link.TrustList;
import org.proofload.ingest.support.ForeignText;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;

/** How to reach a broker. Making one throws InputException if its password or certificates are not there. */
public final class BrokerAccess {
    static final long PATIENCE_MILLIS = 10_000;
    private static final int REFUSED = 0x80;
    private static final int KEEP_ALIVE_SECONDS = 5;
    private static final int CONNECT_SECONDS = 5;
    /** Held, as a logger that nothing refers to forgets its level. What Paho would print becomes a notice. */
    private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

    private final String address;
    private final MqttConnectOptions settings = new MqttConnectOptions();

    public BrokerAccess(Source.Broker broker, LinkOptions options) {
        PAHO_LOG.setLevel(Level.OFF);
        SourceUrl url = SourceUrl.parse(broker.url());
        address = (url.tls() ? "ssl://" : "tcp://") + url.host() + ":" + url.port();
        settings.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        settings.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        settings.setConnectionTimeout(CONNECT_SECONDS);
        settings.setMaxInflight(256);
        Source.Login login = broker.login();
        if (login != null) {
            settings.setUserName(login.username());
            settings.setPassword(options.password(login, broker.url()).toCharArray());
        }
        String trust = broker.trust();
        if (trust != null) {
            settings.setSocketFactory(trusting(TrustList.read(options.folder(), trust)));
        }
    }

    private static SSLSocketFactory trusting(List<X509Certificate> certificates) {
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (X509Certificate certificate : certificates) {
                store.setCertificateEntry("trusted " + store.size(), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("this Java has no TLS", e);
        }
    }

    MqttConnectOptions settings() {
        return settings;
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
