package org.proofload.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.proofload.plan.Channel;
import org.proofload.session.Session;
import org.proofload.station.Station;

/** Runs a session in a terminal, as the process's only test. */
final class SessionConsole {
    /** Who the log says started the test, if nobody did on the dashboard. */
    static final String STARTER = "command line";

    private SessionConsole() {}

    /** Says where the test is, and reports on it until the process is told to end. */
    static void runUntilEnded(Session session, PrintWriter out, PrintWriter err) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> end(session, out, err), "shutdown"));
        Station station = session.station();
        out.println(station.plan().name());
        if (session.isRehearsal() || station.state().simulated()) {
            out.println(StatePrinter.SIMULATED);
        }
        out.println("Recording: " + station.file() + (station.wasResumed() ? " (resumed)" : ""));
        List<Channel> sensors = station.plan().channels().all().stream()
                .filter(each -> !each.derived())
                .toList();
        List<String> typed =
                sensors.stream().filter(Channel::manual).map(Channel::name).toList();
        out.println("MQTT:      port " + session.mqttPort()
                + (typed.size() == sensors.size() ? " (for the verdict only: no logger is needed)" : ""));
        if (!typed.isEmpty()) {
            out.println(StatePrinter.plain("Typed in:  " + String.join(", ", typed) + ", on the dashboard"));
        }
        out.println("Operator:  " + session.operatorLink());
        station.onChange(new AdvicePrinter(station, out));
        err.println("Ready. Open the operator link in a browser; press Ctrl+C to end.");
        new CountDownLatch(1).await();
    }

    private static void end(Session session, PrintWriter out, PrintWriter err) {
        try {
            session.close();
            out.println("Seal: " + session.station().seal());
        } catch (RuntimeException e) {
            // A seal would vouch for a record that is not whole.
            err.println(e.getMessage());
        }
    }
}
