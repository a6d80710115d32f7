package org.proofload.ingest.binary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The layout that repeats through the data of a TDMS segment. Where values are stored row by row, one row is taken
 * for a chunk, so that each can be read as soon as it is whole.
 */
record TdmsChunk(List<Part> parts, long bytes, boolean inRows) {
    static final TdmsChunk EMPTY = new TdmsChunk(List.of(), 0, false);

    /**
     * One channel's share of a chunk.
     *
     * @param scaler the index of one of a DAQmx channel's scalers; 0 for any other channel
     * @param type null if its values are no readings
     * @param rowsFrom where its first row begins
     * @param offset of the value within the row
     */
    record Part(
            TdmsObject channel,
            int scaler,
            @Nullable StoredType type,
            long rowsFrom,
            long offset,
            long count,
            long stride) {}

    static TdmsChunk of(Map<TdmsObject, TdmsIndex> channels, boolean interleaved, HeaderReader header) {
        long daqmx = channels.values().stream().filter(TdmsIndex::isDaqmx).count();
        if (daqmx > 0 && daqmx < channels.size()) {
            throw header.damaged("a segment mixes DAQmx data with other data");
        }
        if (daqmx > 0) {
            return daqmx(channels, header);
        }
        return interleaved && channels.size() > 1 ? rows(channels, header) : blocks(channels);
    }

    private static TdmsChunk blocks(Map<TdmsObject, TdmsIndex> channels) {
        List<Part> parts = new ArrayList<>();
        long at = 0;
        for (Map.Entry<TdmsObject, TdmsIndex> each : channels.entrySet()) {
            TdmsIndex index = each.getValue();
            parts.add(new Part(each.getKey(), 0, index.type(), at, 0, index.count(), index.bytes() / index.count()));
            at += index.bytes();
        }
        return new TdmsChunk(parts, at, false);
    }

    private static TdmsChunk rows(Map<TdmsObject, TdmsIndex> channels, HeaderReader header) {
        if (channels.values().stream().map(TdmsIndex::count).distinct().count() > 1
                || channels.values().stream().anyMatch(index -> index.type() == null)) {
            throw header.damaged("its interleaved channels differ in length, or are not all numbers");
        }
        List<Part> parts = new ArrayList<>();
        long at = 0;
        for (Map.Entry<TdmsObject, TdmsIndex> each : channels.entrySet()) {
            TdmsIndex index = each.getValue();
            parts.add(new Part(each.getKey(), 0, index.type(), 0, at, 1, 0));
            at += index.bytes() / index.count();
        }
        return new TdmsChunk(parts, at, true);
    }

    private static TdmsChunk daqmx(Map<TdmsObject, TdmsIndex> channels, HeaderReader header) {
        List<Long> widths = channels.values().iterator().next().widths();
        long[] rows = new long[widths.size()];
        for (TdmsIndex index : channels.values()) {
            for (TdmsIndex.Scaler scaler : index.scalers()) {
                if (!index.widths().equals(widths)
                        || (rows[scaler.buffer()] != 0 && rows[scaler.buffer()] != index.count())) {
                    throw header.damaged("its DAQmx channels disagree about their buffers");
                }
                rows[scaler.buffer()] = index.count();
            }
        }
        boolean inRows = widths.size() == 1;
        long[] from = new long[widths.size() + 1];
        for (int i = 0; i < rows.length; i++) {
            from[i + 1] = from[i] + (inRows ? 1 : rows[i]) * widths.get(i);
        }
        List<Part> parts = new ArrayList<>();
        channels.forEach((channel, index) -> {
            for (int i = 0; i < index.scalers().size(); i++) {
                TdmsIndex.Scaler scaler = index.scalers().get(i);
                int buffer = scaler.buffer();
                parts.add(new Part(
                        channel,
                        i,
                        scaler.type(),
                        from[buffer],
                        scaler.offset(),
                        inRows ? 1 : rows[buffer],
                        widths.get(buffer)));
            }
        });
        return new TdmsChunk(parts, from[rows.length], inRows);
    }

    /** What is left of a chunk after so many bytes, where a power cut ended the file: earlier channels have more. */
    TdmsChunk cutAfter(long present) {
        List<Part> left = new ArrayList<>();
        for (Part part : inRows ? List.<Part>of() : parts) {
            long count = part.stride == 0 ? 0 : Math.min(part.count, (present - part.rowsFrom) / part.stride);
            if (count > 0) {
                left.add(
                        new Part(part.channel, part.scaler, part.type, part.rowsFrom, part.offset, count, part.stride));
            }
        }
        return new TdmsChunk(left, present, false);
    }

    /** The short last chunk of a whole segment, in which each channel has the same share; null if that does not fit. */
    @Nullable
    TdmsChunk shortenedTo(long present) {
        List<Part> shorter = new ArrayList<>();
        long at = 0;
        // DAQmx channels may be listed in another order than their buffers.
        for (Part part :
                parts.stream().sorted(Comparator.comparingLong(Part::rowsFrom)).toList()) {
            if (inRows || part.type == null || part.stride != part.type.size) {
                return null;
            }
            long count = Math.round((double) part.count * present / bytes);
            shorter.add(new Part(part.channel, part.scaler, part.type, at, 0, count, part.stride));
            at += count * part.stride;
        }
        return at == present ? new TdmsChunk(shorter, present, false) : null;
    }
}
