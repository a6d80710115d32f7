package org.proofload.ingest.mqtt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/**
 * The clients that vanished from the endpoint. A logger may come back under another id, so its link counts as up
 * again when one of its channels delivers. For the decoder thread.
 */
final class EndpointOutages {
    private final Map<String, Set<String>> channelsByClient = new HashMap<>();

    List<Event> lost(long nowNanos, String client, Set<String> channels) {
        if (channels.isEmpty()) {
            return List.of();
        }
        channelsByClient.computeIfAbsent(client, name -> new HashSet<>()).addAll(channels);
        return List.of(new Notice(
                nowNanos,
                Notice.Kind.LINK_DOWN,
                client,
                "The link to " + client + " is down",
                List.copyOf(channels),
                ""));
    }

    /** These events, after a notice for each link that they show to be up. */
    List<? extends Event> withRecoveries(long nowNanos, List<? extends Event> events) {
        if (channelsByClient.isEmpty()) {
            return events;
        }
        List<Event> all = new ArrayList<>();
        for (String client : List.copyOf(channelsByClient.keySet())) {
            Set<String> channels = channelsByClient.getOrDefault(client, Set.of());
            if (events.stream().anyMatch(event -> delivers(event, channels))) {
                channelsByClient.remove(client);
                all.add(new Notice(nowNanos, Notice.Kind.LINK_UP, client, "The link to " + client + " is up"));
            }
        }
        all.addAll(events);
        return all;
    }

    private static boolean delivers(Event event, Set<String> channels) {
        return event instanceof Frame frame
                && frame.series().stream().anyMatch(series -> channels.contains(series.channel()));
    }
}
