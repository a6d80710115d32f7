package org.proofload.ingest.mqtt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proofload.ingest.Message;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.plan.Source;

/**
 * The sources on a broker for which nothing has ever come. A broker need not tell a client that it may not read a
 * topic, so the link would seem sound. For the decoder thread, but for the two methods on the subscription.
 */
final class SilentTopics {
    private static final int PATIENCE_SECONDS = 10;
    private static final long NOT_SUBSCRIBED = Long.MAX_VALUE;

    private final String url;
    private final String causes;
    private final List<Source.Mqtt> unheard;
    private final Set<Source.Mqtt> reported = new HashSet<>();
    private volatile long dueNanos = NOT_SUBSCRIBED;

    SilentTopics(String url, List<Source.Mqtt> sources, String causes) {
        this.url = url;
        this.causes = causes;
        this.unheard = new ArrayList<>(sources);
    }

    void subscribed(long nowNanos) {
        dueNanos = nowNanos + PATIENCE_SECONDS * SourceTimes.SECOND;
    }

    void unsubscribed() {
        dueNanos = NOT_SUBSCRIBED;
    }

    List<Event> notices(long nowNanos) {
        List<Event> notices = new ArrayList<>();
        for (Source.Mqtt source : unheard) {
            if (nowNanos >= dueNanos && reported.add(source)) {
                String text = "Nothing has come on " + subject(source) + " in " + PATIENCE_SECONDS + " s. " + causes;
                notices.add(new Notice(nowNanos, Notice.Kind.LINK_DOWN, subject(source), text));
            }
        }
        return notices;
    }

    /** A message's events, after a notice if it ends a silence that was reported. */
    List<? extends Event> withEnd(Message message, List<? extends Event> events) {
        // The station hears its own Sparkplug requests, which show nothing of the loggers.
        if (unheard.isEmpty() || events.isEmpty()) {
            return events;
        }
        List<Event> all = new ArrayList<>();
        for (Source.Mqtt source : List.copyOf(unheard)) {
            if (source.topics().stream().anyMatch(filter -> TopicFilters.matches(filter, message.topic()))) {
                unheard.remove(source);
                if (reported.contains(source)) {
                    String text = "Messages are coming on " + subject(source);
                    all.add(new Notice(message.arrivalNanos(), Notice.Kind.LINK_UP, subject(source), text));
                }
            }
        }
        all.addAll(events);
        return all;
    }

    private String subject(Source.Mqtt source) {
        return ForeignText.line(String.join(", ", source.topics()), 200) + " at " + url;
    }
}
