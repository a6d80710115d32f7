package org.proofload.ingest.binary;

import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** HBK catman's own format: a header for each channel, then one whole channel after another. */
final class CatmanFile implements NativeFile {
    private static final Charset TEXT = Charset.forName("windows-1252");
    private static final int OLDEST_ID = 5010;
    private static final int NEWEST_ID = 5012;
    private static final int RESERVED_TEXTS = 32;
    private static final int STORAGE_AT = 140;
    private static final double INVALID = -1e6;
    private static final double PACKED_STEPS = 32_767;
    private static final int DAYS_FROM_1899_TO_1970 = 25_569;
    private static final Pattern TIME_NAME = Pattern.compile("(?is)(?!.*hardware).*(time|zeit).*");

    /** @param startDays since 1899-12-30, on the logger's clock */
    private record Header(String name, String unit, long count, double startDays, double intervalSeconds, int storage) {
        boolean timesLike(Header other) {
            return count == other.count && intervalSeconds == other.intervalSeconds;
        }
    }

    /** @param least with the step, unpacks values of two bytes */
    private record Block(Extent extent, double least, double step) {
        double reading(double stored) {
            double value = extent.type() == StoredType.U16 ? least + stored * step : stored;
            // A computed channel adds up the marks of its inputs.
            return value <= INVALID && value % INVALID == 0 ? Double.NaN : value;
        }
    }

    private final FileBytes bytes;
    private final List<Header> headers = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<NativeChannel> channels = new ArrayList<>();

    /** Its first two bytes are a number near 5000, which no text begins with. */
    static boolean begins(String start) {
        return start.length() >= 6 && (start.charAt(0) | start.charAt(1) << 8) / 100 == OLDEST_ID / 100;
    }

    CatmanFile(FileBytes bytes) {
        this.bytes = bytes;
        long id = bytes.bits(0, 2, false);
        long position = bytes.bits(2, 4, false);
        if (id < OLDEST_ID || id > NEWEST_ID) {
            throw unknown("catman's format " + id);
        }
        requireSize(position);
        HeaderReader header = new HeaderReader(bytes, 6, position, false);
        for (int i = 0; i < (id == OLDEST_ID ? 1 : 1 + RESERVED_TEXTS); i++) {
            header.skip(header.unsigned(2));
        }
        long count = header.unsigned(2);
        long longest = header.unsigned(4);
        header.skip(4 * count);
        if (longest != 0 || header.unsigned(4) != 0) {
            throw unknown("a catman file that was shortened or reduced on saving");
        }
        for (int i = 0; i < count; i++) {
            headers.add(channelHeader(header, id));
        }
        for (Header each : headers) {
            Block block = block(each, position);
            blocks.add(block);
            position = block.extent.position() + each.count * block.extent.stride();
        }
        requireSize(position);
        bytes.usedTo(position);
        List<Integer> clocks =
                IntStream.range(0, headers.size()).filter(this::isClock).boxed().toList();
        for (int i = 0; i < headers.size(); i++) {
            channels.add(channel(i, clocks));
        }
    }

    private Header channelHeader(HeaderReader header, long id) {
        header.skip(2);
        long count = header.unsigned(4);
        String name = header.text(2, TEXT).strip();
        String unit = header.text(2, TEXT).strip();
        header.skip(header.unsigned(2));
        if (header.unsigned(2) != 0) {
            throw unknown("the catman channel " + Spelling.quote(name) + ", which does not hold numbers,");
        }
        header.skip(2 + 8);
        long size = header.unsigned(4);
        long from = header.skip(size);
        HeaderReader extended = new HeaderReader(bytes, from, from + size, false);
        double start = extended.number(StoredType.F64);
        double interval = extended.number(StoredType.F64) / 1000;
        int storage = size > STORAGE_AT ? bytes.at(from + STORAGE_AT) : 0;
        header.skip(2);
        header.skip(8 * header.unsigned(1) + 2);
        header.skip(header.unsigned(2));
        if (id >= NEWEST_ID) {
            header.skip(header.unsigned(4));
        }
        return new Header(name, unit, count, start, interval > 0 && Double.isFinite(interval) ? interval : 0, storage);
    }

    private Block block(Header header, long position) {
        return switch (header.storage) {
            case 0 -> new Block(Extent.of(StoredType.F64, false, position, header.count, 8), 0, 0);
            case 1 -> new Block(Extent.of(StoredType.F32, false, position, header.count, 4), 0, 0);
            case 2 -> {
                requireSize(position + 16);
                HeaderReader range = new HeaderReader(bytes, position, position + 16, false);
                double least = range.number(StoredType.F64);
                double step = (range.number(StoredType.F64) - least) / PACKED_STEPS;
                yield new Block(Extent.of(StoredType.U16, false, position + 16, header.count, 2), least, step);
            }
            default ->
                throw unknown("catman's storage " + header.storage + ", of " + Spelling.quote(header.name) + ",");
        };
    }

    private boolean isClock(int index) {
        Header header = headers.get(index);
        return header.count > 0
                && header.unit.equals("s")
                && TIME_NAME.matcher(header.name).matches();
    }

    private NativeChannel channel(int index, List<Integer> clocks) {
        Header header = headers.get(index);
        Block block = blocks.get(index);
        int clock = clocks.stream()
                .filter(each -> headers.get(each).timesLike(header))
                .findFirst()
                .orElse(-1);
        double days = header.startDays - DAYS_FROM_1899_TO_1970;
        Instant start = days > 0 && days < 80_000 ? Instant.ofEpochSecond(Math.round(days * 86_400)) : null;
        NativeChannel.Timing timing = clock < 0 || isEven(clock)
                ? new NativeChannel.Timing(start, true, clock < 0 ? 0 : value(clock, 0), header.intervalSeconds, -1)
                : new NativeChannel.Timing(start, true, 0, 0, clock);
        return new NativeChannel(
                "",
                header.name,
                header.unit,
                NativeChannel.Content.NUMBERS,
                header.count,
                timing,
                block.least <= INVALID && block.step != 0
                        ? "is stored in two bytes with an overflow among its values, which has wiped out their digits"
                        : null);
    }

    /** The stored times are rounded, so the interval stands in for them if it leads to the same last time. */
    private boolean isEven(int clock) {
        Header header = headers.get(clock);
        double last = value(clock, header.count - 1);
        double rounding = Math.max(2 * blocks.get(clock).step, Math.ulp((float) last));
        return header.intervalSeconds > 0
                && Math.abs(value(clock, 0) + (header.count - 1) * header.intervalSeconds - last)
                        <= Math.max(rounding, header.intervalSeconds / 2);
    }

    private double value(int channel, long index) {
        Block block = blocks.get(channel);
        return block.reading(
                Double.longBitsToDouble(block.extent.type().read(bytes, block.extent.positionOf(index), false)));
    }

    private void requireSize(long size) {
        if (bytes.size() < size) {
            throw bytes.refusal(
                    "the catman file ends before its last values", "Wait until it is saved, or copy it again");
        }
    }

    private InputException unknown(String what) {
        return bytes.refusal(what + " is not understood", "Export the file from catman as ASCII");
    }

    @Override
    public String format() {
        return "HBK catman binary";
    }

    @Override
    public List<NativeChannel> channels() {
        return channels;
    }

    @Override
    public List<ChannelValues> read(List<Integer> wanted) {
        List<ChannelValues> all = new ArrayList<>();
        for (int index : wanted) {
            StoredValues values = new StoredValues(bytes, blocks.get(index)::reading, any -> false);
            values.add(blocks.get(index).extent);
            all.add(values);
        }
        return all;
    }
}
