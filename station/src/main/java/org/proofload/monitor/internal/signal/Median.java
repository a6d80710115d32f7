package org.proofload.monitor.internal.signal;

import java.util.Arrays;

/** The middle of some values. */
public final class Median {
    private Median() {}

    /** Sorts the values, of which there is at least one. */
    public static double of(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    /**
     * The lower of the middle ones among the first so many sizes, none of which is negative or NaN. This is quickselect
     * with no branch on the data, which on noise is several times faster than sorting.
     */
    static double lowerOfSizes(double[] sizes, int count) {
        // The bits of such numbers are in the order of the numbers.
        long[] left = new long[count];
        long[] above = new long[count];
        for (int i = 0; i < count; i++) {
            left[i] = Double.doubleToRawLongBits(sizes[i]);
        }
        int rank = (count - 1) / 2;
        for (int length = count; ; ) {
            long pivot = left[length / 2];
            int smaller = 0;
            int larger = 0;
            for (int i = 0; i < length; i++) {
                long bits = left[i];
                left[smaller] = bits;
                above[larger] = bits;
                smaller += (int) ((bits - pivot) >>> 63);
                larger += (int) ((pivot - bits) >>> 63);
            }
            if (rank < smaller) {
                length = smaller;
            } else if (rank < length - larger) {
                return Double.longBitsToDouble(pivot);
            } else {
                rank -= length - larger;
                length = larger;
                System.arraycopy(above, 0, left, 0, larger);
            }
        }
    }
}
