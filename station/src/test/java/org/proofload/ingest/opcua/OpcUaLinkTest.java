package org.proofload.ingest.opcua;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.FakeIntake.until;
import static org.proofload.ingest.Fixtures.SECOND;
import static org.proofload.ingest.Fixtures.TEN;
import static org.proofload.ingest.opcua.OpcUaRig.value;
import static org.proofload.monitor.Notice.Kind.DATA_LOST;
import static org.proofload.monitor.Notice.Kind.INFO;
import static org.proofload.monitor.Notice.Kind.LINK_DOWN;
import static org.proofload.monitor.Notice.Kind.LINK_UP;
import static org.proofload.monitor.Notice.Kind.MALFORMED;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.Cable;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.LinkCase;
import org.proofload.ingest.Pem;
import org.proofload.ingest.Sources;
import org.proofload.sim.Bridge;
import org.proofload.sim.Login;
import org.proofload.sim.OpcUaGateway;

class OpcUaLinkTest extends LinkCase {
    private static final long MILLISECOND = 1_000_000;

    private static String at(int port, String rest) {
        return "type: opcua, url: 'opc.tcp://127.0.0.1:" + port + "', " + rest;
    }

    private static void ramp(OpcUaRig rig, int from, int to) {
        IntStream.range(from, to).forEach(i -> rig.write("Load", value(Math.floor(i / 2.0), 0, TEN + i * MILLISECOND)));
    }

    private static List<Double> ramp(int count) {
        return IntStream.range(0, count).mapToObj(i -> Math.floor(i / 2.0)).toList();
    }

    @Test
    void everySampleComesOnceInFewFramesAcrossACutAndALongerSilenceIsAGap() throws Exception {
        OpcUaRig rig = open(OpcUaRig.start(100_000)).variable("Load", "", 0.0);
        Cable cable = open(new Cable(rig.port));
        start(at(cable.port(), "repeat: false, channels: {F1: 'nsu=urn:rig;s=Load'}"));
        rig.awaitSubscriber(1);
        ramp(rig, 0, 3000);
        until(() -> intake.values("F1").size() == 3000);
        cable.cut();
        assertThat(await(LINK_DOWN, 1).channels()).containsExactly("F1");
        ramp(rig, 3000, 6000);
        cable.mend();
        until(() -> intake.values("F1").size() >= 6000);
        assertThat(intake.values("F1")).isEqualTo(ramp(6000));
        assertThat(FakeIntake.times(intake.events(), "F1")).isSorted().endsWith(TEN + 5999 * MILLISECOND);
        assertThat(intake.frames()).hasSizeLessThan(100);
        assertThat(intake.notices(DATA_LOST)).isEmpty();

        int downs = intake.notices(LINK_DOWN).size();
        int ups = intake.notices(LINK_UP).size();
        cable.mute();
        assertThat(await(LINK_DOWN, downs + 1).text()).contains("does not answer");
        intake.skip(Duration.ofSeconds(20));
        assertThat(await(DATA_LOST, 1).channels()).containsExactly("F1");
        cable.mend();
        await(LINK_UP, ups + 1);
    }

    @Test
    void aShallowQueueIsReportedAndItsOverflowIsAGap() {
        OpcUaRig rig = open(OpcUaRig.start(10)).variable("Load", "", 0.0);
        start(at(rig.port, "repeat: false, channels: {F1: 'ns=2;s=Load'}"));
        awaitRemark("queues only 10 values");
        rig.awaitSubscriber(1);
        ramp(rig, 0, 3000);
        assertThat(await(DATA_LOST, 1).channels()).containsExactly("F1");
    }

