package org.proofload.ingest.mqtt;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.proofload.ingest.Message;
import org.proofload.ingest.payload.MessageSurvey;
import org.proofload.ingest.support.Findings;
import org.proofload.ingest.support.SourceTimes;

/** Listens to a broker's topics until it is closed. */
public final class BrokerSurvey implements MqttCallback {
    private final MqttAsyncClient client;
    private final Findings findings;
    private final MessageSurvey survey;

    private BrokerSurvey(MqttAsyncClient client, Findings findings) {
        this.client = client;
        this.findings = findings;
        survey = new MessageSurvey(findings, this::reply);
    }

    public static BrokerSurvey listen(BrokerAccess access, List<String> filters, Findings findings)
            throws MqttException {
        MqttAsyncClient client =
                access.client("discover" + UUID.randomUUID().toString().substring(24));
        BrokerSurvey survey = new BrokerSurvey(client, findings);
        client.setCallback(survey);
        try {
            client.connect(access.settings()).waitForCompletion(BrokerAccess.PATIENCE_MILLIS);
            BrokerAccess.subscribe(client, filters.toArray(String[]::new), new int[filters.size()]);
            return survey;
        } catch (MqttException | RuntimeException e) {
            survey.close();
            throw e;
        }
    }

    private void reply(String topic, byte[] message) {
        try {
            client.publish(topic, message, 0, false);
        } catch (MqttException e) {
            // The request is repeated with the node's next message.
        }
    }

    @Override
    public void messageArrived(String topic, MqttMessage received) {
        survey.take(new Message(SourceTimes.nanos(Instant.now()), topic, received.getPayload(), received.isRetained()));
    }

    @Override
    public void connectionLost(Throwable cause) {
        findings.remark("", "The connection to the broker was cut. Start listening again.");
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}

    public void close() {
        BrokerAccess.discard(client, true);
    }
}
