package org.proofload.ingest.mqtt;

import io.vertx.core.Vertx;
import java.util.List;
import org.proofload.ingest.Intake;
import org.proofload.ingest.Message;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.payload.MessageSurvey;
import org.proofload.ingest.support.Findings;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;

/** The station's own endpoint without a test. It records nothing, and its notices become remarks. */
public final class EndpointSurvey implements Intake {
    private final Findings findings;
    private final long startNanos = System.currentTimeMillis() * 1_000_000 - System.nanoTime();

    private EndpointSurvey(Findings findings) {
        this.findings = findings;
    }

    public static Endpoint listen(Vertx vertx, LinkOptions options, Findings findings) {
        return new Endpoint(
                vertx,
                true,
                replies -> everyTopic(new MessageSurvey(findings, replies)),
                new EndpointSurvey(findings),
                options);
    }

    private static MessageRoutes everyTopic(MessageSurvey survey) {
        return new MessageRoutes() {
            @Override
            public boolean takes(String topic) {
                return true;
            }

            @Override
            public List<Event> decode(Message message) {
                survey.take(message);
                return List.of();
            }
        };
    }

    @Override
    public long now() {
        return startNanos + System.nanoTime();
    }

    @Override
    public boolean offer(List<? extends Event> events, Runnable whenRecorded) {
        put(events, whenRecorded);
        return true;
    }

    @Override
    public void put(List<? extends Event> events, Runnable whenRecorded) {
        for (Event event : events) {
            if (event instanceof Notice notice) {
                String lead = notice.kind() == Notice.Kind.MALFORMED ? notice.subject() + ": " : "";
                findings.remark(notice.subject(), lead + notice.text());
            }
        }
        whenRecorded.run();
    }
}
