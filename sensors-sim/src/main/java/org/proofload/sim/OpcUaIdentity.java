package org.proofload.sim;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.CertificateGroup;
import org.eclipse.milo.opcua.stack.core.security.CertificateStore;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.KeyStoreCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.jspecify.annotations.Nullable;

/** The server's self-signed certificate. Kept in a folder it outlives a restart, so clients can go on trusting it. */
record OpcUaIdentity(CertificateGroup group, X509Certificate certificate) {
    /** A key store needs some password. The key only ever vouches for simulated readings. */
    private static final String STORE_PASSWORD = "simulator";

    static OpcUaIdentity load(@Nullable Path folder, String host) throws Exception {
        CertificateStore store = folder == null
                ? new MemoryCertificateStore()
                : KeyStoreCertificateStore.createAndInitialize(new KeyStoreCertificateStore.Settings(
                        Files.createDirectories(folder).resolve("server.pfx"),
                        STORE_PASSWORD::toCharArray,
                        alias -> STORE_PASSWORD.toCharArray()));
        RsaSha256CertificateFactory factory = new RsaSha256CertificateFactory() {
            @Override
            protected X509Certificate[] createRsaSha256CertificateChain(KeyPair keys) throws Exception {
                SelfSignedCertificateBuilder builder = new SelfSignedCertificateBuilder(keys)
                        .setCommonName("Proofload simulator")
                        .setApplicationUri(OpcUaGateway.APPLICATION_URI)
                        .addDnsName("localhost")
                        .addIpAddress("127.0.0.1");
                boolean address = host.matches("[0-9.]+|.*:.*");
                return new X509Certificate[] {(address ? builder.addIpAddress(host) : builder.addDnsName(host)).build()
                };
            }
        };
        CertificateGroup group = DefaultApplicationGroup.createAndInitialize(
                new MemoryTrustListManager(), store, factory, new CertificateValidator.InsecureCertificateValidator());
        X509Certificate certificate = group.getCertificateChain(NodeIds.RsaSha256ApplicationCertificateType)
                .orElseThrow()[0];
        if (folder != null) {
            Files.write(folder.resolve("server.der"), certificate.getEncoded());
        }
        return new OpcUaIdentity(group, certificate);
    }
}
