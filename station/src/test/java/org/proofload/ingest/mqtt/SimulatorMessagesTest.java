package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.Message;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.SimulatedMark;
import org.proofload.plan.Source;
import org.proofload.testing.Plans;

class SimulatorMessagesTest {
    private static final String FRAME = "\"time\":\"2026-05-06T10:00:00Z\",\"values\":{\"F1\":1}}";
    private static final String SIMULATED = "{\"simulated\":true,";

    private final TopicRoutes routes =
            new TopicRoutes(Plans.example("de-beek"), List.of(Source.DEFAULT), (topic, reply) -> {});

    private List<? extends Event> send(String topic, String text, boolean retained) {
        return routes.decode(
                new Message(1_778_061_600_000_000_000L, topic, text.getBytes(StandardCharsets.UTF_8), retained));
    }

    @Test
    void theMarkComesOnceAndAheadOfTheFirstSimulatedFrame() {
        assertThat(send("proofload/data/load", "{" + FRAME, false)).noneMatch(SimulatedMark::is);

        List<? extends Event> first = send("proofload/data/load", SIMULATED + FRAME, false);

        assertThat(SimulatedMark.is(first.get(0))).isTrue();
        assertThat(first.get(1)).isInstanceOf(Frame.class);
        assertThat(send("proofload/data/load", SIMULATED + FRAME, false))
                .singleElement()
                .isInstanceOf(Frame.class);
    }

    @Test
    void aSimulatorMarksATestOnlyIfItsReadingsCouldBeUsed() {
        String greeting = SIMULATED + "\"crew\":{\"topic\":\"%s\"}}";
        assertThat(send("proofload/data/load", SIMULATED + FRAME, true)).noneMatch(SimulatedMark::is);
        assertThat(send("elsewhere/load", SIMULATED + FRAME, false)).noneMatch(SimulatedMark::is);
        assertThat(send("proofload/simulated", greeting.formatted("elsewhere/load"), false))
                .isEmpty();

        assertThat(send("proofload/simulated", greeting.formatted("proofload/data/load"), false))
                .singleElement()
                .matches(SimulatedMark::is);
    }
}
