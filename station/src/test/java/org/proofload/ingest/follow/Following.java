package org.proofload.ingest.follow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofload.ingest.Intake;
import org.proofload.ingest.file.FilePattern;
import org.proofload.ingest.file.FileScope;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** A file source that is polled by hand, with a clock that a test moves and a list in the place of the recording. */
final class Following implements Intake {
    static final Instant START = Instant.parse("2026-05-06T10:00:00Z");
    static final String HEADER = "time,F [kN],D [mm]\n";
    private static final String PLAN = """
            format: 1
            name: Simulated beam
            channels:
              F: {kind: load, unit: kN}
              D: {kind: displacement, unit: mm}
            load: {channels: [F], unit: kN, steps: [100, 200], hold: 10 s, tolerance: 2 %}
            """;

    final List<Event> events = new ArrayList<>();
    final LockingFiles files = new LockingFiles();
    private final Path folder;
    private final boolean locking;
    private String keys;
    private FileFollower follower;
    private long now = Nanos.of(START);
    private int deliveriesLeft = Integer.MAX_VALUE;

    /** @param keys of the source, besides its type */
    Following(Path folder, String keys) {
        this(folder, keys, false);
    }

    /** @param locking whether the folder is seen through {@link #files} */
    Following(Path folder, String keys, boolean locking) {
        this.locking = locking;
        this.folder = folder;
        this.keys = keys;
        follower = follower();
    }

    private FileFollower follower() {
        Plan plan = Plan.parse("plan.yaml", PLAN + "sources: [{type: file, " + keys + "}]\n");
        Source.File source = (Source.File) plan.sources().get(0);
        return new FileFollower(
                plan,
                source,
                this,
                () -> new FilePattern(locking ? files.through(folder) : folder, source.path(), FileScope.ANYWHERE));
    }

    /** Rows of whole seconds, in which F is the second and D a tenth of it. */
    static String rows(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> START.plusSeconds(i) + "," + i + "," + i / 10.0 + "\n")
                .collect(Collectors.joining());
    }

    static List<Double> upTo(int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> (double) i).toList();
    }

    Following append(String file, String text) throws IOException {
        return append(file, text.getBytes(StandardCharsets.UTF_8));
    }

    Following append(String file, byte[] bytes) throws IOException {
        Files.write(folder.resolve(file), bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        return this;
    }

    Following poll() {
        now += Nanos.SECOND / 10;
        try {
            follower.poll();
        } catch (InterruptedException killed) {
            restart();
        }
        return this;
    }

    /** Polls for longer than the source waits for anything. */
    Following settle() {
        for (int i = 0; i < 4; i++) {
            now += Nanos.SECOND;
            poll();
        }
        return this;
    }

    Following restart() {
        return restartWith(keys);
    }

    Following restartWith(String otherKeys) {
        keys = otherKeys;
        deliveriesLeft = Integer.MAX_VALUE;
        now += Nanos.SECOND;
        follower = follower();
        return this;
    }

    /** The station dies with the delivery after these in hand, and is started again. */
    void dieAfter(int deliveries) {
        deliveriesLeft = deliveries;
    }

    private Stream<Frame> frames() {
        return events.stream().filter(Frame.class::isInstance).map(Frame.class::cast);
    }

    List<Double> values(String channel) {
        return frames().flatMap(frame -> frame.series().stream())
                .filter(series -> series.channel().equals(channel))
                .flatMap(series -> Arrays.stream(series.values()).boxed())
                .toList();
    }

    /** In seconds from {@link #START}. */
    List<Double> times(String channel) {
        return frames().filter(frame -> frame.series().stream()
                        .anyMatch(series -> series.channel().equals(channel)))
                .flatMap(frame -> Arrays.stream(frame.timesNanos()).mapToObj(nanos -> (nanos - Nanos.of(START)) / 1e9))
                .toList();
    }

    String said(Notice.Kind kind) {
        return events.stream()
                .flatMap(event -> event instanceof Notice notice && notice.kind() == kind
                        ? Stream.of(notice.text())
                        : Stream.empty())
                .collect(Collectors.joining("\n"));
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public boolean offer(List<? extends Event> offered, Runnable whenRecorded) {
        throw new AssertionError("a file can wait for room");
    }

    @Override
    public void put(List<? extends Event> given, Runnable whenRecorded) throws InterruptedException {
        if (deliveriesLeft-- == 0) {
            throw new InterruptedException();
        }
        events.addAll(given);
    }

    @Override
    public void evidence(String subject, Consumer<Notice> to) {
        for (Event event : events) {
            if (event instanceof Notice notice
                    && notice.kind() == Notice.Kind.EVIDENCE
                    && notice.subject().equals(subject)) {
                to.accept(notice);
            }
        }
    }
}
