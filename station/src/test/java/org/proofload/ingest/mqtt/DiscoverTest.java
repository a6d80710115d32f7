package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.Client;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.LinkCase;
import org.proofload.ingest.Message;
import org.proofload.ingest.Sources;
import org.proofload.ingest.Survey;
import org.proofload.ingest.opcua.OpcUaRig;
import org.proofload.ingest.payload.MappedPayloadTest;
import org.proofload.ingest.payload.MessageSurvey;
import org.proofload.ingest.payload.SparkplugPayloadTest;
import org.proofload.ingest.payload.VendorPayloadTest;
import org.proofload.ingest.support.Findings;
import org.proofload.ingest.support.FoundChannel;
import org.proofload.ingest.support.PlanSnippet;
import org.proofload.monitor.Event;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;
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

    private static Findings surveyed(Map<String, byte[]> messages) {
        Findings findings = new Findings(Map.of("type", "endpoint"));
        MessageSurvey survey = new MessageSurvey(findings, (topic, message) -> {});
        messages.forEach((topic, bytes) -> survey.take(new Message(Fixtures.TEN, topic, bytes, false)));
        return findings;
    }

    private static List<? extends Event> read(Plan plan, Map<String, byte[]> messages) {
        TopicRoutes routes = new TopicRoutes(
                plan, plan.sources().stream().map(Source.Mqtt.class::cast).toList(), (topic, message) -> {});
        return messages.entrySet().stream()
                .flatMap(each ->
                        routes.decode(new Message(Fixtures.TEN, each.getKey(), each.getValue(), false)).stream())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'name':'F1','unit':'kip','value':48.5}",
                "{'ts':1778061601,'F1':{'value':48.5,'unit':'kip','quality':192}}",
                "{'header':{'time':'2026-05-06T10:00:01Z'},'ch':[{'id':'a1','name':'F1','units':'kips','v':48.5}]}",
                "{'metrics':[{'tag':'F1','uom':'kip','val':'48.5','timestamp':1778061601000}]}",
                "[{'channel':'F1','unit':'kip','value':48.5},{'channel':'w','unit':'mm','value':1}]",
                "{'t':1778061601,'names':['w','F1'],'units':['mm','kip'],'values':[1,48.5]}",
                "{'data':{'F1':48.5},'units':{'F1':'kip'}}",
                "{'F1':48.5,'F1_unit':'kip'}",
                "{'F1 [kip]':48.5}",
                "{'time':'2026-05-06 10:00:01','dt':1,'F1_kip':[48.5]}",
                "{'time':'2026-05-06T10:00:01Z','values':{'F1':48.5},'units':{'F1':'kip'}}",
                "{'time':'2026-05-06T10:00:01Z','values':{'F1':{'value':48.5,'unit':'kip'}}}"
            })
    void theNamesAndUnitsThatJsonCarriesAreUsed(String text) {
        Map<String, byte[]> messages = Map.of("rig/a", json(text));
        String snippet = PlanSnippet.write(surveyed(messages).channels());
        assertThat(snippet).contains("F1: {kind: load, unit: kip}");

        // The user prefers kN, of which a kip is 4.4482216152605 (NIST SP 811).
        Plan plan = pasted(snippet.replace("load, unit: kip", "load, unit: kN"));
        assertThat(FakeIntake.values(read(plan, messages), "F1"))
                .singleElement()
                .satisfies(value -> assertThat(value).isCloseTo(215.7387, Offset.offset(1e-4)));
    }

    @Test
    void aNamedItemIsFoundAgainWhenItsListChangesOrder() {
        String load = "{'name':'F1','unit':'kN','value':200}";
        String width = "{'name':'w','unit':'mm','value':0.1}";
        Plan plan = pasted(PlanSnippet.write(surveyed(Map.of("a", json("{'ch':[" + load + "," + width + "]}")))
                .channels()));

        assertThat(FakeIntake.values(read(plan, Map.of("a", json("{'ch':[" + width + "," + load + "]}"))), "F1"))
                .containsExactly(200.0);
        assertThat(read(plan, Map.of("a", json("{'ch':[" + load + "," + load + "]}"))))
                .singleElement()
                .asString()
                .contains("2 items whose name is");
    }

    @Test
    void aSurveyOfTheEndpointFollowsValuesAndRatesAndFreesItsPort() throws Exception {
        Survey survey = open(Survey.ofEndpoint(vertx, new Sources.Options(0)));
        Client logger = open(new Client(survey.port()));
        logger.deliver("rig/a", Fixtures.frame(1));
        assertThat(survey.channels().get(0).rate()).isNull();
        logger.deliver("rig/a", Fixtures.frame(3));

        FoundChannel found = survey.channels().get(0);
        assertThat(found.value()).isEqualTo(3);
        assertThat(found.rate()).isEqualTo(0.5);
        assertThat(survey.sources(Map.of("Jack", found)))
                .containsExactly(Map.of(
                        "type",
                        "endpoint",
                        "payload",
                        "proofload",
                        "channels",
                        Map.of("Jack", Map.of("from", "F1", "topic", "rig/a"))));
        logger.close();
        survey.close();
        Cli run = Cli.run("discover", "--mqtt-port", survey.port(), "--seconds", "0.01");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Check that the loggers publish to 127.0.0.1 port " + survey.port());
    }

    @Test
    void aSurveyOfAServerFollowsItsValues() {
        OpcUaRig rig = open(OpcUaRig.start(10)).variable("F1", "kN", 1.0);
        Survey survey = open(Survey.ofServer(
                SourceUrl.parse("opc.tcp://127.0.0.1:" + rig.port), null, null, new Sources.Options(0)));
        rig.awaitSubscriber(1);
        for (int i = 0; i <= 4; i++) {
            rig.write("F1", OpcUaRig.value(10.0 + i, 0, Fixtures.TEN + i * Fixtures.SECOND / 4));
        }

        FakeIntake.until(() -> survey.channels().get(0).shown().equals("14"));
        assertThat(survey.channels().get(0).rate()).isEqualTo(4);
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
        messages.put("i/state", json("online"));
        Findings findings = surveyed(messages);
        assertThat(findings.remarks()).containsExactly("No number could be read on i/state");

        Plan plan = pasted(PlanSnippet.write(findings.channels()));
        List<? extends Event> events = read(plan, messages);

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
