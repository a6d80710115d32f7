package org.proofload.station;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

/**
 * The process that {@link CrashCampaign} crashes: a live station, and a simulated logger that sends as fast as it is
 * acknowledged. Each acknowledgement is written to a file, so that it has its place among the station's own writes.
 */
final class CrashingStation {
    static final Plan PLAN = Plans.example("de-beek");
    static final StationOptions OPTIONS = StationOptions.DEFAULT.withSpacing(150);
    static final List<Event> FRAMES = Recordings.deBeek(600, 1000, 1400);
    private static final int WINDOW = 4;

    private CrashingStation() {}

    /** Arguments: the recording, the file of acknowledgements, and the first frame to send. */
    public static void main(String[] args) throws Exception {
        Semaphore window = new Semaphore(WINDOW);
        try (OutputStream acknowledged = new FileOutputStream(args[1]);
                Station station = Station.openWith(PLAN, Path.of(args[0]), Observer.NONE, OPTIONS)) {
            station.startOnFirstData("simulated crew").join();
            for (int i = Integer.parseInt(args[2]); i < FRAMES.size(); i++) {
                Frame frame = (Frame) FRAMES.get(i);
                window.acquire();
                station.put(
                        List.of(new Frame(
                                station.now(),
                                frame.stream(),
                                frame.seq(),
                                frame.origin(),
                                frame.timesNanos(),
                                frame.series())),
                        () -> {
                            try {
                                acknowledged.write('.');
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                            window.release();
                        });
            }
        }
    }
}
