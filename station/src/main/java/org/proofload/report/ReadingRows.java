package org.proofload.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.MonitorFactory;
import org.proofload.monitor.internal.Pipeline;
import org.proofload.monitor.internal.rules.SampleRules;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/** Writes one row for each recorded value. The monitor runs beside it, as only it knows the zeros. */
final class ReadingRows implements Consumer<Event> {
    private static final Channel.Range PLAUSIBLE = new Channel.Range(-SampleRules.ABSURD, SampleRules.ABSURD);

    private final Plan plan;
    private final CsvWriter csv;
    private final Pipeline monitor;
    private final Map<String, Double> zeros = new HashMap<>();

    ReadingRows(Plan plan, CsvWriter csv) {
        this.plan = plan;
        this.csv = csv;
        monitor = MonitorFactory.create(plan, new Listener() {});
        csv.writeRecord("time", "channel", "raw", "value", "unit", "flag", "arrival");
    }

    @Override
    public void accept(Event event) {
        monitor.apply(event);
        if (event instanceof Command) {
            // Only a command changes a zero once it is set.
            zeros.clear();
        } else if (event instanceof Frame frame) {
            write(frame);
        }
    }

    private void write(Frame frame) {
        List<Source> sources =
                frame.series().stream().map(series -> new Source(series, frame)).toList();
        if (sources.stream().anyMatch(Source::lacksZero)) {
            monitor.state().channels().stream()
                    .filter(channel -> channel.zero() != null)
                    .forEach(channel -> zeros.put(channel.name(), channel.zero()));
        }
        String arrival = Nanos.instant(frame.arrivalNanos()).toString();
        for (int i = 0; i < frame.timesNanos().length; i++) {
            String time = Nanos.instant(frame.timesNanos()[i]).toString();
            for (Source source : sources) {
                if (i < source.values.length) {
                    source.write(time, source.values[i], arrival);
                }
            }
        }
    }

    /** One channel's part of a frame. */
    private final class Source {
        final double[] values;
        private final @Nullable Channel channel;
        private final String name;
        private final String unit;
        private final boolean retained;

        Source(Frame.Series series, Frame frame) {
            values = series.values();
            channel = plan.channels()
                    .find(series.channel())
                    .filter(found -> !found.derived())
                    .orElse(null);
            name = Csv.text(channel == null ? series.channel() : channel.name());
            unit = channel == null ? "" : Csv.text(channel.unit().symbol());
            retained = frame.origin() == Frame.Origin.RETAINED;
        }

        boolean lacksZero() {
            return channel != null && !zeros.containsKey(channel.name());
        }

        void write(String time, double raw, String arrival) {
            String value = "";
            String flag = "";
            if (Double.isNaN(raw)) {
                flag = "missing";
            } else if (channel == null) {
                flag = "not-in-plan";
            } else if (retained) {
                flag = "retained";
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
