package org.proofload.recording;

import java.nio.ByteBuffer;

/** Unsigned LEB128, and the zigzag mapping for signed numbers, as in Protocol Buffers. */
final class Varint {
    static final int MOST_BYTES = 10;

    private Varint() {}

    static void write(long value, ByteBuffer out) {
        long rest = value;
        while ((rest & ~0x7fL) != 0) {
            out.put((byte) (rest | 0x80));
            rest >>>= 7;
        }
        out.put((byte) rest);
    }

    static long read(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    static int readCount(ByteBuffer in, int most) {
        long count = read(in);
        if (count < 0 || count > most) {
            throw new IllegalArgumentException("a count is out of range");
        }
        return (int) count;
    }

    static long zigzag(long value) {
        return (value << 1) ^ (value >> 63);
    }

    static long unzigzag(long value) {
        return (value >>> 1) ^ -(value & 1);
    }
}
