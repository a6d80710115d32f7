package org.proofload.ingest.payload;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** One source of the small plan, fed without a socket, with everything that it has made of its messages. */
final class Reader {
    final List<Event> events = new ArrayList<>();
    final Map<String, byte[]> replies = new LinkedHashMap<>();
    final Payload payload;
    long now = Fixtures.TEN;

    Reader(String settings) {
        Plan plan = Fixtures.plan("type: endpoint, " + settings);
        payload = Payloads.of(plan, (Source.Mqtt) plan.sources().get(0), replies::put);
    }

    Reader take(String topic, String json) {
        return take(topic, Fixtures.json(json));
    }

    Reader take(String topic, byte[] bytes) {
        events.addAll(Payloads.decode(payload, new Message(++now, topic, bytes, false)));
        return this;
    }

    List<Double> values(String channel) {
        return FakeIntake.values(events, channel);
    }

    /** In nanoseconds after ten o'clock. */
    List<Long> times(String channel) {
        return FakeIntake.times(events, channel).stream()
                .map(time -> time - Fixtures.TEN)
                .toList();
    }

    List<Notice> notices(Notice.Kind kind) {
        return FakeIntake.notices(events, kind);
    }

    String faults() {
        return String.join(
                "\n", notices(Notice.Kind.MALFORMED).stream().map(Notice::text).toList());
    }
}
