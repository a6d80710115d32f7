package org.proofload.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.influxdb.client.InfluxDBClient;
import com.influxdb.client.InfluxDBClientFactory;
import com.influxdb.client.InfluxDBClientOptions;
import com.influxdb.client.domain.WritePrecision;
import io.vertx.core.Vertx;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;
import org.proofload.influx.Server;
import org.proofload.ingest.Intake;
import org.proofload.ingest.NativeFrames;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.plan.Plan;

/** Peak intake with its two peers, and the size and verification of the recording that it leaves. */
final class Throughput {
    private static final int WARM_SECONDS = 8;
    private static final int SECONDS = 15;

    private interface Receiver {
        void take(byte[] frame) throws Exception;
    }

    private interface Flush {
        void run() throws Exception;
    }

    private Throughput() {}

    private static Workload workload() {
        return new Workload(256, 1000, 20);
    }

    /** What a build took in, and the recording that it left. */
    private record Taken(double rate, long samples, Path recording) {}

    static void run(Path folder, @Nullable Build beside) throws Exception {
        Taken ours = intake(Build.OURS, folder);
        Taken theirs = beside == null ? null : intake(beside, folder);
        Benchmarks.row("Peak intake", "%,.0f samples/s", ours.rate);
        if (beside != null) {
            compare(beside, ours.rate, theirs.rate);
        }
        Benchmarks.row("  parsing only", "%,.0f samples/s", parseOnly());
        Benchmarks.row("  InfluxDB client", "%,.0f samples/s", influx(folder));
        Benchmarks.row("Recording size", "%.2f bytes a sample", (double) Files.size(ours.recording) / ours.samples);

        double verified = verify(Build.OURS, ours);
        Benchmarks.row("verify", "%,.0f samples/s (%,d samples)", verified, ours.samples);
        if (beside != null) {
            compare(beside, verified, verify(beside, theirs));
        }
        long start = System.nanoTime();
        try (InputStream in =
                new DigestInputStream(Files.newInputStream(ours.recording), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        Benchmarks.row("  hashing the file", "%,.0f samples/s", ours.samples / Benchmarks.secondsSince(start));
    }

    private static void compare(Build beside, double ours, double theirs) {
        Benchmarks.row("  " + beside.name(), "%,.0f samples/s; ours is %.2f times that", theirs, ours / theirs);
    }

    private static Taken intake(Build build, Path folder) throws Exception {
        Workload workload = workload();
        try (StationProcess station = new StationProcess(build, folder, workload.bridgePlan());
                Logger logger = new Logger(station.mqttPort)) {
            double rate = rate(workload, logger::publish, logger::drain);
            JsonNode state = station.state();
            long samples = state.get("samples").asLong();
            Benchmarks.check(samples == Math.round(workload.seconds() * 1000) * workload.channels, "samples were lost");
            Benchmarks.check(state.get("conditions").isEmpty(), "conditions: " + state.get("conditions"));
            return new Taken(rate, samples, station.recording);
        }
    }

    /** Each build verifies its own recording, since only then does it recompute every verdict. */
    private static double verify(Build build, Taken taken) throws Exception {
        long start = System.nanoTime();
        Benchmarks.check(build.launcher("verify", taken.recording).start().waitFor() == 0, "verify failed");
        return taken.samples / Benchmarks.secondsSince(start);
    }

    private static double rate(Workload workload, Receiver receiver, Flush flush) throws Exception {
        double rate = 0;
        for (int seconds : new int[] {WARM_SECONDS, SECONDS}) {
            long start = System.nanoTime();
            long frames = 0;
            for (; Benchmarks.secondsSince(start) < seconds; frames++) {
                receiver.take(workload.next(workload.seconds() < 2 ? 0 : 600));
            }
            flush.run();
            rate = frames * workload.samplesPerFrame() / Benchmarks.secondsSince(start);
        }
        return rate;
    }

    /** The station's own endpoint and frame reader, with nothing behind them. */
    private static double parseOnly() throws Exception {
        Workload workload = workload();
        Intake nowhere = new Intake() {
            @Override
            public long now() {
                return System.currentTimeMillis() * 1_000_000;
            }

            @Override
            public boolean offer(List<? extends Event> events, Runnable whenRecorded) {
                whenRecorded.run();
                return true;
            }

            @Override
            public void put(List<? extends Event> events, Runnable whenRecorded) {
                whenRecorded.run();
            }
        };
        Vertx vertx = Vertx.vertx();
        try (Sources sources = Sources.start(
                        vertx, Plan.parse("plan", workload.bridgePlan()), nowhere, new Sources.Options(0));
                Logger logger = new Logger(sources.mqttPort())) {
            return rate(workload, logger::publish, logger::drain);
        } finally {
            vertx.close().await();
        }
    }

    /** In InfluxDB's fastest shape: one line for each instant, with every channel as a field, in blocking batches. */
    private static double influx(Path folder) throws Exception {
        Workload workload = workload();
        NativeFrames frames = new NativeFrames(Plan.parse("plan", workload.bridgePlan()));
        try (Server server = new Server.Influx(Files.createTempDirectory(folder, "influx"));
                InfluxDBClient client = InfluxDBClientFactory.create(InfluxDBClientOptions.builder()
                        .url(server.url())
                        .org("-")
                        .bucket("site")
                        .okHttpClient(new OkHttpClient.Builder()
                                .addInterceptor(chain -> chain.proceed(chain.request()
                                        .newBuilder()
                                        .url(server.url() + "/write?db=site")
                                        .build())))
                        .build())) {
            List<String> lines = new ArrayList<>();
            Flush flush = () -> {
                if (!lines.isEmpty()) {
                    client.getWriteApiBlocking().writeRecords(WritePrecision.NS, lines);
                }
                lines.clear();
            };
            Receiver receiver = bytes -> {
                addLines((Frame) frames.decode(0, "proofload/data/all", bytes, false), lines);
                if (lines.size() >= 200) {
                    flush.run();
                }
            };
            return rate(workload, receiver, flush);
        }
    }

    private static void addLines(Frame frame, List<String> lines) {
        for (int i = 0; i < frame.timesNanos().length; i++) {
            StringJoiner line = new StringJoiner(",", "reading ", " " + frame.timesNanos()[i]);
            for (Frame.Series series : frame.series()) {
                line.add(series.channel() + "=" + series.values()[i]);
            }
            lines.add(line.toString());
        }
    }
}
