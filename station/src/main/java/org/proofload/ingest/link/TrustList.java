package org.proofload.ingest.link;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.TrustManagerFactory;
import org.proofload.plan.InputException;

/** The certificates that a source's {@code trust} names: a PEM or DER file, or a folder of them. */
public final class TrustList {
    private static final long LARGEST_BYTES = 4 << 20;
    private static final String REMEDY = "Name the PEM or DER file of the certificate to trust, or of its issuer";

    private TrustList() {}

    public static List<X509Certificate> read(Path folder, String name) {
        List<X509Certificate> certificates = new ArrayList<>();
        String shown = name;
        try {
            for (Path file : files(folder.resolve(name))) {
                shown = file.toString();
                if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_BYTES) {
                    throw InputException.in(shown, "there is no such certificate file", REMEDY);
                }
                try (InputStream in = Files.newInputStream(file)) {
                    CertificateFactory.getInstance("X.509")
                            .generateCertificates(in)
                            .forEach(certificate -> certificates.add((X509Certificate) certificate));
                }
            }
        } catch (IOException | CertificateException | InvalidPathException e) {
            throw InputException.in(shown, "it cannot be read as a certificate", REMEDY);
        }
        if (certificates.isEmpty()) {
            throw InputException.in(shown, "it holds no certificate", REMEDY);
        }
        return certificates;
    }

    /** What trusts these certificates in TLS, or with none those that Java trusts. */
    public static TrustManagerFactory managers(List<X509Certificate> certificates) {
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (X509Certificate certificate : certificates) {
                store.setCertificateEntry("trusted " + store.size(), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(certificates.isEmpty() ? null : store);
            return trust;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("this Java has no TLS", e);
        }
    }

    private static List<Path> files(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> all = Files.list(path)) {
            return all.filter(file -> file.toString().matches("(?i).*\\.(pem|der|crt|cer)"))
                    .sorted()
                    .toList();
        }
    }
}
