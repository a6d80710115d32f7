package org.proofload.testing;

import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes small look-alikes of catman's and Campbell's own files. */
public final class LoggerBytes {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** A channel, whose storage is 0 for eight bytes a value, 1 for four and 2 for two. */
    public record Catman(String name, String unit, double intervalMillis, int storage, List<Double> values) {}

    private LoggerBytes() {}

    /** A catman file, which starts so many days after 1899-12-30. */
    public static byte[] catman(int id, double startDays, Catman... channels) {
        ByteWriter header = new ByteWriter(false).text(2, "a comment", WINDOWS).bytes(new byte[id > 5010 ? 64 : 0]);
        header.whole(2, channels.length)
                .whole(4, 0)
                .bytes(new byte[4 * channels.length])
                .whole(4, 0);
        ByteWriter data = new ByteWriter(false);
        for (Catman channel : channels) {
            header.whole(2, 7).whole(4, channel.values.size());
            header.text(2, channel.name, WINDOWS).text(2, channel.unit, WINDOWS).text(2, "", WINDOWS);
            header.whole(2, 0, 8).f64(startDays + 1).whole(4, 148).f64(startDays, channel.intervalMillis);
            header.bytes(new byte[124]).whole(1, channel.storage).bytes(new byte[7]);
            header.whole(1, 0, 0, 2).f64(1, 2).whole(2, 0).text(2, "<formula/>", WINDOWS);
            header.bytes(
                    id >= 5012
                            ? new ByteWriter(false).text(4, "sensor", WINDOWS).toBytes()
                            : new byte[0]);
            values(data, channel);
        }
        byte[] headers = header.bytes(new byte[50]).toBytes();
        return new ByteWriter(false)
                .whole(2, id)
                .whole(4, 6 + headers.length)
                .bytes(headers)
                .bytes(data.toBytes())
                .toBytes();
    }

    private static void values(ByteWriter data, Catman channel) {
        double least = Collections.min(channel.values);
        double most = Collections.max(channel.values);
        if (channel.storage == 2) {
            data.f64(least, most);
        }
        for (double value : channel.values) {
            switch (channel.storage) {
                case 1 -> data.f32(value);
                case 2 -> data.whole(2, Math.round((value - least) / (most - least) * 32_767));
                default -> data.f64(value);
            }
        }
    }

    /** The header of a TOB1 file whose records begin with their time. Each field is "name unit type". */
    public static byte[] tob1(String... fields) {
        List<String[]> all = Stream.concat(
                        Stream.of("SECONDS SECONDS ULONG", "NANOSECONDS NANOSECONDS ULONG"), Stream.of(fields))
                .map(field -> field.split(" ", -1))
                .toList();
        StringBuilder text =
                new StringBuilder("\"TOB1\",\"site\",\"CR1000X\",\"1\",\"Std.08\",\"CPU:a.cr1x\",\"1\",\"Fast\"\r\n");
        for (int part : new int[] {0, 1, -1, 2}) {
            text.append(all.stream()
                    .map(field -> part < 0 ? "Smp" : field[part])
                    .collect(Collectors.joining("\",\"", "\"", "\"\r\n")));
        }
        return text.toString().getBytes(WINDOWS);
    }

    /** The start of a TOB1 record. */
    public static ByteWriter tob1Record(Instant clock) {
        return new ByteWriter(false).whole(4, clock.getEpochSecond() - 631_152_000L, clock.getNano());
    }
}
