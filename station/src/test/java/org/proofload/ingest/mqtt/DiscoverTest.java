package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.Client;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.LinkCase;
import org.proofload.ingest.Message;
import org.proofload.ingest.opcua.OpcUaRig;
import org.proofload.ingest.payload.MappedPayloadTest;
import org.proofload.ingest.payload.SparkplugPayloadTest;
import org.proofload.ingest.payload.VendorPayloadTest;
import org.proofload.ingest.support.PlanSnippet;
import org.proofload.monitor.Event;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.testing.Cli;
import org.proofload.testing.Mosquitto;
import org.proofload.testing.Programs;

class DiscoverTest extends LinkCase {
    /** What was printed, filled in as a user would. */
    private static Plan pasted(String snippet) {
        String filled = snippet.replace("kind: \"?\", unit: \"?\"", "kind: load, unit: kN")
                .replace("zone: \"?\"", "zone: UTC")
                .replace("interval: \"?\"", "interval: 1 ms");
        return Plan.parse(
                "plan.yaml",
                "format: 1\nname: Rig\nload: {channels: [F1], unit: kN, steps: [1], hold: 1 s, tolerance: 2 %}\n"
                        + filled);
    }

    @Test
    void theProposedSourcesReadTheMessagesThatTheyWereFoundIn() {
        Map<String, byte[]> messages = new LinkedHashMap<>();
        messages.put("a/native", Fixtures.frame(7));
        messages.put("b/campbell", json(VendorPayloadTest.table("'name':'Strain(1)','units':'µε'", 1, "165")));
        messages.put("c/pubsub", json(VendorPayloadTest.DELTA_FRAME));
        messages.put("d/geo", json(MappedPayloadTest.GEO));
        messages.put("e/daq", json(MappedPayloadTest.OPEN_DAQ));
        messages.put("f/AI@AI-00", json("{'value':4.25}"));
        messages.put("g/\"odd\": {x}", json("{'t':0,'a':{'b: c\\n':[8]}}"));
        messages.put("h/9", json("12.5"));
        messages.put(SparkplugPayloadTest.NBIRTH, SparkplugPayloadTest.life(1));
        messages.put(
                SparkplugPayloadTest.DBIRTH,
                SparkplugPayloadTest.message(1, SparkplugPayloadTest.load(5).setDoubleValue(3)));
        BrokerSurvey survey = new BrokerSurvey((topic, message) -> {});
        messages.forEach((topic, bytes) -> survey.messageArrived(topic, new MqttMessage(bytes)));
        survey.messageArrived("i/state", new MqttMessage(json("online")));
        assertThat(survey.unread()).isEqualTo(Set.of("i/state"));

        Plan plan = pasted(PlanSnippet.write(List.of("type: endpoint"), survey.offers()));
        TopicRoutes routes = new TopicRoutes(
                plan, plan.sources().stream().map(Source.Mqtt.class::cast).toList(), (topic, message) -> {});
        List<? extends Event> events = messages.entrySet().stream()
                .flatMap(each ->
                        routes.decode(new Message(Fixtures.TEN, each.getKey(), each.getValue(), false)).stream())
                .toList();
        assertThat(plan.channels().names().stream().map(name -> name + "=" + FakeIntake.values(events, name)))
                .containsExactly(
                        "F1=[7.0]",
                        "Strain_1=[165.0]",
                        "F1_2=[212.4]",
                        "w1=[NaN]",
                        "F1_3=[212.4, 213.0]",
                        "w1_2=[0.08, NaN]",
                        "F1_4=[212.4, 212.6]",
                        "f_AI_AI_00=[4.25]",
                        "t=[0.0]",
                        "a_b_c_0=[8.0]",
                        "C9=[12.5]",
                        "F1_5=[3.0]");
        assertThat(plan.channels().get("Strain_1").unit().symbol()).isEqualTo("microstrain");
    }

    @Test
    void aBrokersValuesAreListedAndRetainedOnesMarked() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        assertThat(Cli.run("discover", broker.url(), "--seconds", "0.01").status())
                .isEqualTo(1);
        open(new Client(broker.port())).retain("rig/F1", json("212.4"));
        Cli[] run = new Cli[1];
        FakeIntake.until(() -> {
            run[0] = Cli.run("discover", broker.url(), "--seconds", "0.2", "--topic", "rig/#");
            return run[0].status() == 0;
        });
        assertThat(run[0].out()).containsPattern("# F1 +212.4 +rig/F1 +\\(retained\\)");
        assertThat(pasted(run[0].out()).sources().get(0).describe()).contains(broker.url(), "rig/F1");
    }

    @Test
    void aServersVariablesAreListedWithTheirUnits() {
        OpcUaRig rig = open(OpcUaRig.start(10))
                .variable("F1", "kip", 48.5)
                .variable("Block", "", new Double[] {1.0, 2.0})
                .variable("Serial", "", "A-17");
        Cli run = Cli.run("discover", "opc.tcp://127.0.0.1:" + rig.port);
        assertThat(run.out())
                .containsPattern("# F1 +48.5 kip +nsu=urn:rig;s=F1")
                .contains("2 values");
        assertThat(run.err()).doesNotContain("Only the");
        Plan plan = pasted(run.out());
        assertThat(plan.channels().names()).containsExactlyInAnyOrder("F1", "Block");
        assertThat(plan.channels().get("F1").unit().symbol()).isEqualTo("kip");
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
    void aValueBeyondTheNearest10000NodesIsNotFoundAndTheUserIsTold() {
        try (OpcUaRig rig = OpcUaRig.start(10)) {
            IntStream.range(1, 10_000).forEach(i -> rig.folder("Folder" + i));
            rig.variable("Near", "", 1.0).variable("Far", "", 1.0).move("Far", "Near");
            Cli run = Cli.run("discover", "opc.tcp://127.0.0.1:" + rig.port);
            assertThat(run.out()).contains("s=Near").doesNotContain("s=Far");
            assertThat(run.err()).contains("Only the 10000 nodes nearest to Objects were browsed.");
        }
    }

    @Test
    void anAddressThatIsWrongOrHoldsAPasswordIsBadInput() {
        int port = Programs.freePort();
        for (String start : List.of("mqtt://", "opc.tcp://", "mqtt://crew:s3cret@", "http://")) {
            Cli run = Cli.run("discover", start + "127.0.0.1:" + port);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err())
                    .containsAnyOf("Connection refused", "The URL cannot be used")
                    .doesNotContain("s3cret");
        }
    }
}
