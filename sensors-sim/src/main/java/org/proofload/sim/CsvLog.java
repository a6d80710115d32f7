package org.proofload.sim;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes messages as one table: {@code time} and a column a channel. NaN is a failed sample, empty is none taken. */
public final class CsvLog implements AutoCloseable {
    /** Longer than any stream runs behind the others. */
    private static final long REORDER_SECONDS = 120;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSSX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final CsvWriter csv;
    private final boolean marked;
    private final List<String> columns = new ArrayList<>(List.of("time"));
    private final NavigableMap<Instant, String[]> rows = new TreeMap<>();

    public CsvLog(Writer out, Bridge bridge) {
        this(out, bridge, false);
    }

    /** @param marked whether a last column, {@code simulated}, says so in every row */
    CsvLog(Writer out, Bridge bridge, boolean marked) {
        this.marked = marked;
        csv = CsvWriter.builder().build(out);
        bridge.gauges().forEach(gauge -> columns.add(gauge.name()));
        if (marked) {
            columns.add("simulated");
        }
        csv.writeRecord(columns);
    }

    public void add(Message message) {
        if (!message.intact()) {
            return;
        }
        Frame frame = message.frame();
        frame.values().forEach((name, readings) -> {
            for (int sample = 0; sample < readings.length; sample++) {
                rows.computeIfAbsent(frame.timeOf(sample), this::emptyRow)[columns.indexOf(name)] =
                        Frame.text(readings[sample]);
            }
        });
        write(rows.headMap(frame.time().minusSeconds(REORDER_SECONDS)));
    }

    /** Values that a person read at this time. */
    void add(Instant time, Map<String, Double> typed) {
        typed.forEach(
                (name, value) -> rows.computeIfAbsent(time, this::emptyRow)[columns.indexOf(name)] = Frame.text(value));
    }

    private String[] emptyRow(Instant time) {
        String[] row = new String[columns.size()];
        Arrays.fill(row, "");
        row[0] = TIME.format(time).replace("000Z", "Z");
        if (marked) {
            row[row.length - 1] = "1";
        }
        return row;
    }

    private void write(SortedMap<Instant, String[]> complete) {
        complete.values().forEach(csv::writeRecord);
        complete.clear();
    }

    @Override
    public void close() throws IOException {
        write(rows);
        csv.close();
    }
}
