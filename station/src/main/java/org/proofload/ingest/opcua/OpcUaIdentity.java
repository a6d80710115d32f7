package org.proofload.ingest.opcua;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Period;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.support.ForeignText;
import org.proofload.plan.InputException;

/** The station's own OPC UA certificate. It is made once and kept, so that a server need be told to trust it once. */
record OpcUaIdentity(KeyPair keys, X509Certificate certificate, Path certificateFile) {
    static final String APPLICATION_URI = "urn:proofload:station";
    static final String FOLDER = "PROOFLOAD_KEYS";

    static synchronized OpcUaIdentity load(LinkOptions options) {
        Path folder = options.variable(FOLDER)
                .map(Path::of)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".proofload"));
        Path certificateFile = folder.resolve("opcua-station.der");
        Path keyFile = folder.resolve("opcua-station.key");
        try {
            if (!Files.exists(certificateFile)) {
                create(folder, keyFile, certificateFile);
            }
            X509Certificate certificate = CertificateUtil.decodeCertificate(Files.readAllBytes(certificateFile));
            KeyPair keys = new KeyPair(
                    certificate.getPublicKey(),
                    KeyFactory.getInstance("RSA")
                            .generatePrivate(new PKCS8EncodedKeySpec(Files.readAllBytes(keyFile))));
            return new OpcUaIdentity(keys, certificate, certificateFile);
        } catch (Exception e) {
            throw InputException.in(
                    folder.toString(),
                    "the station's OPC UA certificate cannot be kept or read here (" + ForeignText.cause(e) + ")",
                    "Set " + FOLDER + " to a folder that you may write in");
        }
    }

    private static void create(Path folder, Path keyFile, Path certificateFile) throws Exception {
        Files.createDirectories(folder);
        KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
        X509Certificate certificate = new SelfSignedCertificateBuilder(keys)
                .setCommonName("Proofload station")
                .setApplicationUri(APPLICATION_URI)
                .addDnsName("localhost")
                .setValidityPeriod(Period.ofYears(20))
                .build();
        write(folder, keyFile, keys.getPrivate().getEncoded());
        write(folder, certificateFile, certificate.getEncoded());
    }

    // A temporary file is readable by its owner only, and appears under its name whole or not at all.
    private static void write(Path folder, Path file, byte[] content) throws IOException {
        Path draft = Files.write(Files.createTempFile(folder, "opcua", ".new"), content);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
