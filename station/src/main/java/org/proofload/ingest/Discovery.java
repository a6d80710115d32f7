package org.proofload.ingest;

import static org.proofload.ingest.support.PlanSnippet.quoted;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.mqtt.BrokerAccess;
import org.proofload.ingest.mqtt.BrokerSurvey;
import org.proofload.ingest.opcua.OpcUaAccess;
import org.proofload.ingest.opcua.OpcUaSurvey;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.Offer;
import org.proofload.ingest.support.PlanSnippet;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.plan.InputException;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;
import org.proofload.plan.Spelling;

/** Finds what one broker or OPC UA server is offering. Each method gives YAML for a plan, or nothing if it finds none. */
public record Discovery(
        SourceUrl url,
        Source.@Nullable Login login,
        @Nullable String trust,
        Sources.Options options,
        Consumer<String> progress) {

    /** Listens to a broker's topics for this long. */
    public String listen(List<String> filters, Duration time) throws InterruptedException {
        for (String filter : filters) {
            if (!TopicFilters.isFilter(filter)) {
                throw new InputException(Spelling.quote(filter)
                        + " is not a topic filter. Use + for one whole level, and # only as the last.");
            }
        }
        BrokerAccess access =
                new BrokerAccess(new Source.Broker(url.toString(), login, trust, null), options.forLinks());
        try {
            BrokerSurvey survey = BrokerSurvey.listen(access, filters, time);
            survey.unread()
                    .forEach(topic -> progress.accept("No number could be read on " + ForeignText.line(topic, 200)));
            return snippet("mqtt", survey.offers());
        } catch (MqttException e) {
            throw unreachable(BrokerAccess.explain(e));
        }
    }

    /** Browses an OPC UA server. */
    public String browse() throws InterruptedException {
        OpcUaAccess access = new OpcUaAccess(url.toString(), login, trust, options.forLinks());
        try {
            OpcUaClient client = access.connect();
            try {
                return snippet("opcua", OpcUaSurvey.offers(client, progress));
            } finally {
                OpcUaAccess.discard(client);
            }
        } catch (UaException | ExecutionException | TimeoutException | IllegalStateException e) {
            throw unreachable(access.explain(e));
        }
    }

    private InputException unreachable(String cause) {
        return new InputException(url + " cannot be read: " + cause + ".");
    }

    private String snippet(String type, List<Offer> offers) {
        if (offers.size() == Offer.MOST_LISTED) {
            progress.accept("Only the first " + Offer.MOST_LISTED + " values are listed.");
        }
        List<String> link = new ArrayList<>(List.of("type: " + type, "url: " + quoted(url.toString())));
        if (login != null) {
            link.addAll(
                    List.of("username: " + quoted(login.username()), "passwordEnv: " + quoted(login.passwordEnv())));
        }
        if (trust != null) {
            link.add("trust: "
                    + quoted(options.folder().resolve(trust).toAbsolutePath().toString()));
        } else if (login != null && url.opcUa()) {
            link.add("security: none");
        }
        return offers.isEmpty() ? "" : PlanSnippet.write(link, offers);
    }
}
