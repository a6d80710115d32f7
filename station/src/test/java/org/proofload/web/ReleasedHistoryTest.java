package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;

/** The classes that other programs were written against, with their numbering: the total load comes last. */
class ReleasedHistoryTest extends Served {
    private static final int LVDT = 3;
    private static final int LOAD = 5;
    private static final LogEntry STEP = new LogEntry(1, Instant.EPOCH, null, LogEntry.Kind.STEP, "text", null, null);

    private final History released = new History(FakeFeed.DE_BEEK);

    @Override
    WebServer start(WebServer.Options options) {
        return WebServer.start(vertx, feed, released, options);
    }

    private static void completeAStep(Observer observer) {
        observer.reading(LOAD, Nanos.SECOND, 600);
        observer.reading(LVDT, Nanos.SECOND, 6);
        observer.logged(STEP);
    }

    private static List<String> shown(Points points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.nanos(i) + " " + points.value(i))
                .toList();
    }

    @Test
    void whatAHistoryObservesIsServedUntilItIsCleared() {
        completeAStep(released);

        assertThat(operator.json("/api/v1/trace").get("values")).hasToString("[600.0]");
        assertThat(operator.json("/api/v1/trace?channel=LVDT1").get("values")).hasToString("[6.0]");
        assertThat(operator.json("/api/v1/snapshots").get("snapshots"))
                .hasToString("[{\"load\":600.0,\"values\":{\"LVDT1\":6.0}}]");
        assertThat(released.log(0, 1, 10)).containsExactly(STEP);

        String edition = released.edition();
        released.clear();
        assertThat(operator.json("/api/v1/trace").get("values")).isEmpty();
        assertThat(released.edition()).isNotEqualTo(edition);
    }

    @Test
    void snapshotsKeepTheShapeAtAStep() {
        Snapshots snapshots = new Snapshots(FakeFeed.DE_BEEK);
        completeAStep(snapshots);
        assertThat(snapshots.all()).containsExactly(new Snapshots.Snapshot(600, Map.of("LVDT1", 6f)));
    }

    @Test
    void extremesAndATraceKeepTheLowestAndHighestOfAnInterval() {
        Extremes extremes = new Extremes();
        Points points = new Points();
        Trace trace = Trace.of(FakeFeed.DE_BEEK, LOAD);
        double[] values = {2, 1, 3, 2};
        for (int nanos = 0; nanos < values.length; nanos++) {
            extremes.add(nanos, Points.narrowed(values[nanos]), points);
            assertThat(trace.add(nanos, Points.narrowed(values[nanos]))).isTrue();
        }
        extremes.moveTo(points);

        assertThat(shown(points)).containsExactly("1 1.0", "2 3.0");
        assertThat(shown(trace.between(0, Nanos.SECOND))).isEqualTo(shown(points));
    }
}
