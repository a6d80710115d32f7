package org.proofload.ingest.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder;
import org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.proofload.plan.InputException;
import org.proofload.plan.Source;

/** The certificate and key with which the station logs in to a broker: PEM files, or one PKCS #12 file. */
public final class ClientCertificate {
    private static final long LARGEST_BYTES = 1 << 20;
    private static final String REMEDY = "Give certificate and key their PEM files, or certificate a .p12 or .pfx file";
    private static final String LOCKED = "its password is missing or wrong";
    private static final String UNLOCK = "Put it in an environment variable, and name that with keyPasswordEnv";

    private ClientCertificate() {}

    /** Throws InputException if a file or its password is not there, or is not what it should be. */
    public static KeyManager[] read(Source.Identity identity, LinkOptions options) {
        String variable = identity.keyPasswordEnv();
        char[] password = (variable == null ? "" : options.secret(variable, identity.certificate())).toCharArray();
        Path certificate = file(options, identity.certificate());
        Path key = identity.key() == null ? certificate : file(options, identity.key());
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            if (identity.certificate().matches("(?i).*\\.(p12|pfx)")) {
                load(store, certificate, password);
            } else {
                store.load(null, null);
                store.setKeyEntry("station", privateKey(key, password), password, chain(certificate));
            }
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, password);
            return keys.getKeyManagers();
        } catch (GeneralSecurityException | IOException | IllegalStateException e) {
            throw InputException.in(certificate.toString(), "it cannot be read with its key", REMEDY);
        }
    }

    private static Path file(LinkOptions options, String name) {
        try {
            Path file = options.folder().resolve(name);
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_BYTES) {
                throw InputException.in(file.toString(), "there is no such certificate or key file", REMEDY);
            }
            return file;
        } catch (IOException | InvalidPathException e) {
            throw InputException.in(name, "it cannot be read", REMEDY);
        }
    }

    private static void load(KeyStore store, Path file, char[] password) throws IOException, GeneralSecurityException {
        try (InputStream in = Files.newInputStream(file)) {
            store.load(in, password);
        } catch (IOException e) {
            if (e.getCause() instanceof GeneralSecurityException) {
                throw InputException.in(file.toString(), LOCKED, UNLOCK);
            }
            throw e;
        }
    }

    private static List<Object> blocks(Path file) throws IOException {
        List<Object> blocks = new ArrayList<>();
        try (PEMParser pem = new PEMParser(
                new StringReader(new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "")))) {
            for (Object block = pem.readObject(); block != null; block = pem.readObject()) {
                blocks.add(block);
            }
        }
        return blocks;
    }

    private static Certificate[] chain(Path file) throws IOException, GeneralSecurityException {
        List<Certificate> chain = new ArrayList<>();
        for (Object block : blocks(file)) {
            if (block instanceof X509CertificateHolder certificate) {
                chain.add(new JcaX509CertificateConverter().getCertificate(certificate));
            }
        }
        if (chain.isEmpty()) {
            throw InputException.in(file.toString(), "it holds no PEM certificate", REMEDY);
        }
        return chain.toArray(Certificate[]::new);
    }

    private static PrivateKey privateKey(Path file, char[] password) throws IOException {
        for (Object block : blocks(file)) {
            Object plain = unlocked(block, file, password);
            if ((plain instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : plain) instanceof PrivateKeyInfo key) {
                return new JcaPEMKeyConverter().getPrivateKey(key);
            }
        }
        throw InputException.in(file.toString(), "it holds no PEM private key", REMEDY);
    }

    private static Object unlocked(Object block, Path file, char[] password) {
        try {
            if (block instanceof PKCS8EncryptedPrivateKeyInfo locked) {
                return locked.decryptPrivateKeyInfo(new JceOpenSSLPKCS8DecryptorProviderBuilder()
                        .setProvider(new BouncyCastleProvider())
                        .build(password));
            }
            return block instanceof PEMEncryptedKeyPair locked
                    ? locked.decryptKeyPair(new JcePEMDecryptorProviderBuilder()
                            .setProvider(new BouncyCastleProvider())
                            .build(password))
                    : block;
        } catch (IOException | OperatorCreationException | PKCSException e) {
            throw InputException.in(file.toString(), LOCKED, UNLOCK);
        }
    }
}
