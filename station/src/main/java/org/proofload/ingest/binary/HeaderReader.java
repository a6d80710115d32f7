package org.proofload.ingest.binary;

import java.nio.charset.Charset;
import org.proofload.plan.InputException;

/** Reads the fields of a binary header one after another, and never beyond its end. */
final class HeaderReader {
    private static final int LONGEST_TEXT = 64 * 1024;

    private final FileBytes bytes;
    private final long end;
    private final boolean bigEndian;
    private long position;

    HeaderReader(FileBytes bytes, long from, long end, boolean bigEndian) {
        this.bytes = bytes;
        this.position = from;
        this.end = end;
        this.bigEndian = bigEndian;
    }

    long position() {
        return position;
    }

    /** Passes over so many bytes, and returns where they begin. */
    long skip(long length) {
        if (length < 0 || length > end - position) {
            throw damaged("a field runs past the end of its header");
        }
        position += length;
        return position - length;
    }

    /** Of eight bytes, a number from 2⁶³ comes out negative. */
    long unsigned(int length) {
        return bytes.bits(skip(length), length, bigEndian);
    }

    double number(StoredType type) {
        return Double.longBitsToDouble(type.read(bytes, skip(type.size), bigEndian));
    }

    long nanos(StoredType type) {
        return type.read(bytes, skip(type.size), bigEndian);
    }

    /** A text after its length, which takes so many bytes. */
    String text(int lengthBytes, Charset charset) {
        long length = unsigned(lengthBytes);
        if (length > LONGEST_TEXT) {
            throw damaged("a name is over " + LONGEST_TEXT / 1024 + " kB long");
        }
        return new String(bytes.read(skip(length), (int) length), charset);
    }

    InputException damaged(String cause) {
        return bytes.damaged(position, cause);
    }
}
