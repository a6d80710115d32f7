package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.testing.Texts.numbered;

import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.support.Offer;
import org.proofload.testing.Cli;
import org.proofload.testing.Programs;

class DiscoverLimitsTest {
    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "3600.1", "NaN"})
    void itListensForMoreThanNoTimeAndAtMostAnHour(String seconds) {
        Cli run = Cli.run("discover", "mqtt://127.0.0.1:" + Programs.freePort(), "--seconds", seconds);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--seconds must be above 0 and at most 3600.");
    }

    @Test
    void aBrokersFirst2048ValuesAreKeptAndStayFresh() {
        BrokerSurvey survey = new BrokerSurvey((topic, message) -> {});
        survey.messageArrived("a", new MqttMessage(Fixtures.json("1")));
        survey.messageArrived("b", new MqttMessage(Fixtures.json("{" + numbered(3000, "'v#':1", ",") + "}")));
        survey.messageArrived("c", new MqttMessage(Fixtures.json("1")));
        survey.messageArrived("a", new MqttMessage(Fixtures.json("2")));
        assertThat(survey.offers()).hasSize(2048).last().extracting(Offer::name).isEqualTo("v2047");
        assertThat(survey.offers().get(0).value()).isEqualTo("2");
        assertThat(survey.unread()).isEmpty();
    }
}
