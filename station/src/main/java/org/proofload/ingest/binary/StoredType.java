package org.proofload.ingest.binary;

import org.proofload.monitor.Frame;

/** The ways in which loggers store one value. */
enum StoredType {
    I8(1),
    I16(2),
    I32(4),
    I64(8),
    U8(1),
    U16(2),
    U32(4),
    U64(8),
    F32(4),
    F64(8),
    BOOLEAN(1),
    /** Campbell's decimal of two bytes: a sign, two bits for the decimal places, and 13 bits of digits. */
    FP2(2),
    /** LabVIEW's: 2⁻⁶⁴ s, then seconds since 1904 in UTC. */
    LABVIEW_TIME(16),
    /** Campbell's: seconds since 1990 on the logger's clock. */
    CAMPBELL_SECONDS(4),
    /** The same, followed by nanoseconds. */
    CAMPBELL_TIME(8);

    private static final long SECOND = 1_000_000_000L;
    private static final long SECONDS_FROM_1904_TO_1970 = 2_082_844_800L;
    private static final long SECONDS_FROM_1970_TO_1990 = 631_152_000L;
    private static final double[] FP2_DIVISORS = {1, 10, 100, 1000};
    private static final int FP2_LARGEST = 7999;

    final int size;

    StoredType(int size) {
        this.size = size;
    }

    /** A time as nanoseconds since 1970, negative if it is none that a test can have; else the bits of a double. */
    long read(FileBytes bytes, long at, boolean bigEndian) {
        return switch (this) {
            case LABVIEW_TIME -> {
                long fraction = bytes.bits(bigEndian ? at + 8 : at, 8, bigEndian);
                long seconds = bytes.bits(bigEndian ? at : at + 8, 8, bigEndian) - SECONDS_FROM_1904_TO_1970;
                yield seconds < 0 || seconds >= Frame.LATEST_NANOS / SECOND
                        ? -1
                        : seconds * SECOND + Math.round((fraction >>> 11) * 0x1p-53 * SECOND);
            }
            case CAMPBELL_SECONDS -> (bytes.bits(at, 4, bigEndian) + SECONDS_FROM_1970_TO_1990) * SECOND;
            case CAMPBELL_TIME -> CAMPBELL_SECONDS.read(bytes, at, bigEndian) + bytes.bits(at + 4, 4, bigEndian);
            default -> Double.doubleToRawLongBits(number(bytes.bits(at, size, bigEndian)));
        };
    }

    private double number(long bits) {
        return switch (this) {
            case I8 -> (byte) bits;
            case I16 -> (short) bits;
            case I32 -> (int) bits;
            case U64 -> bits < 0 ? (double) bits + 0x1p64 : (double) bits;
            case F32 -> Float.intBitsToFloat((int) bits);
            case F64 -> Double.longBitsToDouble(bits);
            case BOOLEAN -> bits == 0 ? 0 : 1;
            case FP2 -> {
                int digits = (int) bits & 0x1fff;
                // The logger stores its largest number for all that lies beyond it.
                yield digits >= FP2_LARGEST
                        ? Double.NaN
                        : ((bits & 0x8000) == 0 ? digits : -digits) / FP2_DIVISORS[(int) bits >> 13 & 3];
            }
            default -> (double) bits;
        };
    }
}
