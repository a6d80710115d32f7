package org.proofload.ingest.binary;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** A file in a logger's own format. Every method throws {@link InputException} for what it cannot read. */
public interface NativeFile {
    /** Tells the format from the first bytes; empty if it is none of these. */
    static Optional<NativeFile> open(FileBytes bytes) {
        String start = new String(bytes.read(0, (int) Math.min(bytes.size(), 16)), StandardCharsets.ISO_8859_1);
        if (start.startsWith("TDSm")) {
            return Optional.of(new TdmsFile(bytes));
        }
        if (start.startsWith("\"TOB1\"")) {
            return Optional.of(new Tob1File(bytes));
        }
        if (start.startsWith("DIAEXTENDED")) {
            return Optional.of(new DiademFile(bytes));
        }
        return CatmanFile.begins(start) ? Optional.of(new CatmanFile(bytes)) : Optional.empty();
    }

    /** For the log, such as "NI TDMS". */
    String format();

    List<NativeChannel> channels();

    /** Begins a pass through the channels with these indices. Those of one table must be read in step. */
    List<ChannelValues> read(List<Integer> channels);

    /** Whether each channel is stored by itself, so that one can go on while another has stopped. */
    default boolean growsByChannel() {
        return false;
    }

    /** The bytes at the end that are no whole record or segment, as far as the latest pass has come. */
    default long unfinishedBytes() {
        return 0;
    }

    /** Whether it is shorter than it says. */
    default boolean lacksItsEnd() {
        return false;
    }

    /** The other files that hold its values. */
    default List<FileBytes> companions() {
        return List.of();
    }
}
