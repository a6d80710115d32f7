package org.proofload.replay.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.proofload.history.ReplayControls.Marker;
import org.proofload.history.ReplayControls.Skip;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.Listener;
import org.proofload.recording.Observation;

/** The steps and alarms in a test's log, and its observations, which can be skipped to. */
final class LogMarkers implements Listener {
    private static final int MOST_MARKERS_A_KIND = 500;

    private final Map<Marker.Kind, NavigableSet<Long>> times = new EnumMap<>(Marker.Kind.class);

    @Override
    public void logged(LogEntry entry) {
        if (entry.kind() == LogEntry.Kind.STEP || entry.kind() == LogEntry.Kind.ALARM) {
            of(Marker.Kind.valueOf(entry.kind().name())).add(Nanos.of(entry.time()));
        }
    }

    void add(Observation seen) {
        of(Marker.Kind.OBSERVATION).add(Nanos.of(seen.time()));
    }

    private NavigableSet<Long> of(Marker.Kind kind) {
        return times.computeIfAbsent(kind, none -> new TreeSet<>());
    }

    /** Of those too close together to be drawn apart, the first. */
    List<Marker> thinned(long lengthNanos) {
        List<Marker> markers = new ArrayList<>();
        times.forEach((kind, all) -> {
            Set<Long> places = new HashSet<>();
            all.stream()
                    .filter(time -> places.add(time / (1 + lengthNanos / MOST_MARKERS_A_KIND)))
                    .forEach(time -> markers.add(new Marker(kind, Nanos.instant(time))));
        });
        return markers;
    }

    /** Where a skip leads; where it starts if there is no such marker. */
    long skip(Skip skip, long fromNanos) {
        return Objects.requireNonNullElse(
                skip.forward()
                        ? of(skip.kind()).higher(fromNanos)
                        : of(skip.kind()).lower(fromNanos),
                fromNanos);
    }
}
