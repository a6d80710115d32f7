package org.proofload.ingest.file;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.ingest.Intake;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.plan.Plan;

/** What an import hands to the station. */
final class Imported implements Intake {
    static final String PLAN = """
            format: 1
            name: Simulated beam
            channels:
              F: {kind: load, unit: kN}
              D: {kind: displacement, unit: mm}
            load: {channels: [F], unit: kN, steps: [100, 200], hold: 10 s, tolerance: 2 %}
            """;

    final List<Event> events = new ArrayList<>();
    final String account;

    Imported(Plan plan, Path... files) {
        FileImport reading = new FileImport(plan, List.of(files), done -> {});
        account = String.join("\n", reading.account());
        try {
            reading.feed(this, done -> {});
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** With the simulated beam's plan and these settings under {@code import}. */
    static Imported with(String settings, Path... files) {
        return new Imported(Plan.parse("plan.yaml", PLAN + "import: {" + settings + "}\n"), files);
    }

    <T extends Event> Stream<T> all(Class<T> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast);
    }

    List<Double> values(String channel) {
        return all(Frame.class)
                .flatMap(frame -> frame.series().stream())
                .filter(series -> series.channel().equals(channel))
                .flatMap(series -> Arrays.stream(series.values()).boxed())
                .toList();
    }

    List<String> times(String channel) {
        return all(Frame.class)
                .filter(frame -> frame.series().stream()
                        .anyMatch(series -> series.channel().equals(channel)))
                .flatMap(frame -> Arrays.stream(frame.timesNanos()).boxed())
                .map(nanos -> Instant.EPOCH.plusNanos(nanos).toString())
                .toList();
    }

    @Override
    public long now() {
        throw new AssertionError("an import must not look at the clock");
    }

    @Override
    public boolean offer(List<? extends Event> offered, Runnable whenRecorded) {
        throw new AssertionError("an import must wait for room");
    }

    @Override
    public void put(List<? extends Event> given, Runnable whenRecorded) {
        events.addAll(given);
    }
}
