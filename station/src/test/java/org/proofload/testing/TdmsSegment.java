package org.proofload.testing;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Writes one segment of a TDMS file, as NI describes the format. */
public final class TdmsSegment {
    public static final int NEW_LIST = 0x04;
    public static final int INTERLEAVED = 0x20;
    public static final int BIG_ENDIAN = 0x40;
    public static final int I16 = 2;
    public static final int F32 = 9;
    public static final int F64 = 10;
    public static final int TEXT = 0x20;
    public static final int TIME = 0x44;

    public final ByteWriter data;
    private final ByteWriter objects;
    private final int flags;
    private final boolean big;
    private int count;

    public TdmsSegment(int flags) {
        this.flags = flags;
        big = (flags & BIG_ENDIAN) != 0;
        data = new ByteWriter(big);
        objects = new ByteWriter(big);
    }

    public static String path(String group, String name) {
        return "/'" + group.replace("'", "''") + "'/'" + name.replace("'", "''") + "'";
    }

    public static Map<String, Object> waveform(Instant start, double intervalSeconds, String unit) {
        return new TreeMap<>(Map.of("wf_start_time", start, "wf_increment", intervalSeconds, "unit_string", unit));
    }

    /** A channel with so many values in each chunk. */
    public TdmsSegment channel(String path, int type, long values, Map<String, ?> properties) {
        return object(path, new ByteWriter(big).whole(4, 20, type, 1).whole(8, values), properties);
    }

    public TdmsSegment texts(String path, long values, long bytes) {
        return object(path, new ByteWriter(big).whole(4, 28, TEXT, 1).whole(8, values, bytes), Map.of());
    }

    /** A channel of 16-bit counts at an offset in the rows of one DAQmx buffer. */
    public TdmsSegment daqmx(String path, long values, int offset, int width, Map<String, ?> properties) {
        ByteWriter index = new ByteWriter(big).whole(4, 0x1269, -1, 1).whole(8, values);
        return object(path, index.whole(4, 1, 3, 0, offset, 0, 0, 1, width), properties);
    }

    /** The same in one of several buffers, each with the width of its rows. */
    public TdmsSegment buffered(
            String path, long values, int buffer, int offset, long[] widths, Map<String, ?> properties) {
        ByteWriter index = new ByteWriter(big).whole(4, 0x1269, -1, 1).whole(8, values);
        return object(
                path, index.whole(4, 1, 3, buffer, offset, 0, 0, widths.length).whole(4, widths), properties);
    }

    /** One bit in the rows of a DAQmx buffer. */
    public TdmsSegment digitalLine(String path, long values, int bit, int width, Map<String, ?> properties) {
        ByteWriter index = new ByteWriter(big).whole(4, 0x126A, -1, 1).whole(8, values);
        return object(path, index.whole(4, 1, 0, 0, bit).whole(1, 0).whole(4, 0, 1, width), properties);
    }

    public TdmsSegment asBefore(String path) {
        return object(path, new ByteWriter(big).whole(4, 0), Map.of());
    }

    public TdmsSegment withoutValues(String path, Map<String, ?> properties) {
        return object(path, new ByteWriter(big).whole(4, -1), properties);
    }

    private TdmsSegment object(String path, ByteWriter index, Map<String, ?> properties) {
        count++;
        objects.text(4, path, StandardCharsets.UTF_8).bytes(index.toBytes()).whole(4, properties.size());
        new TreeMap<>(properties).forEach((name, value) -> {
            objects.text(4, name, StandardCharsets.UTF_8);
            if (value instanceof String text) {
                objects.whole(4, TEXT).text(4, text, StandardCharsets.UTF_8);
            } else if (value instanceof Instant time) {
                write(objects.whole(4, TIME), time);
            } else if (value instanceof Integer whole) {
                objects.whole(4, 7, whole);
            } else {
                objects.whole(4, F64).f64((Double) value);
            }
        });
        return this;
    }

    public TdmsSegment values(double... values) {
        data.f64(values);
        return this;
    }

    public TdmsSegment times(Instant... times) {
        Arrays.stream(times).forEach(time -> write(data, time));
        return this;
    }

    private void write(ByteWriter to, Instant time) {
        long seconds = time.getEpochSecond() + 2_082_844_800L;
        long fraction = BigInteger.valueOf(time.getNano())
                .shiftLeft(64)
                .divide(BigInteger.TEN.pow(9))
                .longValue();
        to.whole(8, big ? seconds : fraction, big ? fraction : seconds);
    }

    public byte[] bytes() {
        return bytes(false);
    }

    /** The length of an open segment is all ones, as it is while LabVIEW is writing. */
    public byte[] bytes(boolean open) {
        byte[] metadata = count == 0
                ? new byte[0]
                : new ByteWriter(big).whole(4, count).bytes(objects.toBytes()).toBytes();
        byte[] values = data.toBytes();
        int contents = flags | (count > 0 ? 0x02 : 0) | (values.length > 0 ? 0x08 : 0);
        return ByteWriter.join(
                "TDSm".getBytes(StandardCharsets.US_ASCII),
                new ByteWriter(false).whole(4, contents).toBytes(),
                new ByteWriter(big)
                        .whole(4, 4713)
                        .whole(8, open ? -1 : metadata.length + values.length, metadata.length)
                        .toBytes(),
                metadata,
                values);
    }
}
