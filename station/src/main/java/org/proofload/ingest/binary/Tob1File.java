package org.proofload.ingest.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Spelling;

/** Campbell Scientific's TOB1: five lines of text about the fields, then records of one size. */
final class Tob1File implements NativeFile {
    private static final int HEADER_LINES = 5;
    private static final int LONGEST_HEADER = 1 << 20;
    private static final Pattern TEXT = Pattern.compile("ASCII\\((\\d{1,5})\\)");

    /** @param type null for text */
    private record Column(@Nullable StoredType type, boolean bigEndian, int size) {
        static Column of(StoredType type, boolean bigEndian) {
            return new Column(type, bigEndian, type.size);
        }
    }

    private final FileBytes bytes;
    private final List<Column> columns = new ArrayList<>();
    private final List<Long> offsets = new ArrayList<>();
    private final List<NativeChannel> channels = new ArrayList<>();
    private long dataFrom;
    private long recordBytes;

    Tob1File(FileBytes bytes) {
        this.bytes = bytes;
        List<List<String>> header = new ArrayList<>();
        while (header.size() < HEADER_LINES) {
            header.add(nextLine());
        }
        List<String> names = header.get(1);
        List<String> units = header.get(2);
        List<String> types = header.get(4);
        if (units.size() != names.size() || types.size() != names.size()) {
            throw bytes.damaged(dataFrom, "its header has not one unit and one type for each name");
        }
        for (int i = 0; i < names.size(); i++) {
            columns.add(column(names.get(i), types.get(i)));
            offsets.add(recordBytes);
            recordBytes += columns.get(i).size;
        }
        if (recordBytes == 0) {
            throw bytes.damaged(dataFrom, "its records are empty");
        }
        boolean stamped = names.get(0).equals("SECONDS") && columns.get(0).size == 4;
        if (stamped) {
            boolean fine = names.indexOf("NANOSECONDS") == 1 && columns.get(1).size == 4;
            columns.set(0, Column.of(fine ? StoredType.CAMPBELL_TIME : StoredType.CAMPBELL_SECONDS, false));
        }
        for (int i = 0; i < names.size(); i++) {
            boolean time = stamped && i == 0;
            StoredType type = columns.get(i).type;
            channels.add(new NativeChannel(
                    "",
                    time ? "TIMESTAMP" : names.get(i),
                    time ? "" : units.get(i),
                    time ? NativeChannel.Content.LOCAL_TIMES : NativeChannel.Content.NUMBERS,
                    records(),
                    NativeChannel.Timing.by(stamped ? 0 : -1),
                    type == null ? "holds text, times or flags, not readings" : null));
        }
    }

    private List<String> nextLine() {
        long end = dataFrom;
        while (end < Math.min(bytes.size(), LONGEST_HEADER) && bytes.at(end) != '\n') {
            end++;
        }
        if (end == bytes.size() || end == LONGEST_HEADER) {
            throw bytes.damaged(end, "its header does not have five whole lines");
        }
        byte[] raw = bytes.read(dataFrom, (int) (end - dataFrom));
        dataFrom = end + 1;
        return List.of(HeaderText.decode(raw).strip().replaceAll("^\"|\"$", "").split("\",\"", -1));
    }

    private Column column(String name, String type) {
        Matcher text = TEXT.matcher(type);
        if (text.matches()) {
            return new Column(null, false, Integer.parseInt(text.group(1)));
        }
        return switch (type) {
            case "ULONG" -> Column.of(StoredType.U32, false);
            case "LONG" -> Column.of(StoredType.I32, false);
            case "IEEE4", "IEEE4L" -> Column.of(StoredType.F32, false);
            case "IEEE8", "IEEE8L" -> Column.of(StoredType.F64, false);
            case "FP2" -> Column.of(StoredType.FP2, true);
            case "UINT2" -> Column.of(StoredType.U16, true);
            case "UINT4" -> Column.of(StoredType.U32, true);
            case "INT2" -> Column.of(StoredType.I16, true);
            case "INT4" -> Column.of(StoredType.I32, true);
            case "IEEE4B" -> Column.of(StoredType.F32, true);
            case "IEEE8B" -> Column.of(StoredType.F64, true);
            case "BOOL" -> Column.of(StoredType.BOOLEAN, false);
            case "BOOL8" -> new Column(null, false, 1);
            case "SecNano" -> new Column(null, false, 8);
            default ->
                throw bytes.refusal(
                        "the type " + Spelling.quote(type) + " of " + Spelling.quote(name) + " is not understood",
                        "Convert the file to TOA5 with CardConvert");
        };
    }

    private long records() {
        return (bytes.size() - dataFrom) / recordBytes;
    }

    @Override
    public String format() {
        return "Campbell TOB1";
    }

    @Override
    public List<NativeChannel> channels() {
        return channels;
    }

    @Override
    public long unfinishedBytes() {
        return (bytes.size() - dataFrom) % recordBytes;
    }

    @Override
    public List<ChannelValues> read(List<Integer> wanted) {
        return wanted.stream().map(this::values).toList();
    }

    private ChannelValues values(int index) {
        Column column = columns.get(index);
        StoredType type = Objects.requireNonNull(column.type, "the field holds no readings");
        return new StoredValues(bytes, value -> CampbellMarkers.isEndOf(type, value) ? Double.NaN : value, values -> {
            long fresh = records() - values.added();
            long position = dataFrom + values.added() * recordBytes + offsets.get(index);
            values.add(Extent.of(type, column.bigEndian, position, fresh, recordBytes));
            return fresh > 0;
        });
    }
}
