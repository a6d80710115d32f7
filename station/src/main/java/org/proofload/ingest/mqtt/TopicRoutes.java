package org.proofload.ingest.mqtt;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.payload.Payloads;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** The sources that share one broker, or the endpoint. Only the decoder thread decodes. */
final class TopicRoutes implements MessageRoutes {
    private record Route(Source.Mqtt source, Payload payload, Set<String> delivered) {
        boolean takes(String topic) {
            return source.topics().stream().anyMatch(filter -> TopicFilters.matches(filter, topic));
        }
    }

    private final Plan plan;
    private final List<Route> routes;
    private final SimulatorMessages simulator = new SimulatorMessages(this::takes, this::route);

    TopicRoutes(Plan plan, List<Source.Mqtt> sources, BiConsumer<String, byte[]> replies) {
        this.plan = plan;
        this.routes = sources.stream()
                .map(source -> new Route(source, Payloads.of(plan, source, replies), new HashSet<>()))
                .toList();
    }

    @Override
    public boolean takes(String topic) {
        return !topic.equals(TopicFilters.VERDICT) && routes.stream().anyMatch(route -> route.takes(topic));
    }

    /** Reads a message by the first source whose topics match. */
    @Override
    public List<? extends Event> decode(Message message) {
        return simulator.decode(message);
    }

    private List<? extends Event> route(Message message) {
        if (message.topic().equals(TopicFilters.VERDICT)) {
            return Payloads.skipped(message, "only the station publishes the verdict");
        }
        for (Route route : routes) {
            if (route.takes(message.topic())) {
                List<? extends Event> events = Payloads.decode(route.payload, message);
                note(events, route.delivered);
                return events;
            }
        }
        Set<String> topics = new TreeSet<>();
        routes.forEach(route -> topics.addAll(route.source.topics()));
        return Payloads.skipped(
                message,
                topics.isEmpty()
                        ? "the plan's sources have no 'type: endpoint'"
                        : "the plan reads only " + ForeignText.line(String.join(", ", topics), 200));
    }

    @Override
    public void note(List<? extends Event> events, Set<String> delivered) {
        for (Event event : events) {
            if (event instanceof Frame frame && frame.origin() != Frame.Origin.RETAINED) {
                frame.series().stream()
                        .filter(series -> !delivered.contains(series.channel()))
                        .flatMap(series -> plan.channels().find(series.channel()).stream())
                        .forEach(channel -> delivered.add(channel.name()));
            }
        }
    }

    /** The channels that the plan lists for some of the sources, and those that they have delivered. */
    Set<String> channels(Predicate<Source.Mqtt> which) {
        Set<String> channels = new TreeSet<>();
        for (Route route : routes) {
            if (which.test(route.source)) {
                route.source.inputs().forEach(input -> channels.add(input.channel()));
                channels.addAll(route.delivered);
            }
        }
        return channels;
    }

    @Override
    public List<? extends Event> idle(long nowNanos) {
        return routes.stream()
                .<Event>flatMap(route -> route.payload.idle(nowNanos).stream())
                .toList();
    }

    void interrupted() {
        routes.forEach(route -> route.payload.interrupted());
    }
}
