package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.SECOND;
import static org.proofload.ingest.Fixtures.state;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.Fixtures;
import org.proofload.monitor.Action.Kind;
import org.proofload.monitor.Json;
import org.proofload.monitor.Verdict;

class VerdictTopicTest {
    private final List<String> said = new ArrayList<>();
    private long now = Fixtures.TEN + SECOND;
    private final VerdictTopic topic = new VerdictTopic(() -> now);

    @BeforeEach
    void listen() {
        topic.add(bytes -> said.add(new String(bytes, StandardCharsets.UTF_8)));
    }

    private List<String> verdicts() {
        return said.stream()
                .map(text -> Json.read(text).get("verdict").asText())
                .toList();
    }

    @Test
    void theMessageHasThePromisedNames() {
        topic.publish(state(Verdict.CONTINUE, Kind.LOAD));
        assertThat(said)
                .containsExactly(
                        "{\"verdict\":\"CONTINUE\",\"reasons\":[\"Because\"],\"time\":\"2026-05-06T10:00:01Z\","
                                + "\"testTime\":\"2026-05-06T10:00:00Z\",\"heartbeat\":1,\"steps\":0,"
                                + "\"action\":{\"kind\":\"LOAD\",\"load\":1000.0,\"seconds\":null,\"text\":\"Do it\"}}");
    }

    @Test
    void betweenHeartbeatsOnlyChangesAreSent() {
        topic.publish(state(Verdict.HOLD, Kind.START));
        topic.publish(state(Verdict.HOLD, Kind.START));
        topic.publish(state(Verdict.HOLD, Kind.HOLD));
        topic.publish(state(Verdict.CONTINUE, Kind.HOLD));
        topic.beat();
        assertThat(verdicts()).containsExactly("HOLD", "HOLD", "CONTINUE", "CONTINUE");
    }

    @Test
    void aTestThatOutrunsTheClockIsReportedEveryTwoOfItsSeconds() {
        for (int seconds = 0; seconds <= 4; seconds++) {
            topic.publish(state(Verdict.HOLD, Kind.HOLD, Fixtures.TEN + seconds * SECOND));
        }
        assertThat(said).hasSize(3);
    }

    @Test
    void threeSilentSecondsWithholdContinueUntilTheMonitorSpeaks() {
        topic.beat();
        topic.publish(state(Verdict.CONTINUE, Kind.LOAD));
        now += 3 * SECOND - 1;
        topic.beat();
        now += 1;
        topic.beat();
        topic.publish(state(Verdict.CONTINUE, Kind.LOAD));
        assertThat(verdicts()).containsExactly("HOLD", "CONTINUE", "CONTINUE", "HOLD", "CONTINUE");
    }

    @Test
    void stopOutlastsSilenceAndShutdownAndNothingFollows() {
        topic.publish(state(Verdict.STOP, Kind.UNLOAD));
        now += 10 * SECOND;
        topic.beat();
        topic.close();
        topic.publish(state(Verdict.CONTINUE, Kind.LOAD));
        assertThat(verdicts()).containsExactly("STOP", "STOP", "STOP");
    }
}
