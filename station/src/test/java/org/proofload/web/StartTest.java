package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.proofload.plan.InputException;
import org.proofload.web.WebServer.Options;

class StartTest extends Served {
    @Test
    void linkCarriesItsTokenAfterTheHashAndTheOptionsNeverPrintIt() {
        assertThat(server.operatorLink())
                .isEqualTo("http://bridge.example:" + server.port() + "/#token=the-operator%27s+token%2B1");
        assertThat(Options.loopback(0, TOKEN).toString()).doesNotContain(TOKEN);
        try (WebServer other = start(Options.loopback(0, null))) {
            assertThat(other.operatorLink()).matches("http://127\\.0\\.0\\.1:\\d+/#token=[\\w-]{32}");
        }
    }

    @Test
    void portInUseIsBadInput() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused(Options.loopback(taken.getLocalPort(), null), "choose another --port");
        }
        assertRefused(Options.loopback(65_536, null), "There is no port");
    }

    @Test
    void shortTokenServesOnLoopbackAlone() {
        start(Options.loopback(0, "short")).close();
        assertRefused(new Options("0.0.0.0", 0, "short", null, null, List.of(), null), "too short");
        assertRefused(Options.loopback(0, "brücke"), "ASCII");
    }

    @Test
    void servesHttpsFromPemFilesAndNamesBadOnes() throws Exception {
        KeyStore store = selfSigned();
        Path certificate = pem("CERTIFICATE", store.getCertificate("station").getEncoded());
        Path key = pem(
                "PRIVATE KEY", store.getKey("station", "secret".toCharArray()).getEncoded());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);

        try (WebServer secure = start(withTls(certificate, key))) {
            HttpResponse<String> health = HttpClient.newBuilder()
                    .sslContext(tls)
                    .build()
                    .send(
                            HttpRequest.newBuilder(
                                            URI.create(secure.operatorLink()).resolve("/health"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            assertThat(health.sslSession()).isPresent();
            assertThat(health.body()).contains("ok");
        }
        assertRefused(withTls(certificate, null), "needs both");
        assertRefused(withTls(key, certificate), "not a certificate and its key");
    }

    private KeyStore selfSigned() throws Exception {
        Path file = folder.resolve("station.p12");
        List<String> keytool = new ArrayList<>(List.of(
                "-genkeypair -alias station -keyalg RSA -dname CN=station -ext SAN=ip:127.0.0.1 -storepass secret -keystore"
                        .split(" ", -1)));
        keytool.add(
                0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        keytool.add(file.toString());
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        return KeyStore.getInstance(file.toFile(), "secret".toCharArray());
    }

    private Path pem(String kind, byte[] bytes) throws IOException {
        String body = Base64.getMimeEncoder().encodeToString(bytes);
        return Files.writeString(
                folder.resolve(kind + ".pem"),
                "-----BEGIN " + kind + "-----\n" + body + "\n-----END " + kind + "-----\n");
    }

    private static Options withTls(Path certificate, Path key) {
        return new Options("127.0.0.1", 0, null, certificate, key, List.of(), null);
    }

    private void assertRefused(Options options, String message) {
        assertThatThrownBy(() -> start(options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
