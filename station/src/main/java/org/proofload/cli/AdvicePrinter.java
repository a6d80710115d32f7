package org.proofload.cli;

import java.io.PrintWriter;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.proofload.monitor.Action;
import org.proofload.monitor.State;
import org.proofload.station.Station;

/** Prints a line whenever the advice changes. A console that has been paused never holds up the monitor. */
final class AdvicePrinter implements Consumer<State> {
    private static final int MOST_WAITING_LINES = 100;

    private static final Pattern NUMBER = Pattern.compile("[-−]?\\b\\d[\\d.]*( (s|min|h)\\b)?\\s*");

    private final Station station;
    private final PrintWriter out;
    private final Executor printer = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING_LINES),
            new ThreadPoolExecutor.DiscardOldestPolicy());
    private String told = "";

    AdvicePrinter(Station station, PrintWriter out) {
        this.station = station;
        this.out = out;
    }

    @Override
    public void accept(State state) {
        // A new cause is news, but its numbers change with every reading.
        String causes = NUMBER.matcher(String.join(" ", state.reasons())).replaceAll("");
        String advice = state.verdict() + " " + state.action().kind() + " "
                + state.steps().size() + state.phase() + state.course().revision()
                + state.load().cleared() + causes;
        if (!advice.equals(told)) {
            told = advice;
            String sealed = state.phase() == State.Phase.FINISHED ? " Seal: " + station.seal() : "";
            printer.execute(() -> {
                if (state.action().kind() == Action.Kind.DONE) {
                    StatePrinter.assurance(state).forEach(out::println);
                }
                out.println(StatePrinter.verdict(state) + sealed);
            });
        }
    }
}
