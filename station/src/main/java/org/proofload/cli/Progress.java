package org.proofload.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/**
 * A progress bar for standard error, fed with the fraction done. On a terminal it redraws one line and clears it at the
 * end; in a log it adds a line now and then. Quick work shows nothing.
 */
final class Progress implements DoubleConsumer, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long REDRAW_NANOS = 200_000_000L;
    private static final long LOG_NANOS = 5_000_000_000L;

    private final PrintWriter err;
    private final String label;
    private final boolean terminal;
    private final LongSupplier clock;
    private final long started;
    private long shownAt;
    private int shownLength;

    Progress(PrintWriter err, String label) {
        this(err, label, isTerminal(), System::nanoTime);
    }

    Progress(PrintWriter err, String label, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.label = label;
        this.terminal = terminal;
        this.clock = clock;
        started = clock.getAsLong();
        shownAt = started;
    }

    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have a console, and add isTerminal
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    @Override
    public void accept(double fraction) {
        long now = clock.getAsLong();
        if (now - shownAt < (terminal ? REDRAW_NANOS : LOG_NANOS)) {
            return;
        }
        shownAt = now;
        double done = fraction > 0 ? Math.min(fraction, 1) : 0;
        int filled = (int) (done * WIDTH);
        long secondsLeft = done < 0.02 ? 0 : Math.round((now - started) / 1e9 * (1 - done) / done);
        String line = label + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * done) + " %"
                + (secondsLeft > 0 ? ", " + secondsLeft + " s left" : "");
        if (terminal) {
            err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
            shownLength = line.length();
        } else {
            err.println(line);
        }
        err.flush();
    }

    @Override
    public void close() {
        if (shownLength > 0) {
            err.print("\r" + " ".repeat(shownLength) + "\r");
            err.flush();
            shownLength = 0;
        }
    }
}
