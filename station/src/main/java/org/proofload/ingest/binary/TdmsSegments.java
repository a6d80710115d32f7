package org.proofload.ingest.binary;

import java.util.stream.LongStream;

/** Walks a TDMS file's chain of segments, and says where values lie. It keeps nothing of the segments it has passed. */
final class TdmsSegments {
    private static final int LEAD_IN = 28;
    private static final int LENGTH_AT = 12;
    private static final long TAG = 0x6D534454; // TDSm
    private static final int HAS_METADATA = 0x02;
    private static final int NEW_LIST = 0x04;
    private static final int HAS_DATA = 0x08;
    private static final int INTERLEAVED = 0x20;
    private static final int BIG_ENDIAN = 0x40;
    /** LabVIEW may add values to a segment before it corrects the length, but does not go on so for long. */
    private static final int MOST_GROWTHS_WITHOUT_A_TAG = 10;

    /** Hears of what the walk finds. */
    interface Finder {
        void found(TdmsChunk.Part part, Extent extent);

        /** A unit or a scale has come or changed after values that it bears on, in the segment at this position. */
        void surprised(TdmsObject object, String property, long position);
    }

    final TdmsMetadata metadata = new TdmsMetadata();
    private final FileBytes bytes;
    private final Finder finder;
    private TdmsChunk chunk = TdmsChunk.EMPTY;
    private long segment = -1;
    private boolean bigEndian;
    /** Everything before this has been reported. */
    private long position;

    private long cutBytes;
    private long sizeWithoutATag;
    private int growthsWithoutATag;

    TdmsSegments(FileBytes bytes, Finder finder) {
        this.bytes = bytes;
        this.finder = finder;
    }

    /** Goes on to further values or to the next segment; false if the file holds neither as yet. */
    boolean advance() {
        if (segment < 0) {
            return begin();
        }
        // It is read anew each time: while LabVIEW writes, it is all ones or too short, and is corrected afterwards.
        long length = bytes.bits(segment + LENGTH_AT, 8, bigEndian);
        boolean whole = length >= 0 && length <= bytes.size() - segment - LEAD_IN;
        long present = (whole ? segment + LEAD_IN + length : bytes.size()) - position;
        if (present < 0) {
            throw bytes.damaged(segment, "a segment is shorter than what it holds");
        }
        if (chunk.bytes() > 0 && present >= chunk.bytes()) {
            report(chunk, present / chunk.bytes());
            return true;
        }
        if (!whole) {
            if (present > 0 && !bytes.isGrowing() && !chunk.inRows() && chunk.bytes() > 0) {
                TdmsChunk rest = chunk.cutAfter(present);
                cutBytes = present
                        - rest.parts().stream()
                                .mapToLong(part -> part.rowsFrom() + part.count() * part.stride())
                                .max()
                                .orElse(0);
                report(rest, 1);
                return true;
            }
            return false;
        }
        if (present > 0 && chunk.bytes() > 0) {
            TdmsChunk last = chunk.shortenedTo(present);
            if (last == null) {
                throw bytes.damaged(position, "a segment's values do not fill its length");
            }
            report(last, 1);
            return true;
        }
        position += present;
        return begin();
    }

    private void report(TdmsChunk layout, long chunks) {
        for (TdmsChunk.Part part : layout.parts()) {
            StoredType type = part.type();
            if (part.scaler() == 0) {
                metadata.counted(part.channel(), part.count() * chunks);
            }
            if (type != null) {
                long at = position + part.rowsFrom() + part.offset();
                finder.found(
                        part,
                        part.count() == 1
                                ? Extent.of(type, bigEndian, at, chunks, layout.bytes())
                                : new Extent(type, bigEndian, at, part.count(), part.stride(), chunks, layout.bytes()));
            }
        }
        position += chunks * layout.bytes();
    }

    /** Nothing changes until the lead-in and the metadata are both whole. */
    private boolean begin() {
        long at = position;
        if (bytes.size() - at < LEAD_IN || !hasTag(at)) {
            return false;
        }
        long contents = bytes.bits(at + 4, 4, false);
        boolean big = (contents & BIG_ENDIAN) != 0;
        long version = bytes.bits(at + 8, 4, big);
        long metadataBytes = bytes.bits(at + 20, 8, big);
        if (version != 4712 && version != 4713) {
            throw bytes.refusal("TDMS version " + version + " is not known", "Export the file as text");
        }
        long length = bytes.bits(at + LENGTH_AT, 8, big);
        if (metadataBytes < 0 || (length >= 0 && metadataBytes > length)) {
            throw bytes.damaged(at, "a segment is shorter than its metadata");
        }
        if (metadataBytes > bytes.size() - at - LEAD_IN) {
            return false;
        }
        HeaderReader header = new HeaderReader(bytes, at + LEAD_IN, at + LEAD_IN + metadataBytes, big);
        if ((contents & HAS_METADATA) != 0) {
            metadata.read(header, (contents & NEW_LIST) != 0, (object, name) -> finder.surprised(object, name, at));
        }
        chunk = (contents & HAS_DATA) == 0
                ? TdmsChunk.EMPTY
                : TdmsChunk.of(metadata.withValues(), (contents & INTERLEAVED) != 0, header);
        segment = at;
        bigEndian = big;
        position = at + LEAD_IN + metadataBytes;
        return true;
    }

    /** The rest of a file is passed over only if it is the zeros that a power cut leaves. */
    private boolean hasTag(long at) {
        if (bytes.bits(at, 4, false) == TAG) {
            growthsWithoutATag = 0;
            return true;
        }
        if (bytes.isGrowing()) {
            growthsWithoutATag += sizeWithoutATag == bytes.size() ? 0 : 1;
            sizeWithoutATag = bytes.size();
        }
        if (bytes.isGrowing() ? growthsWithoutATag > MOST_GROWTHS_WITHOUT_A_TAG : !isZeroFrom(at)) {
            throw bytes.damaged(at, "no segment begins there");
        }
        return false;
    }

    private boolean isZeroFrom(long from) {
        return LongStream.range(from, bytes.size()).allMatch(at -> bytes.at(at) == 0);
    }

    long unfinishedBytes() {
        return bytes.size() - position + cutBytes;
    }

    boolean lacksItsEnd() {
        return segment >= 0 && bytes.bits(segment + LENGTH_AT, 8, bigEndian) > bytes.size() - segment - LEAD_IN;
    }
}