    @Test
    void unitsArraysStatusesAndMissingNodesAreEachTakenForWhatTheyAre() {
        OpcUaRig rig = open(OpcUaRig.start(100_000))
                .variable("Load", "N", 0.0)
                .variable("Block", "", new Double[] {9.0, 9.0})
                .variable("Bank", "", new Float[] {9f, 9f});
        start(at(
                rig.port,
                "repeat: false, channels: {F1: 'ns=2;s=Load', SG1: {node: 'ns=2;s=Block', interval: 1 ms},"
                        + " w1: {node: 'ns=2;s=Bank', index: 1}, L1: 'ns=2;s=Late'}"));
        assertThat(await(LINK_DOWN, 1).channels()).containsExactly("L1");
        rig.variable("Late", "", new Double[] {1.0}).awaitSubscriber(4);
        rig.write("Load", value(2500, 0, TEN));
        rig.write("Load", value(0.0, StatusCodes.Bad_SensorFailure, TEN + SECOND));
        rig.write("Load", value(7.0, StatusCodes.Uncertain_LastUsableValue, TEN + 2 * SECOND));
        rig.write("Block", value(new Double[] {1.0, 2.0, NaN}, 0, TEN));
        rig.write("Bank", value(new Float[] {1f, 0.5f}, 0, TEN));
        until(() -> !intake.values("w1").isEmpty()
                && !intake.values("SG1").isEmpty()
                && intake.values("F1").size() == 3);
        assertThat(intake.values("F1")).containsExactly(2.5, NaN, NaN);
        assertThat(intake.values("SG1")).containsExactly(1.0, 2.0, NaN);
        assertThat(FakeIntake.times(intake.events(), "SG1")).endsWith(TEN + 2 * MILLISECOND);
        assertThat(intake.values("w1")).containsExactly(0.5);
        awaitRemark("Bad_SensorFailure");
        assertThat(await(MALFORMED, 1).text()).contains("L1", "it is an array");
        await(LINK_UP, 2);
    }

    @Test
    void aValueThatHasBeenSteadyForLongIsSampledOnTheServersClock() {
        OpcUaRig rig = open(OpcUaRig.start(100_000)).variable("Load", "", 600.0);
        long before = intake.now();
        start(at(rig.port, "channels: {F1: 'ns=2;s=Load'}"));
        until(() -> intake.values("F1").size() >= 2);
        assertThat(intake.values("F1")).containsOnly(600.0);
        assertThat(FakeIntake.times(intake.events(), "F1")).allMatch(time -> time > before && time < intake.now());
    }

    @Test
    void encryptionNeedsTheTrustedCertificateAndThenThePassword() throws Exception {
        OpcUaGateway server = open(OpcUaGateway.start(
                new OpcUaGateway.Settings("127.0.0.1", 0, KEYS, new Login("crew", "s3cret")),
                Bridge.deBeek().gauges()));
        Pem.create(folder, "other");
        Files.copy(
                KEYS.resolve("server.der"),
                Files.createDirectory(folder.resolve("trusted")).resolve("server.der"));
        environment.put("RIGHT", "s3cret");
        environment.put("WRONG", "s3cond");
        String source = "type: opcua, url: '" + server.url() + "', channels: {F1: 'ns=2;s=F1'}, username: crew, ";
        List<String> faults = List.of(
                "passwordEnv: RIGHT, security: none|needs a secure connection",
                "passwordEnv: RIGHT, trust: other.pem|certificate is not trusted",
                "passwordEnv: WRONG, trust: trusted|refused the user name or password");
        for (int i = 0; i < faults.size(); i++) {
            String[] fault = faults.get(i).split("\\|", -1);
            Sources refused = start(source + fault[0]);
            assertThat(await(LINK_DOWN, i + 1).text()).contains(fault[1]);
            refused.close();
        }
        assertThat(server.subscribed()).isFalse();
        start(source + "passwordEnv: RIGHT, trust: trusted/server.der");
        until(server::subscribed);
        assertThat(intake.events().toString()).doesNotContain("s3c");
    }

    private void awaitRemark(String words) {
        until(() ->
                intake.notices(INFO).stream().anyMatch(notice -> notice.text().contains(words)));
    }
}
