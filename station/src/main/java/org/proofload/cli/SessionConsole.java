package org.proofload.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.proofload.monitor.State;
import org.proofload.plan.Channel;
import org.proofload.session.Safekeeping;
import org.proofload.session.Session;
import org.proofload.station.Station;
import org.proofload.station.Storage;

/** Runs a session in a terminal, as the process's only test. */
final class SessionConsole {
    /** Who the log says started the test, if nobody did on the dashboard. */
    static final String STARTER = "command line";

    private SessionConsole() {}

    static Safekeeping.Watcher watcher(Progress progress, PrintWriter out) {
        return new Safekeeping.Watcher() {
            @Override
            public void slow(String operatorLink) {
                progress.close();
                out.println("Progress:  " + operatorLink);
            }

            @Override
            public void progress(double done) {
                progress.accept(done);
            }
        };
    }

    /** Says where the test is, and reports on it until the process is told to end. */
    static void runUntilEnded(Session session, PrintWriter out, PrintWriter err) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> end(session, out, err), "shutdown"));
        Station station = session.station();
        out.println(station.plan().name());
        if (session.isRehearsal() || station.state().simulated()) {
            out.println(StatePrinter.SIMULATED);
        }
        out.println("Recording: " + station.file() + (station.wasResumed() ? " (resumed)" : ""));
        if (station.storage().mirror() != null) {
            out.println("Mirror:    " + station.storage().mirror());
        }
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
        station.onChange(mirrorNews(station.storage(), err));
        err.println("Ready. Open the operator link in a browser; press Ctrl+C to end.");
        new CountDownLatch(1).await();
    }

    /** Says when the second copy fails, and when it works again. */
    private static Consumer<State> mirrorNews(Storage storage, PrintWriter err) {
        AtomicBoolean failed = new AtomicBoolean();
        return state -> {
            Storage.MirrorStatus mirror = storage.status().mirror();
            boolean failing = mirror != null && mirror.state() == Storage.MirrorState.FAILING;
            if (failed.getAndSet(failing) != failing && mirror != null) {
                err.println(StatePrinter.plain(mirror.text()));
            }
        };
    }

    private static void end(Session session, PrintWriter out, PrintWriter err) {
        try {
            session.close();
            out.println("Seal: " + session.station().seal());
        } catch (RuntimeException e) {
            // A seal would vouch for a record that is not whole.
            err.println(e.getMessage());
        }
        Storage.MirrorStatus mirror = session.station().storage().status().mirror();
        if (mirror != null && mirror.state() != Storage.MirrorState.WHOLE) {
            err.println("The second copy lacks the end of the test. Copy the recording itself.");
        }
    }
}
