package org.proofload.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.proofload.monitor.State;
import org.proofload.station.Feed;

/** Prints a line whenever the advice or its cause changes. A console that has been paused never holds up the monitor. */
final class AdvicePrinter implements Consumer<State> {
    private static final int MOST_WAITING_LINES = 100;
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d])[-−]?\\d+([.:]\\d+)*( (s|min|h)\\b)?\\s*");

    private final Feed feed;
    private final PrintWriter out;
    private final Executor printer = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING_LINES),
            new ThreadPoolExecutor.DiscardOldestPolicy());
    private List<Object> told = List.of();

    AdvicePrinter(Feed feed, PrintWriter out) {
        this.feed = feed;
        this.out = out;
    }

    @Override
    public void accept(State state) {
        String seal = state.phase() == State.Phase.FINISHED ? feed.finalSeal() : null;
        List<Object> advice = List.of(gist(state), seal != null);
        if (!advice.equals(told)) {
            told = advice;
            printer.execute(() -> {
                if (seal != null) {
                    StatePrinter.assurance(state).forEach(out::println);
                }
                out.println(StatePrinter.verdict(state) + (seal == null ? "" : " Seal: " + seal));
            });
        }
    }

    /** All that a line says but its readings and countdowns, which would print it ten times a second. */
    private static List<Object> gist(State state) {
        String line = StatePrinter.verdict(state);
        // Names are compared as well, since "Gauge 1" and "Gauge 2" differ only by a number.
        List<String> named = Stream.concat(
                        state.channels().stream().map(State.Channel::name),
                        state.criteria().stream().map(State.Criterion::name))
                .filter(line::contains)
                .toList();
        return List.of(
                NUMBER.matcher(line).replaceAll(""),
                named,
                state.action().kind(),
                state.load().cleared(),
                state.steps().size(),
                state.course().revision(),
                state.phase());
    }
}
