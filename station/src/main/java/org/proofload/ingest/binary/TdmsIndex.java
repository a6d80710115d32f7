package org.proofload.ingest.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a TDMS channel's values lie in each chunk of a segment.
 *
 * @param type null for text and other values that are no readings, and for DAQmx data, whose scalers have the types
 * @param count the values in a chunk
 * @param bytes what they take; 0 for DAQmx data
 * @param scalers empty unless it is DAQmx data
 * @param widths the bytes in a row of each DAQmx buffer
 */
record TdmsIndex(@Nullable StoredType type, long count, long bytes, List<Scaler> scalers, List<Long> widths) {
    static final long TEXT = 0x20;
    private static final long DAQMX = 0x1269;
    private static final Set<Long> DIGITAL_LINE = Set.of(0x126AL, 0x1369L);
    private static final long MOST_VALUES = 1L << 36;
    private static final int MOST_SCALERS = 64;
    private static final int WIDEST_ROW = 1 << 20;
    private static final List<StoredType> SCALER_TYPES = List.of(
            StoredType.U8,
            StoredType.I8,
            StoredType.U16,
            StoredType.I16,
            StoredType.U32,
            StoredType.I32,
            StoredType.U64,
            StoredType.I64,
            StoredType.F32,
            StoredType.F64);

    /**
     * One stored value in the rows of a DAQmx buffer.
     *
     * @param bit of a digital line, within the byte at the offset; otherwise −1
     */
    record Scaler(long id, StoredType type, int buffer, long offset, int bit) {}

    /** @param word the first of the index, which has been read */
    static TdmsIndex read(long word, HeaderReader header) {
        long code = header.unsigned(4);
        long dimension = header.unsigned(4);
        long count = header.unsigned(8);
        if (dimension != 1 || count < 0 || count > MOST_VALUES) {
            throw header.damaged("a channel's dimension or count is impossible");
        }
        if (word == DAQMX || DIGITAL_LINE.contains(word)) {
            return daqmx(count, word != DAQMX, header);
        }
        long bytes = code == TEXT ? header.unsigned(8) : count * size(code, header);
        if (bytes < 0 || bytes > 16 * MOST_VALUES) {
            throw header.damaged("a channel's size is impossible");
        }
        return new TdmsIndex(type(code), count, bytes, List.of(), List.of());
    }

    private static TdmsIndex daqmx(long count, boolean digital, HeaderReader header) {
        List<Scaler> scalers = new ArrayList<>();
        for (long left = few(header); left > 0; left--) {
            long code = header.unsigned(4);
            long buffer = header.unsigned(4);
            long offset = header.unsigned(4);
            header.skip(digital ? 1 : 4);
            long id = header.unsigned(4);
            if (code >= SCALER_TYPES.size() || buffer >= MOST_SCALERS) {
                throw header.damaged("a DAQmx scaler has the unknown type " + code + " or no buffer");
            }
            scalers.add(
                    digital
                            ? new Scaler(id, StoredType.U8, (int) buffer, offset / 8, (int) (offset % 8))
                            : new Scaler(id, SCALER_TYPES.get((int) code), (int) buffer, offset, -1));
        }
        List<Long> widths = new ArrayList<>();
        for (long left = few(header); left > 0; left--) {
            widths.add(header.unsigned(4));
        }
        if (widths.stream().anyMatch(width -> width > WIDEST_ROW)
                || scalers.stream()
                        .anyMatch(each -> each.buffer >= widths.size()
                                || each.offset + each.type.size > widths.get(each.buffer))) {
            throw header.damaged("a DAQmx scaler lies outside its buffer");
        }
        return new TdmsIndex(null, count, 0, scalers, widths);
    }

    private static long few(HeaderReader header) {
        long count = header.unsigned(4);
        if (count < 1 || count > MOST_SCALERS) {
            throw header.damaged("a channel has " + count + " DAQmx scalers or buffers");
        }
        return count;
    }

    /** Null for a type that holds no reading and no time. */
    static @Nullable StoredType type(long code) {
        return switch ((int) code) {
            case 1 -> StoredType.I8;
            case 2 -> StoredType.I16;
            case 3 -> StoredType.I32;
            case 4 -> StoredType.I64;
            case 5 -> StoredType.U8;
            case 6 -> StoredType.U16;
            case 7 -> StoredType.U32;
            case 8 -> StoredType.U64;
            case 9, 0x19 -> StoredType.F32;
            case 10, 0x1A -> StoredType.F64;
            case 0x21 -> StoredType.BOOLEAN;
            case 0x44 -> StoredType.LABVIEW_TIME;
            default -> null;
        };
    }

    /** Void and complex values can be passed over. Past a type of unknown size, nothing can be found. */
    static int size(long code, HeaderReader header) {
        StoredType type = type(code);
        return type != null
                ? type.size
                : switch ((int) code) {
                    case 0 -> 0;
                    case 0x08000C -> 8;
                    case 0x10000D -> 16;
                    default -> throw header.damaged("data type 0x" + Long.toHexString(code) + " is not known");
                };
    }

    boolean isDaqmx() {
        return !scalers.isEmpty();
    }
}
