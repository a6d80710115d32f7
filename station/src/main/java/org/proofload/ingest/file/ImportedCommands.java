package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.plan.InputException;

/**
 * The commands and typed entries of an import, waiting for their time. They go in line with the readings, so a refusal
 * is heard later, on the monitor's thread.
 */
final class ImportedCommands implements Listener {
    private record Waiting(Command command, int number) {}

    /** At one moment, values are typed in before anything is done about them. */
    private final Queue<Waiting> waiting =
            new PriorityQueue<>(Comparator.<Waiting>comparingLong(each -> each.command.arrivalNanos())
                    .thenComparing(each -> each.command.kind() != Command.Kind.ENTER)
                    .thenComparingInt(Waiting::number));

    private final IdentityHashMap<Command, Function<String, InputException>> errors = new IdentityHashMap<>();
    private @Nullable InputException refusal;

    /** @param error makes the error that names where the command stands, from the monitor's reason */
    synchronized void add(Command command, Function<String, InputException> error) {
        waiting.add(new Waiting(command, errors.size()));
        errors.put(command, error);
    }

    synchronized List<Command> takeBefore(long nanos) {
        List<Command> due = new ArrayList<>();
        while (!waiting.isEmpty() && waiting.element().command.arrivalNanos() < nanos) {
            due.add(waiting.remove().command);
        }
        return due;
    }

    @Override
    public synchronized void logged(LogEntry entry, LogEvent event) {
        if (refusal == null && event instanceof LogEvent.CommandRefused refused) {
            Function<String, InputException> error = errors.get(refused.command());
            refusal = error == null ? null : error.apply(refused.why());
        }
    }

    synchronized void requireNoRefusal() {
        if (refusal != null) {
            throw refusal;
        }
    }
}
