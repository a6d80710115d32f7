package org.proofload.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Monitor;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;

/**
 * What bench/crashes starts: a scratch folder, the number of crashes, and a seed. Each round kills a real station, and
 * works out from its traced writes what power cuts at random moments would have left. The next round goes on from one of
 * these wrecks.
 */
public final class CrashCampaign {
    private static final int CUTS_A_KILL = 9;
    private static final int MOST_FRAMES_A_ROUND = 200;
    private static final String RECORDING = "test.proofload";
    private static final String ACKNOWLEDGED = "acknowledged";

    /** The files that a crash left, and how many frames had been acknowledged by then. */
    private record Wreck(Map<String, byte[]> files, int acknowledged) {}

    private final Path scratch;
    private final SplittableRandom random;
    private int kills;
    private int cuts;
    private int fromCheckpoints;
    private long acknowledged;

    private CrashCampaign(Path scratch, long seed) {
        this.scratch = scratch;
        random = new SplittableRandom(seed);
    }

    public static void main(String[] args) throws Exception {
        CrashCampaign campaign = new CrashCampaign(Path.of(args[0]).toRealPath(), Long.parseLong(args[2]));
        Wreck none = new Wreck(Map.of(), 0);
        for (Wreck wreck = none; campaign.kills + campaign.cuts < Integer.parseInt(args[1]); ) {
            wreck = campaign.round(
                    wreck.acknowledged + 2 * MOST_FRAMES_A_ROUND < CrashingStation.FRAMES.size() ? wreck : none);
            System.err.print(".");
        }
        System.out.printf(
                Locale.ROOT,
                "%n%d kills and %d power cuts, with %d frames acknowledged: none lost or doubled.%n"
                        + "Every resumed state equalled a full replay; %d were resumed from a checkpoint.%n",
                campaign.kills,
                campaign.cuts,
                campaign.acknowledged,
                campaign.fromCheckpoints);
    }

    private Wreck round(Wreck before) throws Exception {
        Path folder = layOut("station", before.files);
        Path trace = scratch.resolve("trace");
        Process traced = new ProcessBuilder(
                        "strace",
                        "-f",
                        "--seccomp-bpf",
                        "-qq",
                        "-z",
                        "-y",
                        "-xx",
                        "-s",
                        "65536",
                        "-e",
                        "trace=" + WriteTrace.CALLS,
                        "-e",
                        "signal=none",
                        "-o",
                        trace.toString(),
                        "-P",
                        folder.toString(),
                        "-P",
                        folder + "/" + ACKNOWLEDGED,
                        "-P",
                        folder + "/" + RECORDING,
                        "-P",
                        folder + "/" + RECORDING + "-wal",
                        "-P",
                        folder + "/" + RECORDING + "-journal",
                        "-P",
                        folder + "/" + RECORDING + "-note",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djava.io.tmpdir=" + layOut("tmp", Map.of()),
                        "-cp",
                        System.getProperty("java.class.path"),
                        CrashingStation.class.getName(),
                        folder.resolve(RECORDING).toString(),
                        folder.resolve(ACKNOWLEDGED).toString(),
                        String.valueOf(before.acknowledged))
                .inheritIO()
                .start();
        // One kill in five comes while the station is opening its file.
        int frames = random.nextInt(5) == 0 ? 0 : random.nextInt(1, MOST_FRAMES_A_ROUND);
        while (traced.isAlive()
                && (!Files.exists(folder.resolve(ACKNOWLEDGED)) || Files.size(folder.resolve(ACKNOWLEDGED)) < frames)) {
            LockSupport.parkNanos(1_000_000);
        }
        LockSupport.parkNanos(random.nextLong(frames == 0 ? 1_500_000_000 : 5_000_000));
        assertThat(traced.isAlive()).as("the station runs until it is killed").isTrue();
        traced.descendants().forEach(ProcessHandle::destroyForcibly);
        traced.waitFor();

        List<Wreck> wrecks = new ArrayList<>(
                List.of(new Wreck(read(folder), before.acknowledged + (int) Files.size(folder.resolve(ACKNOWLEDGED)))));
        acknowledged += wrecks.get(0).acknowledged - before.acknowledged;
        kills++;
        WriteTrace writes = new WriteTrace(trace, folder);
        for (int cut = 0; cut < CUTS_A_KILL; cut++) {
            // Some in the opening, which is short and has the most kinds of write.
            int moment = random.nextInt(1 + (cut < 2 ? Math.min(150, writes.size()) : writes.size()));
            wrecks.add(new Wreck(
                    writes.afterPowerCut(before.files, moment, random),
                    before.acknowledged + writes.writesTo(ACKNOWLEDGED, moment)));
            cuts++;
        }
        for (Wreck wreck : wrecks) {
            check(wreck);
        }
        return wrecks.get(random.nextBoolean() ? 0 : random.nextInt(wrecks.size()));
    }

    private void check(Wreck wreck) throws IOException {
        Path file = layOut("resumed", wreck.files).resolve(RECORDING);
        State resumed;
        try (Station station =
                Station.openOfflineWith(CrashingStation.PLAN, file, Observer.NONE, CrashingStation.OPTIONS)) {
            // An event has the station show its state.
            station.command(new Command(Nanos.of(Instant.now()), Command.Kind.NOTE, "simulated crew", "resumed"))
                    .join();
            resumed = station.state();
        }
        Monitor replay = new Monitor(CrashingStation.PLAN, Observer.NONE);
        List<String> recorded = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(file)) {
            fromCheckpoints += reader.checkpoints().usable().isEmpty() ? 0 : 1;
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                replay.apply(event);
                if (event instanceof Frame frame) {
                    recorded.add(name(frame));
                }
            }
        }
        List<String> sent = CrashingStation.FRAMES.stream()
                .map(frame -> name((Frame) frame))
                .toList();
        assertThat(recorded.size())
                .as("frames recorded, of those acknowledged")
                .isGreaterThanOrEqualTo(wreck.acknowledged);
        assertThat(recorded).isEqualTo(sent.subList(0, recorded.size()));
        assertThat(resumed).isEqualTo(replay.state());
        assertThat(resumed.conditions()).noneMatch(condition -> condition.name().equals("record-cut"));
        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).as(found.message()).isEqualTo(Verification.Outcome.VERIFIED);
    }

    private static String name(Frame frame) {
        return frame.stream() + " " + frame.seq();
    }

    private Path layOut(String name, Map<String, byte[]> files) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve(name));
        try (Stream<Path> old = Files.list(folder)) {
            for (Path file : old.toList()) {
                Files.delete(file);
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (!file.getKey().equals(ACKNOWLEDGED)) {
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
        }
        return folder;
    }

    private static Map<String, byte[]> read(Path folder) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.toList()) {
                files.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
