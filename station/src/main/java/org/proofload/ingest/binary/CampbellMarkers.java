package org.proofload.ingest.binary;

/** The numbers that a Campbell logger stores for no value, or for one beyond the range of the field's type. */
public final class CampbellMarkers {
    private CampbellMarkers() {}

    /** For a file that does not say which type a field has: the ends of FP2, Long and UINT4. */
    public static boolean has(double value) {
        return Math.abs(value) == 7999 || isEndOf(StoredType.I32, value) || isEndOf(StoredType.U32, value);
    }

    static boolean isEndOf(StoredType type, double value) {
        return switch (type) {
            case I16 -> Math.abs(value) >= Short.MAX_VALUE;
            case I32 -> value == Integer.MIN_VALUE || Math.abs(value) == Integer.MAX_VALUE;
            case U16 -> value == 0xFFFF;
            case U32 -> value == 0xFFFF_FFFFL;
            default -> false;
        };
    }
}
