package org.proofload.testing;

import java.nio.file.Path;
import java.util.List;
import org.proofload.ingest.NativeFrames;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.sim.Bridge;
import org.proofload.sim.Rates;
import org.proofload.sim.Rig;
import org.proofload.sim.Schedule;
import org.proofload.station.Station;

/** Simulated tests of De Beek, as events or as a file. */
public final class Recordings {
    private Recordings() {}

    /** The frames of a test with these steps, in the order of their arrival. */
    public static List<Event> deBeek(double... loads) {
        NativeFrames frames = new NativeFrames(Plans.example("de-beek"));
        return Schedule.steps(130, loads).play(new Rig(Bridge.deBeek(), List.of(), 1, new Rates(2, 2, 2, 1.5))).stream()
                .map(message -> frames.decode(Nanos.of(message.arrival()), message.topic(), message.payload(), false))
                .toList();
    }

    /** Zeroes, starts, records the events, and returns the seal. */
    public static String write(Plan plan, Path file, List<Event> events) throws InterruptedException {
        long start = events.get(0).arrivalNanos();
        Station station = Station.openOffline(plan, file, Observer.NONE);
        try (station) {
            station.put(
                    List.of(
                            new Command(start, Command.Kind.ZERO_ON_NEXT_DATA, "site engineer", ""),
                            new Command(start, Command.Kind.START, "site engineer", "")),
                    () -> {});
            station.put(events, () -> {});
        }
        return station.seal();
    }
}
