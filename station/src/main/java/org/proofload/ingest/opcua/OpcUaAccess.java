package org.proofload.ingest.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.net.UnknownHostException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultClientCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.link.TrustList;
import org.proofload.ingest.support.ForeignText;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;

/** How to reach an OPC UA server. Making one throws InputException if its password or certificates are not there. */
public final class OpcUaAccess {
    private static final int REQUEST_MILLIS = 10_000;
    private static final int CONNECT_SECONDS = 30;
    private static final int SESSION_MILLIS = 60_000;

    static {
        // Milo prints a stack trace for each failed attempt; here the cause becomes a notice.
        if (System.getenv("PROOFLOAD_DEBUG") == null) {
            System.setProperty("org.slf4j.simpleLogger.log.org.eclipse.milo", "off");
            System.setProperty("org.slf4j.simpleLogger.log.com.digitalpetri", "off");
        }
    }

    private final SourceUrl url;
    private final IdentityProvider user;
    private final List<X509Certificate> trusted;
    private final @Nullable OpcUaIdentity identity;

    public OpcUaAccess(String url, Source.@Nullable Login login, @Nullable String trust, LinkOptions options) {
        this.url = SourceUrl.parse(url);
        user = login == null
                ? new AnonymousProvider()
                : new UsernameProvider(login.username(), options.password(login, url));
        trusted = trust == null ? List.of() : TrustList.read(options.folder(), trust);
        identity = trust == null ? null : OpcUaIdentity.load(options);
    }

    public OpcUaClient connect() throws UaException, ExecutionException, InterruptedException, TimeoutException {
        EndpointDescription endpoint =
                choose(DiscoveryClient.getEndpoints(url.toString()).get(CONNECT_SECONDS, TimeUnit.SECONDS));
        OpcUaClientConfigBuilder config = OpcUaClientConfig.builder()
                .setEndpoint(endpoint)
                .setApplicationName(LocalizedText.english("Proofload station"))
                .setApplicationUri(OpcUaIdentity.APPLICATION_URI)
                .setIdentityProvider(user)
                .setRequestTimeout(uint(REQUEST_MILLIS))
                .setSessionTimeout(uint(SESSION_MILLIS))
                // With two, Milo may handle their answers out of order.
                .setMaxPendingPublishRequests(uint(1));
        if (identity != null) {
            config.setKeyPair(identity.keys())
                    .setCertificate(identity.certificate())
                    .setCertificateChain(new X509Certificate[] {identity.certificate()})
                    .setCertificateValidator(validator(endpoint));
        }
        OpcUaClient client = OpcUaClient.create(config.build());
        boolean connected = false;
        try {
            client.connectAsync().get(CONNECT_SECONDS, TimeUnit.SECONDS);
            connected = true;
            return client;
        } finally {
            if (!connected) {
                discard(client);
            }
        }
    }

    /** Never a weaker one than the plan asks for, and at the plan's address, as servers often give a wrong one. */
    private EndpointDescription choose(List<EndpointDescription> offered) {
        SecurityPolicy policy = identity == null ? SecurityPolicy.None : SecurityPolicy.Basic256Sha256;
        MessageSecurityMode mode = identity == null ? MessageSecurityMode.None : MessageSecurityMode.SignAndEncrypt;
        return offered.stream()
                .filter(each -> policy.getUri().equals(each.getSecurityPolicyUri()) && each.getSecurityMode() == mode)
                .filter(each -> String.valueOf(each.getEndpointUrl()).startsWith("opc.tcp"))
                .findFirst()
                .map(each -> EndpointUtil.updateUrl(each, url.host(), url.port()))
                .orElseThrow(() -> new IllegalStateException(
                        identity == null
                                ? "the server needs a secure connection. Name its certificate with trust"
                                : "the server does not offer Basic256Sha256 with SignAndEncrypt"));
    }

    // Milo trusts every certificate unless it is given a validator.
    private CertificateValidator validator(EndpointDescription endpoint) throws UaException {
        List<X509Certificate> chain = CertificateUtil.decodeCertificates(
                endpoint.getServerCertificate().bytesOrEmpty());
        MemoryTrustListManager list = new MemoryTrustListManager();
        list.setTrustedCertificates(trusted);
        // A certificate that is trusted only through its issuer must also name this host.
        Set<ValidationCheck> checks = !chain.isEmpty() && trusted.contains(chain.get(0))
                ? Set.of(ValidationCheck.VALIDITY)
                : Set.of(ValidationCheck.VALIDITY, ValidationCheck.HOSTNAME);
        CertificateValidator validator =
                new DefaultClientCertificateValidator(list, checks, new MemoryCertificateQuarantine());
        try {
            validator.validateCertificateChain(
                    chain, endpoint.getServer().getApplicationUri(), new String[] {url.host()});
        } catch (UaException e) {
            throw new UaException(
                    StatusCodes.Bad_CertificateUntrusted,
                    "the server's certificate is not trusted (" + name(e.getStatusCode()) + "). Check trust");
        }
        return validator;
    }

    public static void discard(OpcUaClient client) {
        try {
            client.disconnectAsync().get(2, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            // A server that does not answer cannot be told; this stops Milo from trying it again.
            client.getTransport().disconnect().isDone();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static String name(StatusCode status) {
        return StatusCodes.lookup(status.getValue() & 0xFFFF_0000L)
                .map(names -> names[0])
                .orElse("0x" + Long.toHexString(status.getValue()));
    }

    public String explain(Exception failure) {
        if (failure instanceof TimeoutException) {
            return "the server does not answer";
        }
        if (failure.getCause() instanceof UnknownHostException) {
            return "no computer has that name";
        }
        long code =
                UaException.extractStatusCode(failure).map(StatusCode::getValue).orElse(0L);
        String cause = ForeignText.cause(failure);
        if (code == StatusCodes.Bad_IdentityTokenRejected
                || code == StatusCodes.Bad_IdentityTokenInvalid
                || code == StatusCodes.Bad_UserAccessDenied
                || cause.contains("token policy")) {
            return "the server refused the user name or password";
        }
        if (code == StatusCodes.Bad_SecurityChecksFailed && identity != null) {
            return "the server does not trust the station. Give it the certificate " + identity.certificateFile();
        }
        return cause;
    }
}
