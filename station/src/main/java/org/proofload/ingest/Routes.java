package org.proofload.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** The sources that share one broker, or the endpoint. Only the inbox's thread decodes. */
final class Routes {
    private record Route(Source.Mqtt source, Payload payload) {
        boolean takes(String topic) {
            return source.topics().stream().anyMatch(filter -> Topics.matches(filter, topic));
        }
    }

    private final Plan plan;
    private final List<Route> routes;

    Routes(Plan plan, List<Source.Mqtt> sources, BiConsumer<String, byte[]> replies) {
        this.plan = plan;
        this.routes = sources.stream()
                .map(source -> new Route(source, Payloads.of(plan, source, replies)))
                .toList();
    }

    boolean takes(String topic) {
        return !topic.equals(Topics.VERDICT) && routes.stream().anyMatch(route -> route.takes(topic));
    }

    /** Reads a message by the first source whose topics match, and adds the plan's channels in it to a set. */
    List<? extends Event> decode(Message message, Set<String> delivered) {
        if (message.topic().equals(Topics.VERDICT)) {
            return Payloads.skipped(message, "only the station publishes the verdict");
        }
        for (Route route : routes) {
            if (route.takes(message.topic())) {
                List<? extends Event> events = Payloads.decode(route.payload, message);
                events.forEach(event -> note(event, delivered));
                return events;
            }
        }
        Set<String> topics = new TreeSet<>();
        routes.forEach(route -> topics.addAll(route.source.topics()));
        return Payloads.skipped(
                message,
                topics.isEmpty()
                        ? "the plan's sources have no 'type: endpoint'"
                        : "the plan reads only " + Text.line(String.join(", ", topics), 200));
    }

    private void note(Event event, Set<String> delivered) {
        if (event instanceof Frame frame && frame.origin() != Frame.Origin.RETAINED) {
            for (Frame.Series series : frame.series()) {
                if (!delivered.contains(series.channel())) {
                    plan.channels().find(series.channel()).ifPresent(channel -> delivered.add(channel.name()));
                }
            }
        }
    }

    /** The channels that the plan lists for these sources. */
    List<String> listed() {
        List<String> channels = new ArrayList<>();
        routes.forEach(route -> route.source.inputs().forEach(input -> channels.add(input.channel())));
        return channels;
    }

    void interrupted() {
        routes.forEach(route -> route.payload.interrupted());
    }
}
