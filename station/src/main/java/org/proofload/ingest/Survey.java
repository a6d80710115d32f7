package org.proofload.ingest;

import io.vertx.core.Vertx;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.mqtt.BrokerAccess;
import org.proofload.ingest.mqtt.BrokerSurvey;
import org.proofload.ingest.mqtt.Endpoint;
import org.proofload.ingest.mqtt.EndpointSurvey;
import org.proofload.ingest.opcua.OpcUaAccess;
import org.proofload.ingest.opcua.OpcUaSurvey;
import org.proofload.ingest.support.Findings;
import org.proofload.ingest.support.FoundChannel;
import org.proofload.ingest.support.Offer;
import org.proofload.ingest.support.PlanSnippet;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.plan.InputException;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;
import org.proofload.plan.Spelling;

/**
 * Watches what the loggers offer before there is a plan. Opening and closing wait for the network, so they are not for
 * an event loop; the other methods return at once, on any thread. Opening throws InputException with a remedy.
 */
@Internal
public final class Survey implements AutoCloseable {
    private final Findings findings;
    private final int port;
    private final Runnable closing;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Survey(Findings findings, int port, Runnable closing) {
        this.findings = findings;
        this.port = port;
        this.closing = closing;
    }

    /** Runs the station's own endpoint, with the password and certificate that a test would have. */
    public static Survey ofEndpoint(Vertx vertx, Sources.Options options) {
        Findings findings = new Findings(Offer.keys("type", "endpoint"));
        Endpoint endpoint = EndpointSurvey.listen(vertx, options.forLinks(), findings);
        return new Survey(findings, endpoint.port(), endpoint::close);
    }

    public static Survey ofBroker(
            SourceUrl url,
            Source.@Nullable Login login,
            @Nullable String trust,
            List<String> filters,
            Sources.Options options) {
        return ofBroker(new Source.Broker(url.toString(), login, trust, null), filters, options);
    }

    /** The same for a broker that may want a client certificate. */
    public static Survey ofBroker(Source.Broker broker, List<String> filters, Sources.Options options) {
        SourceUrl url = SourceUrl.parse(broker.url());
        for (String filter : filters) {
            if (!TopicFilters.isFilter(filter)) {
                throw new InputException(Spelling.quote(filter)
                        + " is not a topic filter. Use + for one whole level, and # only as the last.");
            }
        }
        options.files().check(FileAccess.certificatesOf(broker), options.folder());
        BrokerAccess access = new BrokerAccess(broker, options.forLinks());
        Map<String, Object> link = link("mqtt", url, broker.login(), broker.trust(), options);
        Source.Identity identity = broker.identity();
        if (identity != null) {
            link.put("certificate", absolute(identity.certificate(), options));
            Optional.ofNullable(identity.key()).ifPresent(key -> link.put("key", absolute(key, options)));
            Optional.ofNullable(identity.keyPasswordEnv()).ifPresent(name -> link.put("keyPasswordEnv", name));
        }
        Findings findings = new Findings(link);
        try {
            return new Survey(findings, url.port(), BrokerSurvey.listen(access, filters, findings)::close);
        } catch (MqttException | IllegalStateException e) {
            throw unreachable(url, BrokerAccess.explain(e));
        }
    }

    /** Returns once the server has been browsed and each variable read. */
    public static Survey ofServer(
            SourceUrl url, Source.@Nullable Login login, @Nullable String trust, Sources.Options options) {
        options.files().check(Stream.ofNullable(trust), options.folder());
        OpcUaAccess access = new OpcUaAccess(url.toString(), login, trust, options.forLinks());
        Map<String, Object> link = link("opcua", url, login, trust, options);
        if (login != null && trust == null) {
            link.put("security", "none");
        }
        Findings findings = new Findings(link);
        try {
            return new Survey(findings, url.port(), OpcUaSurvey.watch(access, findings)::close);
        } catch (UaException | ExecutionException | TimeoutException | IllegalStateException e) {
            throw unreachable(url, access.explain(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unreachable(url, "the survey was stopped");
        }
    }

    private static Map<String, Object> link(
            String type, SourceUrl url, Source.@Nullable Login login, @Nullable String trust, Sources.Options options) {
        Map<String, Object> link = Offer.keys("type", type, "url", url.toString());
        if (login != null) {
            link.putAll(Offer.keys("username", login.username(), "passwordEnv", login.passwordEnv()));
        }
        if (trust != null) {
            link.put("trust", absolute(trust, options));
        }
        return link;
    }

    private static String absolute(String file, Sources.Options options) {
        return options.folder().resolve(file).toAbsolutePath().toString();
    }

    private static InputException unreachable(SourceUrl url, String cause) {
        return new InputException(url + " cannot be read: " + cause + ".");
    }

    /** That of the endpoint, the broker or the server. */
    public int port() {
        return port;
    }

    /** The values seen so far, each with its latest reading. */
    public List<FoundChannel> channels() {
        return findings.channels();
    }

    /** Sentences for the user: topics that cannot be read, clients that were refused, a link that was lost. */
    public List<String> remarks() {
        return findings.remarks();
    }

    /** The plan's {@code sources} for the chosen channels, each under the name that the plan gives it. */
    public List<Map<String, Object>> sources(Map<String, FoundChannel> byPlanName) {
        return PlanSnippet.sources(byPlanName);
    }

    /** The plan's {@code channels} and {@code sources} for everything seen so far; empty if that is nothing. */
    public String yaml() {
        return PlanSnippet.write(channels());
    }

    /** What was seen can still be asked for afterwards. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            closing.run();
        }
    }
}
