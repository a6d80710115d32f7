package org.proofload.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Chain;
import org.proofload.testing.Plans;

/** A live station on De Beek's plan, zeroed and started, whose disk a test can make fail. */
abstract class OnStation {
    // Readings come only when a test sends them, so they must not go stale meanwhile.
    static final Plan PLAN = Plans.parse(Plans.deBeekWith(
            "kN}", "kN, staleAfter: 10 min}", "unit: microstrain}", "unit: microstrain, staleAfter: 10 min}"));

    @TempDir
    Path folder;

    Path file;
    Station station;
    volatile boolean failing;
    volatile long freeBytes = Long.MAX_VALUE;
    final AtomicInteger acknowledged = new AtomicInteger();
    final List<Verdict> shown = new CopyOnWriteArrayList<>();
    private long seconds;

    @BeforeEach
    void open() throws Exception {
        file = Files.createDirectory(folder.resolve("laptop")).resolve("test.proofload");
        reopen();
        send(0, 0, 5);
        await(state -> state.verdict() == Verdict.CONTINUE && acknowledged.get() == 1);
    }

    void reopen() throws Exception {
        station = Station.open(PLAN, file, Observer.NONE, real -> new Disk() {
            @Override
            public void commit(Chain.Batch batch) throws IOException {
                if (failing) {
                    throw new IOException("input/output error");
                }
                real.commit(batch);
            }

            @Override
            public long freeBytes() {
                return freeBytes;
            }

            @Override
            public long mostUnwrittenBytes() {
                return 40 << 20;
            }
        });
        station.onChange(state -> shown.add(state.verdict()));
        station.startOnFirstData("site engineer").get(60, TimeUnit.SECONDS);
    }

    @AfterEach
    void close() {
        failing = false;
        freeBytes = Long.MAX_VALUE;
        try {
            station.close();
        } catch (InputException diskStillFailing) {
            // Each test checks what it needs of the end.
        }
    }

    Frame frame(double load, double strain, int samples) {
        long[] times = LongStream.range(seconds, seconds + samples)
                .map(s -> s * Nanos.SECOND)
                .toArray();
        seconds += samples;
        return new Frame(
                station.now(),
                "all",
                seconds,
                Frame.Origin.SOURCE,
                times,
                List.of(
                        series("F1", 5 + load / 2, samples),
                        series("F2", load / 2, samples),
                        series("SG1", 30 + strain, samples)));
    }

    private static Frame.Series series(String name, double value, int samples) {
        double[] values = new double[samples];
        Arrays.fill(values, value);
        return new Frame.Series(name, values);
    }

    void send(double load, double strain, int samples) throws InterruptedException {
        station.put(List.of(frame(load, strain, samples)), acknowledged::incrementAndGet);
    }

    /** Frames of a megabyte each, with values that cannot be packed. */
    void sendMegabytes(int count) throws InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        List<Frame.Series> noise = IntStream.range(0, 128)
                .mapToObj(
                        i -> new Frame.Series("spare" + i, random.doubles(1024).toArray()))
                .toList();
        long[] times = LongStream.range(0, 1024).toArray();
        for (int seq = 0; seq < count; seq++) {
            station.put(
                    List.of(new Frame(station.now(), "noise", seq, Frame.Origin.SOURCE, times, noise)),
                    acknowledged::incrementAndGet);
        }
    }

    void await(Predicate<State> condition) {
        Awaitility.await().atMost(60, TimeUnit.SECONDS).until(station::state, condition);
    }

    void awaitReason(String words) {
        await(state -> String.join(" ", state.reasons()).contains(words));
    }

    void command(Command.Kind kind) throws Exception {
        station.command(new Command(station.now(), kind, "site engineer", "as agreed"))
                .get(60, TimeUnit.SECONDS);
    }

    /** What a crash would leave now, or a copy of some of it, in a new folder. */
    Path copy(Path recording, String... endings) throws Exception {
        Path target = Files.createTempDirectory(folder, "copy").resolve(recording.getFileName());
        for (String ending : endings) {
            Files.copy(Path.of(recording + ending), Path.of(target + ending));
        }
        return target;
    }
}
