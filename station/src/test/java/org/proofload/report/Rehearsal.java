package org.proofload.report;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.proofload.ingest.NativeFrames;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.sim.Bridge;
import org.proofload.sim.Fault;
import org.proofload.sim.Message;
import org.proofload.sim.Rates;
import org.proofload.sim.Rig;
import org.proofload.sim.Schedule;
import org.proofload.station.Station;
import org.proofload.testing.Cli;

/** Records a simulated test, with commands at chosen seconds. */
final class Rehearsal {
    static final String ENGINEER = "site engineer";

    private final Plan plan;
    private final List<Event> events = new ArrayList<>();

    Rehearsal(Plan plan) {
        this.plan = plan;
        command(0, Command.Kind.ZERO_ON_NEXT_DATA, "").command(0, Command.Kind.START, "");
    }

    static Plan plan(String name) {
        return Plan.read(Cli.CONFIG.resolve(name + ".yaml"));
    }

    /** The published steps up to 1400 kN, which prove the bridge. */
    static Rehearsal deBeek(Plan plan, Fault... faults) {
        return new Rehearsal(plan).load(Bridge.deBeek(), Schedule.steps(130, 600, 1000, 1400), faults);
    }

    /** A knocked LVDT stops the test; the operator voids that stretch and amends the steps. */
    static Rehearsal overridden(String by, String reason) {
        Fault knock = Fault.of(Fault.Kind.MISREADING, "LVDT1")
                .atSecond(190)
                .lasting(6)
                .sized(5);
        return deBeek(
                        plan("de-beek-criteria"),
                        knock,
                        Fault.of(Fault.Kind.SILENT, "SG1").atSecond(60).lasting(20))
                .add(new Command(at(205), Command.Kind.VOID, by, reason, "LVDT1", List.of(), at(185), at(200)))
                .add(new Command(
                        at(210),
                        Command.Kind.AMEND_STEPS,
                        by,
                        "Ballast for 1400 kN only.",
                        "",
                        List.of(1000.0, 1400.0),
                        0,
                        0));
    }

    static Rehearsal codeTest() {
        return new Rehearsal(plan("aci-cyclic"))
                .load(Bridge.floor(), Schedule.steps(130, 200, 0, 200, 0, 300, 0, 300, 0, 400, 0, 400, 0, 0, 0));
    }

    static long at(double seconds) {
        return Nanos.of(Rig.START) + Math.round(seconds * 1e9);
    }

    Rehearsal load(Bridge bridge, Schedule schedule, Fault... faults) {
        NativeFrames frames = new NativeFrames(plan);
        for (Message message : schedule.play(new Rig(bridge, List.of(faults), 1, new Rates(4, 1, 2, 1.5)))) {
            add(frames.decode(Nanos.of(message.arrival()), message.topic(), message.payload(), message.retained()));
        }
        return this;
    }

    Rehearsal add(Event event) {
        events.add(event);
        return this;
    }

    Rehearsal command(double second, Command.Kind kind, String reason) {
        return add(new Command(at(second), kind, ENGINEER, reason));
    }

    Rehearsal finished() {
        long last = events.stream().mapToLong(Event::arrivalNanos).max().orElseThrow();
        return add(new Command(last + 1, Command.Kind.FINISH, ENGINEER, ""));
    }

    /** A station that has recorded it all, and is still open. */
    Station running(Path file, Observer observer) throws Exception {
        events.sort(Comparator.comparingLong(Event::arrivalNanos));
        Station station = Station.openOffline(plan, file, observer);
        CompletableFuture<Void> recorded = new CompletableFuture<>();
        station.put(events, () -> recorded.complete(null));
        recorded.get(2, TimeUnit.MINUTES);
        return station;
    }

    Path record(Path file) throws Exception {
        running(file, Observer.NONE).close();
        return file;
    }

    static void tamper(Path file, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }
}
