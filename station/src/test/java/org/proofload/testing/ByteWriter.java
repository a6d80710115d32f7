package org.proofload.testing;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Lays out the fields of a binary file. */
public final class ByteWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final boolean bigEndian;

    public ByteWriter(boolean bigEndian) {
        this.bigEndian = bigEndian;
    }

    public ByteWriter whole(int size, long... values) {
        for (long value : values) {
            for (int i = 0; i < size; i++) {
                out.write((int) (value >> (8 * (bigEndian ? size - 1 - i : i))));
            }
        }
        return this;
    }

    public ByteWriter f64(double... values) {
        for (double value : values) {
            whole(8, Double.doubleToLongBits(value));
        }
        return this;
    }

    public ByteWriter f32(double... values) {
        for (double value : values) {
            whole(4, Float.floatToIntBits((float) value));
        }
        return this;
    }

    public ByteWriter bytes(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    /** After its length, which takes so many bytes. */
    public ByteWriter text(int lengthBytes, String text, Charset charset) {
        byte[] encoded = text.getBytes(charset);
        return whole(lengthBytes, encoded.length).bytes(encoded);
    }

    public byte[] toBytes() {
        return out.toByteArray();
    }

    public static byte[] join(byte[]... parts) {
        ByteWriter all = new ByteWriter(false);
        Arrays.stream(parts).forEach(all::bytes);
        return all.toBytes();
    }
}
