package org.proofload.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.testing.Texts.numbered;

import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    @Test
    void aServersFirst2048ValuesAreListedAndTheUserIsTold() {
        try (OpcUaRig rig = OpcUaRig.start(10)) {
            IntStream.range(0, 2049).forEach(i -> rig.variable("V" + i, "", 1.0));
            // With these the survey is full at once, and need not browse each variable.
            IntStream.range(2049, 10_000).forEach(i -> rig.folder("Folder" + i));
            Cli run = Cli.run("discover", "opc.tcp://127.0.0.1:" + rig.port, "--seconds", "3600");
            assertThat(run.err()).contains("Only the first 2048 values are listed.");
            assertThat(run.out().lines().filter(line -> line.contains("node: ")).count())
                    .isEqualTo(2048);
        }
    }

    @Test
    void aValueBeyondTheNearest10000NodesIsNotFound() {
        try (OpcUaRig rig = OpcUaRig.start(10)) {
            IntStream.range(1, 10_000).forEach(i -> rig.folder("Folder" + i));
            rig.variable("Near", "", 1.0).variable("Far", "", 1.0).move("Far", "Near");
            assertThat(Cli.run("discover", "opc.tcp://127.0.0.1:" + rig.port).out())
                    .contains("s=Near")
                    .doesNotContain("s=Far");
        }
    }
}
