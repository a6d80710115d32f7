package org.proofload.report;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Course;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.rules.SampleRules;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.report.chapter.EntryBook;

/**
 * Writes one row for each recorded value, with the final plan's calibrations and the corrected entries. The monitor
 * runs beside it, as only it knows the zeros.
 */
final class ReadingRows implements Consumer<Event> {
    private static final Channel.Range PLAUSIBLE = new Channel.Range(-SampleRules.ABSURD, SampleRules.ABSURD);

    private final Plan last;
    private final Csv csv;
    private final RewrittenEvents test;
    private final Iterator<EntryBook.Typed> entries;
    private final Map<String, Double> zeros = new HashMap<>();
    private final Set<String> dropped = new HashSet<>();

    /** For the events in so many entries. */
    ReadingRows(Path recording, long soundEntries, Csv csv) {
        this.csv = csv;
        last = IntactRecording.plan(recording);
        Plan first = IntactRecording.firstPlan(recording);
        EntryBook book = new EntryBook();
        if (hasManual(first) || hasManual(last)) {
            IntactRecording.events(recording, soundEntries, done -> {}, event -> {
                if (event instanceof Command command) {
                    book.take(command);
                }
            });
        }
        entries = book.all().iterator();
        test = new RewrittenEvents(
                recording, first, new Listener() {}, () -> corrected(book.all().iterator()));
        csv.writeRecord("time", "channel", "raw", "value", "unit", "flag", "arrival");
    }

    private static boolean hasManual(Plan plan) {
        return plan.channels().all().stream().anyMatch(Channel::manual);
    }

    /** A corrected first entry moves the zero of the rows before its correction too. */
    private static UnaryOperator<Event> corrected(Iterator<EntryBook.Typed> typed) {
        return event -> event instanceof Command entry && entry.kind() == Command.Kind.ENTER && typed.hasNext()
                ? Command.enter(
                        entry.arrivalNanos(),
                        entry.by(),
                        entry.reason(),
                        typed.next().values())
                : event;
    }

    @Override
    public void accept(Event event) {
        test.apply(event);
        if (event instanceof Command command) {
            // Only a command changes a zero once it is set.
            zeros.clear();
            if (command.kind() == Command.Kind.ENTER) {
                write(entries.hasNext() ? entries.next() : new EntryBook.Typed(command, command.values(), Map.of()));
            }
        } else if (event instanceof Frame frame) {
            write(frame);
        }
    }

    /** A zero is kept in calibrated units, so it is carried over to the final calibration. */
    private State readZeros() {
        State state = test.monitor.pipeline().state();
        dropped.clear();
        for (State.Channel view : state.channels()) {
            Channel then = test.monitor.plan().channels().get(view.name());
            Channel now = last.channels().find(view.name()).orElse(then);
            Channel.Calibration was = then.calibration();
            Double zero = view.zero();
            if (zero != null) {
                zeros.put(
                        now.name(),
                        !now.zeroed() || was.equals(now.calibration())
                                ? (now.zeroed() ? zero : 0)
                                : now.calibration().apply((was.sign() * zero - was.offset()) / was.gain()));
            }
            if (view.health() == State.Health.DROPPED) {
                dropped.add(now.name());
            }
        }
        return state;
    }

    private void write(EntryBook.Typed entry) {
        List<Course.Entry> known = readZeros().course().entries();
        boolean queried = !known.isEmpty() && known.get(known.size() - 1).queried();
        String time = Nanos.instant(entry.command().arrivalNanos()).toString();
        entry.values().forEach((name, raw) -> {
            Double first = entry.firstValues().get(name);
            if (first != null) {
                new Source(name, "typed-replaced", "").write(time, first, time);
            }
            new Source(name, queried && first == null ? "typed-queried" : "", "typed").write(time, raw, time);
        });
    }

    private void write(Frame frame) {
        String unused = frame.origin() == Frame.Origin.RETAINED ? "retained" : "";
        List<Source> sources = frame.series().stream()
                .map(series -> new Source(series.channel(), unused, ""))
                .toList();
        if (sources.stream().anyMatch(Source::lacksZero)) {
            readZeros();
        }
        String arrival = Nanos.instant(frame.arrivalNanos()).toString();
        for (int i = 0; i < frame.timesNanos().length; i++) {
            String time = Nanos.instant(frame.timesNanos()[i]).toString();
            for (int j = 0; j < sources.size(); j++) {
                double[] values = frame.series().get(j).values();
                if (i < values.length) {
                    sources.get(j).write(time, values[i], arrival);
                }
            }
        }
    }

    /** One channel's part of a frame or an entry. */
    private final class Source {
        private final @Nullable Channel channel;
        private final String name;
        private final String unit;
        private final String unused;
        private final String mark;

        /**
         * Looks the channel up.
         *
         * @param unused the flag that says why its values do not count, or empty
         * @param mark the flag of a value that does
         */
        Source(String given, String unused, String mark) {
            this.unused = unused;
            this.mark = mark;
            channel = last.channels()
                    .find(given)
                    .or(() -> test.monitor.plan().channels().find(given))
                    .filter(found -> !found.derived())
                    .orElse(null);
            name = Csv.text(channel == null ? given : channel.name());
            unit = channel == null ? "" : Csv.text(channel.unit().symbol());
        }

        boolean lacksZero() {
            return channel != null
                    && !zeros.containsKey(channel.name())
                    && test.monitor.plan().channels().find(channel.name()).isPresent();
        }

        void write(String time, double raw, String arrival) {
            String value = "";
            String flag = mark;
            if (Double.isNaN(raw)) {
                flag = "missing";
            } else if (channel == null) {
                flag = "not-in-plan";
            } else if (!unused.isEmpty()) {
                flag = unused;
            } else if (dropped.contains(channel.name())) {
                flag = "dropped";
            } else {
                double calibrated = channel.calibration().apply(raw);
                Channel.Range range = channel.range() == null ? PLAUSIBLE : channel.range();
                Double zero = zeros.get(channel.name());
                if (!(calibrated >= range.min() && calibrated <= range.max())) {
                    flag = "out-of-range";
                } else if (zero == null) {
                    flag = "not-zeroed";
                } else {
                    value = Csv.number(calibrated - zero);
                }
            }
            csv.writeRecord(time, name, Csv.number(raw), value, unit, flag, arrival);
        }
    }
}
