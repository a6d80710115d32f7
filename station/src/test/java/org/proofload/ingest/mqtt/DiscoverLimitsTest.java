package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.testing.Texts.numbered;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.Message;
import org.proofload.ingest.payload.MessageSurvey;
import org.proofload.ingest.support.Findings;
import org.proofload.ingest.support.FoundChannel;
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
        Findings findings = new Findings(Map.of());
        MessageSurvey survey = new MessageSurvey(findings, (topic, message) -> {});
        survey.take(new Message(1, "a", Fixtures.json("1"), false));
        survey.take(new Message(2, "b", Fixtures.json("{" + numbered(3000, "'v#':1", ",") + "}"), false));
        survey.take(new Message(3, "c", Fixtures.json("1"), false));
        survey.take(new Message(4, "a", Fixtures.json("2"), false));

        assertThat(findings.channels())
                .hasSize(2048)
                .last()
                .extracting(FoundChannel::name)
                .isEqualTo("v2047");
        assertThat(findings.channels().get(0).value()).isEqualTo(2);
        assertThat(findings.remarks()).containsExactly("Only the first 2048 values are listed.");
    }
}
