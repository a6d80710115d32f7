package org.proofload.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.testing.Plans;

/** A small simulated test, told in the order in which things happen. Its gauges W1 and W2 give 2 and 1 mm for 100 kN. */
final class Story {
    static final String PLAN = """
            format: 1
            name: Slab
            channels:
              Q:  {kind: load, unit: kN}
              W1: {kind: displacement, unit: mm}
              W2: {kind: displacement, unit: mm}
            load: {channels: [Q], unit: kN, steps: [100, 200, 300], hold: 10 s, tolerance: 2 %}
            criteria:
              - {kind: deflection, channel: W1, limit: 9 mm}
            """;
    /** The second step proves it. */
    static final String WITH_A_SECTION = PLAN + """
            target: {beta: 3.8}
            risk: {minBeta: 1.5}
            sections:
              - name: bay
                unit: kNm
                effectPerLoad: 1
                model: {loadStatistics: cast-in-place, deadLoad: 20, liveLoad: 85}
            """;

    private static final double INTERVAL = 0.25;

    private final Rehearsal test;
    private final Random noise = new Random(17);
    private double second;
    private double load;
    private double slip;

    Story() {
        this(PLAN);
    }

    Story(String plan) {
        test = new Rehearsal(Plans.parse(plan));
        stay(5);
    }

    long now() {
        return Rehearsal.at(second);
    }

    /** Changes the load evenly, with a frame each second. */
    Story to(double target, int seconds) {
        double rate = (target - load) / seconds * INTERVAL;
        for (int i = 0; i < seconds; i++) {
            long[] times = new long[4];
            double[][] values = new double[3][4];
            for (int j = 0; j < 4; j++) {
                second += INTERVAL;
                load += rate;
                times[j] = now();
                values[0][j] = load + noise.nextDouble(-0.05, 0.05);
                values[1][j] = 0.02 * load + slip + noise.nextDouble(-0.002, 0.002);
                values[2][j] = 0.01 * load + noise.nextDouble(-0.002, 0.002);
            }
            test.add(new Frame(
                    now(),
                    "logger",
                    Frame.NO_SEQ,
                    Frame.Origin.SOURCE,
                    times,
                    List.of(
                            new Frame.Series("Q", values[0]),
                            new Frame.Series("W1", values[1]),
                            new Frame.Series("W2", values[2]))));
        }
        return this;
    }

    Story stay(int seconds) {
        return to(load, seconds);
    }

    /** Goes to each load in 20 s, and holds it for 20 s. */
    Story steps(double... loads) {
        for (double each : loads) {
            to(each, 20).stay(20);
        }
        return this;
    }

    /** From now on W1 reads so much more. */
    Story slips(double millimetres) {
        slip += millimetres;
        return this;
    }

    /** The logger sends nothing, and the station runs on. */
    Story silence(int seconds) {
        for (int i = 0; i < seconds; i++) {
            second++;
            test.add(new Event.Tick(now()));
        }
        return this;
    }

    /** Nothing is recorded, and then the station records what it does whenever it resumes. */
    Story stationOff(int seconds) {
        second += seconds;
        return notice(Notice.Kind.STATION_STARTED, "The station resumed this recording.");
    }

    Story notice(Notice.Kind kind, String text) {
        return add(new Notice(now(), kind, "station", text));
    }

    Story add(Event event) {
        test.add(event);
        return this;
    }

    Story command(Command.Kind kind, String reason) {
        return add(new Command(now(), kind, "Operator", reason));
    }

    Story command(Command.Kind kind, String reason, String subject, Double... steps) {
        return add(new Command(now(), kind, "Operator", reason, subject, List.of(steps), 0, 0));
    }

    Story stopRequest(String reason) {
        return add(new Command(now(), Command.Kind.REQUEST_STOP, "Supervisor", reason));
    }

    Story finish() {
        return command(Command.Kind.FINISH, "");
    }

    Path record(Path folder) throws Exception {
        return test.record(folder.resolve("story.proofload"));
    }
}
