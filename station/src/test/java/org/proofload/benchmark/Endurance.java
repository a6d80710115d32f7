package org.proofload.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.proofload.web.Browser;

/** A monotonic ACI test of 64 channels at 1 Hz, sent as fast as the station takes it, with a browser watching. */
final class Endurance {
    private static final int STEP_SECONDS = 300;
    private static final int CHECKPOINTS = 4;

    private Endurance() {}

    static void run(Path folder) throws Exception {
        measure(folder, 48);
        measure(folder, 480);
    }

    private static void measure(Path folder, int hours) throws Exception {
        Workload workload = new Workload(64, 1, 1);
        String plan = workload.planStart() + "load: {channels: [F], unit: kN, hold: 2 min, tolerance: 2 %}\n"
                + "code: {standard: aci-437.2-monotonic, testLoad: 800, deflection: D1, span: 6 m, sustain: "
                + hours / 2 + " h, recovery: " + hours / 2 + " h}\n";
        double unloadAt = 5 * STEP_SECONDS + hours * 1800.0;
        double end = unloadAt + hours * 1800.0 + STEP_SECONDS;
        StringJoiner stationHeap = new StringJoiner(", ");
        StringJoiner browserHeap = new StringJoiner(", ");
        double seconds = 0;
        StationProcess station = new StationProcess(folder, plan);
        JsonNode state;
        try (station;
                Logger logger = new Logger(station.mqttPort)) {
            Browser browser = Browser.fresh();
            browser.open("http://127.0.0.1:" + station.port + "/#token=" + station.token);
            for (int part = 1; part <= CHECKPOINTS; part++) {
                long start = System.nanoTime();
                while (workload.seconds() < end * part / CHECKPOINTS) {
                    double step = Math.min(4, Math.floor(workload.seconds() / STEP_SECONDS));
                    logger.publish(workload.next(workload.seconds() < unloadAt ? 200 * step : 0));
                }
                logger.drain();
                seconds += Benchmarks.secondsSince(start);
                stationHeap.add(Long.toString(Math.round(station.heapMegabytes())));
                browserHeap.add(Double.toString(Math.round(browser.heapBytes() / 1e5) / 10.0));
            }
            state = station.state();
            browser.see("body", "PROVEN");
            browser.leave();
        }
        Benchmarks.check(state.get("verdict").asText().equals("PROVEN"), "not proven: " + state.get("reasons"));
        Benchmarks.row(
                hours + "-hour test",
                "%.0f s; heap by quarter %s MB, in the browser %s MB; %.2f bytes a sample",
                seconds,
                stationHeap,
                browserHeap,
                (double) Files.size(station.recording) / state.get("samples").asLong());
    }
}
