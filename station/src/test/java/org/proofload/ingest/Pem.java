package org.proofload.ingest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.Base64;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;

/** A self-signed certificate for 127.0.0.1 and its key, as PEM files. */
public record Pem(Path certificate, Path key) {
    private static KeyPair keys;

    public static synchronized Pem create(Path folder, String name) throws Exception {
        // One key does for all, as making one is slow and trust goes by the certificate.
        keys = keys == null ? SelfSignedCertificateGenerator.generateRsaKeyPair(2048) : keys;
        X509Certificate certificate = new SelfSignedCertificateBuilder(keys)
                .setCommonName(name)
                .setApplicationUri("urn:" + name)
                .addIpAddress("127.0.0.1")
                .build();
        return new Pem(
                write(folder.resolve(name + ".pem"), "CERTIFICATE", certificate.getEncoded()),
                write(
                        folder.resolve(name + ".key"),
                        "PRIVATE KEY",
                        keys.getPrivate().getEncoded()));
    }

    private static Path write(Path file, String label, byte[] content) throws Exception {
        String text = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
        return Files.writeString(file, "-----BEGIN " + label + "-----\n" + text + "\n-----END " + label + "-----\n");
    }
}
