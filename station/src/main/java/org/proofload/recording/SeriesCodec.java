package org.proofload.recording;

import java.nio.ByteBuffer;

/** Packs one channel's values without loss. Loggers send few decimals, whose differences take a byte or two. */
final class SeriesCodec {
    static final int MOST_BYTES_PER_VALUE = 9;

    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    private static final double LARGEST_DIGITS = 1e15;
    private static final int FLOAT = 14;
    private static final int DOUBLE = 15;
    private static final int SHORT = 0x80;

    private SeriesCodec() {}

    static void write(double[] values, int times, ByteBuffer out) {
        int form = form(values);
        out.put((byte) (values.length < times ? form | SHORT : form));
        if (values.length < times) {
            Varint.write(values.length, out);
        }
        long before = 0;
        for (double value : values) {
            if (form == DOUBLE) {
                out.putDouble(value);
            } else if (form == FLOAT) {
                out.putFloat((float) value);
            } else if (Double.isNaN(value)) {
                out.put((byte) 0);
            } else {
                long digits = (long) Math.rint(value * POWERS[form]);
                Varint.write(Varint.zigzag(digits - before) + 1, out);
                before = digits;
            }
        }
    }

    private static int form(double[] values) {
        int decimals = 0;
        for (int i = 0; i < values.length && decimals < POWERS.length; i++) {
            if (!isExact(values[i], decimals)) {
                // The values before must be exact with the added decimal too.
                decimals++;
                i = -1;
            }
        }
        if (decimals < POWERS.length) {
            return decimals;
        }
        for (double value : values) {
            if ((float) value != value && !Double.isNaN(value)) {
                return DOUBLE;
            }
        }
        return FLOAT;
    }

    private static boolean isExact(double value, int decimals) {
        double digits = Math.rint(value * POWERS[decimals]);
        return Double.isNaN(value) || (Math.abs(digits) < LARGEST_DIGITS && digits / POWERS[decimals] == value);
    }

    static double[] read(int times, ByteBuffer in) {
        int head = in.get() & 0xff;
        int form = head & ~SHORT;
        double[] values = new double[(head & SHORT) == 0 ? times : Varint.readCount(in, times)];
        long digits = 0;
        for (int i = 0; i < values.length; i++) {
            if (form == DOUBLE) {
                values[i] = in.getDouble();
            } else if (form == FLOAT) {
                values[i] = in.getFloat();
            } else {
                long token = Varint.read(in);
                digits += token == 0 ? 0 : Varint.unzigzag(token - 1);
                values[i] = token == 0 ? Double.NaN : (double) digits / POWERS[form];
            }
        }
        return values;
    }
}
