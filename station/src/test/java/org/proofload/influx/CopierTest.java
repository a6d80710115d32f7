package org.proofload.influx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.influx.Server.patiently;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.influx.Server.Sample;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;
import org.proofload.station.Station;
import org.proofload.testing.Plans;

class CopierTest {
    private static final int OUTAGE_SECONDS = Integer.getInteger("influx.outageSeconds", 2);
    private static final Plan PLAN = Plans.example("de-beek");
    private static final long INTERVAL_NANOS = 5_000_000;
    private static final int SAMPLES = 10;

    @TempDir
    Path folder;

    private final List<String> news = new CopyOnWriteArrayList<>();
    private final List<Sample> sent = new ArrayList<>();
    private long nextNanos = (System.currentTimeMillis() - 600_000) * 1_000_000;

    private Path file() {
        return folder.resolve("test.proofload");
    }

    private Station open() {
        return Station.open(PLAN, file(), Observer.NONE);
    }

    /** Records one more frame. The values have few digits, as VictoriaMetrics rounds long ones. */
    private void record(Station station) throws InterruptedException {
        long[] times = new long[SAMPLES];
        double[] values = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++, nextNanos += INTERVAL_NANOS) {
            times[i] = nextNanos;
            values[i] = 100 + sent.size() / 8.0;
            sent.add(new Sample(times[i], values[i]));
        }
        List<Frame.Series> series = PLAN.channels().names().stream()
                .map(name -> new Frame.Series(name, values))
                .toList();
        CompletableFuture<Void> recorded = new CompletableFuture<>();
        station.put(
                List.of(new Frame(station.now(), "rig", Frame.NO_SEQ, Frame.Origin.SOURCE, times, series)),
                () -> recorded.complete(null));
        recorded.join();
    }

    private void recordAndAwaitTheCopy(Station station, Server server) throws InterruptedException {
        for (int i = 0; i < 30; i++) {
            record(station);
        }
        patiently().until(() -> server.samples("proofload_raw", "CW1").size() >= sent.size());
    }

    private void assertCopiedValueForValue(Server server) {
        for (String channel : PLAN.channels().names()) {
            patiently()
                    .untilAsserted(() ->
                            assertThat(server.samples("proofload_raw", channel)).isEqualTo(sent));
        }
        double zero = Verification.of(file(), null).state().channels().get(2).zero();
        // The first second made the zero.
        List<Sample> zeroed = sent.stream()
                .filter(sample -> sample.nanos() >= sent.get(0).nanos() + Nanos.SECOND)
                .map(sample -> new Sample(sample.nanos(), sample.value() - zero))
                .toList();
        assertThat(server.samples("proofload_reading", "SG1")).isEqualTo(zeroed);
    }

    private void surviveAnOutageAndARestart(Server server) throws Exception {
        try (Station station = open();
                Copier copier = Copier.start(station, server.destination(), news::add)) {
            station.startOnFirstData("site engineer").join();
            recordAndAwaitTheCopy(station, server);
            patiently().until(() -> Files.exists(folder.resolve("test.proofload-influx")));
            server.stop();
            patiently()
                    .pollInSameThread()
                    .atMost(Duration.ofSeconds(120L + OUTAGE_SECONDS))
                    .until(() -> {
                        record(station);
                        return copier.status().lagSeconds() >= OUTAGE_SECONDS;
                    });
            assertThat(copier.status().fault()).contains("cannot be reached");
            server.start();
            recordAndAwaitTheCopy(station, server);
            patiently().until(() -> copier.status().equals(new CopyStatus(0, null, 0, null)));
        }
        assertThat(news).hasSize(2).last().isEqualTo("InfluxDB is taking the copy again.");
        try (Station withoutACopy = open()) {
            record(withoutACopy);
        }
        Station resumed = open();
        try (resumed;
                Copier copier = Copier.start(resumed, server.destination(), news::add)) {
            recordAndAwaitTheCopy(resumed, server);
            assertThat(copier.status().fault()).isNull();
            record(resumed);
        }
        assertThat(news).hasSize(2);
        assertCopiedValueForValue(server);
        assertThat(Verification.of(file(), resumed.seal()).outcome()).isEqualTo(Verification.Outcome.VERIFIED);
        assertThat(folder.resolve("test.proofload-wal")).doesNotExist();
    }

    @Test
    void influxMatchesTheRecordingAfterAnOutageAndARestart() throws Exception {
        try (Server server = new Server.Influx(folder)) {
            surviveAnOutageAndARestart(server);
        }
    }

    @Test
    void theV2ApiGetsEveryValueOnceAcrossAnOutageAndARestart() throws Exception {
        try (Server server = new Server.Victoria(folder)) {
            surviveAnOutageAndARestart(server);
        }
    }

    @Test
    void aBookmarkThatIsTornOrAnotherRecordingsOrAnotherStoresSkipsNothing() throws Exception {
        try (Server.Influx server = new Server.Influx(folder);
                Station station = open()) {
            record(station);
            String hash;
            long entries;
            try (RecordingReader reader = RecordingReader.open(file())) {
                while (reader.next() != null) {}
                hash = reader.hash();
                entries = reader.position();
            }
            for (String fault : List.of("torn", "recording", "store")) {
                server.use(fault);
                String destination = fault.equals("store") ? "elsewhere" : server.destination() + "";
                new CopyBookmark(destination, entries, fault.equals("recording") ? "0a" : hash, 0, null).save(file());
                if (fault.equals("torn")) {
                    Files.writeString(folder.resolve("test.proofload-influx"), "{\"entry\": 9");
                }
                Copier copier = Copier.start(station, server.destination(), news::add);
                try (copier) {
                    patiently()
                            .until(() -> server.samples("proofload_raw", "SG1").equals(sent));
                }
            }
        }
    }

    @Test
    void aServerThatNeverAnswersHoldsUpNeitherAStopNorTheEnd() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Station station = open()) {
            Destination destination = new Destination("http://127.0.0.1:" + silent.getLocalPort(), "site", "x", null);
            Copier copier = Copier.start(station, destination, news::add);
            station.startOnFirstData("site engineer").join();
            try (Socket waiting = silent.accept();
                    copier) {
                record(station);
                station.command(new Command(station.now(), Command.Kind.STOP, "site engineer", "cracking"))
                        .join();
                assertThat(station.state().verdict()).isEqualTo(Verdict.STOP);
                assertThat(waiting.isClosed()).isFalse();
            }
            assertThat(news).last().asString().contains("not complete", "proofload upload");
        }
    }
}
