package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceReaderTest {
    private static final String PLAN = """
            format: 1
            name: Rig
            channels:
              F1: {kind: load, unit: kN}
              F2: {kind: load, unit: kN}
              SUM: {kind: load, unit: kN, sum: [F1, F2]}
            load: {channels: [F1], unit: kN, steps: [100], hold: 10 s, tolerance: 2 %}
            """;

    private static List<Source> read(String sources) {
        return Plan.parse("plan.yaml", PLAN + "sources: [{" + sources + "}]").sources();
    }

    @Test
    void withoutSourcesTheEndpointTakesTheStationsFrame() {
        assertThat(Plan.parse("plan.yaml", PLAN).sources()).isEqualTo(read("type: endpoint"));
        assertThat(Source.DEFAULT.describe()).contains("proofload/data/#");
    }

    @Test
    void sourcesOnOneBrokerShareItsLoginAndNothingIsLookedUp() {
        List<Source> sources =
                read("Type: MQTT, url: 'SSL://Broker', username: a, passwordEnv: UNSET, trust: absent.pem},"
                        + "{type: mqtt, url: 'mqtts://broker:8883/', payload: CSIJSON, topics: cs/#, zone: '+1:00'");
        assertThat(sources)
                .extracting(source -> ((Source.Mqtt) source).broker())
                .containsOnly(
                        new Source.Broker("mqtts://broker:8883", new Source.Login("a", "UNSET"), "absent.pem", null));
        assertThat(((Source.Mqtt) sources.get(1)).payload().zone()).isEqualTo(ZoneOffset.ofHours(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: mqtt, url: 'mqtt://b', username: a, password: s3cret",
                "type: mqtt, url: 'mqtt://a:s3cret@b'",
                "type: mqtt, url: 'mqtt://b?password=s3cret'",
                "type: mqtt, url: 'mqtt://b', username: a, passwordEnv: s3cret",
                "type: opcua, url: 'opc.tcp://a:s3cret@b', channels: {F1: i=1}"
            })
    void aPasswordInThePlanIsRefusedAndNotRepeated(String source) {
        assertThatThrownBy(() -> read(source))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 8")
                .hasMessageContaining("passwordEnv")
                .hasMessageNotContaining("s3cret");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: modbus                                                | unknown type
            type: endpoint, payload: csv                                | unknown payload
            type: endpoint, url: 'mqtt://b'                             | unknown key 'url'
            type: endpoint, topics: 'a/#/b'                             | not a topic filter
            type: endpoint, topics: a+                                  | not a topic filter
            type: endpoint, topics: a/+/c}, {type: endpoint, topics: a/b/# | overlap
            type: endpoint, payload: number                             | has no topics
            type: endpoint, payload: number, topics: a/#, channels: {F1: b} | outside
            type: endpoint, payload: number, channels: {F1: a, F2: a}   | same place
            type: endpoint, payload: csijson, topics: a                 | without a zone
            type: endpoint, zone: Mars                                  | unknown zone
            type: endpoint, payload: json, topics: a                    | time: none
            type: endpoint, payload: json, topics: a, time: $key        | records
            type: endpoint, payload: sparkplug, topics: spBv1.0/g/DDATA/# | births
            type: endpoint, channels: [F3]                              | unknown channel
            type: endpoint, channels: [SUM]                             | worked out
            type: endpoint, channels: {F1: {unit: mm}}                  | not of force
            type: endpoint, channels: [F1]}, {type: mqtt, url: 'mqtt://b', channels: [f1] | has a source already
            type: mqtt, url: 'mqtt://b:99999'                           | port
            type: mqtt, url: 'opc.tcp://b'                              | type: opcua
            type: mqtt, url: 'mqtt://b', trust: ca.pem                  | mqtts://
            type: mqtt, url: 'mqtt://b'}, {type: mqtt, url: 'mqtt://b', clientId: x | another way
            type: opcua, url: 'opc.tcp://b', channels: {F1: Load}       | not a node id
            type: opcua, url: 'opc.tcp://b', channels: {F1: {node: i=1, index: 0, interval: 1 s}} | both
            type: opcua, url: 'opc.tcp://b', security: Basic256Sha256   | Add 'trust:'
            type: opcua, url: 'opc.tcp://b', username: a, passwordEnv: B | security: none
            """)
    void aFaultNamesItsLineAndCause(String source, String cause) {
        assertThatThrownBy(() -> read(source))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("plan.yaml, line 8")
                .hasMessageContaining(cause);
    }

    @Test
    void thereAreAtMost64Sources() {
        assertThatThrownBy(() -> read("}, {".repeat(64))).hasMessageContaining("from 1 to 64");
    }
}
